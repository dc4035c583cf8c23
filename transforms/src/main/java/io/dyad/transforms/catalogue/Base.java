package io.dyad.transforms.catalogue;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.GraphText;
import java.util.Locale;

/** The paper's ten 8-point approximations, as fast algorithms. Row order and signs are part of each definition. */
public enum Base {
    /** Bouguezel, Ahmad and Swamy's parametric transform with a = 0. */
    BAS1("""
            y2 = c;  y7 = -e
            y1 = d0 + d1;  y6 = d0 - d1;  y3 = d2;  y5 = d3
            """),
    /** The same with a = 1/2. */
    BAS2("""
            y2 = c + e / 2;  y7 = c / 2 - e
            y1 = d0 + d1;  y6 = d0 - d1;  y3 = d2;  y5 = d3
            """),
    /** The same with a = 1. */
    BAS3("""
            y2 = c + e;  y7 = c - e
            y1 = d0 + d1;  y6 = d0 - d1;  y3 = d2;  y5 = d3
            """),
    /** Their binary transform: Walsh-Hadamard in sequency order. */
    BAS4("""
            y2 = c + e;  y6 = c - e
            p = d0 + d1;  r = d0 - d1;  q = d2 + d3;  t = d2 - d3
            y1 = p + q;  y3 = p - q;  y7 = r + t;  y5 = r - t
            """),
    /** The rounded DCT. */
    RDCT("""
            y2 = c;  y6 = -e
            y1 = d0 + d1 + d2;  y3 = d0 - d2 - d3;  y5 = d0 - d1 + d3;  y7 = d2 - d1 - d3
            """),
    /** The modified rounded DCT. */
    MRDCT("""
            y2 = c;  y6 = -e
            y1 = d0;  y3 = -d2;  y5 = -d1;  y7 = -d3
            """),
    /** The improved modified rounded DCT. */
    IMRDCT("""
            y2 = c;  y6 = -e
            y1 = d1;  y3 = d0;  y5 = d3;  y7 = d2
            """),
    /** The angle-based DCT, which has the best coding gain of the ten. */
    ABDCT("""
            y2 = 2 * c + e;  y6 = c - 2 * e
            y1 = 2 * (d0 + d1) + d2;  y3 = d0 - 2 * (d2 + d3)
            y5 = 2 * (d0 - d1) + d3;  y7 = 2 * (d2 - d3) - d1
            """),
    /** The signed DCT, the only one that is not orthogonal. Its odd half is three butterflies and two lifting steps. */
    SDCT("""
            y2 = c + e;  y6 = c - e
            p = d0 + d1;  r = d0 - d1;  q = d2 + d3;  t = d2 - d3
            y1 = p + q;  y7 = r + t;  y5 = r + q;  y3 = r - q
            """),
    /** Lengwehasatit and Ortega's approximation. */
    LODCT("""
            y2 = c + e / 2;  y6 = c / 2 - e
            y1 = d0 + d1 + d2;  y3 = d0 - d2 - d3;  y5 = d0 - d1 + d3;  y7 = d2 - d1 - d3
            """);

    /** The 14 additions that all ten begin with. */
    private static final String BUTTERFLIES = """
            s0 = x0 + x7;  d0 = x0 - x7;  s1 = x1 + x6;  d1 = x1 - x6
            s2 = x2 + x5;  d2 = x2 - x5;  s3 = x3 + x4;  d3 = x3 - x4
            a = s0 + s3;  c = s0 - s3;  b = s1 + s2;  e = s1 - s2
            y0 = a + b;  y4 = a - b
            """;

    private final String ending;

    Base(String ending) {
        this.ending = ending;
    }

    /** Returns the name as users write it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the 8-point graph. */
    public FlowGraph graph() {
        return GraphText.parse(BUTTERFLIES.concat(ending), 8);
    }
}
