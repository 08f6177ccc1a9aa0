package io.github.pinchmap.bake.curves;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.length;
import static io.github.pinchmap.raster.Scalars.smoothstep;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Mirroring;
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
    private static final int MOST_TAPS = 8;
    private static final int ANISOTROPY = 16;
    private static final float BASE_REACH = 1.5f;

    private final CurveField curves;
    private final Texels profile;
    private final Sampler farMap;
    private final @Nullable Sampler baseMap;
    private final Wrap wrap;
    private final float width;
    private final float reach;
    private final float farTexel;
    private final float baseTexelX;
    private final float baseTexelY;

    /** An upright pixel, in texels. */
    private record Pixel(float dx, float dy) {
        float span() {
            return Math.max(dx, dy);
        }

        float breadth() {
            return Math.max(Math.min(dx, dy), span() / ANISOTROPY);
        }

        int taps(float shortest, int most) {
            return (int) clamp((float) Math.ceil(span() / Math.max(breadth(), shortest) - 0.25f), 1, most);
        }

        Pixel shortened(int taps) {
            return dx > dy ? new Pixel(dx / taps, dy) : new Pixel(dx, dy / taps);
        }

        /** From the pixel's centre to a tap's. */
        float offsetX(int tap, int taps) {
            return dx > dy ? dx * ((tap + 0.5f) / taps - 0.5f) : 0;
        }

        float offsetY(int tap, int taps) {
            return dx > dy ? 0 : dy * ((tap + 0.5f) / taps - 0.5f);
        }
    }

    /** The sums over a pixel's taps: the shader's {@code CurveRelief} and groove. */
    private static final class Relief {
        final float[] normal = new float[3];
        final float[] grooveTilt = new float[2];
        float grooveCovered;
        float baseShare = 1;
        float baseShiftX;
        float baseShiftY;
    }

    /** A decoder for a bake of feature curves, with the profile and width that it was baked with. */
    public CurveDecoder(Bake bake) {
        Texels base = bake.images().get(Layer.SIGNAL);
        wrap = bake.layout().wrap();
        curves = new CurveField(bake.image(Layer.CURVES));
        profile = bake.image(Layer.PROFILE);
        farMap = new Sampler(bake.image(Layer.FAR), wrap);
        baseMap = base == null ? null : new Sampler(base, wrap);
        width = bake.layout().setting(Setting.CURVE_WIDTH).get(0);
        Size size = curves.size();
        reach = Math.max(width * size.width(), 1e-6f);
        farTexel = size.width() / (float) bake.image(Layer.FAR).size().width();
        baseTexelX = base != null && curves.isRefined()
                ? size.width() / (float) base.size().width()
                : 0;
        baseTexelY = base != null && curves.isRefined()
                ? size.height() / (float) base.size().height()
                : 0;
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        boolean folds = wrap == Wrap.MIRROR;
        decodeUnfolded(folds ? Mirroring.folded(u) : u, folds ? Mirroring.folded(v) : v, du, dv, rgba);
    }

    private void decodeUnfolded(float u, float v, float du, float dv, float[] rgba) {
        Size size = curves.size();
        Pixel pixel = new Pixel(du * size.width(), dv * size.height());
        float resolved = Math.max(reach, curves.isRefined() ? FarMap.TEXELS_PER_WIDTH * farTexel : 0);
        float fade = smoothstep(FADE_FROM, FADE_TO, pixel.breadth() / resolved);
        Relief relief = relief(u, v, pixel, fade);

        float[] base = {0.5f, 0.5f, 1, 1};
        if (baseMap != null) {
            float shifted = baseTexelX > 0 ? (1 - fade) * (1 - smoothstep(1, 2, pixel.breadth() / baseTexelX)) : 0;
            float baseU = u + shifted * relief.baseShiftX / size.width();
            float baseV = v + shifted * relief.baseShiftY / size.height();
            baseMap.textureGrad(baseU, baseV, du, dv, base);
        }
        float slope = slopes(0, 0, 2);
        float cosine = inverseSqrt(1 + slope * slope);
        float kept = 1 - relief.grooveCovered * (1 - cosine);
        for (int axis = 0; axis < 3; axis++) {
            float tilt = axis < 2 ? relief.grooveTilt[axis] * slope * cosine : 0;
            rgba[axis] = kept * (relief.normal[axis] + relief.baseShare * (2 * base[axis] - 1)) + tilt;
        }
        float scale = inverseSqrt(rgba[0] * rgba[0] + rgba[1] * rgba[1] + rgba[2] * rgba[2] + CurveField.TINY);
        for (int axis = 0; axis < 3; axis++) {
            rgba[axis] = 0.5f * scale * rgba[axis] + 0.5f;
        }
        rgba[3] = 1;
    }

    /** Channel 0 has the slope at a fraction of the width, and channel 2 the slope as seen from afar. */
    private float slopes(float fraction, float blur, int channel) {
        int x = (int) Math.min(fraction * 512, 511);
        int y = (int) Math.min(8 * Math.sqrt(blur), 7);
        return (256 * profile.get(x, y, channel) + profile.get(x, y, channel + 1)) / 2048f - 16;
    }

    /** The integral of a groove's coverage, from its curve out to a fraction of the width. */
    private static float area(float fraction) {
        float blend = clamp(2 * fraction - 1, 0, 1);
        return Math.min(fraction, 0.5f) + 0.5f * blend * (1 + blend * blend * (0.5f * blend - 1));
    }

    private Relief relief(float u, float v, Pixel pixel, float fade) {
        int columns = curves.size().width();
        int rows = curves.size().height();
        Relief relief = new Relief();
        int taps = fade < 1 ? pixel.taps(0.25f * reach, MOST_TAPS) : 0;
        float baseReach = BASE_REACH * length(baseTexelX, baseTexelY);
        float tapReach = Math.max(reach, baseReach)
                + 0.5f * pixel.shortened(Math.max(taps, 1)).span();
        for (int tap = 0; tap < taps; tap++) {
            float x = wrapped(u + pixel.offsetX(tap, taps) / columns) * columns;
            float y = wrapped(v + pixel.offsetY(tap, taps) / rows) * rows;
            if (curves.isNear(x, y, tapReach)) {
                addWalls(relief, x, y, pixel, taps, fade);
            }
        }
        // These stand for the GPU's anisotropic filter.
        int farTaps = fade > 0 ? pixel.taps(farTexel, ANISOTROPY) : 0;
        for (int tap = 0; tap < farTaps; tap++) {
            Pixel part = pixel.shortened(farTaps);
            float tapU = u + pixel.offsetX(tap, farTaps) / columns;
            float tapV = v + pixel.offsetY(tap, farTaps) / rows;
            float[] stored = new float[4];
            farMap.textureGrad(tapU, tapV, part.dx / columns, part.dy / rows, stored);
            addFar(relief, stored, fade / farTaps);
        }
        return relief;
    }

    private void addWalls(Relief relief, float x, float y, Pixel pixel, int taps, float fade) {
        Pixel part = pixel.shortened(taps);
        float softened = Math.min(part.span(), FADE_TO * reach);
        Way way = curves.field(x, y, softened * softened);

        float away = (float) Math.sqrt(way.squared() + CurveField.TINY);
        float outwardX = way.x() / away;
        float outwardY = way.y() / away;
        float across = length(outwardX * part.dx, outwardY * part.dy);
        float gradientX = way.x() / Math.max(away, 0.5f * across);
        float gradientY = way.y() / Math.max(away, 0.5f * across);
        float fraction = away / reach;
        float blur = Math.max(across, pixel.breadth()) / reach;
        float slope = slopes(fraction, blur, 0);
        float cosine = inverseSqrt(1 + slope * slope);

        float blurred = smoothstep(FADE_FROM, FADE_TO, blur);
        float pure = 1 - smoothstep(0.5f, 1, fraction);
        float share = pure * (1 - blurred);
        float lengthened = 1 + share * (1 - pure) * (1 - cosine);
        float wall = share * cosine * lengthened / taps;
        relief.normal[0] -= slope * gradientX * wall;
        relief.normal[1] += slope * gradientY * wall;
        relief.normal[2] += wall;
        relief.baseShare += ((1 - share) * lengthened - 1) / taps;
        float baseReach = BASE_REACH * (Math.abs(outwardX) * baseTexelX + Math.abs(outwardY) * baseTexelY);
        relief.baseShiftX += gradientX * Math.max(baseReach - away, 0) / taps;
        relief.baseShiftY += gradientY * Math.max(baseReach - away, 0) / taps;

        float boxed = (blurred - fade) / (taps * Math.max(blur, FADE_FROM));
        float outer = area(fraction + 0.5f * blur);
        float inner = area(Math.abs(fraction - 0.5f * blur));
        relief.grooveTilt[0] -= outwardX * (outer - inner) * boxed;
        relief.grooveTilt[1] += outwardY * (outer - inner) * boxed;
        relief.grooveCovered += (outer - Math.copySign(inner, fraction - 0.5f * blur)) * boxed;
    }

    private void addFar(Relief relief, float[] stored, float share) {
        float alphaSquared = stored[3] * stored[3];
        float wider = clamp(width * 1024 * alphaSquared * alphaSquared, 0, 2);
        for (int axis = 0; axis < 2; axis++) {
            relief.grooveTilt[axis] += share * wider * wider * (stored[axis] * 255 - 128) / 127;
        }
        relief.grooveCovered += share * Math.min(stored[2] * wider, 1);
    }

    private float wrapped(float coordinate) {
        return wrap == Wrap.REPEAT ? coordinate - floor(coordinate) : clamp(coordinate, 0, 1);
    }

    private static float inverseSqrt(float value) {
        return 1 / (float) Math.sqrt(value);
    }
}
