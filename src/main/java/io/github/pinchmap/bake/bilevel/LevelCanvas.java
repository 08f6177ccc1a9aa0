package io.github.pinchmap.bake.bilevel;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Retouch;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Scalars;
import java.util.SplittableRandom;

/** A bi-level bake whose levels can be retouched. */
final class LevelCanvas implements Retouch.Canvas {
    private static final int LONGEST_STEP = 64;

    private final Grid grid;
    private final Texels levels;
    private final BilevelDecoder colours;

    LevelCanvas(Bake bake) {
        grid = Grid.of(bake);
        levels = bake.image(Layer.LEVEL);
        colours = new BilevelDecoder(bake);
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        float x = grid.texelX(u) - 0.5f;
        float y = grid.texelY(v) - 0.5f;
        int left = Scalars.floor(x);
        int top = Scalars.floor(y);
        float level = Scalars.mix(
                Scalars.mix(level(left, top), level(left + 1, top), x - left),
                Scalars.mix(level(left, top + 1), level(left + 1, top + 1), x - left),
                y - top);
        colours.shade(level / 255, Math.max(grid.spanX(du), grid.spanY(dv)), rgba);
    }

    @Override
    public Retouch.Change change(float texelX, float texelY, SplittableRandom random) {
        int x = Scalars.floor(texelX);
        int y = Scalars.floor(texelY);
        int texel = grid.index(x, y);
        byte before = levels.bytes()[texel];
        int step = (int) (LONGEST_STEP * random.nextFloat() * (2 * random.nextFloat() - 1));
        levels.bytes()[texel] = (byte) (grid.has(x, y) ? Scalars.clamp(level(x, y) + step, 0, 255) : before);
        return new Retouch.Change(x + 0.5f, y + 0.5f, 1, () -> levels.bytes()[texel] = before);
    }

    private int level(int x, int y) {
        return levels.bytes()[grid.index(x, y)] & 0xFF;
    }
}
