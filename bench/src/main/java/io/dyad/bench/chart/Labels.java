package io.dyad.bench.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Writes labels beside points where they cover neither a marker nor each other. */
final class Labels {
    private static final int GAP = 7;
    private static final int HEIGHT = 12;
    private static final double SHRINK = 11.0 / Svg.FONT_SIZE;

    private final Rectangle2D area;
    private final List<Rectangle2D> taken = new ArrayList<>();

    Labels(Rectangle2D area) {
        this.area = area;
    }

    void avoid(double x, double y) {
        taken.add(new Rectangle2D.Double(x - 4, y - 4, 8, 8));
    }

    /** Writes the label in the first free place around the point, or not at all. */
    void write(Svg svg, double x, double y, String label, String colour) {
        double width = Svg.textWidth(label) * SHRINK;
        for (double top : new double[] {y - HEIGHT / 2.0, y - GAP - HEIGHT, y + GAP}) {
            for (double left : new double[] {x + GAP, x - GAP - width, x - width / 2}) {
                Rectangle2D box = new Rectangle2D.Double(left, top, width, HEIGHT);
                if (area.contains(box) && taken.stream().noneMatch(box::intersects)) {
                    taken.add(box);
                    boolean before = box.getMaxX() < x;
                    String style = "font-size=\"11\" stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\" fill=\""
                            + colour + "\"";
                    svg.text(before ? box.getMaxX() : left, top + HEIGHT - 2, before ? "end" : "start", label, style);
                    return;
                }
            }
        }
    }
}
