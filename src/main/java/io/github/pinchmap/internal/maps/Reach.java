package io.github.pinchmap.internal.maps;

import com.jme3.texture.Texture;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.internal.model.UvTriangles;

/** The pixels of a map that its UVs reach: those whose centre a triangle holds. */
final class Reach {
    /** A triangle that spans more tiles than this is taken to reach everywhere. */
    private static final int MOST_TILES = 8;

    private final int width;
    private final int height;
    private final boolean nearest;

    // Changes along each row, so that a span costs the same however long it is.
    private final int[] covers;
    private boolean everywhere;

    private Reach(ModelMap map) {
        width = map.size().width();
        height = map.size().height();
        nearest = map.texture().getMagFilter() == Texture.MagFilter.Nearest;
        covers = new int[width * height];
    }

    /** Whether each pixel is reached, in reading order. */
    static boolean[] of(ModelMap map) {
        Reach reach = new Reach(map);
        UvTriangles.forEach(map, reach::add);
        return reach.summed();
    }

    private boolean[] summed() {
        boolean[] reached = new boolean[covers.length];
        for (int y = 0; y < height; y++) {
            int cover = everywhere ? 1 : 0;
            for (int at = y * width; at < (y + 1) * width; at++) {
                cover += covers[at];
                reached[at] = cover > 0;
            }
        }
        return reached;
    }

    private void add(float[] corners, Wrap across, Wrap down) {
        double[] xs = pixels(corners, 0, width, across);
        double[] ys = pixels(corners, 1, height, down);
        double extent = Math.max(most(xs) - least(xs), most(ys) - least(ys));
        if (extent > MOST_TILES * Math.max(width, height)) {
            everywhere = true;
            return;
        }
        double pixels = Math.abs((xs[1] - xs[0]) * (ys[2] - ys[0]) - (xs[2] - xs[0]) * (ys[1] - ys[0])) / 2;
        // A sliver may hold no centre, and takes the pixels that it touches; a point or a line, all that it blends.
        double slack = pixels < 1e-4 && !nearest ? 0.99 : pixels <= extent / 2 ? 0.5 : 1e-4;

        for (int y = (int) Math.ceil(least(ys) - 0.5 - slack); y <= most(ys) - 0.5 + slack; y++) {
            double[] span = span(xs, ys, y + 0.5 - slack, y + 0.5 + slack);
            if (span[0] <= span[1]) {
                int from = (int) Math.ceil(span[0] - 0.5 - slack);
                addSpan(down.index(y, height), from, (int) Math.floor(span[1] - 0.5 + slack), across);
            }
        }
    }

    /** One coordinate of the corners in pixels, moved by whole pairs of tiles to lie near the picture. */
    private static double[] pixels(float[] corners, int axis, int side, Wrap wrap) {
        double first = corners[axis];
        double shift = wrap == Wrap.CLAMP ? 0 : 2 * Math.floor(first / 2);
        double[] pixels = new double[3];
        for (int corner = 0; corner < 3; corner++) {
            pixels[corner] = side * Math.max(-1e4, Math.min(1e4, corners[2 * corner + axis] - shift));
        }
        return pixels;
    }

    /** The least and the greatest x of a triangle between two heights. */
    private static double[] span(double[] xs, double[] ys, double top, double bottom) {
        double[] span = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int from = 0; from < 3; from++) {
            int to = (from + 1) % 3;
            if (Math.max(ys[from], ys[to]) >= top && Math.min(ys[from], ys[to]) <= bottom) {
                for (int end : new int[] {from, to}) {
                    double y = Math.max(top, Math.min(bottom, ys[end]));
                    double x = y == ys[end]
                            ? xs[end]
                            : xs[from] + (xs[to] - xs[from]) * (y - ys[from]) / (ys[to] - ys[from]);
                    span[0] = Math.min(span[0], x);
                    span[1] = Math.max(span[1], x);
                }
            }
        }
        return span;
    }

    private void addSpan(int row, int first, int last, Wrap across) {
        for (int from = first; from <= last; ) {
            int to = Math.min(last, (Math.floorDiv(from, width) + 1) * width - 1);
            int left = Math.min(across.index(from, width), across.index(to, width));
            int right = Math.max(across.index(from, width), across.index(to, width)) + 1;
            covers[row * width + left]++;

            if (right < width) {
                covers[row * width + right]--;
            }
            from = to + 1;
        }
    }

    private static double least(double[] three) {
        return Math.min(three[0], Math.min(three[1], three[2]));
    }

    private static double most(double[] three) {
        return Math.max(three[0], Math.max(three[1], three[2]));
    }
}
