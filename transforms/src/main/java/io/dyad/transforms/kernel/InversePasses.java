package io.dyad.transforms.kernel;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.GraphBuilder;
import io.dyad.transforms.graph.IntegerProgram;
import io.dyad.transforms.graph.Inverse;
import io.dyad.transforms.graph.Rounding;
import io.dyad.transforms.graph.Wire;

/**
 * The inverse half of a plan. Coefficients come in scaled up as far as 32 bits allow, and the last stage rounds that
 * scale away. A graph with large weights also rounds between its passes, to make room for finer coefficients.
 */
final class InversePasses {
    /** Quantisation can ring beyond the samples' range. Eight times 12 bits is what a short still holds. */
    private static final int OVERSHOOT = 8;

    /** Steps for each level of an 8-bit sample, beyond which a finer coefficient gains nothing. */
    private static final double FINE_GRID = 64;

    final double[] scales;
    final int scaleShift;
    final FlowGraph rows;
    final FlowGraph columns;

    InversePasses(double[][] analysis, Inverse inverse, Spectrum spectrum, int bitDepth) {
        int size = analysis.length;
        IntegerProgram program = IntegerProgram.of(inverse.graph());
        int fractionBits = 0;
        for (int n = 0; n < size; n++) {
            fractionBits = Math.max(fractionBits, program.fractionBits(n));
        }
        // From here on the synthesis is the inverse graph times 2^fractionBits, which has integer outputs.
        scales = new double[size];
        double[][] coefficients = new double[size][size];
        double smallestScale = Double.MAX_VALUE;
        double coefficientGrowth = 0;
        for (int frequency = 0; frequency < size; frequency++) {
            int row = spectrum.row(frequency);
            scales[frequency] = Math.scalb(1 / spectrum.synthesisLength(frequency), -fractionBits);
            smallestScale = Math.min(smallestScale, scales[frequency]);
            double growth = 0;
            for (int n = 0; n < size; n++) {
                coefficients[row][n] = Math.scalb(analysis[row][n] / inverse.gain(row), -fractionBits);
                growth += Math.abs(coefficients[row][n]);
            }
            coefficientGrowth = Math.max(coefficientGrowth, growth);
        }

        double wireGrowth = Math.max(1, WordLength.growth(program.ranges(coefficients, WordLength.PROBE)));
        double peak = OVERSHOOT * wireGrowth * ((1 << bitDepth) - 1);
        int firstPassRoom = WordLength.spareBits(peak * coefficientGrowth, WordLength.LIMIT);
        int finalShift = Math.min(firstPassRoom, WordLength.spareBits(peak, WordLength.LIMIT));
        double coarsest = smallestScale * smallestScale;
        int wanted = -WordLength.spareBits(Math.scalb(FINE_GRID, Byte.SIZE - bitDepth), coarsest);
        scaleShift = Math.max(finalShift, Math.min(wanted, firstPassRoom));
        WordLength.requireFineGrid(Math.scalb(coarsest, scaleShift), size, bitDepth);
        WordLength.requireFineGrid(Math.scalb(smallestScale, finalShift), size, bitDepth);

        rows = pass(inverse.graph(), spectrum, fractionBits - (scaleShift - finalShift));
        columns = pass(inverse.graph(), spectrum, fractionBits - finalShift);
    }

    private static FlowGraph pass(FlowGraph graph, Spectrum spectrum, int outputExponent) {
        GraphBuilder builder = new GraphBuilder(graph.size());
        Wire[] ranked = builder.inputs();
        Wire[] inputs = new Wire[ranked.length];
        for (int frequency = 0; frequency < ranked.length; frequency++) {
            inputs[spectrum.row(frequency)] = ranked[frequency];
        }
        Wire[] outputs = builder.apply(graph, inputs);
        for (int n = 0; n < outputs.length; n++) {
            outputs[n] = builder.scale(outputs[n], Math.scalb(1.0, outputExponent), Rounding.NEAREST);
        }
        return builder.build(outputs);
    }
}
