package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.util.List;

/** The pixels of some pictures of one size, by the texel of the signal in which they lie. */
final class Samples {
    /** A sample's column and row come before each picture's premultiplied RGBA. */
    static final int COLOURS = 2;

    static final float FULL = Character.MAX_VALUE;

    /** The change across a pixel that puts it on an edge. */
    private static final float JUMP = 0.04f;

    private static final float GOLDEN = 0.618f;

    /** The values of a sample. */
    private final int stride;

    final Size size;

    private final List<Picture> pictures;
    private final Content content;
    private final int columns;

    Samples(List<Picture> pictures, Grid grid) {
        this.pictures = pictures;
        columns = grid.width();
        content = grid.content();
        size = Sizes.of(pictures.get(0));
        stride = COLOURS + 4 * pictures.size();
    }

    /** Whether any picture changes in a texel that shows, or at its rim. */
    boolean isBusy(int texel) {
        int x = texel % columns;
        int y = texel / columns;
        for (Picture picture : pictures) {
            if (!picture.isUniform(
                    Math.max(left(x) - 1, 0),
                    Math.max(top(y) - 1, 0),
                    Math.min(left(x + 1) + 1, size.width()),
                    Math.min(top(y + 1) + 1, size.height()))) {
                return true;
            }
        }
        return false;
    }

    Pixels of(int texel) {
        int x = texel % columns;
        int y = texel / columns;
        int left = left(x);
        int top = top(y);
        int width = left(x + 1) - left;
        int area = width * (top(y + 1) - top);
        boolean isBusy = isBusy(texel);
        int leap = Math.round(GOLDEN * area);
        while (commonFactor(leap, area) > 1) {
            leap++;
        }
        char[] values = new char[stride * area];
        float[] colours = new float[16];
        int onEdge = 0;
        for (int taken = 0; taken < area; taken++) {
            int column = left + taken * leap % area % width;
            int row = top + taken * leap % area / width;
            int at = stride * (isBusy && isOnEdge(column, row, colours) ? onEdge++ : area - 1 - (taken - onEdge));
            values[at++] = (char) column;
            values[at++] = (char) row;
            for (Picture picture : pictures) {
                picture.premultiplied(column, row, colours, 0);
                for (int channel = 0; channel < 4; channel++) {
                    values[at++] = (char) (FULL * colours[channel] + 0.5f);
                }
            }
        }
        return new Pixels(values, stride, onEdge, x + y);
    }

    private boolean isOnEdge(int x, int y, float[] near) {
        for (Picture picture : pictures) {
            picture.premultiplied(Math.max(x - 1, 0), y, near, 0);
            picture.premultiplied(Math.min(x + 1, size.width() - 1), y, near, 4);
            picture.premultiplied(x, Math.max(y - 1, 0), near, 8);
            picture.premultiplied(x, Math.min(y + 1, size.height() - 1), near, 12);
            if (Difference.squaredDistance(near, 0, near, 4) + Difference.squaredDistance(near, 8, near, 12)
                    > JUMP * JUMP) {
                return true;
            }
        }
        return false;
    }

    private int left(int x) {
        return (int) Math.ceil((x - content.x()) * (double) size.width() / content.width() - 0.5);
    }

    private int top(int y) {
        return (int) Math.ceil((y - content.y()) * (double) size.height() / content.height() - 0.5);
    }

    private static int commonFactor(int first, int second) {
        return second == 0 ? first : commonFactor(second, first % second);
    }
}
