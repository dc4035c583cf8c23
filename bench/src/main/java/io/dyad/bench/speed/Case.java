package io.dyad.bench.speed;

/**
 * The name of one thing that is timed.
 *
 * @param name the transform, or the peer
 * @param variant which kernel or which settings
 * @param direction forward or inverse for a kernel, encode or decode for a codec
 * @param size the side of a kernel's blocks; 0 for a codec
 */
record Case(String name, String variant, String direction, int size) {
    static final String FORWARD = "forward";
    static final String INVERSE = "inverse";
    static final String ENCODE = "encode";
    static final String DECODE = "decode";

    boolean isKernel() {
        return size > 0;
    }

    String label() {
        return variant.isEmpty() ? name : name + ", " + variant;
    }
}
