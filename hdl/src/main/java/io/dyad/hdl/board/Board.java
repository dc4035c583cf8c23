package io.dyad.hdl.board;

import io.dyad.hdl.synth.Ice40Flow;
import io.dyad.hdl.text.Template;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The FPGA boards that a project can be generated for. */
public enum Board {
    /** Digilent's Basys 3, which has the paper's XC7A35T-1CPG236C. */
    BASYS3("Digilent's Basys 3", 100),
    /** Lattice's iCE40-HX8K breakout board. */
    ICE40("Lattice's iCE40-HX8K breakout board", 12);

    /** The fewest with which the receiver finds the middle of a bit. */
    static final int MIN_CLOCKS_PER_BIT = 4;

    private static final int MAX_CLOCKS_PER_BIT = 0xFFFF;

    /** Over the ten bits of a byte this is a fifth of a bit, which leaves the adapter a share. */
    private static final double BAUD_TOLERANCE = 0.02;

    private final String title;
    private final int megahertz;

    Board(String title, int megahertz) {
        this.title = title;
        this.megahertz = megahertz;
    }

    /**
     * Returns the Verilog, the constraints and the build script, by file name.
     *
     * @throws IllegalArgumentException if the board's clock cannot make that baud rate
     */
    public Map<String, String> project(TestBed bed, int baud) {
        String purpose = "It is for " + title + ", with a clock of " + megahertz + " MHz and " + baud + " baud.";
        Map<String, String> files =
                new LinkedHashMap<>(bed.sources(clocksPerBit(baud), purpose, " --board " + this + " --baud " + baud));
        List<String> sources = List.copyOf(files.keySet());
        if (this == ICE40) {
            files.putAll(Ice40Flow.files(sources, bed.top()));
        }
        for (String name : this == ICE40 ? List.of("hx8k.pcf", "Makefile") : List.of("basys3.xdc", "build.tcl")) {
            files.put(
                    name,
                    new Template(name)
                            .with("top", bed.top())
                            .with("sources", String.join(this == ICE40 ? " \\\n    " : "\n    ", sources))
                            .fill());
        }
        return files;
    }

    /** Returns the command that builds the bitstream in the project's folder. */
    public String buildCommand() {
        return this == ICE40 ? "make" : "vivado -mode batch -source build.tcl";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private int clocksPerBit(int baud) {
        if (baud < 1) {
            throw new IllegalArgumentException("the baud rate must be positive, not " + baud);
        }
        double hertz = megahertz * 1e6;
        long clocks = Math.max(MIN_CLOCKS_PER_BIT, Math.min(MAX_CLOCKS_PER_BIT, Math.round(hertz / baud)));
        double actual = hertz / (double) clocks;
        if (Math.abs(actual / baud - 1) > BAUD_TOLERANCE) {
            throw new IllegalArgumentException("a clock of " + megahertz + " MHz cannot make " + baud
                    + " baud; the nearest rate is " + Math.round(actual));
        }
        return (int) clocks;
    }
}
