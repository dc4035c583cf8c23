package io.dyad.transforms.search;

import java.util.ArrayList;
import java.util.List;

/**
 * A few gates in a row on the same two lines, which stand in for one rotation.
 *
 * @param oddGain the product of the gates' {@link Gate#oddGain() odd gains}
 */
record Piece(List<Gate> gates, Matrix matrix, int additions, int shifts, long oddGain) {
    static final Piece NOTHING = new Piece(List.of(), new Matrix(1, 0, 0, 1), 0, 0, 1);

    /** The weights of the lines a and b in the new a, then in the new b. */
    record Matrix(double aa, double ab, double ba, double bb) {
        static Matrix rotation(double angle) {
            double cos = StrictMath.cos(angle);
            double sin = StrictMath.sin(angle);
            return new Matrix(cos, sin, -sin, cos);
        }

        /** Returns what happens to the synthesis vectors: the transpose of the inverse. */
        Matrix dual() {
            double scale = 1 / (aa * bb - ab * ba);
            return new Matrix(bb * scale, -ba * scale, -ab * scale, aa * scale);
        }

        /** Returns the tangent of the nearest scaled rotation. */
        double slope() {
            return (ab - ba) / (aa + bb);
        }

        double distance(Matrix other) {
            return square(aa - other.aa) + square(ab - other.ab) + square(ba - other.ba) + square(bb - other.bb);
        }

        /** Returns the cosine between the rows or between the columns, whichever is nearer to zero. */
        double skew() {
            double rows = square(aa * ba + ab * bb) / ((aa * aa + ab * ab) * (ba * ba + bb * bb));
            double columns = square(aa * ab + ba * bb) / ((aa * aa + ba * ba) * (ab * ab + bb * bb));
            return Math.sqrt(Math.min(rows, columns));
        }

        private static double square(double value) {
            return value * value;
        }
    }

    Piece then(Gate gate) {
        List<Gate> longer = new ArrayList<>(gates);
        longer.add(gate);
        Matrix product = new Matrix(
                matrix.aa + gate.up() * matrix.ba,
                matrix.ab + gate.up() * matrix.bb,
                matrix.ba + gate.down() * matrix.aa,
                matrix.bb + gate.down() * matrix.ab);
        return new Piece(
                longer, product, additions + gate.additions(), shifts + gate.shifts(), oddGain * gate.oddGain());
    }

    /** Returns the adder levels that the piece takes in hardware. */
    int levels() {
        return gates.size();
    }
}
