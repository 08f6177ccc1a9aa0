package io.github.pinchmap.bake.curves;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import java.util.List;

/**
 * Writes the curves layer. It is three planes, one below the other, each with an {@link Arc} for every texel corner:
 * the corner's sample, and the first and second segment of the texel to its lower right. An arc takes two pixels:
 *
 * <ol>
 *   <li>the normal's x and y, their low four bits each, and the signed root of the curvature;
 *   <li>the cube root of the distance in two bytes, and the two ends. A sample's lowest bit of distance says whether
 *       the texel has segments.
 * </ol>
 *
 * <p>The last pixel belongs to no texel. Its red is 255 in a <i>refined</i> bake, whose base map is read by sides and
 * whose far map, if coarse, takes over late. Where it is 0, the base is read in place and the width sets the fade.
 */
final class CurveImage {
    static final int BYTES_PER_CORNER = 24;

    private static final double ENDS_PER_TEXEL = 80;

    private final Size size;
    private final Texels texels;

    CurveImage(Size size) {
        this.size = size;
        this.texels = new Texels(new Size(2 * (size.width() + 1), 3 * (size.height() + 1)), 4);
        texels.set(texels.size().width() - 1, texels.size().height() - 1, 0, 255);
    }

    /** The size in texels of the bake that a curves layer belongs to. */
    static Size gridOf(Texels curves) {
        return new Size(curves.size().width() / 2 - 1, curves.size().height() / 3 - 1);
    }

    /** The nearest end that can be stored and is not above this one. */
    static double endBelow(double end) {
        return Math.floor(Math.max(-Arc.REACH, end) * ENDS_PER_TEXEL + 1e-3) / ENDS_PER_TEXEL;
    }

    /** The nearest end that can be stored and is not below this one. */
    static double endAbove(double end) {
        return -endBelow(-end);
    }

    /** The nearest curvature that can be stored. */
    static double storedCurvature(double curvature) {
        double bend = bend(curvature) / 127.0;
        return Arc.MOST_CURVATURE * bend * Math.abs(bend);
    }

    Texels texels() {
        return texels;
    }

    /** Stores a corner. Different corners may be stored on different threads. */
    void put(int x, int y, Arc sample, List<Arc> segments) {
        int flag = segments.isEmpty() ? 0 : 1;
        put(x, y, sample, 2 * (int) Math.round((distanceCode(sample) - flag) / 2) + flag);
        for (int slot = 0; slot < 2 * flag; slot++) {
            Arc segment = slot < segments.size() ? segments.get(slot) : Arc.NOWHERE;
            put(x, y + (slot + 1) * (size.height() + 1), segment, (int) Math.round(distanceCode(segment)));
        }
    }

    private void put(int x, int row, Arc arc, int distance) {
        int normalY = (int) Math.round((arc.normal().y() * 127 + 128) * 16);
        // The shader reads x with y's low bits still behind it, which saves it a step.
        int normalX = (int) Math.round((arc.normal().x() * 127 + 128) * 16 - (normalY & 15) / 16.0);
        texels.set(2 * x, row, 0, normalX >> 4);
        texels.set(2 * x, row, 1, normalY >> 4);
        texels.set(2 * x, row, 2, (normalX & 15) << 4 | (normalY & 15));
        texels.set(2 * x, row, 3, 127 + bend(arc.curvature()));
        texels.set(2 * x + 1, row, 0, distance >> 8);
        texels.set(2 * x + 1, row, 1, distance & 0xFF);
        texels.set(2 * x + 1, row, 2, end(arc.from()));
        texels.set(2 * x + 1, row, 3, end(arc.to()));
    }

    private static double distanceCode(Arc arc) {
        return 4096 * StrictMath.cbrt(Math.max(0, Math.min(arc.distance(), Arc.NOWHERE.distance())));
    }

    private static int bend(double curvature) {
        long steps = Math.round(127 * Math.sqrt(Math.min(1, Math.abs(curvature) / Arc.MOST_CURVATURE)));
        return (int) (curvature < 0 ? -steps : steps);
    }

    private static int end(double end) {
        return 128 + (int) Math.round(Math.max(-Arc.REACH, Math.min(Arc.REACH, end)) * ENDS_PER_TEXEL);
    }
}
