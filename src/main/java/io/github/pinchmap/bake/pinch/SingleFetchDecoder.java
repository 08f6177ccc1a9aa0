package io.github.pinchmap.bake.pinch;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.bake.pinch.lookup.PinchLookup;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;

/** Draws a pinchmap as Pinchmap.glsllib does with {@code PINCHMAP_SINGLE_FETCH}. The shader gives the reasons. */
public final class SingleFetchDecoder implements Decoder {
    private static final float UNIT = 255f / 127;
    private static final float TINY = 1e-12f;
    private static final float FULL_WEIGHT = 0.4f;

    private final Grid grid;
    private final Sampler pinch;
    private final Sampler signal;
    private final float signalTexel;

    /** In pinch texels: the way onto the labels' border, and on from there per texel of depth. */
    private record Shift(float toBorderX, float toBorderY, float inwardX, float inwardY) {}

    /** A decoder for a bake that has a pinch layer. */
    public SingleFetchDecoder(Bake bake) {
        grid = Grid.of(bake);
        pinch = new Sampler(bake.image(Layer.PINCH), grid.wrap());
        signal = Sampler.ofSignal(bake);
        signalTexel = grid.width() / (float) bake.image(Layer.SIGNAL).size().width();
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        float x = grid.heldX(u);
        float y = grid.heldY(v);
        float pixelX = grid.spanX(du);
        float pixelY = grid.spanY(dv);
        float pixel = Math.max(pixelX, pixelY);

        float[] value = new float[4];
        float phiBeside = phi(partner(u, du), v, value);
        float phiAbove = phi(u, partner(v, dv), value);
        float phi = phi(u, v, value);
        float coverage = coverage(phi, phiBeside - phi, phiAbove - phi);
        Shift shift = filteredShift(value, x - floor(x), y - floor(y), coverage, pixel * pixel);

        float strength = clamp((4 - pixel * pixel) / 3, 0, 1);
        float depth = PinchLookup.depth(shift.inwardX, shift.inwardY, phi, signalTexel, pixel);
        signal.textureGrad(
                grid,
                x + strength * (shift.toBorderX + depth * shift.inwardX),
                y + strength * (shift.toBorderY + depth * shift.inwardY),
                pixelX,
                pixelY,
                rgba);
    }

    /** A GPU takes derivatives within blocks of two by two pixels: this is the block's other pixel along one axis. */
    private static float partner(float coordinate, float step) {
        return (floor(coordinate / step) & 1) == 0 ? coordinate + step : coordinate - step;
    }

    /** Fills in the filtered (d.x, d.y, k, gamma) at a picture UV, and returns k minus gamma. */
    private float phi(float u, float v, float[] value) {
        pinch.textureLod((grid.heldX(u) + 0.5f) / grid.width(), (grid.heldY(v) + 0.5f) / grid.height(), 0, value);
        for (int channel = 0; channel < 4; channel++) {
            value[channel] = value[channel] * UNIT - 1;
        }
        return value[2] - value[3];
    }

    private static Shift filteredShift(float[] value, float inCellX, float inCellY, float coverage, float pixelArea) {
        float label = value[2] < 0 ? -1 : 1;
        float bilinear = Math.min(Math.abs(value[2]), 1);
        float nearness = 1 - bilinear;

        float alongX = 0.5f + label * Math.signum(value[0]) * (inCellX - 0.5f);
        float alongY = 0.5f + label * Math.signum(value[1]) * (inCellY - 0.5f);
        float k = clamp(bilinear, Math.min(alongX, alongY), Math.max(alongX, alongY));
        k = clamp(k, 1 - (float) Math.sqrt(nearness), (float) Math.sqrt(bilinear));
        k = Math.min(Math.abs(value[0]), Math.abs(value[1])) > 1e-4f ? k : bilinear;

        float longer = Math.max(Math.abs(value[0]), Math.abs(value[1]));
        float scale = label / Math.max(Math.max(longer, 1 - Math.max(k, bilinear)), 1e-3f);
        float reached = Math.min(nearness / (FULL_WEIGHT * pixelArea + TINY), 1);
        float across = (0.5f - label * (coverage - 0.5f)) * reached;
        float toBorder = -across * (k + 0.1f) * scale;
        float inward = (nearness - (nearness + 1) * across) * scale;
        return new Shift(toBorder * value[0], toBorder * value[1], inward * value[0], inward * value[1]);
    }

    private static float coverage(float phi, float perPixelX, float perPixelY) {
        return clamp(0.5f + phi / (float) Math.sqrt(perPixelX * perPixelX + perPixelY * perPixelY + 1e-18f), 0, 1);
    }
}
