package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.sharpen.FreeTexels;
import io.github.pinchmap.raster.Scalars;

/** What one pixel costs through the lookup, and its gradient. For one thread. */
final class PixelLoss {
    /** A miss whose square is less is lost in rounding to eight bits. */
    private static final float EXACT = 1e-6f;

    /** The square of the least slope of phi, a pixel. */
    private static final float LEAST_SLOPE = 1e-4f;

    private final Unknowns pinch;
    private final Unknowns[] signals;
    private final ShrinkWeights weights;
    private final float edgeWidth;

    /** The signal's texels to a pixel, and where the first pixel lies in it. */
    private final float scaleX;

    private final float scaleY;
    private final float firstX;
    private final float firstY;
    private final float pinchPerSignal;

    private final Corners cell = new Corners();
    private final Fetch own = new Fetch();
    private final Fetch other = new Fetch();
    private final float[] miss = new float[4];

    /** How much of the shift the pixel's own fetch takes, and how much of the pixel that fetch fills. */
    private float side;

    private float cover;

    /** The change with phi of whichever of those two is not whole. */
    private float perPhi;

    /** The edge's width is in pixels, for those that blend both sides. A wider one feels a miss from further off. */
    PixelLoss(Unknowns pinch, Unknowns[] signals, Size pixels, ShrinkWeights weights, float edgeWidth) {
        this.pinch = pinch;
        this.signals = signals;
        this.weights = weights;
        this.edgeWidth = edgeWidth;
        Content content = signals[0].grid.content();
        scaleX = content.width() / (float) pixels.width();
        scaleY = content.height() / (float) pixels.height();
        firstX = content.x() + 0.5f * scaleX - 0.5f;
        firstY = content.y() + 0.5f * scaleY - 0.5f;
        pinchPerSignal = pinch.grid.width() / (float) signals[0].grid.width();
    }

    /**
     * Returns the cost of one of {@link Samples}, and adds its gradient so many times.
     *
     * @param slack in texels: how far off the fetch may be put, in a direction that the turn decides
     */
    float add(char[] samples, int at, boolean oneFetch, float times, float slack, int turn) {
        float x = firstX + samples[at] * scaleX;
        float y = firstY + samples[at + 1] * scaleY;
        cell.round(pinch, (x + 0.5f) * pinchPerSignal - 0.5f, (y + 0.5f) * pinchPerSignal - 0.5f);
        float shiftX = cell.blend(pinch.values, 0);
        float shiftY = cell.blend(pinch.values, 1);
        findSide(oneFetch);
        // The two multipliers spread the turns evenly over a square.
        x += slack * 0x1p-31f * (turn * 0xC13FA9A9);
        y += slack * 0x1p-31f * (turn * 0x91E10DA5);
        float cost = 0;
        for (int index = 0; index < signals.length; index++) {
            Unknowns signal = signals[index];
            own.read(signal, x + side * shiftX, y + side * shiftY);
            if (cover < 1) {
                other.read(signal, x - side * shiftX, y - side * shiftY);
            }
            float squared = 0;
            for (int channel = 0; channel < 4; channel++) {
                miss[channel] = Scalars.mix(other.shown[channel], own.shown[channel], cover)
                        - samples[at + Samples.COLOURS + 4 * index + channel] * (1 / Samples.FULL);
                squared += miss[channel] * miss[channel];
            }
            if (squared > EXACT) {
                float size = (float) Math.sqrt(squared + weights.knee() * weights.knee());
                cost += size - weights.knee() + weights.square() * squared;
                blame(signal, times * (1 / size + 2 * weights.square()), shiftX, shiftY);
            }
        }
        return cost;
    }

    private void findSide(boolean oneFetch) {
        float[] values = pinch.values;
        float topLeft = values[cell.topLeft + FreeTexels.PHI];
        float bottomLeft = values[cell.bottomLeft + FreeTexels.PHI];
        float topStep = values[cell.topRight + FreeTexels.PHI] - topLeft;
        float bottomStep = values[cell.bottomRight + FreeTexels.PHI] - bottomLeft;
        float top = topLeft + cell.x * topStep;
        float down = bottomLeft + cell.x * bottomStep - top;
        float slopeX = Scalars.mix(topStep, bottomStep, cell.y) * scaleX * pinchPerSignal;
        float slopeY = down * scaleY * pinchPerSignal;
        float halfWidth = oneFetch ? FreeTexels.TURN : edgeWidth / 2;
        float steepness = 1 / (halfWidth * (float) Math.sqrt(slopeX * slopeX + slopeY * slopeY + LEAST_SLOPE));
        float across = (top + cell.y * down) * steepness;
        boolean isOnEdge = Math.abs(across) < 1;
        side = oneFetch && isOnEdge ? across : across < 0 ? -1 : 1;
        cover = !oneFetch && isOnEdge ? 0.5f + 0.5f * side * across : 1;
        perPhi = !isOnEdge ? 0 : oneFetch ? steepness : 0.5f * side * steepness;
    }

    /** The loss changes with the drawn colour by so many times the miss. */
    private void blame(Unknowns signal, float times, float shiftX, float shiftY) {
        own.blame(signal, miss, times * cover);
        float perX = own.perX;
        float perY = own.perY;
        float perChange = perX * shiftX + perY * shiftY;
        if (cover < 1) {
            other.blame(signal, miss, times * (1 - cover));
            perX -= other.perX;
            perY -= other.perY;
            perChange = 0;
            for (int channel = 0; channel < 4; channel++) {
                perChange += times * miss[channel] * (own.shown[channel] - other.shown[channel]);
            }
        }
        cell.spread(pinch.gradient, 0, side * perX);
        cell.spread(pinch.gradient, 1, side * perY);
        cell.spread(pinch.gradient, FreeTexels.PHI, perPhi * perChange);
    }
}
