package io.github.pinchmap.cli;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.internal.sharpen.FreeTexels;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import java.util.Map;

/** The picture of {@code sharpen --compare}. Columns: before, after, the change. Rows: whole, close and very close. */
final class SharpenedComparison {
    private static final int PANEL_SIDE = 400;
    private static final int[] PIXELS_PER_TEXEL = {8, 32};
    /** The side of the blocks, in texels, of which the busiest is shown. */
    private static final int BLOCK = 12;

    private SharpenedComparison() {}

    static Picture draw(Bake bake) {
        Layout layout = bake.layout();
        Bake plain = new Bake(layout, Map.of(Layer.SIGNAL, bake.image(Layer.SIGNAL)));
        Decoder before = shown(Baker.decoder(plain), layout.kind());
        Decoder after = shown(Baker.decoder(bake), layout.kind());
        Size size = bake.size();
        Size panel = new Size(PANEL_SIDE, PANEL_SIDE);
        ComparisonSheet sheet = new ComparisonSheet(panel, PANEL_SIDE);
        Size whole = Sizes.scaled(size.width(), size.height(), PANEL_SIDE, 1);
        Picture pinched = pinched(bake, whole);
        sheet.put(0, 0, before.render(whole), "the texture, " + size);
        sheet.put(1, 0, after.render(whole), "sharpened, with " + bake.bytes() + " bytes more");
        sheet.put(2, 0, pinched, "where it is pinched");
        double[] centre = busiest(bake);
        for (int row = 1; row <= PIXELS_PER_TEXEL.length; row++) {
            int zoom = PIXELS_PER_TEXEL[row - 1];
            double width = Math.min(1, PANEL_SIDE / (double) zoom / size.width());
            double height = Math.min(1, PANEL_SIDE / (double) zoom / size.height());
            Crop part = new Crop(
                    Math.max(0, Math.min(centre[0] - width / 2, 1 - width)),
                    Math.max(0, Math.min(centre[1] - height / 2, 1 - height)),
                    width,
                    height);
            Size pixels = new Size(
                    (int) Math.round(width * size.width() * zoom), (int) Math.round(height * size.height() * zoom));
            Picture blurred = part.of(before).render(pixels);
            Picture sharp = part.of(after).render(pixels);
            sheet.put(0, row, blurred, "before, at " + zoom + " pixels a texel");
            sheet.put(1, row, sharp, "after");
            sheet.put(2, row, change(blurred, sharp), "the change");
        }
        return sheet.picture();
    }

    /** Only a colour's alpha hides anything. */
    private static Decoder shown(Decoder decoder, Kind kind) {
        return kind == Kind.COLOR
                ? decoder
                : (u, v, du, dv, rgba) -> {
                    decoder.decode(u, v, du, dv, rgba);
                    rgba[3] = 1;
                };
    }

    /** The share of each pixel's pinch texels that move, as grey. */
    private static Picture pinched(Bake bake, Size size) {
        Texels pinch = bake.images().getOrDefault(Layer.PINCH, FreeTexels.idle(new Size(1, 1)));
        int width = pinch.size().width();
        int height = pinch.size().height();
        return Picture.painted(size.width(), size.height(), (x, y, rgba) -> {
            int moving = 0;
            int count = 0;
            for (int row = y * height / size.height(); row * size.height() < (y + 1) * height; row++) {
                for (int column = x * width / size.width(); column * size.width() < (x + 1) * width; column++) {
                    moving += FreeTexels.moves(pinch, column, row) ? 1 : 0;
                    count++;
                }
            }
            Arrays.fill(rgba, moving / (float) count);
            rgba[3] = 1;
        });
    }

    /** The UV of the block with the most pinched texels: the place to judge the result by. */
    private static double[] busiest(Bake bake) {
        Size blocks = new Size(
                Math.max(1, bake.size().width() / BLOCK),
                Math.max(1, bake.size().height() / BLOCK));
        Picture shares = pinched(bake, blocks);
        double[] centre = {0.5, 0.5};
        float most = 0;
        for (int y = 0; y < blocks.height(); y++) {
            for (int x = 0; x < blocks.width(); x++) {
                if (shares.get(x, y, 0) > most) {
                    most = shares.get(x, y, 0);
                    centre = new double[] {(x + 0.5) / blocks.width(), (y + 0.5) / blocks.height()};
                }
            }
        }
        return centre;
    }

    private static Picture change(Picture before, Picture after) {
        return Picture.painted(before.width(), before.height(), (x, y, rgba) -> {
            float[] then = new float[4];
            before.premultiplied(x, y, then, 0);
            after.premultiplied(x, y, rgba, 0);
            Arrays.fill(rgba, (float) Math.sqrt(Difference.squaredDistance(then, 0, rgba, 0)));
            rgba[3] = 1;
        });
    }
}
