package io.dyad.transforms.catalogue;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.GraphBuilder;
import io.dyad.transforms.graph.Rounding;
import io.dyad.transforms.graph.Wire;

/**
 * The DCT-II times √N, split recursively into a DCT-II and a DCT-IV of half the size. It takes 11 multiplications and
 * 29 additions at 8 points, and 31 and 81 at 16. Every stage is orthogonal, so rounding errors do not grow, as they
 * would in Hou's or Lee's recursion.
 */
public final class ExactDct {
    private static final double SQRT2 = Math.sqrt(2);

    private final GraphBuilder builder;

    private ExactDct(GraphBuilder builder) {
        this.builder = builder;
    }

    /** Returns the graph for a size that is a power of two. */
    public static FlowGraph graph(int size) {
        GraphBuilder builder = new GraphBuilder(size);
        return builder.build(new ExactDct(builder).typeTwo(builder.inputs()));
    }

    private Wire[] typeTwo(Wire[] x) {
        if (x.length == 1) {
            return x;
        }
        EvenOdd halves = new EvenOdd(builder, x);
        return EvenOdd.interleave(typeTwo(halves.sums()), typeFour(halves.differences()));
    }

    private Wire[] typeFour(Wire[] x) {
        int size = x.length;
        if (size == 1) {
            return x;
        }
        int half = size / 2;
        // With a single rotation, the √2 of the first and last output folds into it.
        double gain = size == 2 ? SQRT2 : 1;
        Wire[] cosines = new Wire[half];
        Wire[] sines = new Wire[half];
        for (int n = 0; n < half; n++) {
            double angle = (2 * n + 1) * Math.PI / (4 * size);
            double cos = gain * StrictMath.cos(angle);
            double sin = gain * StrictMath.sin(angle);
            Wire mirror = x[size - 1 - n];
            Wire shared = multiply(builder.add(x[n], mirror), cos);
            cosines[n] = builder.add(shared, multiply(mirror, sin - cos));
            Wire sine = builder.subtract(shared, multiply(x[n], sin + cos));
            sines[n] = n % 2 == 0 ? sine : sine.negate();
        }
        Wire[] u = typeTwo(cosines);
        Wire[] v = typeTwo(sines);
        Wire[] y = new Wire[size];
        y[0] = size == 2 ? u[0] : multiply(u[0], SQRT2);
        y[size - 1] = (size == 2 ? v[0] : multiply(v[0], SQRT2)).negate();
        for (int k = 1; k < half; k++) {
            y[2 * k] = builder.add(u[k], v[half - k]);
            y[2 * k - 1] = builder.subtract(u[k], v[half - k]);
        }
        return y;
    }

    private Wire multiply(Wire source, double weight) {
        return builder.scale(source, weight, Rounding.NEAREST);
    }
}
