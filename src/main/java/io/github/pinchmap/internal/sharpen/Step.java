package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.raster.Scalars;
import org.jspecify.annotations.Nullable;

/** A change of colour along a row or a column, which may be part of an edge. */
final class Step {
    /** The texels that are read on either side. */
    static final int REACH = Profile.HALF + 1;

    /** The least change between two texels. Less is banding, or a compressed block's border. */
    private static final float LEAST_CHANGE = 0.02f;
    /** A step counts along the axis on which it is steeper, and near a diagonal along both. */
    private static final float DIAGONAL_SLACK = 1.35f;
    /** JPEG keeps hue at half the resolution, so the blur of a change of hue alone counts for this much. */
    private static final float HUE_BLUR = 0.35f;

    final EdgePoint point = new EdgePoint();
    /** The change of colour toward the plus side, as a unit vector. */
    final float[] hue = new float[4];

    float contrast;
    /** The variance of the change across the edge, in texels squared. One texel of anti-aliasing has up to 1/4. */
    float spread;
    /** The same, less what JPEG would explain. */
    float blur;

    private Step() {}

    /** The step between a texel and the next one along an axis, if the change there is greater than beside it. */
    static @Nullable Step after(Patch patch, int at, boolean alongX) {
        int along = alongX ? 1 : patch.area.width();
        int across = alongX ? patch.area.width() : 1;
        int next = at + along;
        float squared = patch.dot(at, next, at, next);
        if (squared < LEAST_CHANGE * LEAST_CHANGE
                || patch.dot(at, next, at - along, at) > squared
                || patch.dot(at, next, next, next + along) >= squared) {
            return null;
        }
        float forward = 2 * squared
                + patch.dot(at, next, at - across, next - across)
                + patch.dot(at, next, at + across, next + across);
        float sideways =
                patch.dot(at, next, at - across, at + across) + patch.dot(at, next, next - across, next + across);
        if (Math.abs(sideways) >= DIAGONAL_SLACK * forward) {
            return null;
        }
        Step step = new Step();
        float length = Scalars.length(forward, sideways);
        float offset = 0.5f + step.measure(patch, at, along, forward / length);
        int row = at / patch.area.width();
        step.point.x = patch.area.left() + at % patch.area.width() + (alongX ? offset : 0);
        step.point.y = patch.area.top() + row + (alongX ? 0 : offset);
        step.point.normalX = (alongX ? forward : sideways) / length;
        step.point.normalY = (alongX ? sideways : forward) / length;
        return step;
    }

    /** Returns where the edge lies, from halfway between the two texels. The cosine is that of its slant. */
    private float measure(Patch patch, int at, int along, float cosine) {
        int next = at + along;
        float size = (float) Math.sqrt(patch.dot(at, next, at, next));
        for (int channel = 0; channel < 4; channel++) {
            hue[channel] = (patch.shown[4 * next + channel] - patch.shown[4 * at + channel]) / size;
        }
        Profile color = Profile.of(k -> patch.dot(at, next, at + k * along, next + k * along) / size);
        contrast = color.contrast();
        spread = color.variance() * cosine * cosine;
        float brightening = patch.brightening(at, next);
        float notHue = Math.abs(brightening) / size + Math.abs(hue[3]);
        blur = spread * Scalars.mix(HUE_BLUR, 1, Scalars.smoothstep(0.15f, 0.375f, notHue));
        if (blur <= 0.25f || Math.abs(brightening) <= LEAST_CHANGE) {
            return color.centre();
        }
        // Where JPEG has blurred the hue, the luma still tells how sharp the edge was, and where.
        Profile luma = Profile.of(k -> Math.signum(brightening) * patch.brightening(at + k * along, next + k * along));
        if (!luma.peaksInMiddle() || luma.variance() * cosine * cosine >= blur) {
            return color.centre();
        }
        blur = luma.variance() * cosine * cosine;
        return Scalars.mix(color.centre(), luma.centre(), Math.min(0.5f, 1.5f * luma.contrast() / contrast));
    }

    /** Makes the brighter side the point's plus side. */
    void brightenPlusSide() {
        if (0.3f * hue[0] + 0.55f * hue[1] + 0.15f * hue[2] + 0.35f * hue[3] < 0) {
            point.swapSides();
        }
    }

    /** From 1 for a step of the same edge with the same plus side, to -1 for one with the other; 0 if unrelated. */
    float agreement(Step other) {
        float turn = point.turn(other.point);
        float hues = 0;
        for (int channel = 0; channel < 4; channel++) {
            hues += hue[channel] * other.hue[channel];
        }
        return turn * hues <= 0 ? 0 : turn * Math.abs(hues);
    }
}
