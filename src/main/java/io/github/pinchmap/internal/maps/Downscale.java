package io.github.pinchmap.internal.maps;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.model.ImageTexels;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.internal.model.ModelWriter;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Parallel;
import java.util.ArrayList;
import java.util.List;

/** A map's sizes in its own proportions, and the plain way to reach one: each texel is the mean of its area. */
public final class Downscale {
    private Downscale() {}

    /** Scales a loaded model's maps down in place, by one factor, as a paint program would, to fit so many bytes. */
    public static void all(List<ModelMap> maps, long bytes) {
        List<ModelMap> free =
                maps.stream().filter(map -> map.leftBecause().isEmpty()).toList();
        long freeBytes = free.stream().mapToLong(ModelMap::bytes).sum();
        long excess = maps.stream().mapToLong(ModelMap::bytes).sum() - bytes;
        for (ModelMap map : excess > 0 ? free : List.<ModelMap>of()) {
            Size size = within(map, Math.round(map.bytes() * (1 - excess / (double) freeBytes)));
            ModelWriter.replaceInScene(map, box(ImageTexels.of(map, 0), size, map.channels()));
        }
    }

    /** The largest size of an ordinary texture within so many bytes, from one texel up to the map's own. */
    static Size within(ModelMap map, long bytes) {
        int side = Sizes.longerSide(map.size());
        while (side > 1 && withLongerSide(map.size(), side).area() * map.channels() > bytes) {
            side--;
        }
        return withLongerSide(map.size(), side);
    }

    /** Sizes from one texel up to less than the map's own, so many to each doubling of the side. */
    static List<Size> ladder(Size full, int perDoubling) {
        int longer = Sizes.longerSide(full);
        List<Size> sizes = new ArrayList<>();
        for (int step = 1, last = longer; last > 1; step++) {
            int side = (int) Math.round(longer * StrictMath.pow(2, -step / (double) perDoubling));
            if (side < last) {
                sizes.add(0, withLongerSide(full, side));
                last = side;
            }
        }
        return sizes;
    }

    private static Size withLongerSide(Size full, int side) {
        return Sizes.scaled(full.width(), full.height(), side, 1);
    }

    /** Scales RGBA texels down, each channel by itself, and keeps the first one or all four. */
    static Texels box(Texels source, Size size, int channels) {
        Texels result = new Texels(size, channels);
        int width = source.size().width();
        double stepX = width / (double) size.width();
        double stepY = source.size().height() / (double) size.height();
        byte[] bytes = source.bytes();
        Parallel.forEach(size.height(), y -> {
            float[] row = new float[4 * width];
            for (int from = (int) (y * stepY);
                    from < Math.min((y + 1) * stepY, source.size().height());
                    from++) {
                float share = share(from, y, stepY);
                for (int at = 0; at < row.length; at++) {
                    row[at] += share * (bytes[from * row.length + at] & 0xFF);
                }
            }
            float[] sum = new float[channels];
            for (int x = 0; x < size.width(); x++) {
                for (int from = (int) (x * stepX); from < (x + 1) * stepX && from < width; from++) {
                    float share = share(from, x, stepX);
                    for (int channel = 0; channel < channels; channel++) {
                        sum[channel] += share * row[4 * from + channel];
                    }
                }
                for (int channel = 0; channel < channels; channel++) {
                    result.set(x, y, channel, Math.round(sum[channel]));
                    sum[channel] = 0;
                }
            }
        });
        return result;
    }

    private static float share(int pixel, int texel, double step) {
        return (float) ((Math.min(pixel + 1, (texel + 1) * step) - Math.max(pixel, texel * step)) / step);
    }
}
