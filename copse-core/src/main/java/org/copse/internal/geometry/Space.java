package org.copse.internal.geometry;

import org.copse.model.Metric;

/** Places points in flat coordinates, such that gaps along the axes bound a metric's distances from below. */
final class Space {
    private static final double EARTH_METRES = 6_371_008.8;
    private static final double TSPLIB_KM = 6378.388;
    private static final double TSPLIB_PI = 3.141592;
    /** About 2,900 km on the earth, up to which two terms of the series fall short of the arc by less than a kilometre. */
    private static final double LONG_SQUARED_CHORD = 0.2;

    private Space() {}

    static int dimensions(Metric metric) {
        return metric == Metric.GEOGRAPHIC || metric == Metric.GEO ? 3 : 2;
    }

    /** Writes a point's coordinates. On the unit sphere, the poles and the date line are places like any other. */
    static void place(Metric metric, double x, double y, double[] coordinates, int at) {
        if (dimensions(metric) == 2) {
            coordinates[at] = x;
            coordinates[at + 1] = y;
            return;
        }
        double longitude = radians(metric, x);
        double latitude = radians(metric, y);
        coordinates[at] = Math.cos(latitude) * Math.cos(longitude);
        coordinates[at + 1] = Math.cos(latitude) * Math.sin(longitude);
        coordinates[at + 2] = Math.sin(latitude);
    }

    /**
     * Returns at most the distance of two points that are at least these gaps apart. Planar metrics never fall as a gap
     * grows, rounding included. On a sphere a chord is no longer than its arc; the margins cover rounding.
     */
    static double atLeast(Metric metric, double dx, double dy, double dz) {
        // This is the innermost step of every search, and a switch costs more than the arithmetic.
        if (metric == Metric.EUCLIDEAN) {
            return Math.sqrt(dx * dx + dy * dy);
        }
        if (metric == Metric.GEOGRAPHIC) {
            double arc = EARTH_METRES * arcAtLeast(dx * dx + dy * dy + dz * dz) - 1e-7;
            return arc > 0 ? arc : 0;
        }
        return metric == Metric.GEO
                ? Math.max(1, Math.floor(TSPLIB_KM * Math.sqrt(dx * dx + dy * dy + dz * dz) + 0.999))
                : metric.distance(dx, dy, 0, 0);
    }

    /** Returns at most the square of that distance. In the plane, and for all but long arcs, it takes no root. */
    static double squareAtLeast(Metric metric, double dx, double dy, double dz) {
        double s = dx * dx + dy * dy + dz * dz;
        if (metric == Metric.EUCLIDEAN) {
            return s;
        }
        if (metric == Metric.GEOGRAPHIC && s < 4 * LONG_SQUARED_CHORD) {
            // The first terms of the series for the squared arc. The others are positive.
            double squaredArc = s * (1 + s * (1.0 / 12 + s * (1.0 / 90 + s * (1.0 / 560))));
            return EARTH_METRES * EARTH_METRES * (1 - 1e-9) * squaredArc - 1e-5;
        }
        double distance = atLeast(metric, dx, dy, dz);
        return distance * distance;
    }

    /** Returns the great-circle distance over a chord of the unit sphere. Short ones take the series, whose next term is below 1e-16. */
    static double arcMetres(double squaredChord) {
        double chord = Math.sqrt(squaredChord);
        double s = squaredChord;
        return EARTH_METRES
                * (s < 0.01
                        ? chord
                                * (1
                                        + s
                                                * (1.0 / 24
                                                        + s
                                                                * (3.0 / 640
                                                                        + s
                                                                                * (5.0 / 7168
                                                                                        + s
                                                                                                * (35.0 / 294912
                                                                                                        + s
                                                                                                                * (63.0
                                                                                                                        / 2883584))))))
                        : 2 * Math.asin(Math.min(1, chord / 2)));
    }

    /** Returns by how much the metric may differ from the distances in {@link Bearings}, summed over a triangle. */
    static double rounding(KdTree tree) {
        if (!tree.isCurved()) {
            return tree.metric() == Metric.EUCLIDEAN ? 0 : 2;
        }
        double squaredDiagonal = 0;
        for (int axis = 0; axis < 3; axis++) {
            squaredDiagonal += Math.pow(tree.side(KdTree.ROOT, axis, true) - tree.side(KdTree.ROOT, axis, false), 2);
        }
        // Near an antipode, a chord gives its arc only to a few decimetres.
        return squaredDiagonal > 3.9 ? 2 : 1e-4;
    }

    /**
     * The first terms of the series for the arc over a chord. The others are positive. Across an ocean they would add up to hundreds of
     * kilometres, and searches would rule out few boxes, so a long arc is taken in quarters.
     */
    private static double arcAtLeast(double squaredChord) {
        if (squaredChord < LONG_SQUARED_CHORD) {
            return Math.sqrt(squaredChord) * (1 + squaredChord * (1.0 / 24));
        }
        double quarter = ofHalfTheArc(ofHalfTheArc(squaredChord));
        return 4 * Math.sqrt(quarter) * (1 + quarter * (1.0 / 24 + quarter * (3.0 / 640)));
    }

    private static double ofHalfTheArc(double squaredChord) {
        return squaredChord / (2 + Math.sqrt(Math.max(0, 4 - squaredChord)));
    }

    private static double radians(Metric metric, double angle) {
        if (metric == Metric.GEOGRAPHIC) {
            return Math.toRadians(angle);
        }
        double minutes = angle % 1;
        return TSPLIB_PI * (angle - minutes + 5 * minutes / 3) / 180;
    }
}
