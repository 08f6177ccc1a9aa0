package io.github.pinchmap.bake.edges;

import static io.github.pinchmap.raster.Difference.squaredDistance;
import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.length;

import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads the colours along the row or column that crosses an edge most squarely, and decides whether they make a step.
 * The coverage of the pixels on the step adds up to the edge's position. One probe serves one thread.
 */
final class StepProbe {
    /** The least distance in RGBA between two sides: about 5/255 on each of three channels. */
    static final float LEAST_CONTRAST = 0.035f;

    /** A change that takes more pixels than this is a gradient. */
    private static final int WIDEST_STEP = 5;

    /** A step ends where the change per pixel falls to this share of its peak. */
    private static final float STEP_END = 0.2f;

    /** A step must be this many times the roughness of its calmer side; ringing and dither are not. */
    private static final float ABOVE_ROUGHNESS = 3.5f;

    /** Squared roughness under this share of the contrast is rounding, or shading. */
    private static final float STEADY = 0.01f;

    private static final int REACH = 8;

    private final Picture picture;
    private final Wrap wrap;
    private final float[] profile = new float[4 * (2 * REACH + 1)];
    private final float[] gradient = new float[8];
    private final float[] hue = new float[4];
    private final float[] pixel = new float[8];
    private int column;
    private int row;
    private boolean alongRow;

    StepProbe(Picture picture, Wrap wrap) {
        this.picture = picture;
        this.wrap = wrap;
    }

    /** The step at a pixel, or null where there is none. */
    @Nullable
    ColourStep at(int x, int y) {
        column = x;
        row = y;
        ColourStep step = new ColourStep();
        if (!findDirection(step)) {
            return null;
        }
        for (int along = -REACH; along <= REACH; along++) {
            read(along, 0, profile, 4 * (along + REACH));
        }
        int peak = peak();
        float least = STEP_END * rise(peak);
        int first = peak;
        int last = peak;
        while (first > 1 - REACH && continues(first - 1, least)) {
            first--;
        }
        while (last < REACH - 2 && continues(last + 1, least)) {
            last++;
        }
        // A gradient that runs into the border has no end to be seen.
        if (least <= 0
                || last - first >= WIDEST_STEP
                || (last - first > 1 && (!isInside(first - 1) || !isInside(last + 2)))) {
            return null;
        }
        // Anti-aliasing leaves a faint tail on either side.
        int behind = continues(first - 1, 0) ? first - 1 : first;
        int ahead = continues(last + 1, 0) ? last + 2 : last + 1;
        if (behind > 0 || ahead < 0) {
            return null;
        }
        System.arraycopy(profile, 4 * (behind + REACH), step.colours, 0, 4);
        System.arraycopy(profile, 4 * (ahead + REACH), step.colours, 4, 4);
        float contrast = step.contrast();
        float roughBehind = roughness(behind, -1);
        float roughAhead = roughness(ahead, 1);
        float roughness = Math.min(roughBehind, roughAhead);
        step.rough = roughBehind + roughAhead > STEADY * contrast;
        if (contrast < LEAST_CONTRAST * LEAST_CONTRAST || contrast < ABOVE_ROUGHNESS * ABOVE_ROUGHNESS * roughness) {
            return null;
        }
        step.offset = -position(behind, ahead, step.colours, contrast);
        return goesOn(step, behind, ahead, -1) || goesOn(step, behind, ahead, 1) ? step : null;
    }

    /** Sobel's gradient of each channel gives the axis to read along, the change of colour, and the normal. */
    private boolean findDirection(ColourStep step) {
        Arrays.fill(gradient, 0);
        alongRow = true;
        for (int dy = -1; dy <= 1; dy++) {
            for (int dx = -1; dx <= 1; dx++) {
                read(dx, dy, pixel, 0);
                for (int channel = 0; channel < 4; channel++) {
                    gradient[channel] += pixel[channel] * dx * (2 - dy * dy);
                    gradient[4 + channel] += pixel[channel] * dy * (2 - dx * dx);
                }
            }
        }
        float alongX = dot(gradient, 0, gradient, 0);
        float alongY = dot(gradient, 4, gradient, 4);
        alongRow = alongX >= alongY;
        float size = (float) Math.sqrt(Math.max(alongX, alongY));
        if (size == 0) {
            return false;
        }
        for (int channel = 0; channel < 4; channel++) {
            hue[channel] = gradient[alongRow ? channel : 4 + channel] / size;
        }
        float across = clamp(dot(gradient, 0, gradient, 4) / (size * size), -0.9999f, 0.9999f);
        step.normalX = (alongRow ? 1 : across) / length(1, across);
        step.normalY = (alongRow ? across : 1) / length(1, across);
        return true;
    }

    private boolean isInside(int along) {
        int at = (alongRow ? column : row) + along;
        return wrap == Wrap.REPEAT || (at >= 0 && at < (alongRow ? picture.width() : picture.height()));
    }

    private int peak() {
        int peak = rise(-1) > rise(0) ? -1 : 0;
        int way = peak < 0 ? -1 : 1;
        while (Math.abs(peak) < WIDEST_STEP / 2 + 1 && rise(peak + way) > rise(peak)) {
            peak += way;
        }
        return peak;
    }

    /** The change of colour from one pixel of the profile to the next, along the step's own change. */
    private float rise(int along) {
        int at = 4 * (along + REACH);
        return dot(profile, at + 4, hue, 0) - dot(profile, at, hue, 0);
    }

    /** Whether a change is more of the same step, and not the start of a third colour. */
    private boolean continues(int along, float least) {
        int at = 4 * (along + REACH);
        float rise = rise(along);
        return rise > least && 2 * rise * rise > squaredDistance(profile, at, profile, at + 4);
    }

    /** The greatest squared difference between one end of the step and the pixels just beyond it. */
    private float roughness(int end, int way) {
        float most = 0;
        for (int beyond = 1; beyond <= 3; beyond++) {
            read(end + way * beyond, beyond == 1 ? 0 : 2 * beyond - 5, pixel, 0);
            most = Math.max(most, squaredDistance(pixel, 0, profile, 4 * (end + REACH)));
        }
        return most;
    }

    private float position(int behind, int ahead, float[] sides, float contrast) {
        float position = behind + 0.5f;
        for (int along = behind + 1; along < ahead; along++) {
            int at = 4 * (along + REACH);
            float toBehind = squaredDistance(profile, at, sides, 0);
            float toAhead = squaredDistance(profile, at, sides, 4);
            position += clamp(0.5f + (toAhead - toBehind) / (2 * contrast), 0, 1);
        }
        return position;
    }

    /** Whether the same step is there two pixels further along the edge, as it is not for a speck. */
    private boolean goesOn(ColourStep step, int behind, int ahead, int way) {
        float lean = alongRow ? step.normalY / step.normalX : step.normalX / step.normalY;
        int shift = Math.round(-2 * way * lean);
        read(behind + shift, 2 * way, pixel, 0);
        read(ahead + shift, 2 * way, pixel, 4);
        float rise = dot(pixel, 4, hue, 0) - dot(pixel, 0, hue, 0);
        return rise > 0.3f * Math.sqrt(step.contrast());
    }

    private void read(int along, int across, float[] out, int at) {
        int x = wrap.index(column + (alongRow ? along : across), picture.width());
        int y = wrap.index(row + (alongRow ? across : along), picture.height());
        picture.premultiplied(x, y, out, at);
    }

    private static float dot(float[] first, int firstAt, float[] second, int secondAt) {
        return first[firstAt] * second[secondAt]
                + first[firstAt + 1] * second[secondAt + 1]
                + first[firstAt + 2] * second[secondAt + 2]
                + first[firstAt + 3] * second[secondAt + 3];
    }
}
