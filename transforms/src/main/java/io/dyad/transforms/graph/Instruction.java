package io.dyad.transforms.graph;

/**
 * One operation of an {@link IntegerProgram}. Operands are positions of earlier instructions.
 *
 * @param operation what is computed
 * @param left the first operand; for an input, its index
 * @param right the second operand; the same as {@code left} where there is only one
 * @param factor the constant of a multiplication, otherwise 1
 * @param shift the distance of a shift, otherwise 0
 * @param bias what is added before a shift to the right: 0 to round down, half a unit to round to nearest
 */
public record Instruction(Operation operation, int left, int right, int factor, int shift, int bias) {
    /** The operations on integers. */
    public enum Operation {
        /** One of the program's inputs. */
        INPUT,
        /** {@code left + right}. */
        ADD,
        /** {@code left - right}. */
        SUBTRACT,
        /** {@code -left}. */
        NEGATE,
        /** {@code left << shift}. */
        SHIFT_LEFT,
        /** {@code (left + bias) >> shift}. */
        SHIFT_RIGHT,
        /** {@code left * factor}. */
        MULTIPLY,
        /** {@code (left * factor + bias) >> shift}, with a product as wide as it needs and a shift of at most 15. */
        MULTIPLY_SHIFT
    }
}
