package io.github.pinchmap.bake.vector.paint;

import static io.github.pinchmap.raster.Scalars.length;

import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.vector.VectorImage;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;

/** Works out a paint at a pixel. It mirrors Vector/Paints.glsllib, function by function. */
public final class PaintDecoder {
    private static final int MOST_STOPS_IN_A_PIXEL = 16;

    private final VectorImage image;
    private final boolean themeOnly;

    /** A pixel's centre in the picture, and its size. */
    public record Pixel(float u, float v, float du, float dv) {}

    /** Reads the paints of an image. */
    public PaintDecoder(VectorImage image) {
        this(image, false);
    }

    /** With {@code themeOnly} it adds only what a game may recolour, as far as that shows. */
    public PaintDecoder(VectorImage image, boolean themeOnly) {
        this.image = image;
        this.themeOnly = themeOnly;
    }

    /** Adds a share of a word in a list of paints, if it is a flat colour. */
    public void addFlat(int word, float share, float[] sum) {
        addColor(word, themeOnly ? 0 : share, sum);
    }

    /** Adds a share of a word of straight RGBA to a premultiplied sum. */
    public static void addColor(int word, float share, float[] sum) {
        float alpha = share * (word & 0xFF) / 255;
        sum[0] += alpha * (word >>> 24) / 255;
        sum[1] += alpha * (word >> 16 & 0xFF) / 255;
        sum[2] += alpha * (word >> 8 & 0xFF) / 255;
        sum[3] += alpha;
    }

    /** Adds a share of a paint to a premultiplied sum, and gives the count of its steps. */
    public int addPaint(int address, Pixel pixel, float share, float[] sum) {
        float light = share;
        float[] saved = new float[VectorImage.MOST_STEPS];
        int depth = 0;
        for (int step = 0; ; step++) {
            int word = image.word(address + step);
            int color = image.word(word >>> 8);
            int kind = word & (VectorImage.THEMED - 1);
            float opacity = (color & 0xFF) / 255f;
            float[] layer = new float[4];
            if (kind == VectorImage.OPEN) {
                saved[depth++] = light * (1 - opacity);
                light *= opacity;
            } else if (kind == VectorImage.CLOSE) {
                light += depth > 0 ? saved[--depth] : 0;
            } else if (kind == VectorImage.FLAT) {
                addColor(color, 1, layer);
            } else {
                addSource(kind, word >>> 8, pixel, opacity, layer);
            }
            for (int channel = 0; channel < 4 && (!themeOnly || (word & VectorImage.THEMED) != 0); channel++) {
                sum[channel] += light * layer[channel];
            }
            light *= 1 - layer[3];
            if ((word & VectorImage.LAST) != 0) {
                return step + 1;
            }
        }
    }

    private void addSource(int kind, int source, Pixel pixel, float share, float[] sum) {
        float[] n = new float[9];
        for (int at = 0; at < n.length; at++) {
            n[at] = image.number(source + VectorImage.MATRIX + at);
        }
        float x = n[0] * pixel.u + n[1] * pixel.v + n[2];
        float y = n[3] * pixel.u + n[4] * pixel.v + n[5];
        if (kind >= VectorImage.PIXELS) {
            float size =
                    Math.max(length(n[0] * n[6], n[3] * n[7]) * pixel.du, length(n[1] * n[6], n[4] * n[7]) * pixel.dv);
            addPixels(kind, source, x, y, Sampler.lod(size), share, sum);
            return;
        }
        float[] ramp = kind == VectorImage.RADIAL ? radial(x, y, n[6], n[7], n[8]) : new float[] {x, 1, 0, 1};
        float width =
                length((ramp[1] * n[0] + ramp[2] * n[3]) * pixel.du, (ramp[1] * n[1] + ramp[2] * n[4]) * pixel.dv);
        addRamp(source, ramp[0], Math.max(width, 1e-7f), share * ramp[3], sum);
    }

    /** The position, its change along x and y, and 0 where the gradient paints nothing. */
    private static float[] radial(float x, float y, float offset, float radius, float growth) {
        float a = offset * offset - growth * growth;
        float b = x * offset + radius * growth;
        float square = b * b - a * (x * x + y * y - radius * radius);
        float root = (float) Math.sqrt(Math.max(square, 1e-20f));
        float late = b / a + root / Math.abs(a);
        float position = radius + late * growth >= 0 ? late : b / a - root / Math.abs(a);
        float painted = a < 0 || (square >= 0 && radius + position * growth >= 0) ? 1 : 0;
        return new float[] {position, (x - position * offset) / root, y / root, painted};
    }

    /** The last stop at or before a place, or else the first. It is never the last of several. */
    private int stopBefore(int stops, int count, float place) {
        int low = 0;
        for (int high = count - 1; high - low > 1; ) {
            int middle = (low + high) / 2;
            boolean isBefore = image.number(stops + 2 * middle) <= place;
            low = isBefore ? middle : low;
            high = isBefore ? high : middle;
        }
        return low;
    }

    private void addRamp(int source, float position, float width, float share, float[] sum) {
        int spread = image.word(source) >>> 24;
        int count = image.word(source) >> 8 & 0xFFFF;
        int stops = source + VectorImage.LIST;
        float period = position - 2 * (float) Math.floor(position / 2);
        float at = spread == 0 ? position : spread == 1 ? period % 1 : 1 - Math.abs(period - 1);
        int first = stopBefore(stops, count, at - width);
        float[] color = new float[4];
        addStraight(image.word(stops + 2 * first + 1), 1, color);
        float from = image.number(stops + 2 * first);
        int end = Math.min(count, first + MOST_STOPS_IN_A_PIXEL);
        for (int stop = first + 1; stop < end && from < at + width; stop++) {
            float to = image.number(stops + 2 * stop);
            float past = Scalars.clamp(0.5f + (at - (from + to) / 2) / Math.max(to - from, width), 0, 1);
            addStraight(image.word(stops + 2 * stop + 1), past, color);
            addStraight(image.word(stops + 2 * stop - 1), -past, color);
            from = to;
        }
        float blur = spread == 0 ? 0 : Scalars.clamp(2 * width - 0.5f, 0, 1);
        for (int channel = 0; channel < 4; channel++) {
            color[channel] *= 1 - blur;
        }
        addStraight(image.word(stops + 2 * count + 1), blur, color);
        Picture.premultiply(color);
        for (int channel = 0; channel < 4; channel++) {
            sum[channel] += share * color[channel];
        }
    }

    private void addPixels(int kind, int source, float x, float y, float lod, float share, float[] sum) {
        Wrap wrap = image.word(source) >>> 24 == 0 ? Wrap.CLAMP : Wrap.REPEAT;
        float held = Math.min(lod, (image.word(source) >> 8 & 0xFFFF) - 1f);
        float acrossShare = wrap == Wrap.CLAMP ? Scalars.clamp(x, 0, 1) : x - (float) Math.floor(x);
        float downShare = wrap == Wrap.CLAMP ? Scalars.clamp(y, 0, 1) : y - (float) Math.floor(y);
        for (int tap = 0; tap < (held % 1 > 0 ? 8 : 4); tap++) {
            int level = (int) held + (tap >> 2);
            int width = Math.max(1, (int) image.number(source + VectorImage.SHAPE) >> level);
            int height = Math.max(1, (int) image.number(source + VectorImage.SHAPE + 1) >> level);
            float across = acrossShare * width - 0.5f;
            float down = downShare * height - 0.5f;
            int column = Scalars.floor(across) + (tap & 1);
            int row = Scalars.floor(down) + (tap >> 1 & 1);
            float weight = (1 - Math.abs(across - column)) * (1 - Math.abs(down - row)) * (1 - Math.abs(held - level));
            int start = image.word(source + VectorImage.LIST + level) >>> 8;
            addColor(
                    texel(kind, source, start, wrap.index(row, height) * width + wrap.index(column, width)),
                    share * weight,
                    sum);
        }
    }

    private int texel(int kind, int source, int start, int index) {
        if (kind == VectorImage.PIXELS) {
            return image.word(start + index);
        }
        int color = image.word(source + VectorImage.LIST + (image.word(source) >> 8 & 0xFFFF));
        return (color & ~0xFF) | (image.word(start + index / 4) >> (24 - 8 * (index % 4)) & 0xFF);
    }

    private static void addStraight(int word, float share, float[] sum) {
        for (int channel = 0; channel < 4; channel++) {
            sum[channel] += share * (word >>> (24 - 8 * channel) & 0xFF) / 255;
        }
    }
}
