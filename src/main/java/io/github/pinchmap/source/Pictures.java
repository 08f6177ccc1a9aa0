package io.github.pinchmap.source;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.files.FileType;
import io.github.pinchmap.internal.files.Limits;
import io.github.pinchmap.internal.files.RasterFiles;
import io.github.pinchmap.internal.svg.SvgDrawing;
import io.github.pinchmap.internal.svg.SvgFolder;
import io.github.pinchmap.internal.svg.SvgRaster;
import io.github.pinchmap.raster.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Reads PNG, SVG, JPEG, TGA, TIFF, BMP, GIF, WebP and PSD files, going by their contents and not their names.
 *
 * <p>TGA, WebP, PSD and CMYK JPEG need their TwelveMonkeys plugins on the class path.
 */
public final class Pictures {
    private static final String REMEDY = "export it again";

    private Pictures() {}

    /** Reads a picture as colour, with an SVG at its default size. */
    public static Picture read(Path file) throws BadFileException {
        return read(file, ReadOptions.color());
    }

    /** Reads a picture, upright. One that is past the size limits or the heap is refused before it is decoded. */
    public static Picture read(Path file, ReadOptions options) throws BadFileException {
        try {
            FileType type = FileType.of(file);
            if (type == FileType.SVG) {
                return readSvg(file, options);
            }
            Limits.checkFile(Files.size(file));
            return RasterFiles.decode(Files.readAllBytes(file), type, options.isColor(), options::warn);
        } catch (IOException failure) {
            throw BadFileException.reading(file, failure, REMEDY);
        }
    }

    /** Whether a file holds an SVG, and so can be read at any size. */
    public static boolean isSvg(Path file) throws BadFileException {
        try {
            return FileType.of(file) == FileType.SVG;
        } catch (IOException failure) {
            throw BadFileException.reading(file, failure, REMEDY);
        }
    }

    /** The other files that reading this one would open: the pictures that an SVG links to. For build tools. */
    public static List<Path> linkedFiles(Path file) {
        try {
            return FileType.of(file) == FileType.SVG ? SvgFolder.linkedFiles(file) : List.of();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    /** Whether a file's name ends, in any case, as one of these formats' names do. For picking files from a folder. */
    public static boolean hasPictureName(Path file) {
        return String.valueOf(file.getFileName())
                .toLowerCase(Locale.ROOT)
                .matches("(?s).+\\.(png|svgz?|jpe?g|jpe|jfif|tga|tiff?|bmp|gif|webp|ps[db])");
    }

    private static Picture readSvg(Path file, ReadOptions options) throws IOException {
        SvgDrawing drawing = SvgDrawing.read(file, options::warn);
        return SvgRaster.draw(drawing, options.svgSize(drawing.width(), drawing.height()));
    }
}
