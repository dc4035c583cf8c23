package io.dyad.transforms.graph;

import java.util.List;

/** Arithmetic on wires written as weighted sums of a graph's inputs. */
final class LinearForms {
    private LinearForms() {}

    /** Fills {@code forms} from {@code start} up to {@code end}, given those of the earlier nodes that are read. */
    static void propagate(List<Node> nodes, double[][] forms, int start, int end) {
        for (int i = start; i < end; i++) {
            Node node = nodes.get(i);
            forms[i] = switch (node.kind()) {
                case ADD -> combine(forms[node.left()], 1, forms[node.right()]);
                case SUBTRACT -> combine(forms[node.left()], -1, forms[node.right()]);
                case INPUT, SCALE -> scale(forms[node.left()], node.weight());
            };
        }
    }

    static double[] unit(int size, int index) {
        double[] form = new double[size];
        form[index] = 1;
        return form;
    }

    /** Returns {@code left + weight * right}. */
    static double[] combine(double[] left, double weight, double[] right) {
        double[] form = new double[left.length];
        for (int i = 0; i < form.length; i++) {
            form[i] = left[i] + weight * right[i];
        }
        return form;
    }

    static double[] scale(double[] form, double weight) {
        double[] scaled = new double[form.length];
        for (int i = 0; i < scaled.length; i++) {
            // Adding zero keeps negative zeros out of matrices.
            scaled[i] = weight * form[i] + 0.0;
        }
        return scaled;
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
