package io.github.pinchmap.internal.files;

import io.github.pinchmap.internal.files.RasterFiles.Stored;
import io.github.pinchmap.raster.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes the raster formats other than PNG, through ImageIO's plugins. */
final class ImageIoFiles {
    private static final int DECODER_BYTES_PER_PIXEL = 4;
    private static final int TGA_HEADER_AND_FOOTER = 18 + 26;

    private ImageIoFiles() {}

    static Stored decode(byte[] contents, FileType type, boolean isColor, Consumer<String> warnings)
            throws IOException {
        Metadata metadata = new Metadata(contents, type);
        ImageReader reader = readerFor(type, contents);
        byte[] readable = type == FileType.TGA ? readableTga(contents) : contents;
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(readable))) {
            int[] palette = type == FileType.TIFF ? new TiffTags(contents).takePaletteWithAlpha() : new int[0];
            reader.setInput(stream);
            Limits.checkPicture(reader.getWidth(0), reader.getHeight(0), DECODER_BYTES_PER_PIXEL);
            BufferedImage image = firstImage(reader, type);
            Picture picture = StoredSamples.picture(image, isColor, warnings);
            if (palette.length > 0) {
                TiffTags.applyPalette(picture, palette);
            }
            if (type == FileType.GIF) {
                picture = onGifCanvas(picture, reader);
            }
            AlphaChannels.correct(picture, image, contents, type, warnings);
            if (type != FileType.PSD && type != FileType.JPEG && hasMore(reader)) {
                warnings.accept(RasterFiles.ANIMATED);
            }
            byte[] profile = metadata.profile().length > 0 ? metadata.profile() : StoredSamples.profile(image);
            return new Stored(picture, profile, metadata.exif());
        } catch (IIOException | EOFException | RuntimeException failure) {
            // On damaged files the plugins throw whatever their arithmetic runs into.
            throw new IOException("the " + type + " " + cause(failure), failure);
        } finally {
            reader.dispose();
        }
    }

    /** The plugin looks for a footer, and fails on a picture of a few pixels that is shorter than one. */
    private static byte[] readableTga(byte[] contents) {
        int shortest = TGA_HEADER_AND_FOOTER + (contents[0] & 0xFF);
        byte[] padded = contents.length < shortest ? Arrays.copyOf(contents, shortest) : contents;
        AlphaChannels.declareInTga(padded);
        return padded;
    }

    private static ImageReader readerFor(FileType type, byte[] contents) throws IOException {
        String name = type.name().toLowerCase(Locale.ROOT);
        Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(name);
        if (!readers.hasNext()) {
            throw new IOException("reading " + type + " needs a plugin; add com.twelvemonkeys.imageio:imageio-" + name
                    + " to the class path");
        }
        ImageReader reader = readers.next();
        // The plugin clamps floating-point samples to 0..1, and Java's own reader does not.
        while (type == FileType.TIFF
                && readers.hasNext()
                && !reader.getClass().getName().startsWith("com.sun.")
                && new TiffTags(contents).holdsFloats()) {
            reader = readers.next();
        }
        return reader;
    }

    private static BufferedImage firstImage(ImageReader reader, FileType type) throws IOException {
        List<String> complaints = new ArrayList<>();
        reader.addIIOReadWarningListener((source, complaint) -> complaints.add(complaint));
        ImageReadParam asStored = reader.getDefaultReadParam();
        if (type == FileType.TIFF || type == FileType.PSD) {
            asStored.setDestinationType(reader.getRawImageType(0));
        }
        BufferedImage image = reader.read(0, asStored);
        for (String complaint : complaints) {
            if (complaint.matches("(?is).*(premature end|truncated|bad huffman|bad arithmetic).*")) {
                throw new IIOException(complaint);
            }
        }
        return image;
    }

    private static boolean hasMore(ImageReader reader) {
        try {
            return reader.getNumImages(true) > 1;
        } catch (IOException | RuntimeException damageAfterTheFirst) {
            return false;
        }
    }

    /** Optimisers crop a GIF's frame to what is not transparent. */
    private static Picture onGifCanvas(Picture frame, ImageReader reader) throws IOException {
        IIOMetadata stream = reader.getStreamMetadata();
        int left = number(reader.getImageMetadata(0), "ImageDescriptor", "imageLeftPosition");
        int top = number(reader.getImageMetadata(0), "ImageDescriptor", "imageTopPosition");
        int width = Math.max(left + frame.width(), number(stream, "LogicalScreenDescriptor", "logicalScreenWidth"));
        int height = Math.max(top + frame.height(), number(stream, "LogicalScreenDescriptor", "logicalScreenHeight"));
        if (width == frame.width() && height == frame.height()) {
            return frame;
        }
        Limits.checkPicture(width, height, 0);
        Picture canvas = new Picture(width, height);
        float[] rgba = new float[4];
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                frame.get(x, y, rgba);
                canvas.set(left + x, top + y, rgba);
            }
        }
        return canvas;
    }

    private static int number(IIOMetadata metadata, String element, String attribute) {
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        return Integer.parseInt(
                ((IIOMetadataNode) root.getElementsByTagName(element).item(0)).getAttribute(attribute));
    }

    private static String cause(Exception failure) {
        if (failure instanceof EOFException || failure.getCause() instanceof EOFException) {
            return "is cut short";
        }
        boolean explained = failure instanceof IIOException && failure.getMessage() != null;
        return "is damaged or of an unsupported kind"
                + (explained ? " (" + String.valueOf(failure.getMessage()).replace(';', ',') + ")" : "");
    }
}
