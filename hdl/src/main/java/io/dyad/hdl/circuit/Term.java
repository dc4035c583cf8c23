package io.dyad.hdl.circuit;

/**
 * What wiring makes of a signal for free: {@code (signal >> drop) << shift}.
 *
 * @param signal a position in {@link Circuit#signals()}
 * @param drop how many low bits are cut off, which rounds down
 * @param shift how many zeros take their place
 */
public record Term(int signal, int drop, int shift) {
    static Term of(int signal) {
        return new Term(signal, 0, 0);
    }

    Term shiftedLeft(int bits) {
        return new Term(signal, drop, shift + bits);
    }
}
