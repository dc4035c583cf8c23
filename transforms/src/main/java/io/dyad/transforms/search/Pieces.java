package io.dyad.transforms.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Every piece of up to four additions that is a single lifting step or resembles a rotation. */
final class Pieces {
    static final int MOST_ADDITIONS = 4;

    private static final int LONGEST_SHIFT = 5;
    private static final double GREATEST_SKEW = 0.13;
    private static final double LEAST_DIAGONAL = 0.45;
    private static final double GREATEST_DIAGONAL = 1.3;

    /** By additions, the pieces that leave no odd gain. */
    private final List<Shelf> plain = new ArrayList<>();

    private final List<Shelf> all = new ArrayList<>();

    /** Pieces in the order of their slopes. */
    static final class Shelf {
        private final List<Piece> pieces;
        private final double[] slopes;

        Shelf(List<Piece> unsorted) {
            pieces = new ArrayList<>(unsorted);
            pieces.sort(Comparator.comparingDouble(piece -> piece.matrix().slope()));
            slopes =
                    pieces.stream().mapToDouble(piece -> piece.matrix().slope()).toArray();
        }

        /** Adds up to {@code count} pieces, drawn from those within {@code reach} of a slope. */
        void draw(double slope, double reach, int count, Random random, List<Piece> drawn) {
            int first = position(slope - reach);
            int available = position(slope + reach) - first;
            for (int i = 0; i < Math.min(count, available); i++) {
                drawn.add(pieces.get(first + random.nextInt(available)));
            }
        }

        private int position(double slope) {
            int found = Arrays.binarySearch(slopes, slope);
            return found < 0 ? -found - 1 : found;
        }
    }

    Pieces() {
        Map<Piece.Matrix, Piece> cheapest = new LinkedHashMap<>();
        extend(Piece.NOTHING, gates(), cheapest);
        for (int additions = 0; additions <= MOST_ADDITIONS; additions++) {
            int wanted = additions;
            List<Piece> pieces = cheapest.values().stream()
                    .filter(piece -> piece.additions() == wanted)
                    .toList();
            all.add(new Shelf(pieces));
            plain.add(new Shelf(
                    pieces.stream().filter(piece -> piece.oddGain() == 1).toList()));
        }
    }

    Shelf shelf(int additions, boolean withOddGains) {
        return (withOddGains ? all : plain).get(additions);
    }

    /** Returns the piece without an odd gain that is nearest to a matrix. */
    Piece nearest(Piece.Matrix target) {
        return Collections.min(
                plain.stream().flatMap(shelf -> shelf.pieces.stream()).toList(),
                Comparator.comparingDouble(piece -> piece.matrix().distance(target)));
    }

    private static List<Gate> gates() {
        List<Gate> gates = new ArrayList<>();
        for (int shift = 0; shift <= LONGEST_SHIFT; shift++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double weight = Math.scalb((double) sign, -shift);
                gates.add(new Gate(weight, -weight));
                gates.add(new Gate(weight, 0));
                gates.add(new Gate(0, weight));
                if (shift < LONGEST_SHIFT) {
                    gates.add(new Gate(weight, -weight / 2));
                    gates.add(new Gate(weight / 2, -weight));
                }
            }
        }
        return gates;
    }

    private static void extend(Piece piece, List<Gate> gates, Map<Piece.Matrix, Piece> cheapest) {
        if (isUseful(piece)) {
            cheapest.merge(piece.matrix(), piece, (known, other) -> effort(other) < effort(known) ? other : known);
        }
        for (Gate gate : gates) {
            if (piece.additions() + gate.additions() <= MOST_ADDITIONS) {
                extend(piece.then(gate), gates, cheapest);
            }
        }
    }

    private static int effort(Piece piece) {
        return 2 * MOST_ADDITIONS * piece.additions() + piece.shifts() + piece.levels();
    }

    private static boolean isUseful(Piece piece) {
        Piece.Matrix matrix = piece.matrix();
        return piece.additions() <= 1
                || (Math.min(matrix.aa(), matrix.bb()) >= LEAST_DIAGONAL
                        && Math.max(matrix.aa(), matrix.bb()) <= GREATEST_DIAGONAL
                        && matrix.skew() <= GREATEST_SKEW);
    }
}
