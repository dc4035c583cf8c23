package io.dyad.codec;

/**
 * A block of luma samples. It may reach past the picture's right or bottom edge.
 *
 * @param x the first column
 * @param y the first row
 * @param width columns
 * @param height rows
 */
public record Block(int x, int y, int width, int height) {}
