package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;

/**
 * Draws the triangles that show a texture into its {@link Islands}. Islands that overlap show one picture, and merge.
 */
public final class IslandPainter {
    /** Triangles that cover the texture so many times over tile it. Drawing the rest would only take time. */
    private static final int MOST_COVERS = 16;

    private final Size size;
    private final Wrap alongU;
    private final Wrap alongV;
    private final char[] labels;
    private final char[] merged = new char[Character.MAX_VALUE + 1];
    private double texelsLeft;

    /** For a texture of this size, which wraps so. */
    public IslandPainter(Size size, Wrap alongU, Wrap alongV) {
        this.size = size;
        this.alongU = alongU;
        this.alongV = alongV;
        labels = new char[(int) size.area()];
        texelsLeft = (double) MOST_COVERS * size.area();
        for (int label = 0; label < merged.length; label++) {
            merged[label] = (char) label;
        }
    }

    /** Adds a triangle of an island. The corners are three pairs of U and V, from the first texel and not wrapped. */
    public void add(float[] corners, int island) {
        char label = (char) (1 + island % Character.MAX_VALUE);
        double[] xs = texels(corners, 0, size.width(), alongU);
        double[] ys = texels(corners, 1, size.height(), alongV);
        double bottom = Math.max(ys[0], Math.max(ys[1], ys[2]));
        for (int y = (int) Math.ceil(Math.min(ys[0], Math.min(ys[1], ys[2]))); y < bottom && texelsLeft > 0; y++) {
            addRow(xs, ys, y, label);
        }
        // A sliver or a point may hold no texel's centre, and still shows the texel that it lies in.
        int middle =
                index((int) Math.round((xs[0] + xs[1] + xs[2]) / 3), (int) Math.round((ys[0] + ys[1] + ys[2]) / 3));
        labels[middle] = labels[middle] == Islands.GUTTER ? label : labels[middle];
    }

    /** Ends the painting. */
    public Islands islands() {
        boolean hasBorders = false;
        for (int at = 0; at < labels.length; at++) {
            labels[at] = root(labels[at]);
            hasBorders |= labels[at] != labels[0];
        }
        return hasBorders && texelsLeft > 0 ? new Islands(labels, size, alongU, alongV) : Islands.NONE;
    }

    private void addRow(double[] xs, double[] ys, int y, char label) {
        double left = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        for (int from = 0; from < 3; from++) {
            for (int to = 0; to < 3; to++) {
                // Always from the upper end, so that two triangles agree on the side that they share.
                if (ys[from] <= y && y < ys[to]) {
                    double x = xs[from] + (xs[to] - xs[from]) * (y - ys[from]) / (ys[to] - ys[from]);
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                }
            }
        }
        texelsLeft -= 1 + right - left;
        for (int x = (int) Math.ceil(left); x < right && texelsLeft > 0; x++) {
            int at = index(x, y);
            if (labels[at] != Islands.GUTTER && labels[at] != label) {
                merged[root(label)] = root(labels[at]);
            }
            labels[at] = label;
        }
    }

    private int index(int x, int y) {
        return alongV.index(y, size.height()) * size.width() + alongU.index(x, size.width());
    }

    private char root(char label) {
        char at = label;
        while (merged[at] != at) {
            merged[at] = merged[merged[at]];
            at = merged[at];
        }
        return at;
    }

    /** One coordinate of the corners, with texels' centres at whole numbers, moved by pairs of tiles to lie near. */
    private static double[] texels(float[] corners, int axis, int side, Wrap wrap) {
        double shift = wrap == Wrap.CLAMP ? 0 : 2 * Math.floor(corners[axis] / 2.0);
        double[] texels = new double[3];
        for (int corner = 0; corner < 3; corner++) {
            texels[corner] = side * Math.max(-1e4, Math.min(1e4, corners[2 * corner + axis] - shift)) - 0.5;
        }
        return texels;
    }
}
