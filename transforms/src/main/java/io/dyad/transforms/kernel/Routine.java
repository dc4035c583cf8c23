package io.dyad.transforms.kernel;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.Instruction;
import io.dyad.transforms.graph.IntegerProgram;
import java.util.ArrayList;
import java.util.List;

/** The straight-line work on one line of a block, or on a vector of neighbouring lines. A value is a step's position. */
final class Routine {
    /** The arrays of {@link Pass#run}. */
    enum Buffer {
        SAMPLES,
        COEFFICIENTS,
        SCRATCH
    }

    /**
     * The element {@code index + line * lineStep} of a buffer, and those below it, {@code rowStep} apart. For the
     * samples, {@code index} and {@code rowStep} count rows of the caller's stride.
     */
    record Place(Buffer buffer, int index, int lineStep, int rowStep) {
        Place row(int row) {
            return new Place(buffer, index + row * rowStep, lineStep, rowStep);
        }
    }

    /** One step, with the values that it reads. */
    sealed interface Step {
        int[] operands();
    }

    record Load(Place place) implements Step {
        @Override
        public int[] operands() {
            return new int[0];
        }
    }

    record Store(Place place, int value) implements Step {
        @Override
        public int[] operands() {
            return new int[] {value};
        }
    }

    record Compute(Instruction instruction, int left, int right) implements Step {
        @Override
        public int[] operands() {
            return new int[] {left, right};
        }
    }

    /** Lane i takes the value of lane {@code i ^ bit}. */
    record Swap(int value, int bit) implements Step {
        @Override
        public int[] operands() {
            return new int[] {value};
        }
    }

    /** Lane i comes from {@code set} if i has the bit, and otherwise from {@code clear}. */
    record Blend(int clear, int set, int bit) implements Step {
        @Override
        public int[] operands() {
            return new int[] {clear, set};
        }
    }

    private final List<Step> steps = new ArrayList<>();

    List<Step> steps() {
        return steps;
    }

    int[] load(Place top, int rows) {
        int[] values = new int[rows];
        for (int row = 0; row < rows; row++) {
            values[row] = append(new Load(top.row(row)));
        }
        return values;
    }

    void store(Place top, int[] values) {
        for (int row = 0; row < values.length; row++) {
            append(new Store(top.row(row), values[row]));
        }
    }

    int[] apply(FlowGraph graph, int[] inputs) {
        IntegerProgram program = IntegerProgram.of(graph);
        int[] values = new int[program.instructions().size()];
        for (int i = 0; i < values.length; i++) {
            Instruction instruction = program.instructions().get(i);
            values[i] = i < inputs.length
                    ? inputs[i]
                    : append(new Compute(instruction, values[instruction.left()], values[instruction.right()]));
        }
        int[] outputs = new int[inputs.length];
        for (int k = 0; k < outputs.length; k++) {
            outputs[k] = values[program.output(k)];
        }
        return outputs;
    }

    /**
     * Transposes as many vectors as they have lanes, by exchanging ever smaller corners. Blends are cheaper than
     * permutations, so each pair of vectors shares one.
     */
    int[] transpose(int[] vectors) {
        int[] rows = vectors.clone();
        for (int bit = rows.length / 2; bit > 0; bit /= 2) {
            for (int upper = 0; upper < rows.length; upper++) {
                if ((upper & bit) == 0) {
                    int lower = upper | bit;
                    int corners = append(new Swap(append(new Blend(rows[lower], rows[upper], bit)), bit));
                    rows[upper] = append(new Blend(rows[upper], corners, bit));
                    rows[lower] = append(new Blend(corners, rows[lower], bit));
                }
            }
        }
        return rows;
    }

    private int append(Step step) {
        steps.add(step);
        return steps.size() - 1;
    }
}
