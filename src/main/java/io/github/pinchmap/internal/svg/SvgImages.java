package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.files.FileType;
import io.github.pinchmap.internal.files.Limits;
import io.github.pinchmap.internal.files.RasterFiles;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The pictures that an SVG embeds, or links to in or below its own folder. */
final class SvgImages {
    private static final int LONGEST_ENLARGED = 4096;

    private final Map<String, Optional<Picture>> loaded = new HashMap<>();
    private final Path file;
    private final Consumer<String> warnings;

    SvgImages(Path file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    private Optional<Picture> picture(SvgContext image) {
        return loaded.computeIfAbsent(image.own("href"), this::load);
    }

    /** An image's rectangle. A side that is not stated comes from the picture. */
    Rectangle2D viewport(SvgContext image) {
        double naturalWidth = picture(image).map(Picture::width).orElse(0);
        double naturalHeight = picture(image).map(Picture::height).orElse(0);
        double aspect = naturalHeight == 0 ? 1 : naturalWidth / naturalHeight;
        double width = image.x("width", image.y("height", naturalHeight) * aspect);
        return new Rectangle2D.Double(image.x("x", 0), image.y("y", 0), width, image.y("height", width / aspect));
    }

    List<Item> draw(SvgContext image, SvgCanvas canvas) {
        Picture whole = picture(image).orElse(null);
        Rectangle2D viewport = viewport(image);
        if (whole == null || viewport.isEmpty()) {
            return List.of();
        }
        Rectangle2D natural = SvgTransforms.sized(whole.width(), whole.height());
        AffineTransform fit = SvgTransforms.fit(natural, viewport, image.element);
        AffineTransform toCanvas = SvgTransforms.product(image.transform, fit);
        if (!SvgTransforms.isInvertible(toCanvas)) {
            return List.of();
        }
        boolean hard = image.get("image-rendering").matches("(?i).*(pixelated|crisp-edges|optimizeSpeed)");
        int width = side(whole.width(), SvgTransforms.stretchX(toCanvas) * canvas.density(), hard);
        int height = side(whole.height(), SvgTransforms.stretchY(toCanvas) * canvas.density(), hard);
        Picture picture = canvas.budget().pictures.computeIfAbsent(List.of(whole, width, height), key -> {
            canvas.budget().spendPixels((long) width * height);
            return canvas.budget().isRehearsal() ? whole : Resampling.box(whole, width, height);
        });
        AffineTransform toPixels =
                AffineTransform.getScaleInstance(width / natural.getWidth(), height / natural.getHeight());
        toPixels.concatenate(SvgTransforms.inverse(toCanvas));
        canvas.budget().spendCurves(4);
        return List.of(new Fill(
                SvgItems.rectangle(SvgTransforms.mapped(natural, fit).createIntersection(viewport), image.transform),
                canvas.paint(picture, toPixels, false, "an <image>")));
    }

    /** A picture is shrunk to the canvas's pixels, and enlarged to them only to keep its own pixels hard. */
    private static int side(int pixels, double scale, boolean hard) {
        double most = hard ? Math.max(pixels, LONGEST_ENLARGED) : pixels;
        return (int) Math.max(1, Math.min(most, Math.ceil(pixels * scale - 1e-6)));
    }

    private Optional<Picture> load(String address) {
        boolean embedded = address.startsWith("data:");
        String subject = embedded ? "an embedded <image>" : "the <image> '" + address + "'";
        try {
            byte[] contents = embedded ? decoded(address) : linked(address, file);
            FileType type = FileType.of(contents);
            if (type == FileType.SVG) {
                throw new IOException("it is another SVG; paste its contents in");
            }
            return Optional.of(
                    RasterFiles.decode(contents, type, true, warning -> warnings.accept(subject + ": " + warning)));
        } catch (IOException | IllegalArgumentException failure) {
            warnings.accept(subject + " is left out: " + failure.getMessage());
            return Optional.empty();
        }
    }

    private static byte[] decoded(String address) throws IOException {
        int comma = address.indexOf(',');
        if (comma < 0 || !address.substring(0, comma).endsWith(";base64")) {
            throw new IOException("it is not a raster picture in Base64");
        }
        String data = address.substring(comma + 1);
        return Base64.getMimeDecoder().decode(data.contains("%") ? SvgFolder.unescaped(data) : data);
    }

    private static byte[] linked(String address, Path file) throws IOException {
        Path image = SvgFolder.resolve(address, file);
        Limits.checkFile(Files.size(image));
        return Files.readAllBytes(image);
    }
}
