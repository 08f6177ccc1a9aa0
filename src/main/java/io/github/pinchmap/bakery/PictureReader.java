package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.Mask;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Rasterizer;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** Reads a source picture and its mask at one size, drawing an SVG as finely as the bake needs. */
final class PictureReader {
    /** The baker has no use for more source pixels along a texel than this. */
    private static final int PIXELS_PER_TEXEL = 16;

    private static final int MOST_SVG_ENLARGEMENT = 4;

    /** With no size given, flaws are judged at the size of a large screen. */
    private static final int UNASKED_ENLARGEMENT = 2;

    /** A picture, and where its edges come from. */
    record Masked(Picture picture, Mask mask) {}

    private PictureReader() {}

    static Masked read(SourceReading reading) throws BadFileException {
        BakeryOptions options = reading.options();
        ReadOptions ofSource = reading.ofSource().withSvgSize(usual -> svgSize(usual, options));
        Path maskFile = options.maskFile;
        if (maskFile == null) {
            ReadOptions sized =
                    options.mask instanceof Mask.Drawn drawn ? ofSource.withSvgSize(like(drawn.picture())) : ofSource;
            return new Masked(Pictures.read(reading.source(), sized), options.mask);
        }
        Picture source;
        Picture marks;
        if (Pictures.isSvg(maskFile)) {
            source = Pictures.read(reading.source(), ofSource);
            marks = Pictures.read(maskFile, reading.ofHelper(maskFile).withSvgSize(like(source)));
        } else {
            marks = Pictures.read(maskFile, reading.ofHelper(maskFile));
            source = Pictures.read(reading.source(), ofSource.withSvgSize(like(marks)));
        }
        if (!Sizes.of(marks).equals(Sizes.of(source))) {
            throw new BadFileException(
                    reading.source(),
                    "it is " + Sizes.of(source) + ", but its mask " + maskFile + " is " + Sizes.of(marks)
                            + "; save both at one size");
        }
        return new Masked(source, new Mask.Drawn(marks));
    }

    /** An SVG that is already read, at the size that {@link #read} would give it. */
    static Picture drawn(Drawing drawing, BakeryOptions options) {
        int side = options.svgSide == null ? ReadOptions.DEFAULT_SVG_SIDE : options.svgSide;
        Size size = svgSize(Sizes.scaled(drawing.width(), drawing.height(), side, 1), options);
        return Rasterizer.draw(drawing, size.width(), size.height());
    }

    /** Draws an SVG at another picture's size, if their proportions agree to within a pixel of either. */
    private static UnaryOperator<Size> like(Picture other) {
        return usual -> {
            long mismatch = Math.abs((long) usual.width() * other.height() - (long) usual.height() * other.width());
            int slack = Math.max(Math.max(usual.width(), usual.height()), Math.max(other.width(), other.height()));
            return mismatch <= slack ? Sizes.of(other) : usual;
        };
    }

    /** A whole multiple of the usual size, with enough pixels for the bake that is asked for. */
    private static Size svgSize(Size usual, BakeryOptions options) {
        if (options.svgSide != null) {
            return usual;
        }
        Size size = options.sizeFor(usual.width(), usual.height());
        if (size == null && options.budgetBeforeStretch() == 0) {
            return new Size(UNASKED_ENLARGEMENT * usual.width(), UNASKED_ENLARGEMENT * usual.height());
        }
        int bytesPerTexel = OptionRules.candidates(options).stream()
                .mapToInt(MethodDescription::usualBytesPerTexel)
                .max()
                .orElseThrow();
        double texelsPerPixel = size == null
                ? Math.sqrt(options.budgetBeforeStretch() / (double) bytesPerTexel / (double) usual.area())
                : options.signalScale
                        * Math.max(size.width() / (double) usual.width(), size.height() / (double) usual.height());
        int factor = (int) Math.max(1, Math.min(MOST_SVG_ENLARGEMENT, Math.round(PIXELS_PER_TEXEL * texelsPerPixel)));
        return new Size(usual.width() * factor, usual.height() * factor);
    }
}
