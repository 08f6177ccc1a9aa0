package io.github.pinchmap.cli;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.output.OutputRecord;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import java.util.Arrays;
import java.util.Locale;

/** The picture of {@code --compare}. Columns: source, bake, ordinary texture. Rows: whole, zoomed, error. */
final class Comparison {
    static final String ENDING = OutputRecord.COMPARISON;

    private static final int PANEL_SIDE = 400;
    private static final int MEASURED_SIDE = 1024;
    private static final int ZOOM = 8;

    /** The root-mean-square error at which the error map is white. */
    private static final float WHITE_HOT = 0.2f;

    private Comparison() {}

    static Picture draw(BakeResult result, Decoder ours) {
        Bake bake = result.bake();
        Picture source = result.reference();
        Decoder ordinary = Baker.ordinary(source, bake.bytes(), bake.layout().wrap());
        Size panel = fitted(source, PANEL_SIDE);
        Size fine = fitted(source, Math.min(MEASURED_SIDE, Math.max(source.width(), source.height())));
        Picture truth = resized(source, fine);
        Picture ourError = error(ours, truth);
        Picture ordinaryError = error(ordinary, truth);
        Crop worst = worstPart(ourError);

        ComparisonSheet sheet = new ComparisonSheet(panel, PANEL_SIDE);
        Picture whole = resized(source, panel);
        sheet.put(0, 0, whole, "source");
        sheet.put(
                1,
                0,
                ours.render(panel),
                Keys.of(bake.layout().method()) + " " + bake.size() + ", " + bake.bytes() + " bytes");
        sheet.put(2, 0, ordinary.render(panel), "ordinary texture of those bytes");
        Decoder[] columns = {nearest(source), ours, ordinary};
        for (int column = 0; column < columns.length; column++) {
            sheet.put(column, 1, worst.of(columns[column]).render(panel), "zoomed " + ZOOM + " times");
        }
        sheet.put(0, 2, dimmedOutside(whole, worst), "the zoom shows the bake's worst part");
        sheet.put(1, 2, heat(resized(ourError, panel)), errorLabel(result.psnr()));
        sheet.put(2, 2, heat(resized(ordinaryError, panel)), errorLabel(result.ordinaryPsnr()));
        return sheet.picture();
    }

    private static String errorLabel(double psnr) {
        return String.format(Locale.ROOT, "error, PSNR %.1f dB", psnr);
    }

    private static Size fitted(Picture picture, int side) {
        return Sizes.scaled(picture.width(), picture.height(), side, 1);
    }

    private static Picture resized(Picture picture, Size size) {
        return Resampling.box(picture, size.width(), size.height());
    }

    /** The mean squared error of each pixel, as opaque grey. */
    private static Picture error(Decoder decoder, Picture truth) {
        Picture drawn = decoder.render(Sizes.of(truth));
        return Picture.painted(truth.width(), truth.height(), (x, y, rgba) -> {
            float[] expected = new float[4];
            truth.premultiplied(x, y, expected, 0);
            drawn.premultiplied(x, y, rgba, 0);
            Arrays.fill(rgba, Difference.squaredDistance(expected, 0, rgba, 0) / 4);
            rgba[3] = 1;
        });
    }

    /** The zoom window that holds the most error: the place to judge a bake by. */
    private static Crop worstPart(Picture error) {
        int cells = 2 * ZOOM;
        Picture map = Resampling.box(error, cells, cells);
        Crop worst = Crop.WHOLE;
        float most = -1;
        for (int y = 0; y + 1 < cells; y++) {
            for (int x = 0; x + 1 < cells; x++) {
                float sum = map.get(x, y, 0) + map.get(x + 1, y, 0) + map.get(x, y + 1, 0) + map.get(x + 1, y + 1, 0);
                if (sum > most) {
                    most = sum;
                    worst = new Crop(x / (double) cells, y / (double) cells, 1.0 / ZOOM, 1.0 / ZOOM);
                }
            }
        }
        return worst;
    }

    private static Decoder nearest(Picture picture) {
        return (u, v, du, dv, rgba) -> picture.get(
                Math.min(picture.width() - 1, (int) (u * picture.width())),
                Math.min(picture.height() - 1, (int) (v * picture.height())),
                rgba);
    }

    private static Picture dimmedOutside(Picture whole, Crop part) {
        return Picture.painted(whole.width(), whole.height(), (x, y, rgba) -> {
            whole.get(x, y, rgba);
            if (!part.holds((x + 0.5) / whole.width(), (y + 0.5) / whole.height())) {
                whole.premultiplied(x, y, rgba, 0);
                for (int channel = 0; channel < 3; channel++) {
                    rgba[channel] *= 0.4f;
                }
                rgba[3] = 0.6f + 0.4f * rgba[3];
                Picture.unpremultiply(rgba);
            }
        });
    }

    /** Black through red and yellow to white. */
    private static Picture heat(Picture error) {
        return Picture.painted(error.width(), error.height(), (x, y, rgba) -> {
            float warmth = 3 * (float) Math.sqrt(error.get(x, y, 0)) / WHITE_HOT;
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] = warmth - channel;
            }
            rgba[3] = 1;
        });
    }
}
