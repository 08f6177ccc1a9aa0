package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.bake.Grid;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The part of a bake that a descent works on. Both lists are in reading order. */
final class Play {
    private final int[] pinchTexels;
    private final int[] watched;
    private final int[] rowStarts;

    /** What lies round those texels of the signal that show and pass a test. A texel is read from a reach away. */
    Play(Grid pinch, int scale, int reach, IntPredicate isCentre) {
        Grid signal = pinch.finer(scale);
        int width = signal.width();
        IntPredicate shows = texel -> signal.shows(texel % width, texel / width);
        IntUnaryOperator above = texel -> pinch.index(texel % width / scale, texel / width / scale);
        boolean[] centres = new boolean[pinch.count()];
        IntStream.range(0, signal.count())
                .filter(shows.and(isCentre))
                .forEach(texel -> centres[above.applyAsInt(texel)] = true);
        boolean[] moving = grown(pinch, centres, 1);
        boolean[] changing = grown(pinch, moving, reach);
        pinchTexels = IntStream.range(0, moving.length).filter(at -> moving[at]).toArray();
        watched = IntStream.range(0, signal.count())
                .filter(shows.and(texel -> changing[above.applyAsInt(texel)]))
                .toArray();
        rowStarts = new int[signal.height() + 1];
        Arrays.setAll(rowStarts, row -> {
            int found = Arrays.binarySearch(watched, row * width);
            return found < 0 ? -found - 1 : found;
        });
    }

    /** The texels of the pinchmap that move, with the signal's under them. */
    int[] pinchTexels() {
        return pinchTexels;
    }

    /** The texels of the signal whose pixels they can change. */
    int[] watched() {
        return watched;
    }

    /** The place in {@link #watched} at which a row of the signal starts. */
    int firstInRow(int row) {
        return rowStarts[row];
    }

    private static boolean[] grown(Grid grid, boolean[] flags, int steps) {
        boolean[] grown = new boolean[flags.length];
        for (int at = 0; at < flags.length; at++) {
            for (int near = 0; flags[at] && near < 9; near++) {
                grown[grid.index(at % grid.width() + near % 3 - 1, at / grid.width() + near / 3 - 1)] = true;
            }
        }
        return steps > 1 ? grown(grid, grown, steps - 1) : grown;
    }
}
