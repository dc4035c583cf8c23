package io.dyad.transforms.merit;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * The literature's measures of a transform T. They are taken on Ĉ = Σ·T, whose rows have unit length, against the
 * orthonormal DCT-II C, for a first-order Markov signal of correlation {@value #CORRELATION} and covariance R.
 */
public final class FiguresOfMerit {
    /** The correlation ρ of neighbouring samples. */
    public static final double CORRELATION = 0.95;

    private final int size;
    private final DMatrixRMaj normalised;
    private final DMatrixRMaj error;

    private FiguresOfMerit(double[][] matrix) {
        size = matrix.length;
        normalised = new DMatrixRMaj(matrix);
        double[] lengths = diagonal(gram(normalised));
        for (int k = 0; k < size; k++) {
            lengths[k] = Math.sqrt(lengths[k]);
        }
        CommonOps_DDRM.divideRows(lengths, normalised);
        error = CommonOps_DDRM.subtract(new DMatrixRMaj(dctMatrix(size)), normalised, null);
    }

    /** Returns the figures of a square matrix, given as rows. */
    public static FiguresOfMerit of(double[][] matrix) {
        return new FiguresOfMerit(matrix);
    }

    /** Returns the orthonormal DCT-II, from its definition. */
    public static double[][] dctMatrix(int size) {
        double[][] dct = new double[size][size];
        for (int k = 0; k < size; k++) {
            for (int n = 0; n < size; n++) {
                dct[k][n] = Math.sqrt((k == 0 ? 1.0 : 2.0) / size) * Math.cos(k * (2 * n + 1) * Math.PI / (2 * size));
            }
        }
        return dct;
    }

    /** Returns the Frobenius norm of C − Ĉ. */
    public double frobenius() {
        return NormOps_DDRM.normF(error);
    }

    /** Returns the total error energy: π times the square of {@link #frobenius()}. */
    public double errorEnergy() {
        return Math.PI * frobenius() * frobenius();
    }

    /** Returns the ε that the paper tabulates, which lacks the square of {@link #errorEnergy()}. */
    public double paperErrorEnergy() {
        return Math.PI * frobenius();
    }

    /** Returns the mean squared difference between the coefficients of C and Ĉ. */
    public double meanSquaredError() {
        return CommonOps_DDRM.trace(covariance(error)) / size;
    }

    /** Returns the share of the energy of Ĉ·Ĉᵀ that lies off its diagonal; 0 for an orthogonal transform. */
    public double deviationFromOrthogonality() {
        double norm = NormOps_DDRM.normF(gram(normalised));
        return Math.max(0, 1 - size / (norm * norm));
    }

    /** Returns the unified coding gain in dB. The synthesis vectors are the columns of the inverse. */
    public double codingGain() {
        return codingGain(CommonOps_DDRM.transpose(inverse(), null));
    }

    /** Returns the coding gain as the paper tabulates it, from the rows of the inverse. */
    public double paperCodingGain() {
        return codingGain(inverse());
    }

    /** Returns the percentage of the coefficients' absolute covariance that lies on the diagonal. */
    public double efficiency() {
        DMatrixRMaj covariance = covariance(normalised);
        return 100 * CommonOps_DDRM.trace(covariance) / CommonOps_DDRM.elementSumAbs(covariance);
    }

    private double codingGain(DMatrixRMaj synthesisRows) {
        double[] variances = diagonal(covariance(normalised));
        double[] synthesisEnergies = diagonal(gram(synthesisRows));
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += Math.log10(variances[k] * synthesisEnergies[k]);
        }
        return -10 * sum / size;
    }

    private DMatrixRMaj inverse() {
        DMatrixRMaj inverse = new DMatrixRMaj(size, size);
        if (!CommonOps_DDRM.invert(normalised, inverse)) {
            throw new IllegalArgumentException("the transform is singular, so it has no coding gain");
        }
        return inverse;
    }

    /** Returns A·R·Aᵀ. */
    private DMatrixRMaj covariance(DMatrixRMaj rows) {
        DMatrixRMaj signal = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                signal.set(i, j, Math.pow(CORRELATION, Math.abs(i - j)));
            }
        }
        return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(rows, signal, null), rows, null);
    }

    private static DMatrixRMaj gram(DMatrixRMaj rows) {
        return CommonOps_DDRM.multTransB(rows, rows, null);
    }

    private static double[] diagonal(DMatrixRMaj matrix) {
        return CommonOps_DDRM.extractDiag(matrix, null).getData();
    }
}
