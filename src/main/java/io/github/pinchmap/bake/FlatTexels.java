package io.github.pinchmap.bake;

import io.github.pinchmap.raster.Packed;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;

/** The texels that lie with all their neighbours in one flat colour. One sample tells a fit all about such a texel. */
public final class FlatTexels {
    private static final long VARIES = -1;

    private final Grid grid;
    private final long[] colours;

    /** Finds them. */
    public FlatTexels(Picture picture, Overlay overlay) {
        grid = overlay.grid();
        colours = new long[grid.count()];
        Parallel.forEach(grid.height(), y -> {
            float[] rgba = new float[4];
            int top = overlay.row(y + 0.001f);
            int bottom = overlay.row(y + 0.999f) + 1;
            for (int x = 0; x < grid.width(); x++) {
                int left = overlay.column(x + 0.001f);
                picture.premultiplied(left, top, rgba, 0);
                boolean flat = picture.isUniform(left, top, overlay.column(x + 0.999f) + 1, bottom);
                colours[grid.index(x, y)] = flat ? Packed.of(rgba, 0) : VARIES;
            }
        });
    }

    /** Whether a texel is one of them. */
    public boolean has(int x, int y) {
        long colour = colours[grid.index(x, y)];
        boolean flat = colour != VARIES;
        for (int around = 0; flat && around < 9; around++) {
            flat = colours[grid.index(x + around % 3 - 1, y + around / 3 - 1)] == colour;
        }
        return flat;
    }
}
