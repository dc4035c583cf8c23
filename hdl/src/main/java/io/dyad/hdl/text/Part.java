package io.dyad.hdl.text;

import java.util.Locale;

/** The Verilog modules that are the same in every design. */
public enum Part {
    /** The buffer between the passes of a two-dimensional core. */
    TRANSPOSE,
    /** The UART's receiver. */
    UART_RX,
    /** The UART's transmitter. */
    UART_TX,
    /** One byte's step of the checksum. */
    CRC32,
    /** Checks and queues requests. */
    FRAME_RX,
    /** Frames replies. */
    FRAME_TX,
    /** Serves one request at a time. */
    CONTROLLER,
    /** Everything between the UART's pins and the cores. */
    HOST_LINK,
    /** Collects samples into vectors. */
    GATHER,
    /** Takes vectors apart into coefficients. */
    SCATTER;

    /** Returns the module's name. */
    public String module() {
        return "dyad_" + name().toLowerCase(Locale.ROOT);
    }

    /** Returns the name of the module's file. */
    public String file() {
        return module() + ".v";
    }

    /** Returns the module's source. */
    public String source() {
        return Template.resource("rtl/" + file());
    }
}
