package io.dyad.transforms.graph;

/** What a {@link Node.Kind#SCALE} node does with the fraction of its product. */
public enum Rounding {
    /** Keeps it: the wire's binary point moves and no bit is lost. */
    EXACT,
    /** Drops it, which costs nothing beyond the shift. */
    FLOOR,
    /** Rounds to the nearest integer, halves upwards. */
    NEAREST
}
