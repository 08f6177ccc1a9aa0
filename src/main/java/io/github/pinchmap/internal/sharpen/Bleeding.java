package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.raster.Scalars;
import java.util.ArrayList;
import java.util.List;

/** Finds the shifts that would bring a colour into an island from outside it. An instance serves one thread. */
final class Bleeding {
    /** In texels: the furthest that a pixel's shifted lookup reads. */
    private static final int REACH = 3;

    /** In texels from a texel's centre. A triangle reaches past the last centre that it holds. */
    private static final float[] SAMPLES = {-0.6f, -0.2f, 0.2f, 0.6f};

    /** How much more of a strange colour than plain filtering brings goes unseen. */
    private static final float UNSEEN = 0.02f;

    /** Releasing a texel changes its neighbours' cells, which are then looked at again. */
    private static final int MOST_ROUNDS = 4;

    private final Source source;
    private final Islands islands;
    private final Source pinch;
    private final float[] shift = new float[2];
    private final float[] colors = new float[8];
    private final List<Area> cells = new ArrayList<>();

    private Bleeding(Source source, Islands islands, Source pinch) {
        this.source = source;
        this.islands = islands;
        this.pinch = pinch;
    }

    /** Takes those shifts out of a pinchmap. */
    static void stop(Source source, Islands islands, Source pinch, Work work) {
        List<Area> tiles = Area.tiles(source.size(), FieldFit.TILE);
        boolean bled = islands.hasBorders();
        for (int round = 0; bled && round < MOST_ROUNDS; round++) {
            List<List<Area>> found = work.part(round / (double) MOST_ROUNDS, (round + 1.0) / MOST_ROUNDS)
                    .map(tiles, tile -> new Bleeding(source, islands, pinch).in(tile));
            found.forEach(cells -> cells.forEach(cell -> FreeTexels.release(pinch, cell)));
            bled = found.stream().anyMatch(cells -> !cells.isEmpty());
        }
    }

    private List<Area> in(Area tile) {
        for (int y = tile.top(); y < tile.bottom(); y++) {
            for (int x = tile.left(); x < tile.right(); x++) {
                if (islands.at(x, y) != Islands.GUTTER && isNearBorder(x, y)) {
                    for (int at = 0; at < SAMPLES.length * SAMPLES.length; at++) {
                        check(x + SAMPLES[at % SAMPLES.length], y + SAMPLES[at / SAMPLES.length], islands.at(x, y));
                    }
                }
            }
        }
        return cells;
    }

    /** Looks along the eight ways of the compass. */
    private boolean isNearBorder(int x, int y) {
        char island = islands.at(x, y);
        for (int way = 0; way < 9; way++) {
            for (int away = 1; away <= REACH; away += 2) {
                if (islands.at(x + away * (way % 3 - 1), y + away * (way / 3 - 1)) != island) {
                    return true;
                }
            }
        }
        return false;
    }

    private void check(float x, float y, char island) {
        float u = (x + 0.5f) / source.size().width();
        float v = (y + 0.5f) / source.size().height();
        FreeTexels.shift(pinch, u, v, 0, 0, shift);
        if ((shift[0] != 0 || shift[1] != 0)
                && bleed(x + shift[0], y + shift[1], island) > bleed(x, y, island) + UNSEEN) {
            cells.add(new Area(
                    Scalars.floor(u * pinch.size().width() - 0.5f),
                    Scalars.floor(v * pinch.size().height() - 0.5f),
                    2,
                    2));
        }
    }

    private float bleed(float x, float y, char island) {
        float sum = 0;
        for (int tap = 0; tap < 4; tap++) {
            int column = Scalars.floor(x) + tap % 2;
            int row = Scalars.floor(y) + tap / 2;
            if (islands.at(column, row) != island) {
                sum += (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)) * strangeness(column, row, island);
            }
        }
        return sum;
    }

    /** How far a texel's colour is from any that the island has near it. Padding has the island's own. */
    private float strangeness(int x, int y, char island) {
        source.shown(source.packed(x, y), colors, 0);
        float least = 1;
        for (int row = y - REACH; row <= y + REACH; row++) {
            for (int column = x - REACH; column <= x + REACH; column++) {
                if (islands.at(column, row) == island) {
                    source.shown(source.packed(column, row), colors, 4);
                    least = Math.min(least, squaredDistance(colors));
                }
            }
        }
        return (float) Math.sqrt(least);
    }

    /** Between the first four values and the next. */
    private static float squaredDistance(float[] pair) {
        float sum = 0;
        for (int channel = 0; channel < 4; channel++) {
            sum += (pair[channel] - pair[4 + channel]) * (pair[channel] - pair[4 + channel]);
        }
        return sum;
    }
}
