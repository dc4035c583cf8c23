package io.dyad.transforms.kernel;

/** From samples to coefficients, or back. */
enum Direction {
    FORWARD,
    INVERSE
}
