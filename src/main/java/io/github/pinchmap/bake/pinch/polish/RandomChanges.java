package io.github.pinchmap.bake.pinch.polish;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.bake.pinch.sides.PinchableArea;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Packed;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Random changes round one texel, for {@link Polish} to keep or take back. */
final class RandomChanges {
    /** Colours this near, squared and in steps of eight bits, serve equally well. */
    private static final int SAME_COLOUR = 150;

    private final PinchTexels pinch;
    private final Grid grid;
    private final byte[] signal;
    private final SourceSamples source;
    private final SplittableRandom random;

    /** What each corner of a texel showed on its own side, then on the other. */
    private final long[] shown = new long[8];

    RandomChanges(PinchTexels pinch, Texels signal, SourceSamples source, SplittableRandom random) {
        this.pinch = pinch;
        this.grid = pinch.grid();
        this.signal = signal.bytes();
        this.source = source;
        this.random = random;
    }

    /** Changes one pinch texel. */
    void repinch(int x, int y) {
        int texel = grid.index(x, y);
        float k = pinch.k(texel);
        float phi = pinch.phi(texel);
        int side = phi > 0 ? 1 : -1;
        switch (random.nextInt(12)) {
            case 0, 1 -> pinch.setSide(texel, k, phi + within(0.1f));
            case 2, 3 -> pinch.setSide(texel, k, phi + within(0.4f));
            case 4, 5 -> {
                float factor = 1 + within(0.6f);
                float scaled = phi * factor * factor;
                pinch.setSide(texel, Math.abs(scaled) > 1 ? side : k, scaled);
            }
            case 6 -> pinch.setSide(texel, k == 0 ? side : 0, phi);
            case 7 -> pinch.setDirection(texel, step(), step());
            case 8, 9 -> {
                aim(x, y, side, colourNear(x, y, 0.3f), colourNear(x, y, 1));
                pinch.setSide(texel, random.nextBoolean() ? side : 0, phi);
            }
            default -> {
                aim(x, y, -side, colourNear(x, y, 0.5f), shownAt(x, y, side));
                float size = random.nextFloat();
                pinch.setSide(texel, random.nextBoolean() ? -side : 0, -side * size * size);
            }
        }
    }

    /** Gives a signal texel a colour from nearby. Its four corners may turn to where their colours still are. */
    void recolour(int x, int y) {
        for (int corner = 0; corner < 4; corner++) {
            int side = side(x + (corner & 1), y + (corner >> 1));
            shown[corner] = shownAt(x + (corner & 1), y + (corner >> 1), side);
            shown[4 + corner] = shownAt(x + (corner & 1), y + (corner >> 1), -side);
        }
        int at = 4 * grid.index(x, y);
        byte[] before = Arrays.copyOfRange(signal, at, at + 4);
        if (random.nextBoolean()) {
            System.arraycopy(signal, 4 * grid.index(x + step(), y + step()), signal, at, 4);
        } else {
            paint(at, colourNear(x + 0.5f, y + 0.5f, 0.8f));
        }
        if (Arrays.equals(before, 0, 4, signal, at, at + 4) || random.nextInt(4) == 0) {
            return;
        }
        for (int corner = 0; corner < 4; corner++) {
            int cornerX = x + (corner & 1);
            int cornerY = y + (corner >> 1);
            if (PinchableArea.mayPinch(grid, cornerX, cornerY)) {
                keepColours(
                        cornerX,
                        cornerY,
                        random.nextInt(3) == 0 ? colourNear(cornerX, cornerY, 0.2f) : shown[corner],
                        shown[4 + corner]);
            }
        }
    }

    private void keepColours(int x, int y, long own, long other) {
        int texel = grid.index(x, y);
        int side = side(x, y);
        if (Packed.squaredDistance(shownAt(x, y, side), own) > SAME_COLOUR) {
            aim(x, y, side, own, other);
        }
        if (Packed.squaredDistance(shownAt(x, y, -side), other) > SAME_COLOUR) {
            pinch.setSide(texel, side, pinch.phi(texel));
        }
    }

    /** Points d so that one side reads a colour, and if it can, so that the other side reads another. */
    private void aim(int x, int y, int side, long own, long other) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int way = 0; way < 9; way++) {
            int dx = way % 3 - 1;
            int dy = way / 3 - 1;
            int miss = Packed.squaredDistance(read(x, y, dx, dy), own)
                    + Math.min(Packed.squaredDistance(read(x, y, -dx, -dy), other), SAME_COLOUR)
                    + random.nextInt(2 * SAME_COLOUR);
            best = miss < least ? way : best;
            least = Math.min(least, miss);
        }
        pinch.setDirection(grid.index(x, y), side * (best % 3 - 1), side * (best / 3 - 1));
    }

    private long shownAt(int x, int y, int side) {
        int texel = grid.index(x, y);
        return read(x, y, side * Math.round(pinch.directionX(texel)), side * Math.round(pinch.directionY(texel)));
    }

    /** The premultiplied signal, half of (dx, dy) from a pinch texel. */
    private long read(int x, int y, int dx, int dy) {
        int left = dx > 0 ? x : x - 1;
        int right = dx < 0 ? x - 1 : x;
        int top = dy > 0 ? y : y - 1;
        int bottom = dy < 0 ? y - 1 : y;
        return Packed.premultiplied(Packed.mix(
                Packed.mix(texel(left, top), texel(right, top), 128),
                Packed.mix(texel(left, bottom), texel(right, bottom), 128),
                128));
    }

    private long texel(int x, int y) {
        return Packed.of(signal, 4 * grid.index(x, y));
    }

    /** The picture's colour somewhere within reach of a place. */
    private long colourNear(float texelX, float texelY, float reach) {
        float x = texelX + within(reach);
        float y = texelY + within(reach);
        int column = Scalars.floor(x);
        int row = Scalars.floor(y);
        return grid.shows(column, row)
                ? source.of(column, row).at(x - column, y - row)
                : Packed.premultiplied(texel(column, row));
    }

    /** A transparent texel keeps its hue, which was bled there for its neighbours' sake. */
    private void paint(int at, long premultiplied) {
        int alpha = Packed.channel(premultiplied, 3);
        for (int channel = 0; alpha > 0 && channel < 3; channel++) {
            signal[at + channel] =
                    (byte) Math.min(255, (255 * Packed.channel(premultiplied, channel) + alpha / 2) / alpha);
        }
        signal[at + 3] = (byte) alpha;
    }

    private int side(int x, int y) {
        return pinch.phi(grid.index(x, y)) > 0 ? 1 : -1;
    }

    private int step() {
        return random.nextInt(3) - 1;
    }

    private float within(float reach) {
        return reach * (2 * random.nextFloat() - 1);
    }
}
