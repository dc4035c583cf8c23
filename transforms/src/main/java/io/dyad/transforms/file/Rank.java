package io.dyad.transforms.file;

import java.math.BigInteger;
import java.util.Arrays;

/** Bareiss's elimination, which stays in the integers and so needs no tolerance. */
final class Rank {
    private Rank() {}

    /** Returns the first row that the earlier ones span, or −1. Entries times the denominator must be whole. */
    static int firstDependentRow(double[][] matrix, int denominator) {
        BigInteger[][] reduced = new BigInteger[matrix.length][];
        int[] pivots = new int[matrix.length];
        for (int k = 0; k < matrix.length; k++) {
            BigInteger[] row = Arrays.stream(matrix[k])
                    .mapToObj(entry -> BigInteger.valueOf((long) (entry * denominator)))
                    .toArray(BigInteger[]::new);
            BigInteger divisor = BigInteger.ONE;
            for (int earlier = 0; earlier < k; earlier++) {
                BigInteger pivot = reduced[earlier][pivots[earlier]];
                BigInteger factor = row[pivots[earlier]];
                for (int n = 0; n < row.length; n++) {
                    row[n] = row[n].multiply(pivot)
                            .subtract(factor.multiply(reduced[earlier][n]))
                            .divide(divisor);
                }
                divisor = pivot;
            }
            while (row[pivots[k]].signum() == 0) {
                if (++pivots[k] == row.length) {
                    return k;
                }
            }
            reduced[k] = row;
        }
        return -1;
    }
}
