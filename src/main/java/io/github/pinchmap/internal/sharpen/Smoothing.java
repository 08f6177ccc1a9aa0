package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.raster.Scalars;
import org.jspecify.annotations.Nullable;

/**
 * Where a point's neighbours say that it lies, by least squares over as many of them as bend evenly. That takes out the
 * wobble of JPEG, block compression and rough anti-aliasing, and stops short of corners.
 *
 * @param span the neighbours on each hand that were used
 * @param offset how far to move the point toward its plus side
 * @param slope that of the edge, against the point's own direction
 * @param miss the root mean square of what the neighbours are off by, in texels
 */
record Smoothing(int span, float offset, float slope, float miss) {
    static final int WIDEST = 7;
    /** The miss that four samples a texel leave. More is the edge's own shape. */
    static final float ROUGHEST = 0.15f;

    static final Smoothing NONE = new Smoothing(0, 0, 0, 0);

    private static final float LEVEL = 0.01f;
    /** Holds back the bend where there are few neighbours, so that it does not bulge beside a corner. */
    private static final double STIFFNESS = 3;

    /** Takes as many points on either hand, nearest first, and how far off they may be. */
    static Smoothing of(EdgePoint point, EdgePoint[] ahead, EdgePoint[] behind, int count, float tolerance) {
        float[] along = new float[2 * count];
        float[] aside = new float[2 * count];
        for (int at = 0; at < 2 * count; at++) {
            EdgePoint other = (at % 2 == 0 ? ahead : behind)[at / 2];
            along[at] = point.ahead(other.x, other.y);
            aside[at] = point.aside(other.x, other.y);
        }
        boolean isStair = count == WIDEST && (tread(ahead) & tread(behind)) != 0;
        for (int span = count; span > 0; span--) {
            Smoothing fit = fit(along, aside, span, isStair ? Math.max(tolerance, ROUGHEST) : tolerance, isStair);
            if (fit != null) {
                return fit;
            }
        }
        return NONE;
    }

    void move(EdgePoint point) {
        float length = Scalars.length(1, slope);
        float normalX = (point.normalX + slope * point.normalY) / length;
        point.x += offset * point.normalX;
        point.y += offset * point.normalY;
        point.normalY = (point.normalY - slope * point.normalX) / length;
        point.normalX = normalX;
    }

    /**
     * 1 if the farthest points hold a level stretch, 2 for an upright one, or 0. Between two such, a small rise is a
     * stair that anti-aliasing with few samples has left.
     */
    private static int tread(EdgePoint[] points) {
        int kinds = 0;
        for (int at = WIDEST - 3; at < WIDEST - 1; at++) {
            kinds |= Math.abs(points[at].y - points[at + 1].y) < LEVEL ? 1 : 0;
            kinds |= Math.abs(points[at].x - points[at + 1].x) < LEVEL ? 2 : 0;
        }
        return kinds;
    }

    private static @Nullable Smoothing fit(
            float[] along, float[] aside, int span, float tolerance, boolean isStraight) {
        double[] powers = {1, 0, 0, 0, isStraight ? 1e9 : STIFFNESS};
        double[] moments = new double[3];
        for (int at = 0; at < 2 * span; at++) {
            int rank = at / 2 + 1;
            double term = 1 - rank * rank / ((span + 1.0) * (span + 1.0));
            for (int power = 0; power < powers.length; power++, term *= along[at]) {
                powers[power] += term;
                if (power < moments.length) {
                    moments[power] += term * aside[at];
                }
            }
        }
        double[] terms = solved(powers, moments);
        double squares = terms[0] * terms[0];
        for (int at = 0; at < 2 * span; at++) {
            double off = terms[0] + along[at] * (terms[1] + along[at] * terms[2]) - aside[at];
            squares += off * off;
        }
        return squares <= tolerance * tolerance * (2 * span - 1)
                ? new Smoothing(span, (float) terms[0], (float) terms[1], (float) Math.sqrt(squares / (2 * span + 1)))
                : null;
    }

    /** The three terms, by Cramer's rule. */
    private static double[] solved(double[] s, double[] t) {
        double c00 = s[2] * s[4] - s[3] * s[3];
        double c01 = s[2] * s[3] - s[1] * s[4];
        double c02 = s[1] * s[3] - s[2] * s[2];
        double c11 = s[0] * s[4] - s[2] * s[2];
        double c12 = s[1] * s[2] - s[0] * s[3];
        double c22 = s[0] * s[2] - s[1] * s[1];
        double determinant = s[0] * c00 + s[1] * c01 + s[2] * c02;
        return new double[] {
            (c00 * t[0] + c01 * t[1] + c02 * t[2]) / determinant,
            (c01 * t[0] + c11 * t[1] + c12 * t[2]) / determinant,
            (c02 * t[0] + c12 * t[1] + c22 * t[2]) / determinant
        };
    }
}
