package io.github.pinchmap.internal.svg;

import com.github.weisj.jsvg.parser.DomDocument;
import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.parser.resources.ResourceLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.parser.resources.ResourceSupplier;
import com.github.weisj.jsvg.renderer.RenderContext;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.FloatSize;
import io.github.pinchmap.internal.files.FileType;
import io.github.pinchmap.internal.files.Limits;
import io.github.pinchmap.raster.Picture;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The pictures that an SVG embeds, or links to in or below its own folder. They are all read beforehand, and JSVG gets
 * them by number, so it never opens anything itself.
 */
final class SvgImages implements ResourceLoader, ResourcePolicy {
    private static final String SCHEME = "loaded:";

    private final Map<String, RenderableResource> loaded = new HashMap<>();
    private final RasterDecoder rasters;

    /** Reads the images, and takes those that cannot be had out of the tree. */
    SvgImages(SvgElement root, Path file, RasterDecoder rasters, Consumer<String> warnings) {
        this.rasters = rasters;
        Map<String, String> keys = new HashMap<>();
        for (SvgElement element : root.all()) {
            if (element.name.equals("image")) {
                String key = keys.computeIfAbsent(element.get("href"), address -> load(address, file, warnings));
                element.attributes.put("href", key);
                if (key.isEmpty()) {
                    element.name = "g";
                }
            }
        }
    }

    private String load(String address, Path file, Consumer<String> warnings) {
        boolean embedded = address.startsWith("data:");
        String subject = embedded ? "an embedded <image>" : "the <image> '" + address + "'";
        try {
            byte[] contents = embedded ? decoded(address) : linked(address, file);
            FileType type = FileType.of(contents);
            if (type == FileType.SVG) {
                throw new IOException("it is another SVG; paste its contents in");
            }
            Picture picture = rasters.decode(contents, type, warning -> warnings.accept(subject + ": " + warning));
            String key = SCHEME + loaded.size();
            loaded.put(key, new Image(toAwt(picture)));
            return key;
        } catch (IOException | IllegalArgumentException failure) {
            warnings.accept(subject + " is left out: " + failure.getMessage());
            return "";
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

    /** Premultiplied, so that scaling does not bring out what lies under zero alpha. */
    private static BufferedImage toAwt(Picture picture) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_ARGB_PRE);
        float[] rgba = new float[4];
        int[] row = new int[4 * picture.width()];
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                picture.premultiplied(x, y, rgba, 0);
                for (int channel = 0; channel < 4; channel++) {
                    row[4 * x + channel] = Math.round(255 * rgba[channel]);
                }
            }
            image.getRaster().setPixels(0, y, picture.width(), 1, row);
        }
        return image;
    }

    @Override
    public ResourceSupplier<RenderableResource> loadImage(DomDocument document, URI key) {
        return platform -> Optional.ofNullable(loaded.get(key.toString()));
    }

    @Override
    public @Nullable URI resolveResourceURI(@Nullable URI base, String address) {
        return loaded.containsKey(address) ? URI.create(address) : null;
    }

    @Override
    public @Nullable URI resolveResourceURI(@Nullable URI base, URI address) {
        return resolveResourceURI(base, address.toString());
    }

    private record Image(BufferedImage pixels) implements RenderableResource {
        @Override
        public FloatSize intrinsicSize(RenderContext context) {
            return new FloatSize(pixels.getWidth(), pixels.getHeight());
        }

        @Override
        public void render(Output output, RenderContext context, AffineTransform placement) {
            output.drawImage(pixels, placement, null);
        }
    }
}
