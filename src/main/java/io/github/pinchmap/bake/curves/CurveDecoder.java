package io.github.pinchmap.bake.curves;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.smoothstep;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.bake.curves.CurveField.Way;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import org.jspecify.annotations.Nullable;

/** Draws feature curves as an encoded, green-up normal map: {@code Curves.glsllib} on the CPU. */
public final class CurveDecoder implements Decoder {
    private static final float FADE_FROM = 0.4f;
    private static final float FADE_TO = 0.8f;

    private final CurveField curves;
    private final Texels profile;
    private final Sampler farMap;
    private final @Nullable Sampler baseMap;
    private final Wrap wrap;
    private final float width;

    /** A decoder for a bake of feature curves, with the profile and width that it was baked with. */
    public CurveDecoder(Bake bake) {
        Texels base = bake.images().get(Layer.SIGNAL);
        wrap = bake.layout().wrap();
        curves = new CurveField(bake.image(Layer.CURVES));
        profile = bake.image(Layer.PROFILE);
        farMap = new Sampler(bake.image(Layer.FAR), wrap);
        baseMap = base == null ? null : new Sampler(base, wrap);
        width = bake.layout().setting(Setting.CURVE_WIDTH).get(0);
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        float[] base = {0.5f, 0.5f, 1, 1};
        if (baseMap != null) {
            baseMap.textureGrad(u, v, du, dv, base);
        }
        for (int axis = 0; axis < 3; axis++) {
            base[axis] = 2 * base[axis] - 1;
        }
        lookup(u, v, du, dv, base, rgba);
        for (int axis = 0; axis < 3; axis++) {
            rgba[axis] = 0.5f * rgba[axis] + 0.5f;
        }
        rgba[3] = 1;
    }

    /** Channel 0 has the slope at a fraction of the width, and channel 2 the slope as seen from afar. */
    private float slopes(float fraction, float blur, int channel) {
        int x = (int) Math.min(fraction * 512, 511);
        int y = (int) Math.min(8 * Math.sqrt(blur), 7);
        return (256 * profile.get(x, y, channel) + profile.get(x, y, channel + 1)) / 2048f - 16;
    }

    private void lookup(float u, float v, float du, float dv, float[] base, float[] normal) {
        Size size = curves.size();
        float dx = du * size.width();
        float dy = dv * size.height();
        float pixel = Math.max(dx, dy);
        float perWidth = 1 / Math.max(width * size.width(), 1e-6f);
        float blur = pixel * perWidth;
        Way way = curves.field(wrapped(u) * size.width(), wrapped(v) * size.height(), pixel * pixel);

        float squared = way.squared() + CurveField.TINY;
        float acrossSquared = way.x() * dx * way.x() * dx + way.y() * dy * way.y() * dy;
        float toGradient = inverseSqrt(Math.max(squared, 0.25f * acrossSquared / squared));
        float fraction = way.distance() * perWidth;
        float slope = slopes(fraction, blur, 0);

        float fade = smoothstep(FADE_FROM, FADE_TO, blur);
        float pure = 1 - smoothstep(0.5f, 1, fraction);
        float share = pure * (1 - fade);
        float cosine = inverseSqrt(1 + slope * slope);
        float wall = share * cosine;
        float x = -slope * way.x() * toGradient * wall + (1 - share) * base[0];
        float y = slope * way.y() * toGradient * wall + (1 - share) * base[1];
        float z = wall + (1 - share) * base[2];

        if (fade > 0) {
            float[] distant = new float[4];
            farMap.textureGrad(u, v, du, dv, distant);
            float alphaSquared = distant[3] * distant[3];
            float wider = clamp(width * 1024 * alphaSquared * alphaSquared, 0, 2);
            float farSlope = slopes(fraction, blur, 2);
            float farCosine = inverseSqrt(1 + farSlope * farSlope);
            float covered = fade * Math.min(distant[2] * wider, 1);
            // Only the direction is drawn, so the tilt is divided by the length that the shader gives the rest.
            float length = (1 + share * (1 - pure) * (1 - cosine)) * (1 - covered * (1 - farCosine));
            float gain = fade * wider * wider * farSlope * farCosine / length;
            x += gain * (distant[0] * 255 - 128) / 127;
            y += gain * (distant[1] * 255 - 128) / 127;
        }
        float scale = inverseSqrt(x * x + y * y + z * z + CurveField.TINY);
        normal[0] = x * scale;
        normal[1] = y * scale;
        normal[2] = z * scale;
    }

    private float wrapped(float coordinate) {
        return wrap == Wrap.REPEAT ? coordinate - floor(coordinate) : clamp(coordinate, 0, 1);
    }

    private static float inverseSqrt(float value) {
        return 1 / (float) Math.sqrt(value);
    }
}
