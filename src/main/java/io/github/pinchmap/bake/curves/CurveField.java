package io.github.pinchmap.bake.curves;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.length;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;

/** The distance from the curves and its gradient: {@code curves_estimate} and {@code curves_field} of the shader. */
final class CurveField {
    static final float TINY = 1e-15f;

    private static final float SOFTNESS = 0.004f;
    private static final float PULL = 0.003f;
    private static final float SLACK = 0.25f;

    private final byte[] bytes;
    private final Size size;

    /** The way from the curves to a point, which is the gradient times the distance, and the squared distance. */
    record Way(float x, float y, float squared) {
        float distance() {
            return (float) Math.sqrt(squared);
        }
    }

    CurveField(Texels curves) {
        this.bytes = curves.bytes();
        this.size = CurveImage.gridOf(curves);
    }

    Size size() {
        return size;
    }

    boolean isRefined() {
        return stored(bytes.length - 4) != 0;
    }

    /** Whether a curve may be within reach of a position, as one sample tells. */
    boolean isNear(float positionX, float positionY, float reach) {
        int column = Math.min(floor(positionX), size.width() - 1);
        int row = Math.min(floor(positionY), size.height() - 1);
        return distance(index(column, row)) <= reach + length(positionX - column, positionY - row) + SLACK;
    }

    private float distance(int at) {
        float root = (256 * stored(at + 4) + stored(at + 5)) / 4096f;
        return root * root * root;
    }

    private Way estimate(int column, int row, float offsetX, float offsetY, boolean isSegment) {
        int at = index(column, row);
        float normalX = (stored(at) + stored(at + 2) / 256f - 128) / 127;
        float normalY = (stored(at + 1) + (stored(at + 2) & 15) / 16f - 128) / 127;
        float bend = stored(at + 3) / 127f - 1;
        float curvature = 2 * bend * Math.abs(bend);
        float from = (stored(at + 6) - 128) / 80f;
        float to = (stored(at + 7) - 128) / 80f;

        float vertex = isSegment ? 0.5f * (from + to) : 0;
        float along = normalX * offsetY - normalY * offsetX - vertex;
        float above = normalX * offsetX + normalY * offsetY + distance(at);
        float spread = Math.max(1 + curvature * (above + 0.5f * curvature * along * along), 0.25f);
        float foot = clamp(along / spread, from - vertex, to - vertex);
        float up = above + 0.5f * curvature * foot * foot;
        float past = along - foot;
        return new Way(normalX * up - normalY * past, normalY * up + normalX * past, up * up + past * past);
    }

    /** The field at a position on the canvas, for a pixel of some squared size. */
    Way field(float positionX, float positionY, float pixelSquared) {
        int column = Math.min(floor(positionX), size.width() - 1);
        int row = Math.min(floor(positionY), size.height() - 1);
        float x = positionX - column;
        float y = positionY - row;
        int sideX = x > y ? 1 : 0;
        int sideY = 1 - sideX;
        float softness = SOFTNESS + 16 * pixelSquared;

        Way first = estimate(column, row, x, y, false);
        Way second = estimate(column + 1, row + 1, x - 1, y - 1, false);
        Way third = estimate(column + sideX, row + sideY, x - sideX, y - sideY, false);
        Blend blend = new Blend(Math.min(Math.min(first.squared, second.squared), third.squared), softness);
        blend.add(first, 1 - Math.max(x, y) + TINY);
        blend.add(second, Math.min(x, y) + TINY);
        blend.add(third, Math.abs(x - y) + TINY);
        if (stored(index(column, row) + 5) % 2 == 1) {
            float inside = (1 - Math.max(x, y)) * Math.min(x, y) + 1e-6f;
            for (int plane = 1; plane <= 2; plane++) {
                Way segment = estimate(column, row + plane * (size.height() + 1), x - 0.5f, y - 0.5f, true);
                blend.add(segment, inside + inside * PULL / (segment.squared * segment.squared + TINY));
            }
            blend.add(estimate(column + sideY, row + sideX, x - sideY, y - sideX, false), inside * Math.abs(x - y));
        }
        return blend.mean();
    }

    private int index(int column, int row) {
        return 8 * (row * (size.width() + 1) + column);
    }

    private int stored(int at) {
        return bytes[at] & 0xFF;
    }

    /** The soft minimum. */
    private static final class Blend {
        private final float nearest;
        private final float softness;
        private float x;
        private float y;
        private float squared;
        private float weights = 1e-37f;

        Blend(float nearestSquared, float softness) {
            this.nearest = nearestSquared + softness;
            this.softness = softness;
        }

        void add(Way way, float share) {
            float ratio = nearest / (way.squared + softness);
            // A GPU flushes the smallest weights to zero; a CPU would crawl through them.
            float weight = ratio < 0.05f ? 0 : Math.min(ratio, 16);
            weight *= weight;
            weight *= weight;
            weight *= weight;
            weight *= weight * share;
            x += weight * way.x;
            y += weight * way.y;
            squared += weight * way.squared;
            weights += weight;
        }

        Way mean() {
            return new Way(x / weights, y / weights, squared / weights);
        }
    }
}
