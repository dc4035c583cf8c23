package io.dyad.bench.paper;

import io.dyad.bench.chart.Point;
import java.util.List;

/**
 * The least-squares line through some points.
 *
 * @param squares the sum of the squared residuals, which the paper calls χ²
 */
record Regression(List<Point> points, double slope, double intercept, double squares) {
    static Regression of(List<Point> points) {
        double meanX = points.stream().mapToDouble(Point::x).sum() / points.size();
        double meanY = points.stream().mapToDouble(Point::y).sum() / points.size();
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (Point point : points) {
            double x = point.x() - meanX;
            double y = point.y() - meanY;
            xx += x * x;
            xy += x * y;
            yy += y * y;
        }
        double slope = xy / xx;
        return new Regression(points, slope, meanY - slope * meanX, yy - slope * xy);
    }

    double at(double x) {
        return slope * x + intercept;
    }

    /** Returns the residuals' standard error: the line takes two degrees of freedom. */
    double rootMeanSquare() {
        return Math.sqrt(squares / (points.size() - 2));
    }

    double crossing(Regression other) {
        return (other.intercept - intercept) / (slope - other.slope);
    }
}
