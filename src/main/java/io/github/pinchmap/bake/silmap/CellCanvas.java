package io.github.pinchmap.bake.silmap;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Retouch;
import io.github.pinchmap.bake.ScanningDecoder;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Packed;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A silhouette map and its signal, to be retouched. */
final class CellCanvas implements Retouch.Canvas, ScanningDecoder {
    private static final float LONGEST_STEP = 0.6f;

    /** Faces this near in colour, squared and in steps of eight bits, need no boundary. */
    private static final int SAME_COLOUR = 100;

    private final Grid grid;
    private final Cells cells;
    private final byte[] signal;

    CellCanvas(Grid grid, Cells cells, Texels signal) {
        this.grid = grid;
        this.cells = cells;
        this.signal = signal.bytes();
    }

    @Override
    public Decoder scan() {
        SilmapLookup lookup = new SilmapLookup(cells);
        return (u, v, du, dv, rgba) -> decode(lookup, u, v, du, dv, rgba);
    }

    private void decode(SilmapLookup lookup, float u, float v, float du, float dv, float[] rgba) {
        float x = grid.texelX(u) - 0.5f;
        float y = grid.texelY(v) - 0.5f;
        int left = Scalars.floor(x);
        int top = Scalars.floor(y);
        long topLeft = colour(left, top);
        long topRight = colour(left + 1, top);
        long bottomLeft = colour(left, top + 1);
        long bottomRight = colour(left + 1, top + 1);
        if (topLeft == topRight && topLeft == bottomLeft && topLeft == bottomRight) {
            Packed.unpack(topLeft, rgba);
            return;
        }
        lookup.lookup(x, y, grid.spanX(du), grid.spanY(dv));
        float[] weights = lookup.weights;
        for (int channel = 0; channel < 4; channel++) {
            rgba[channel] = (weights[0] * Packed.channel(topLeft, channel)
                            + weights[1] * Packed.channel(topRight, channel)
                            + weights[2] * Packed.channel(bottomLeft, channel)
                            + weights[3] * Packed.channel(bottomRight, channel))
                    * (1f / 255);
        }
    }

    @Override
    public Retouch.Change change(float texelX, float texelY, SplittableRandom random) {
        return random.nextInt(6) == 0
                ? recolour(Scalars.floor(texelX), Scalars.floor(texelY), random)
                : move(Scalars.floor(texelX - 0.5f), Scalars.floor(texelY - 0.5f), random);
    }

    @Override
    public int slowness() {
        return 2;
    }

    private Retouch.Change move(int x, int y, SplittableRandom random) {
        int cell = cells.index(x, y);
        float oldX = cells.pointX[cell];
        float oldY = cells.pointY[cell];
        // The cells that join a clamped bake's opposite borders keep their points.
        float step = grid.has(x, y) && grid.has(x + 1, y + 1) ? LONGEST_STEP * random.nextFloat() : 0;
        cells.pointX[cell] = Cells.rounded(oldX + step * (2 * random.nextFloat() - 1));
        cells.pointY[cell] = Cells.rounded(oldY + step * (2 * random.nextFloat() - 1));
        return new Retouch.Change(x + 1, y + 1, 1.5f, () -> {
            cells.pointX[cell] = oldX;
            cells.pointY[cell] = oldY;
        });
    }

    /** Gives a face a neighbour's colour, and the boundaries to go with it. */
    private Retouch.Change recolour(int x, int y, SplittableRandom random) {
        int at = 4 * cells.index(x, y);
        byte[] old = Arrays.copyOfRange(signal, at, at + 4);
        int first = cells.index(x - 1, y - 1);
        int below = cells.index(x - 1, y);
        int right = cells.index(x, y - 1);
        boolean[] bounds = {
            cells.boundaryRight[first], cells.boundaryRight[below], cells.boundaryDown[first], cells.boundaryDown[right]
        };
        int donorX = x + random.nextInt(3) - 1;
        int donorY = y + random.nextInt(3) - 1;
        if (grid.shows(x, y) && differ(x, y, donorX, donorY)) {
            System.arraycopy(signal, 4 * cells.index(donorX, donorY), signal, at, 4);
            cells.boundaryRight[first] = differ(x, y, x, y - 1);
            cells.boundaryRight[below] = differ(x, y, x, y + 1);
            cells.boundaryDown[first] = differ(x, y, x - 1, y);
            cells.boundaryDown[right] = differ(x, y, x + 1, y);
        }
        return new Retouch.Change(x + 0.5f, y + 0.5f, 1, () -> {
            System.arraycopy(old, 0, signal, at, 4);
            cells.boundaryRight[first] = bounds[0];
            cells.boundaryRight[below] = bounds[1];
            cells.boundaryDown[first] = bounds[2];
            cells.boundaryDown[right] = bounds[3];
        });
    }

    private boolean differ(int x, int y, int otherX, int otherY) {
        return Packed.squaredDistance(Packed.premultiplied(colour(x, y)), Packed.premultiplied(colour(otherX, otherY)))
                > SAME_COLOUR;
    }

    private long colour(int x, int y) {
        return Packed.of(signal, 4 * cells.index(x, y));
    }
}
