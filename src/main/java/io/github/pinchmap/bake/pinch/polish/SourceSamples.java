package io.github.pinchmap.bake.pinch.polish;

import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.Visibility;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Packed;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The picture, cut into cells. Samples are its own pixels, unless a cell has too many of them or too few. */
public final class SourceSamples {
    private static final float MOST_ALONG_CELL = 13;
    private static final float LEAST_ALONG_CELL = 5;

    final EdgeMap edges;
    final Overlay overlay;
    final Visibility visibility;

    /** A pixel's width in 256ths of a sample's: an edge that moves by a pixel changes a large sample only so much. */
    final int pixelShare;

    /** A sample's sides, in pixels: a whole number, or one over a whole number. */
    private final float stepX;

    private final float stepY;
    private final @Nullable CellSamples[] cells;

    /** Of the picture that the edges and the visibility are of. */
    public SourceSamples(EdgeMap edges, Overlay overlay, Visibility visibility) {
        this.visibility = visibility;
        this.edges = edges;
        this.overlay = overlay;
        stepX = step(overlay.pixelsPerTexelX());
        stepY = step(overlay.pixelsPerTexelY());
        pixelShare = (int) (256 / Math.max(1, Math.max(stepX, stepY)));
        cells = new CellSamples[overlay.grid().count()];
    }

    private static float step(float pixelsPerTexel) {
        return pixelsPerTexel < LEAST_ALONG_CELL
                ? 1 / (float) Math.ceil(LEAST_ALONG_CELL / pixelsPerTexel)
                : (float) Math.ceil(pixelsPerTexel / MOST_ALONG_CELL);
    }

    /** A sample's width, in texels. */
    float width() {
        return stepX / overlay.pixelsPerTexelX();
    }

    float height() {
        return stepY / overlay.pixelsPerTexelY();
    }

    /** A cell's samples. They are read when first asked for, so only one thread may ask for a cell. */
    CellSamples of(int x, int y) {
        int cell = overlay.grid().index(x, y);
        CellSamples samples = cells[cell];
        if (samples == null) {
            samples = read(cell % overlay.grid().width(), cell / overlay.grid().width());
            cells[cell] = samples;
        }
        return samples;
    }

    private CellSamples read(int x, int y) {
        Content content = overlay.grid().content();
        int left = first(x - content.x(), width());
        int top = first(y - content.y(), height());
        float[] xs = places(left, x - content.x(), width());
        float[] ys = places(top, y - content.y(), height());
        int span = xs.length + 2;
        long[] rimmed = new long[span * (ys.length + 2)];
        float[] work = new float[8];
        boolean isFlat = true;
        for (int at = 0; at < rimmed.length; at++) {
            rimmed[at] = sample(left - 1 + at % span, top - 1 + at / span, work);
            isFlat &= rimmed[at] == rimmed[0];
        }
        int[] colours = new int[CellSamples.VALUES * xs.length * ys.length];
        for (int sample = 0; sample < xs.length * ys.length; sample++) {
            int at = (sample / xs.length + 1) * span + sample % xs.length + 1;
            long own = rimmed[at];
            long least = isFlat ? own : Packed.minAround(rimmed, at, span);
            long most = isFlat ? own : Packed.maxAround(rimmed, at, span);
            colours[CellSamples.VALUES * sample] = Packed.folded(own);
            colours[CellSamples.VALUES * sample + 1] = Packed.folded(Packed.mix(own, least, pixelShare));
            colours[CellSamples.VALUES * sample + 2] = Packed.folded(Packed.mix(own, most, pixelShare));
        }
        return new CellSamples(xs, ys, colours, isFlat);
    }

    /** The first sample whose centre lies in or past a cell. */
    private static int first(int cell, float size) {
        return (int) Math.ceil(cell / (double) size - 0.5);
    }

    private static float[] places(int first, int cell, float size) {
        float[] places = new float[first(cell + 1, size) - first];
        for (int at = 0; at < places.length; at++) {
            places[at] = Scalars.clamp((float) ((first + at + 0.5) * size - cell), 1e-3f, 1 - 1e-3f);
        }
        return places;
    }

    private long sample(int column, int row, float[] work) {
        Picture picture = edges.picture();
        Wrap wrap = overlay.grid().wrap();
        boolean magnified = stepX < 1 || stepY < 1;
        int across = magnified ? Math.max(2, (int) stepX) : (int) stepX;
        int down = magnified ? Math.max(2, (int) stepY) : (int) stepY;
        Arrays.fill(work, 4, 8, 0);
        for (int j = 0; j < down; j++) {
            for (int i = 0; i < across; i++) {
                if (magnified) {
                    // A tilted lattice, so that level and upright edges cannot hide between its lines.
                    float x = stepX * (column + (i + (j + 0.5f) / down) / across);
                    edges.crispAt(x, stepY * (row + (j + 1 - (i + 0.5f) / across) / down), work, 0);
                } else {
                    int x = wrap.index(column * across + i, picture.width());
                    picture.premultiplied(x, wrap.index(row * down + j, picture.height()), work, 0);
                }
                for (int channel = 0; channel < 4; channel++) {
                    work[4 + channel] += work[channel] * (1f / (across * down));
                }
            }
        }
        return Packed.of(work, 4);
    }
}
