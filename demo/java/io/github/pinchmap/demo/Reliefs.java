package io.github.pinchmap.demo;

import static io.github.pinchmap.raster.Scalars.length;

import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** The art that is drawn by code: normal maps, green up, of heights over a square from -1 to 1 with y up. */
final class Reliefs {
    private static final int SIDE = 1024;

    private Reliefs() {}

    /** A sun with wavy rays round a crescent moon, inside a ring of beads and a rim. */
    static Picture coin() {
        return normals(SIDE, (x, y) -> {
            double radius = Math.sqrt(x * x + y * y);
            double angle = StrictMath.atan2(y, x);
            double height = bevel(radius - 0.9, 0.05);
            double bead = length(radius - 0.8, Math.IEEEremainder(angle, Math.PI / 14) * 0.8);
            height += bevel(0.052 - bead, 0.052);
            if (radius > 0.3 && radius < 0.72) {
                double out = (radius - 0.555) / 0.15;
                double across = Math.IEEEremainder(angle - 0.06 * StrictMath.sin(2.4 * out), Math.PI / 6) * radius;
                double halfWidth = 0.062 - 0.018 * out;
                height += 0.026 * Math.max(0, 1 - out * out - across * across / (halfWidth * halfWidth));
            }
            double moon = Math.max(0, 0.33 - radius) * Math.max(0, length(x - 0.13, y - 0.07) - 0.24);
            return height + 0.2 * Math.sqrt(moon + 0.004) + bevel(0.085 - length(x - 0.14, y - 0.08), 0.085);
        });
    }

    /** A car's flank: two character lines that fade out, a scoop and a handle's recess. */
    static Picture carPanel() {
        return normals(SIDE, (right, y) -> {
            double x = -right;
            double shoulder = y - (0.52 + 0.1 * x - 0.14 * x * x);
            double sill = y - (-0.62 + 0.12 * x + 0.3 * x * x * x);
            double scoop = Math.min(0.2 - Math.abs(y + 0.08 - 0.1 * x) - 0.15 * (0.6 - x), 0.7 - x + 0.4 * y);
            return ridge(shoulder, 0.22) * 0.3 * fade(x, -0.9, -0.1) * fade(-x, -1, -0.6)
                    + ridge(sill, 0.2) * 0.3 * fade(x, -0.95, -0.6) * fade(-x, -0.85, 0)
                    - bevel(scoop, 0.14) * fade(x, -0.5, 0.5)
                    - 0.7 * bevel(0.075 - length(0.6 * Math.max(Math.abs(x + 0.55) - 0.04, 0), y - 0.12), 0.075);
        });
    }

    /** Rises at 40 degrees from the outline and levels off at a width inside it. */
    private static double bevel(double inside, double width) {
        double t = Math.max(0, Math.min(1, inside / width));
        return 0.42 * width * t * (2 - t);
    }

    /** Sharp on its line, and smooth where it meets the sheet. */
    private static double ridge(double across, double width) {
        double t = Math.max(0, 1 - Math.abs(across) / width);
        return 0.5 * width * t * t;
    }

    private static double fade(double value, double from, double to) {
        double t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return t * t * (3 - 2 * t);
    }

    /** Slopes are taken between a pixel's corners, which anti-aliases the creases. */
    static Picture normals(int side, DoubleBinaryOperator height) {
        double step = 2.0 / side;
        double[][] corners = new double[side + 1][side + 1];
        Parallel.forEach(
                side + 1, y -> Arrays.setAll(corners[y], x -> height.applyAsDouble(x * step - 1, 1 - y * step)));
        return Picture.painted(side, side, (x, y, rgba) -> {
            double[] above = corners[y];
            double[] below = corners[y + 1];
            double right = (above[x + 1] + below[x + 1] - above[x] - below[x]) / (2 * step);
            double up = (above[x] + above[x + 1] - below[x] - below[x + 1]) / (2 * step);
            double half = 0.5 / Math.sqrt(right * right + up * up + 1);
            rgba[0] = (float) (0.5 - right * half);
            rgba[1] = (float) (0.5 - up * half);
            rgba[2] = (float) (0.5 + half);
            rgba[3] = 1;
        });
    }
}
