package io.github.pinchmap.internal.files;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stored values that stand for 0 and 1, in a file that holds measurements such as metres. */
record ValueRange(double low, double high) {
    /** Maps of terrain mark their holes with this or less. */
    private static final double NO_DATA = -9999;

    /** Sharpening and resizing overshoot 0 and 1 by up to this. */
    private static final double OVERSHOOT = 0.02;

    /** The range for signed or floating-point samples, or null where they are taken as they are. */
    static @Nullable ValueRange of(BufferedImage image, boolean isColor, Consumer<String> warnings) {
        Raster raster = image.getRaster();
        boolean isSigned = raster.getTransferType() == DataBuffer.TYPE_SHORT;
        if (!isSigned
                && raster.getTransferType() != DataBuffer.TYPE_FLOAT
                && raster.getTransferType() != DataBuffer.TYPE_DOUBLE) {
            return null;
        }
        int colors = image.getColorModel().getNumColorComponents();
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        boolean isGrey = true;
        double[] row = new double[raster.getWidth() * raster.getNumBands()];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, raster.getWidth(), 1, row);
            for (int at = 0; at < row.length; at++) {
                int band = at % raster.getNumBands();
                if (band < colors && row[at] > NO_DATA && Double.isFinite(row[at])) {
                    values.accept(row[at]);
                    isGrey &= row[at] == row[at - band];
                }
            }
        }
        if ((values.getMin() >= -OVERSHOOT && values.getMax() <= 1 + OVERSHOOT) || (isSigned && isColor)) {
            return null;
        }
        String found = "its values run from " + (float) values.getMin() + " to " + (float) values.getMax();
        if (!isColor && isGrey) {
            warnings.accept(found + ", which are taken as black and white");
            return new ValueRange(values.getMin(), values.getMax());
        }
        if (!isColor && !isSigned && values.getMin() >= -1 - OVERSHOOT && values.getMax() <= 1 + OVERSHOOT) {
            warnings.accept(found + ", so they are taken as vectors from -1 to 1");
            return new ValueRange(-1, 1);
        }
        if (!isSigned) {
            warnings.accept(found + ", and are cut off at 0 and 1; scale them to that range");
        }
        return null;
    }

    /** A hole lies at the bottom. */
    float share(double value) {
        return value > low ? (float) ((value - low) / (high - low)) : 0;
    }
}
