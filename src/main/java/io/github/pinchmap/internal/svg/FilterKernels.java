package io.github.pinchmap.internal.svg;

import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The filter steps that gather from other pixels. What lies outside a picture is clear. */
final class FilterKernels {
    /** From this deviation on, three boxes stand in for a Gaussian, as the standard allows. */
    private static final double BOXES_FROM = 2;

    private static final int LARGEST_KERNEL = 1024;

    private FilterKernels() {}

    static Picture blurred(Picture picture, double across, double down) {
        return separably(picture, line -> blurredLine(line, across), line -> blurredLine(line, down));
    }

    /** Dilated or eroded. */
    static Picture spread(Picture picture, double across, double down, boolean grows) {
        return separably(picture, line -> spreadLine(line, across, grows), line -> spreadLine(line, down, grows));
    }

    private static Picture separably(Picture picture, UnaryOperator<float[]> rows, UnaryOperator<float[]> columns) {
        return alongLines(alongLines(picture, true, rows), false, columns);
    }

    /** Changes each premultiplied channel of each row or column. */
    private static Picture alongLines(Picture picture, boolean rows, UnaryOperator<float[]> change) {
        Picture result = new Picture(picture.width(), picture.height());
        int length = rows ? picture.width() : picture.height();
        Parallel.forEach(rows ? picture.height() : picture.width(), line -> {
            float[] rgba = new float[4];
            float[][] channels = new float[4][length];
            for (int at = 0; at < length; at++) {
                picture.premultiplied(rows ? at : line, rows ? line : at, rgba, 0);
                for (int channel = 0; channel < 4; channel++) {
                    channels[channel][at] = rgba[channel];
                }
            }
            Arrays.setAll(channels, channel -> change.apply(channels[channel]));
            for (int at = 0; at < length; at++) {
                for (int channel = 0; channel < 4; channel++) {
                    rgba[channel] = channels[channel][at];
                }
                Picture.unpremultiply(rgba);
                result.set(rows ? at : line, rows ? line : at, rgba);
            }
        });
        return result;
    }

    private static float[] blurredLine(float[] line, double deviation) {
        if (!(deviation > 0.05)) {
            return line;
        }
        if (deviation < BOXES_FROM) {
            int reach = (int) Math.ceil(3 * deviation);
            double[] weights = new double[2 * reach + 1];
            Arrays.setAll(weights, at -> StrictMath.exp(-(at - reach) * (at - reach) / (2 * deviation * deviation)));
            double total = Arrays.stream(weights).sum();
            float[] blurred = new float[line.length];
            for (int at = 0; at < line.length; at++) {
                for (int from = Math.max(0, at - reach); from <= at + reach && from < line.length; from++) {
                    blurred[at] += (float) (line[from] * weights[from - at + reach] / total);
                }
            }
            return blurred;
        }
        if (deviation > line.length) {
            // So wide a bell is nearly flat along the whole line.
            double sum =
                    IntStream.range(0, line.length).mapToDouble(at -> line[at]).sum();
            Arrays.fill(line, (float) (sum / (deviation * Math.sqrt(2 * Math.PI))));
            return line;
        }
        int box = (int) (deviation * 3 * Math.sqrt(2 * Math.PI) / 4 + 0.5);
        float[] padded = new float[line.length + 2 * box];
        System.arraycopy(line, 0, padded, box, line.length);
        padded = boxed(boxed(boxed(padded, box / 2, box), (box - 1) / 2, box), box / 2, box | 1);
        return Arrays.copyOfRange(padded, box, box + line.length);
    }

    /** The mean of {@code size} values, of which {@code before} lie before each. */
    private static float[] boxed(float[] line, int before, int size) {
        float[] means = new float[line.length];
        double sum = 0;
        for (int at = before - size + 1; at < line.length; at++) {
            int entering = at - before + size - 1;
            sum += (entering < line.length ? line[entering] : 0) - (entering >= size ? line[entering - size] : 0);
            if (at >= 0) {
                means[at] = (float) (sum / size);
            }
        }
        return means;
    }

    /** Each pass reaches twice as far as the last. */
    private static float[] spreadLine(float[] line, double radius, boolean grows) {
        float[] spread = line;
        int reach = (int) Math.min(line.length, Math.round(radius));
        for (int done = 0; done < reach; ) {
            int step = Math.min(reach - done, done + 1);
            float[] next = new float[line.length];
            for (int at = 0; at < line.length; at++) {
                float before = at >= step ? spread[at - step] : 0;
                float after = at + step < line.length ? spread[at + step] : 0;
                next[at] = grows
                        ? Math.max(spread[at], Math.max(before, after))
                        : Math.min(spread[at], Math.min(before, after));
            }
            spread = next;
            done += step;
        }
        return spread;
    }

    static Picture shifted(Picture picture, double across, double down) {
        return Picture.painted(
                picture.width(), picture.height(), (x, y, rgba) -> sample(picture, x - across, y - down, rgba));
    }

    static Picture displaced(Picture picture, Picture map, SvgContext step) {
        double across = FilterChain.across(step, "scale", 0);
        double down = FilterChain.down(step, "scale", 0);
        int xChannel = channel(step.own("xChannelSelector"));
        int yChannel = channel(step.own("yChannelSelector"));
        return Picture.painted(
                picture.width(),
                picture.height(),
                (x, y, rgba) -> sample(
                        picture,
                        x + across * (map.get(x, y, xChannel) - 0.5),
                        y + down * (map.get(x, y, yChannel) - 0.5),
                        rgba));
    }

    private static int channel(String name) {
        return name.matches("[RGB]") ? "RGB".indexOf(name) : 3;
    }

    /** The straight colour between pixels. */
    private static void sample(Picture picture, double x, double y, float[] rgba) {
        Arrays.fill(rgba, 0);
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) Math.floor(x) + corner % 2;
            int row = (int) Math.floor(y) + corner / 2;
            if (column >= 0 && row >= 0 && column < picture.width() && row < picture.height()) {
                add(picture, column, row, (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)), rgba);
            }
        }
        Picture.unpremultiply(rgba);
    }

    private static void add(Picture picture, int x, int y, double weight, float[] premultiplied) {
        float alpha = (float) weight * picture.get(x, y, 3);
        for (int channel = 0; channel < 4; channel++) {
            premultiplied[channel] += channel < 3 ? alpha * picture.get(x, y, channel) : alpha;
        }
    }

    static Picture tiled(Picture picture, Rectangle tile) {
        return tile.isEmpty()
                ? picture
                : Picture.painted(
                        picture.width(),
                        picture.height(),
                        (x, y, rgba) -> picture.get(
                                tile.x + Math.floorMod(x - tile.x, tile.width),
                                tile.y + Math.floorMod(y - tile.y, tile.height),
                                rgba));
    }

    /** The kernel's cells are pixels, as in browsers, and the border is continued. */
    static Picture convolved(Picture picture, SvgContext step) {
        double[] kernel = SvgNumbers.list(step.own("kernelMatrix"));
        int columns = (int) FilterChain.number(step, "order", 0, 3);
        int rows = (int) FilterChain.number(step, "order", 1, 3);
        if (columns < 1 || rows < 1 || (long) columns * rows != kernel.length || kernel.length > LARGEST_KERNEL) {
            step.refuse(step.own("kernelMatrix"));
            return picture;
        }
        step.drawing.countWork(picture.width() * picture.height() / 1024 * kernel.length);
        double stated =
                FilterChain.number(step, "divisor", 0, Arrays.stream(kernel).sum());
        double divisor = Math.abs(stated) < 1e-9 ? 1 : stated;
        float bias = (float) FilterChain.number(step, "bias", 0, 0);
        int left = (int) FilterChain.number(step, "targetX", 0, columns >> 1);
        int top = (int) FilterChain.number(step, "targetY", 0, rows >> 1);
        boolean keepsAlpha = step.own("preserveAlpha").equals("true");
        return Picture.painted(picture.width(), picture.height(), (x, y, rgba) -> {
            Arrays.fill(rgba, bias);
            for (int cell = 0; cell < kernel.length; cell++) {
                int column = Scalars.clamp(x - left + cell % columns, 0, picture.width() - 1);
                int row = Scalars.clamp(y - top + cell / columns, 0, picture.height() - 1);
                double alpha = keepsAlpha ? Math.max(1e-9, picture.get(column, row, 3)) : 1;
                add(picture, column, row, kernel[kernel.length - 1 - cell] / divisor / alpha, rgba);
            }
            if (keepsAlpha) {
                rgba[3] = picture.get(x, y, 3);
            } else {
                rgba[3] = Math.min(1, rgba[3]);
                Picture.unpremultiply(rgba);
            }
        });
    }
}
