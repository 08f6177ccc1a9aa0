package io.github.pinchmap.internal.files;

import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.raster.Picture;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the values from an AWT image as they are stored. {@code getRGB} would lighten grey and drop low bits. */
final class StoredSamples {
    private StoredSamples() {}

    /** Palettes are looked up, and CMYK and Lab become sRGB; RGB and grey are left as they are. */
    static Picture picture(BufferedImage image, boolean isColor, Consumer<String> warnings) {
        ColorModel model = image.getColorModel();
        if (model instanceof IndexColorModel || !model.isCompatibleRaster(image.getRaster())) {
            return ofArgb(image);
        }
        if (isRgbOrGrey(model.getColorSpace())) {
            return ofComponents(image, ValueRange.of(image, isColor, warnings));
        }
        int type = model.hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
        return ofArgb(
                new ColorConvertOp(null).filter(image, new BufferedImage(image.getWidth(), image.getHeight(), type)));
    }

    /** The profile that {@link #picture} has not applied, or no bytes. AWT's own spaces stand for having none. */
    static byte[] profile(BufferedImage image) {
        ColorSpace space = image.getColorModel().getColorSpace();
        boolean builtIn = IntStream.of(ColorSpace.CS_sRGB, ColorSpace.CS_GRAY)
                .anyMatch(name -> space.equals(ColorSpace.getInstance(name)));
        return !builtIn && isRgbOrGrey(space) && space instanceof ICC_ColorSpace icc
                ? icc.getProfile().getData()
                : new byte[0];
    }

    private static boolean isRgbOrGrey(ColorSpace space) {
        return space.getType() == ColorSpace.TYPE_RGB || space.getType() == ColorSpace.TYPE_GRAY;
    }

    private static Picture ofArgb(BufferedImage image) {
        Picture picture = new Picture(image.getWidth(), image.getHeight());
        int[] row = new int[picture.width()];
        float[] rgba = new float[4];
        for (int y = 0; y < picture.height(); y++) {
            image.getRGB(0, y, row.length, 1, row, 0, row.length);
            for (int x = 0; x < row.length; x++) {
                Conversions.unpackArgb(row[x], rgba);
                picture.set(x, y, rgba);
            }
        }
        return picture;
    }

    private static Picture ofComponents(BufferedImage image, @Nullable ValueRange range) {
        ColorModel model = image.getColorModel();
        Raster raster = image.getRaster();
        int bands = raster.getNumBands();
        int colors = model.getNumColorComponents();
        int[] bandOf = {0, colors == 1 ? 0 : 1, colors == 1 ? 0 : 2, colors};
        int channels = model.hasAlpha() ? 4 : 3;
        float[] full = new float[channels];
        for (int channel = 0; channel < channels; channel++) {
            full[channel] = fullValue(image, bandOf[channel]);
        }
        boolean unsigned = raster.getTransferType() == DataBuffer.TYPE_INT;
        Picture picture = new Picture(image.getWidth(), image.getHeight());
        double[] row = new double[picture.width() * bands];
        float[] rgba = {0, 0, 0, 1};
        for (int y = 0; y < picture.height(); y++) {
            raster.getPixels(0, y, picture.width(), 1, row);
            for (int x = 0; x < picture.width(); x++) {
                for (int channel = 0; channel < channels; channel++) {
                    double value = row[x * bands + bandOf[channel]];
                    rgba[channel] = (float) (unsigned && value < 0 ? value + 0x1p32 : value) / full[channel];
                    if (range != null && channel < 3) {
                        rgba[channel] = range.share(value);
                    }
                }
                if (model.isAlphaPremultiplied()) {
                    Picture.unpremultiply(rgba);
                }
                picture.set(x, y, rgba);
            }
        }
        return picture;
    }

    private static float fullValue(BufferedImage image, int band) {
        return switch (image.getRaster().getTransferType()) {
            case DataBuffer.TYPE_FLOAT, DataBuffer.TYPE_DOUBLE -> 1;
            case DataBuffer.TYPE_SHORT -> Short.MAX_VALUE;
            default -> (float) ((1L << image.getColorModel().getComponentSize(band)) - 1);
        };
    }
}
