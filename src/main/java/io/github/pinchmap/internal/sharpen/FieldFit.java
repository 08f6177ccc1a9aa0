package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import java.util.List;

/**
 * Fits pinchmaps of any size to a source and its edges. Tiles are fitted apart from each other, which bounds the memory
 * and gives the same bytes on any number of threads.
 */
record FieldFit(Source source, PointGrid edges) {
    /** In the source's texels. */
    static final int TILE = 128;

    /** The pinch texels round a tile that are fitted with it, so that tiles agree where they meet. */
    private static final int MARGIN = 5;

    /** A whole pinchmap. */
    Source of(Size size, Work work) {
        Source pinch = idle(size);
        work.forEach(tiles(size), tile -> fit(tile, pinch));
        return pinch;
    }

    /** One that is idle but over a tile of the source. */
    Source over(Area tile, Size size) {
        Source pinch = idle(size);
        fit(tile.scaled(source.size(), size), pinch);
        return pinch;
    }

    /** The tiles of a pinchmap. */
    List<Area> tiles(Size size) {
        return Area.tiles(size, TILE * size.width() / source.size().width());
    }

    private void fit(Area tile, Source pinch) {
        Field field = new Field(tile.grown(MARGIN), source.size(), pinch.size());
        if (FirstGuess.fill(field, edges)) {
            new Descent(field, source, LossWeights.USUAL).run();
            FreeTexels.store(field.values, field.area, tile, pinch.texels());
        }
    }

    private Source idle(Size size) {
        return new Source(FreeTexels.idle(size), source.alongU(), source.alongV(), false);
    }
}
