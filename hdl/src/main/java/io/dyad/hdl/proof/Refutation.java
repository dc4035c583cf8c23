package io.dyad.hdl.proof;

/** Why a netlist could not be proved right. */
final class Refutation extends Exception {
    private static final long serialVersionUID = 1;

    Refutation(String reason) {
        super(reason);
    }
}
