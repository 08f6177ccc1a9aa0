package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How far the mean of the lookup over each of the source's texels is from that texel, and the gradient of the squares.
 * A miss counts over the contrast round it, so that a faint edge is fitted as well as a strong one.
 */
final class Misses {
    /** The samples along each side of a texel. Each knows the share of its own square on either side of the edge. */
    private static final int SAMPLES = 2;
    /** The source's texels that a sample may reach beyond its own. */
    static final int REACH = 3;
    /** Keeps the rounding of a flat area from counting as contrast. */
    private static final float LEAST_CONTRAST = 0.02f;
    /** Most texels miss by less than this share of their contrast. They rest for some rounds, which halves the time. */
    private static final float SETTLED = 0.006f;

    private static final byte REST = 4;
    /** For each sample and each of the field's values, the change of four channels. */
    private static final int SLOPES = 4 * Field.VALUES;

    private final Field field;
    private final Patch patch;
    /** Where each column and each row of samples lies in the field, from its top left. */
    private final float[] columns;

    private final float[] rows;
    /** The patch's texels that the pinch changes, and the weight of each. */
    private final int[] texels;

    private final float[] weights;
    /** The rounds for which each is still passed over. */
    private final byte[] rests;

    private final float[] mean = new float[4];
    private final float[] slopes = new float[SLOPES * SAMPLES * SAMPLES];

    /** The patch reaches {@link #REACH} beyond the field, and {@code seen} is the part that lies on the texture. */
    Misses(Field field, Patch patch, Area seen) {
        this.field = field;
        this.patch = patch;
        Area area = patch.area;
        columns = new float[SAMPLES * area.width()];
        rows = new float[SAMPLES * area.height()];
        for (int at = 0; at < columns.length; at++) {
            // At a clamped border, a card holds the pinchmap's outermost texels.
            float least = field.column(seen.left() - 0.5f) + 0.5f;
            float most = field.column(seen.right() - 0.5f) - 0.5f;
            columns[at] = Scalars.clamp(field.column(area.left() + place(at)), least, most) - field.area.left();
        }
        for (int at = 0; at < rows.length; at++) {
            float least = field.row(seen.top() - 0.5f) + 0.5f;
            float most = field.row(seen.bottom() - 0.5f) - 0.5f;
            rows[at] = Scalars.clamp(field.row(area.top() + place(at)), least, most) - field.area.top();
        }
        texels = IntStream.range(0, area.count())
                .filter(at ->
                        seen.holds(area.left() + at % area.width(), area.top() + at / area.width()) && isPinched(at))
                .toArray();
        weights = new float[texels.length];
        rests = new byte[texels.length];
        for (int at = 0; at < texels.length; at++) {
            float contrast = patch.contrastRound(texels[at]) + LEAST_CONTRAST;
            weights[at] = 1 / (contrast * contrast);
        }
    }

    /** Adds the gradient of half the weighted squares, by the field's values. */
    void addGradient(float[] gradient) {
        for (int at = 0; at < texels.length; at++) {
            if (rests[at] > 0) {
                rests[at]--;
            } else if (addGradient(texels[at], weights[at], gradient) < SETTLED * SETTLED) {
                rests[at] = REST;
            }
        }
    }

    /** Returns the square of the texel's miss over its contrast. */
    private float addGradient(int texel, float weight, float[] gradient) {
        int left = SAMPLES * (texel % patch.area.width());
        int top = SAMPLES * (texel / patch.area.width());
        Arrays.fill(mean, 0);
        Arrays.fill(slopes, 0);
        for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
            lookUp(left + sample % SAMPLES, top + sample / SAMPLES, SLOPES * sample);
        }
        float squared = 0;
        float share = weight / (field.scaleX * field.scaleY * SAMPLES * SAMPLES);
        for (int channel = 0; channel < (patch.hasAlpha ? 4 : 3); channel++) {
            float miss = mean[channel] / (SAMPLES * SAMPLES) - patch.shown[4 * texel + channel];
            squared += weight * miss * miss;
            mean[channel] = share * miss;
        }
        for (int sample = 0; squared > 0 && sample < SAMPLES * SAMPLES; sample++) {
            spread(columns[left + sample % SAMPLES], rows[top + sample / SAMPLES], SLOPES * sample, gradient);
        }
        return squared;
    }

    private static float place(int sample) {
        return (sample + 0.5f) / SAMPLES - 0.5f;
    }

    private boolean isPinched(int texel) {
        int x = texel % patch.area.width();
        int y = texel / patch.area.width();
        int left = Scalars.floor(columns[SAMPLES * x]);
        int right = Scalars.floor(columns[SAMPLES * (x + 1) - 1]) + 1;
        int top = Scalars.floor(rows[SAMPLES * y]);
        int bottom = Scalars.floor(rows[SAMPLES * (y + 1) - 1]) + 1;
        if (Math.min(left, top) < 0
                || right >= field.area.width()
                || bottom >= field.area.height()
                || Math.min(x, y) < REACH
                || x >= patch.area.width() - REACH
                || y >= patch.area.height() - REACH) {
            return false;
        }
        for (int row = top; row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                if (field.moves(row * field.area.width() + column)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Blending the two sides' colours by their shares, unlike the shader's one fetch, gives phi a smooth slope. */
    private void lookUp(int column, int row, int slope) {
        float[] values = field.values;
        float fx = columns[column] - (int) columns[column];
        float fy = rows[row] - (int) rows[row];
        int top = Field.VALUES * (((int) rows[row]) * field.area.width() + (int) columns[column]);
        int bottom = top + Field.VALUES * field.area.width();
        float shiftX = bilinear(values, top, bottom, fx, fy);
        float shiftY = bilinear(values, top + 1, bottom + 1, fx, fy);
        float topLeft = storedPhi(top);
        float bottomLeft = storedPhi(bottom);
        float topStep = storedPhi(top + Field.VALUES) - topLeft;
        float bottomStep = storedPhi(bottom + Field.VALUES) - bottomLeft;
        float above = topLeft + fx * topStep;
        float below = bottomLeft + fx * bottomStep;
        float slopeX = Scalars.mix(topStep, bottomStep, fy) / field.scaleX;
        float slopeY = (below - above) / field.scaleY;
        float perPhi = SAMPLES / (float) Math.sqrt(slopeX * slopeX + slopeY * slopeY + 1e-3f);
        float plus = Scalars.clamp(0.5f + perPhi * Scalars.mix(above, below, fy), 0, 1);
        if (plus > 0) {
            fetch(place(column) + shiftX, place(row) + shiftY, plus, 1, plus < 1 ? perPhi : 0, slope);
        }
        if (plus < 1) {
            fetch(place(column) - shiftX, place(row) - shiftY, 1 - plus, -1, plus > 0 ? perPhi : 0, slope);
        }
    }

    /**
     * Adds one side's colour to the mean, and its changes to the sample's slopes. Alpha comes first, since it scales
     * the rest.
     */
    private void fetch(float x, float y, float share, float side, float perPhi, int slope) {
        float[] stored = patch.stored;
        float fx = x - (int) x;
        float fy = y - (int) y;
        int top = 4 * (((int) y) * patch.area.width() + (int) x);
        int bottom = top + 4 * patch.area.width();
        float alpha = 1;
        float alphaPerX = 0;
        float alphaPerY = 0;
        for (int channel = patch.hasAlpha ? 3 : 2; channel >= 0; channel--) {
            float topStep = stored[top + 4 + channel] - stored[top + channel];
            float bottomStep = stored[bottom + 4 + channel] - stored[bottom + channel];
            float above = stored[top + channel] + fx * topStep;
            float perY = stored[bottom + channel] + fx * bottomStep - above;
            float perX = topStep + fy * (bottomStep - topStep);
            float value = above + fy * perY;
            mean[channel] += share * alpha * value;
            slopes[slope + channel] += side * share * (alpha * perX + value * alphaPerX);
            slopes[slope + 4 + channel] += side * share * (alpha * perY + value * alphaPerY);
            slopes[slope + 8 + channel] += side * perPhi * alpha * value;
            if (channel == 3 && patch.isBlended) {
                alpha = value;
                alphaPerX = perX;
                alphaPerY = perY;
            }
        }
    }

    /** Shares a sample's part of the gradient among the corners of its cell. */
    private void spread(float column, float row, int slope, float[] gradient) {
        float fx = column - (int) column;
        float fy = row - (int) row;
        int top = Field.VALUES * (((int) row) * field.area.width() + (int) column);
        int bottom = top + Field.VALUES * field.area.width();
        for (int value = 0; value < Field.VALUES; value++) {
            int at = slope + 4 * value;
            float sum = mean[0] * slopes[at]
                    + mean[1] * slopes[at + 1]
                    + mean[2] * slopes[at + 2]
                    + mean[3] * slopes[at + 3];
            float lower = sum * fy;
            gradient[top + value] += (sum - lower) * (1 - fx);
            gradient[top + Field.VALUES + value] += (sum - lower) * fx;
            gradient[bottom + value] += lower * (1 - fx);
            gradient[bottom + Field.VALUES + value] += lower * fx;
        }
    }

    private float storedPhi(int at) {
        return Scalars.clamp(field.values[at + Field.PHI], -1, 1);
    }

    private static float bilinear(float[] values, int top, int bottom, float fx, float fy) {
        return Scalars.mix(
                Scalars.mix(values[top], values[top + Field.VALUES], fx),
                Scalars.mix(values[bottom], values[bottom + Field.VALUES], fx),
                fy);
    }
}
