package io.github.pinchmap.bake.bilevel;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.length;
import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.FarPicture;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Wrap;

/** Draws a bi-level texture as {@code bilevel_coverage} and {@code bilevel_color} do. */
public final class BilevelDecoder implements Decoder {
    /** The distance from the outline, in texels, that the stored range roughly spans. */
    static final float SPAN = 2.5f;

    private static final float TINY = 1e-6f;

    private final Grid grid;
    private final byte[] levels;
    private final Sampler far;
    private final float[] foreground = new float[4];
    private final float[] background = new float[4];

    /** A decoder for a bake of the bi-level method. */
    public BilevelDecoder(Bake bake) {
        grid = Grid.of(bake);
        levels = bake.image(Layer.LEVEL).bytes();
        far = new Sampler(bake.image(Layer.FAR), grid.wrap());
        for (int channel = 0; channel < 4; channel++) {
            foreground[channel] = bake.layout().setting(Setting.FOREGROUND).get(channel);
            background[channel] = bake.layout().setting(Setting.BACKGROUND).get(channel);
        }
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        boolean repeats = grid.wrap() == Wrap.REPEAT;
        float x = grid.texelX(repeats ? u : clamp(u, 0, 1));
        float y = grid.texelY(repeats ? v : clamp(v, 0, 1));
        color(coverage(x, y, du * grid.content().width(), dv * grid.content().height(), rgba), rgba);
    }

    /** Fills in about the signed distance from the outline, and its change along x and along y. */
    private void field(float x, float y, float[] field) {
        int column = floor(x - 0.5f);
        int row = floor(y - 0.5f);
        float topLeft = level(column, row);
        float bottomLeft = level(column, row + 1);
        float topStep = level(column + 1, row) - topLeft;
        float bottomStep = level(column + 1, row + 1) - bottomLeft;
        float top = topLeft + topStep * (x - 0.5f - column);
        float bottom = bottomLeft + bottomStep * (x - 0.5f - column);
        field[0] = mix(top, bottom, y - 0.5f - row);
        field[1] = mix(topStep, bottomStep, y - 0.5f - row);
        field[2] = bottom - top;
    }

    private float level(int x, int y) {
        return SPAN * ((levels[grid.index(x, y)] & 0xFF) / 255f - 0.5f);
    }

    private float coverage(float x, float y, float pixelX, float pixelY, float[] work) {
        float texelsPerPixel = Math.max(pixelX, pixelY);
        field(x, y, work);
        float coarse = Math.min(texelsPerPixel, 1);
        float perPixel = mix(length(work[1] * pixelX, work[2] * pixelY), texelsPerPixel, coarse * coarse);
        float coverage = clamp(0.5f + work[0] / clamp(perPixel, 1e-9f, SPAN), 0, 1);
        float farShare = FarPicture.share(texelsPerPixel);
        if (farShare > 0) {
            far.textureGrad(x / grid.width(), y / grid.height(), pixelX / grid.width(), pixelY / grid.height(), work);
            coverage = mix(coverage, work[0], farShare);
        }
        return coverage;
    }

    private void color(float coverage, float[] rgba) {
        float front = coverage * Math.max(foreground[3], TINY);
        float back = (1 - coverage) * Math.max(background[3], TINY);
        for (int channel = 0; channel < 3; channel++) {
            rgba[channel] = mix(background[channel], foreground[channel], front / (front + back));
        }
        rgba[3] = front + back;
    }
}
