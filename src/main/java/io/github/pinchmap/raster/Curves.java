package io.github.pinchmap.raster;

import java.util.Arrays;

/**
 * Quadratic Bézier curves on a canvas whose origin is the top left. They may be open or closed, cross, meet, and leave
 * the canvas. Immutable.
 */
public final class Curves {
    private static final int STRIDE = 6;

    private final double width;
    private final double height;
    private final double[] coordinates;

    private Curves(double width, double height, double[] coordinates) {
        this.width = width;
        this.height = height;
        this.coordinates = coordinates;
    }

    /** Starts a drawing on a canvas of this size, in any unit. */
    public static Builder builder(double width, double height) {
        return new Builder(width, height);
    }

    /** The canvas's width. */
    public double width() {
        return width;
    }

    /** The canvas's height. */
    public double height() {
        return height;
    }

    /** The number of quadratic curves. A line is one; a cubic is several. */
    public int count() {
        return coordinates.length / STRIDE;
    }

    /** A copy of one curve's x and y for its start, its control point and its end. */
    public double[] controlPoints(int curve) {
        return Arrays.copyOfRange(coordinates, STRIDE * curve, STRIDE * (curve + 1));
    }

    /** Draws as an SVG path does, from (0, 0) until told to move. Every coordinate must be finite. */
    public static final class Builder {
        /** How far quadratics may stray from a cubic, as a fraction of the canvas: a 50th of the finest texel. */
        private static final double TOLERANCE = 1e-5;

        private static final int MOST_PARTS = 64;

        private final double width;
        private final double height;
        private double[] coordinates = new double[16 * STRIDE];
        private int used;
        private double startX;
        private double startY;
        private double penX;
        private double penY;

        private Builder(double width, double height) {
            if (!(width > 0 && height > 0) || Double.isInfinite(width + height)) {
                throw new IllegalArgumentException(
                        "a canvas needs a finite width and height above 0, not " + width + " by " + height);
            }
            this.width = width;
            this.height = height;
        }

        /** Starts a new path. */
        public Builder moveTo(double x, double y) {
            requireFinite(x, y);
            startX = x;
            startY = y;
            penX = x;
            penY = y;
            return this;
        }

        /** Adds a straight line. */
        public Builder lineTo(double x, double y) {
            requireFinite(x, y);
            return quadTo(penX / 2 + x / 2, penY / 2 + y / 2, x, y);
        }

        /** Adds a quadratic curve. */
        public Builder quadTo(double controlX, double controlY, double x, double y) {
            requireFinite(controlX, controlY);
            requireFinite(x, y);
            if (used == coordinates.length) {
                coordinates = Arrays.copyOf(coordinates, 2 * used);
            }
            System.arraycopy(new double[] {penX, penY, controlX, controlY, x, y}, 0, coordinates, used, STRIDE);
            used += STRIDE;
            penX = x;
            penY = y;
            return this;
        }

        /** Adds a cubic curve, as quadratics that keep its tangents. */
        public Builder cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
            requireFinite(x1, y1);
            requireFinite(x2, y2);
            requireFinite(x, y);
            double[] xs = {penX, x1, x2, x};
            double[] ys = {penY, y1, y2, y};
            // Two quadratics miss a cubic by a 54th of its third difference, which shrinks with the cube of a part.
            double miss =
                    StrictMath.hypot((x - penX + 3 * (x1 - x2)) / width, (y - penY + 3 * (y1 - y2)) / height) / 54;
            int parts = (int) Math.max(1, Math.min(MOST_PARTS, Math.ceil(StrictMath.cbrt(miss / TOLERANCE))));
            for (int part = 0; part < parts; part++) {
                double from = part / (double) parts;
                double to = (part + 1) / (double) parts;
                double quarter = (to - from) / 4;
                double firstX = blossom(xs, from, from, from + 3 * quarter);
                double firstY = blossom(ys, from, from, from + 3 * quarter);
                double lastX = blossom(xs, to, to, to - 3 * quarter);
                double lastY = blossom(ys, to, to, to - 3 * quarter);
                quadTo(firstX, firstY, (firstX + lastX) / 2, (firstY + lastY) / 2);
                quadTo(lastX, lastY, blossom(xs, to, to, to), blossom(ys, to, to, to));
            }
            return this;
        }

        /** Adds a line back to the path's start, unless the pen is there. */
        public Builder close() {
            return penX == startX && penY == startY ? this : lineTo(startX, startY);
        }

        /** The number of quadratic curves so far. */
        public int count() {
            return used / STRIDE;
        }

        /** The curves so far. The builder may go on. */
        public Curves build() {
            return new Curves(width, height, Arrays.copyOf(coordinates, used));
        }

        /** De Casteljau's scheme with a parameter for each level. */
        private static double blossom(double[] cubic, double a, double b, double c) {
            double middle = mix(cubic[1], cubic[2], a);
            return mix(mix(mix(cubic[0], cubic[1], a), middle, b), mix(middle, mix(cubic[2], cubic[3], a), b), c);
        }

        private static double mix(double from, double to, double amount) {
            return from * (1 - amount) + to * amount;
        }

        private static void requireFinite(double x, double y) {
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                throw new IllegalArgumentException("the point (" + x + ", " + y + ") is not finite");
            }
        }
    }
}
