package io.dyad.transforms.kernel;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.GraphBuilder;
import io.dyad.transforms.graph.Instruction;
import io.dyad.transforms.graph.IntegerProgram;
import io.dyad.transforms.graph.Range;
import io.dyad.transforms.graph.Rounding;
import io.dyad.transforms.graph.Wire;
import java.util.List;

/**
 * The forward half of a plan. An exact graph stays exact for as long as 32 bits allow. A graph that rounds gets its
 * samples shifted up, so that it rounds far below the quantiser's finest step.
 */
final class ForwardPasses {
    private static final int ROUNDING_SAMPLE_BITS = 14;

    /** With this shift a graph still rounds well below the finest step, so more is not worth leaving 16-bit lanes. */
    private static final int SMALLEST_NARROW_SHIFT = 3;

    final double[] verticalScales;
    final double[] horizontalScales;
    final boolean columnsFitShorts;
    final FlowGraph columns;
    final FlowGraph rows;

    ForwardPasses(FlowGraph graph, Spectrum spectrum, int bitDepth) {
        int size = graph.size();
        IntegerProgram program = IntegerProgram.of(graph);
        double growth = WordLength.growth(program.ranges(WordLength.PROBE));
        double largestInput = WordLength.LIMIT / growth;
        long amplitude = (1L << bitDepth) - 1;
        int spareBits = WordLength.spareBits((double) amplitude, largestInput);
        if (spareBits < 0) {
            throw WordLength.tooWide(size, bitDepth);
        }
        int narrowShift = WordLength.spareBits(amplitude * growth, Short.MAX_VALUE);
        boolean narrow = narrowShift >= SMALLEST_NARROW_SHIFT && needsOnlyItsWires(program);
        int inputShift =
                graph.isExact() ? 0 : Math.min(narrow ? narrowShift : spareBits, ROUNDING_SAMPLE_BITS - bitDepth);

        List<Range> ranges = program.ranges(Range.within(amplitude << inputShift));
        columnsFitShorts = needsOnlyItsWires(program) && WordLength.peak(ranges) <= Short.MAX_VALUE;
        int[] middleShifts = new int[size];
        verticalScales = new double[size];
        horizontalScales = new double[size];
        for (int frequency = 0; frequency < size; frequency++) {
            int row = spectrum.row(frequency);
            double magnitude = (double) ranges.get(program.output(row)).magnitude();
            middleShifts[frequency] = Math.max(0, -WordLength.spareBits(magnitude, largestInput));
            horizontalScales[frequency] = Math.scalb(spectrum.unit(frequency), program.fractionBits(row));
            verticalScales[frequency] = Math.scalb(horizontalScales[frequency], inputShift - middleShifts[frequency]);
            if (middleShifts[frequency] > 0) {
                WordLength.requireFineGrid(verticalScales[frequency], size, bitDepth);
            }
        }
        columns = pass(graph, program, spectrum, inputShift, middleShifts);
        rows = pass(graph, program, spectrum, 0, new int[size]);
    }

    /** A rounding bias or a wide product makes a value in between, which may be larger than any wire. */
    private static boolean needsOnlyItsWires(IntegerProgram program) {
        for (Instruction step : program.instructions()) {
            if (step.bias() != 0 || step.operation() == Instruction.Operation.MULTIPLY_SHIFT) {
                return false;
            }
        }
        return true;
    }

    private static FlowGraph pass(
            FlowGraph graph, IntegerProgram program, Spectrum spectrum, int inputShift, int[] outputShifts) {
        GraphBuilder builder = new GraphBuilder(graph.size());
        Wire[] inputs = builder.inputs();
        for (int n = 0; n < inputs.length; n++) {
            inputs[n] = builder.scale(inputs[n], 1 << inputShift);
        }
        Wire[] outputs = builder.apply(graph, inputs);
        Wire[] ranked = new Wire[outputs.length];
        for (int frequency = 0; frequency < ranked.length; frequency++) {
            int row = spectrum.row(frequency);
            int shift = outputShifts[frequency];
            double weight = Math.scalb(1.0, program.fractionBits(row) - shift);
            ranked[frequency] = builder.scale(outputs[row], weight, shift > 0 ? Rounding.NEAREST : Rounding.EXACT);
        }
        return builder.build(ranked);
    }
}
