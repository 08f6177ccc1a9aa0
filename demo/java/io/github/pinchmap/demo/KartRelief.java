package io.github.pinchmap.demo;

import static io.github.pinchmap.raster.Scalars.length;

import io.github.pinchmap.raster.Picture;

/** The kart's panel lines, vents and rivets. Lengths are in the livery's texels, from its middle line and its top. */
final class KartRelief {
    private static final double HALF = KartRecipe.SIDE / 2.0;
    private static final double POD_MIDDLE = 194;
    private static final double BODY_EDGE = 132;
    private static final double WING_TOP = 448;
    private static final double SLOPE = 0.7;

    private KartRelief() {}

    static Picture normals(int side) {
        return Reliefs.normals(side, (x, y) -> height(Math.abs(x) * HALF, (1 - y) * HALF) / HALF);
    }

    private static double height(double out, double down) {
        if (down > WING_TOP) {
            return rivet(repeated(out, 24), down - 458) + groove(down - 492);
        }
        return out < BODY_EDGE ? body(out, down) : pod(out - POD_MIDDLE, down);
    }

    private static double body(double out, double down) {
        double bowed = down + 0.006 * out * out;
        double seams = Math.min(groove(bowed - 413), Math.min(groove(bowed - 282), groove(bowed - 90)));
        double rivets = rivet(repeated(out - 9, 18), bowed - 272) + rivet(repeated(out - 9, 18), bowed - 100);
        return seams
                + rivets
                + rivet(out - 26, down - 398)
                + rivet(out - 29, down - 367)
                + vent(out, bowed - 331, 25, 5.5)
                + vent(out, bowed - 317, 19, 5.5);
    }

    private static double pod(double across, double down) {
        return down > 110 && down < 138
                ? vent(across, repeated(down - 117, 14), 18, 5.5)
                : groove(down - 272) + rivet(repeated(across, 16), down - 263);
    }

    /** A slot with round ends, flat bevels and a flat floor. */
    private static double vent(double across, double down, double halfLength, double radius) {
        double inside = radius - length(Math.max(0, Math.abs(across) - halfLength), down);
        return -SLOPE * Math.max(0, Math.min(3.2, inside));
    }

    private static double groove(double across) {
        return -SLOPE * Math.max(0, 3 - Math.abs(across));
    }

    private static double rivet(double across, double down) {
        double radius = 3.8;
        return SLOPE * Math.max(0, radius * radius - across * across - down * down) / (1.6 * radius);
    }

    private static double repeated(double value, double period) {
        return value - period * Math.rint(value / period);
    }
}
