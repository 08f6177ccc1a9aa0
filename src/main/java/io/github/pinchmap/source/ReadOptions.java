package io.github.pinchmap.source;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Sizes;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** How {@link Pictures} reads a file. Immutable. */
public final class ReadOptions {
    /** The pixels along the longer side of an SVG, unless another size is asked for. */
    public static final int DEFAULT_SVG_SIDE = 1024;

    private final boolean color;
    private final UnaryOperator<Size> svgSize;
    private final int svgSide;
    private final Consumer<String> warnings;

    private ReadOptions(boolean color, int svgSide, UnaryOperator<Size> svgSize, Consumer<String> warnings) {
        this.color = color;
        this.svgSide = svgSide;
        this.svgSize = svgSize;
        this.warnings = warnings;
    }

    /** For colour: an embedded profile is applied, so that the picture is sRGB. */
    public static ReadOptions color() {
        return new ReadOptions(true, DEFAULT_SVG_SIDE, size -> size, warning -> {});
    }

    /** For normals, heights and masks: the values are the file's own, whatever profile it has. */
    public static ReadOptions data() {
        return new ReadOptions(false, DEFAULT_SVG_SIDE, size -> size, warning -> {});
    }

    /** Draws an SVG with so many pixels along its longer side. Raster files keep their size. */
    public ReadOptions withSvgSide(int pixels) {
        if (pixels < 1) {
            throw new IllegalArgumentException("pixels must be at least 1, not " + pixels);
        }
        return new ReadOptions(color, pixels, size -> size, warnings);
    }

    /** Draws an SVG at the size that a function gives for the size it would otherwise have, stretched if need be. */
    public ReadOptions withSvgSize(UnaryOperator<Size> resizing) {
        return new ReadOptions(color, svgSide, resizing, warnings);
    }

    /** Hears, in a sentence each, of what was left out or replaced. Without this, warnings are dropped. */
    public ReadOptions withWarnings(Consumer<String> listener) {
        return new ReadOptions(color, svgSide, svgSize, listener);
    }

    boolean isColor() {
        return color;
    }

    Size svgSize(double pageWidth, double pageHeight) {
        return svgSize.apply(Sizes.scaled(pageWidth, pageHeight, svgSide, 1));
    }

    void warn(String warning) {
        warnings.accept(warning);
    }
}
