package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import java.util.ArrayList;
import java.util.List;

/**
 * The connected regions of a two-valued picture, followed across a repeating seam. Rigid pixels connect by their
 * corners too and elastic ones do not, so a thin diagonal line is one region and has two sides.
 */
final class Regions {
    final List<Region> all = new ArrayList<>();

    private final Size size;
    private final Wrap wrap;
    private final boolean[] rigid;
    /** One more than the index of each pixel's region. */
    private final int[] labels;
    /** Per axis, the repeat of the picture in which the fill met each pixel. */
    private final short[][] tiles;

    /** One region, and what it meets along each axis. */
    static final class Region {
        final boolean rigid;
        private final long[] sum = new long[2];
        private final boolean[] touchesStart = new boolean[2];
        private final boolean[] touchesEnd = new boolean[2];
        private final boolean[] loops = new boolean[2];
        private int area;

        Region(boolean rigid) {
            this.rigid = rigid;
        }

        /** Whether it joins both clamped borders, or its own next repeat. */
        boolean spans(Axis axis) {
            int at = axis.slot;
            return loops[at] || (touchesStart[at] && touchesEnd[at]);
        }

        /** Whether it lies against a clamped border along each axis. */
        boolean cornered() {
            return (touchesStart[0] || touchesEnd[0]) && (touchesStart[1] || touchesEnd[1]);
        }

        /** Whether other regions lie all round it. */
        boolean enclosed() {
            return !(loops[0] || loops[1] || touchesStart[0] || touchesStart[1] || touchesEnd[0] || touchesEnd[1]);
        }
    }

    Regions(boolean[] rigid, Size size, Wrap wrap) {
        this.size = size;
        this.wrap = wrap;
        this.rigid = rigid;
        labels = new int[rigid.length];
        tiles = new short[2][rigid.length];
        int[] queue = new int[rigid.length];
        for (int seed = 0; seed < rigid.length; seed++) {
            if (labels[seed] == 0) {
                fill(seed, queue);
            }
        }
    }

    int indexAt(int pixel) {
        return labels[pixel] - 1;
    }

    Region at(int pixel) {
        return all.get(indexAt(pixel));
    }

    /**
     * The UV that stays in place in a pixel's region, as seen from that pixel's repeat: the clamped border that the
     * region touches, or else its centroid.
     */
    float anchor(int pixel, Axis axis) {
        Region region = at(pixel);
        int at = axis.slot;
        if (region.touchesStart[at] || region.touchesEnd[at]) {
            return region.touchesStart[at] ? 0 : 1;
        }
        return (float) ((region.sum[at] / (double) region.area + 0.5) / axis.length(size) - tiles[at][pixel]);
    }

    private void fill(int seed, int[] queue) {
        Region region = new Region(rigid[seed]);
        all.add(region);
        labels[seed] = all.size();
        queue[0] = seed;
        int end = 1;
        for (int next = 0; next < end; next++) {
            int pixel = queue[next];
            int x = pixel % size.width();
            int y = pixel / size.width();
            region.sum[0] += x + (long) tiles[0][pixel] * size.width();
            region.sum[1] += y + (long) tiles[1][pixel] * size.height();
            for (int dy = -1; dy <= 1; dy++) {
                for (int dx = -1; dx <= 1; dx++) {
                    if (region.rigid || dx * dy == 0) {
                        int found = visit(region, pixel, x + dx, y + dy);
                        if (found >= 0) {
                            queue[end++] = found;
                        }
                    }
                }
            }
        }
        region.area = end;
    }

    /** Adds a neighbour to the region and returns it, or returns -1 if it is not a new member. */
    private int visit(Region region, int from, int x, int y) {
        int stepX = x < 0 ? -1 : x < size.width() ? 0 : 1;
        int stepY = y < 0 ? -1 : y < size.height() ? 0 : 1;
        if (wrap == Wrap.CLAMP && (stepX != 0 || stepY != 0)) {
            region.touchesStart[0] |= stepX < 0;
            region.touchesEnd[0] |= stepX > 0;
            region.touchesStart[1] |= stepY < 0;
            region.touchesEnd[1] |= stepY > 0;
            return -1;
        }
        int pixel = (y - stepY * size.height()) * size.width() + x - stepX * size.width();
        if (rigid[pixel] != region.rigid) {
            return -1;
        }
        short tileX = (short) (tiles[0][from] + stepX);
        short tileY = (short) (tiles[1][from] + stepY);
        if (labels[pixel] != 0) {
            region.loops[0] |= tiles[0][pixel] != tileX;
            region.loops[1] |= tiles[1][pixel] != tileY;
            return -1;
        }
        labels[pixel] = all.size();
        tiles[0][pixel] = tileX;
        tiles[1][pixel] = tileY;
        return pixel;
    }
}
