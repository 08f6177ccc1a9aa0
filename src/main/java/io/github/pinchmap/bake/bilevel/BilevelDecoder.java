package io.github.pinchmap.bake.bilevel;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Setting;

/** Draws a bi-level texture as {@code bilevel_coverage} and {@code bilevel_color} do. */
public final class BilevelDecoder implements Decoder {
    /** The distance from the outline, in texels, that the stored range roughly spans. */
    static final float SPAN = 2.5f;

    private static final float EASING = (SPAN / 2 - 1) / 4;
    private static final float TINY = 1e-6f;

    private final Grid grid;
    private final Sampler top;
    private final Sampler far;
    private final float[] foreground = new float[4];
    private final float[] background = new float[4];

    /** A decoder for a bake of the bi-level method. */
    public BilevelDecoder(Bake bake) {
        grid = Grid.of(bake);
        top = new Sampler(bake.image(Layer.LEVEL), grid.wrap());
        far = new Sampler(bake.image(Layer.FAR), grid.wrap());
        for (int channel = 0; channel < 4; channel++) {
            foreground[channel] = bake.layout().setting(Setting.FOREGROUND).get(channel);
            background[channel] = bake.layout().setting(Setting.BACKGROUND).get(channel);
        }
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        float x = grid.heldX(u);
        float y = grid.heldY(v);
        float texelsPerPixel = Math.max(grid.spanX(du), grid.spanY(dv));
        shade(level(x / grid.width(), y / grid.height(), texelsPerPixel, rgba), texelsPerPixel, rgba);
    }

    /** The colour of a level that has been fetched. */
    void shade(float level, float texelsPerPixel, float[] rgba) {
        color(threshold(level, texelsPerPixel), rgba);
    }

    /** A trilinear fetch. */
    private float level(float u, float v, float texelsPerPixel, float[] work) {
        float lod = Sampler.lod(texelsPerPixel);
        top.textureLod(u, v, 0, work);
        float level = work[0];
        if (lod > 0) {
            far.textureLod(u, v, lod - 1, work);
            level = mix(level, work[0], Math.min(lod, 1));
        }
        return level;
    }

    private static float threshold(float level, float texelsPerPixel) {
        float gain = Math.max(SPAN / (texelsPerPixel + 1e-9f) - EASING * texelsPerPixel * texelsPerPixel, 1);
        return clamp(0.5f + (level - 0.5f) * gain, 0, 1);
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
