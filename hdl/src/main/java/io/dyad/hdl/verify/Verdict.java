package io.dyad.hdl.verify;

/**
 * The result of a simulation or a proof.
 *
 * @param passed whether the core is right
 * @param detail what was covered, or what is wrong
 */
public record Verdict(boolean passed, String detail) {}
