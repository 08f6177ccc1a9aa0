package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;

/**
 * Which island of an atlas each texel lies in. Texels of different islands are no neighbours on the model, so a change
 * of colour between them is no edge.
 */
public final class Islands {
    /** For a texture that is one picture from border to border. */
    public static final Islands NONE = new Islands(new char[] {1}, new Size(1, 1), Wrap.CLAMP, Wrap.CLAMP);

    /** The label of a texel that no triangle holds. */
    static final char GUTTER = 0;

    /** In texels: where an edge point's two sides are looked for. An exporter may paint half a texel off the UVs. */
    private static final float[] SIDES = {-1.5f, -0.5f, 0.5f, 1.5f};

    private final char[] labels;
    private final Size size;
    private final Wrap alongU;
    private final Wrap alongV;

    Islands(char[] labels, Size size, Wrap alongU, Wrap alongV) {
        this.labels = labels;
        this.size = size;
        this.alongU = alongU;
        this.alongV = alongV;
    }

    /** The same for islands that lie alike. */
    public long checksum() {
        long sum = 0;
        for (char label : labels) {
            sum = (sum + label + 1) * 0x9E3779B97F4A7C15L;
            sum ^= sum >>> 29;
        }
        return sum;
    }

    boolean hasBorders() {
        return labels.length > 1;
    }

    char at(int x, int y) {
        return labels[alongV.index(y, size.height()) * size.width() + alongU.index(x, size.width())];
    }

    boolean shows(EdgePoint point) {
        return beside(point, 0) != GUTTER;
    }

    boolean isBorder(EdgePoint point) {
        for (float side : SIDES) {
            if (beside(point, side) != beside(point, 0)) {
                return true;
            }
        }
        return false;
    }

    private char beside(EdgePoint point, float away) {
        return at(Math.round(point.x + away * point.normalX), Math.round(point.y + away * point.normalY));
    }
}
