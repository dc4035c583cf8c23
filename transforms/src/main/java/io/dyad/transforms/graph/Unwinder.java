package io.dyad.transforms.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Inverts a graph by undoing its {@link Step steps}, last first: a lifting step by the opposite step, a butterfly by a
 * butterfly, anything else by the inverse of its small matrix.
 *
 * <p>The inverse holds each wire divided by a gain. Gains start at 1 on the inputs and grow through the steps by
 * whatever makes each small inverse dyadic, so that every division ends up in the output's gain.
 */
final class Unwinder {
    private static final int LARGEST_ODD_DENOMINATOR = 255;
    private static final double SMALLEST_PIVOT = 1e-10;

    private Unwinder() {}

    static Inverse invert(FlowGraph forward) {
        List<Step> steps = Step.split(forward);
        double[] gains = new double[forward.nodes().size()];
        Arrays.fill(gains, 1);
        List<double[][]> opposites = new ArrayList<>();
        for (Step step : steps) {
            opposites.add(opposite(step, gains));
        }

        GraphBuilder builder = new GraphBuilder(forward.size());
        Wire[] coefficients = builder.inputs();
        Wire[] wires = new Wire[gains.length];
        double[] outputGains = new double[forward.size()];
        for (int k = 0; k < forward.size(); k++) {
            wires[forward.output(k)] = coefficients[k];
            outputGains[k] = gains[forward.output(k)];
        }
        for (int i = steps.size() - 1; i >= 0; i--) {
            undo(builder, steps.get(i), opposites.get(i), wires);
        }
        return new Inverse(builder.build(Arrays.copyOf(wires, forward.size())), outputGains, false);
    }

    private static void undo(GraphBuilder builder, Step step, double[][] opposite, Wire[] wires) {
        int width = step.produced().size();
        Wire[] known = new Wire[width + step.borrowed().size()];
        for (int i = 0; i < known.length; i++) {
            known[i] =
                    wires[i < width ? step.produced().get(i) : step.borrowed().get(i - width)];
        }
        Wire[] recovered = MatrixProduct.apply(builder, opposite, known, Rounding.FLOOR);
        for (int i = 0; i < width; i++) {
            wires[step.consumed().get(i)] = recovered[i];
        }
    }

    /** Returns the consumed wires in terms of the produced and borrowed ones, and sets the produced wires' gains. */
    private static double[][] opposite(Step step, double[] gains) {
        int width = step.produced().size();
        double[][] solved = solve(step.matrix());
        for (int row = 0; row < width; row++) {
            solved[row] =
                    LinearForms.scale(solved[row], 1 / gains[step.consumed().get(row)]);
        }
        for (int column = 0; column < solved[0].length; column++) {
            if (column < width) {
                gains[step.produced().get(column)] = simplifyingGain(solved, column);
            }
            double gain = gains[
                    column < width
                            ? step.produced().get(column)
                            : step.borrowed().get(column - width)];
            for (double[] row : solved) {
                row[column] *= gain;
            }
        }
        return solved;
    }

    /** Returns the factor that brings a column's largest entry into [1, 2), and makes all dyadic if one can. */
    private static double simplifyingGain(double[][] matrix, int column) {
        double largest = 0;
        for (double[] row : matrix) {
            largest = Math.max(largest, Math.abs(row[column]));
        }
        for (int odd = 1; odd <= LARGEST_ODD_DENOMINATOR; odd += 2) {
            double gain = odd / (largest * Integer.highestOneBit(odd));
            boolean dyadic = true;
            for (double[] row : matrix) {
                dyadic &= MatrixProduct.isShort(row[column] * gain);
            }
            if (dyadic) {
                return gain;
            }
        }
        return 1 / largest;
    }

    /**
     * Turns [M | S] into [M⁻¹ | −M⁻¹S] by Gauss-Jordan exchanges. This is done here and not by EJML because decoded
     * pixels depend on the result, which no library update may change.
     */
    private static double[][] solve(double[][] matrix) {
        int width = matrix.length;
        int columns = matrix[0].length;
        double[][] rows = new double[width][];
        for (int row = 0; row < width; row++) {
            // Each row states M·consumed − produced + S·borrowed = 0.
            rows[row] = new double[width + columns];
            System.arraycopy(matrix[row], 0, rows[row], 0, width);
            rows[row][width + row] = -1;
            System.arraycopy(matrix[row], width, rows[row], 2 * width, columns - width);
        }
        for (int column = 0; column < width; column++) {
            eliminate(rows, column);
        }
        for (int row = 0; row < width; row++) {
            rows[row] = LinearForms.scale(Arrays.copyOfRange(rows[row], width, width + columns), -1);
        }
        return rows;
    }

    private static void eliminate(double[][] rows, int column) {
        int best = column;
        for (int row = column + 1; row < rows.length; row++) {
            best = Math.abs(rows[row][column]) > Math.abs(rows[best][column]) ? row : best;
        }
        if (Math.abs(rows[best][column]) < SMALLEST_PIVOT) {
            throw Step.singular();
        }
        double[] pivot = LinearForms.scale(rows[best], 1 / rows[best][column]);
        rows[best] = rows[column];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = row == column ? pivot : LinearForms.combine(rows[row], -rows[row][column], pivot);
        }
    }
}
