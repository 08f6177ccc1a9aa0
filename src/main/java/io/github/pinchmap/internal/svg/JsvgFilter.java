package io.github.pinchmap.internal.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DomDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.parser.resources.ResourceLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.parser.resources.ResourceSupplier;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.renderer.RenderContext;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import io.github.pinchmap.internal.files.Samples;
import io.github.pinchmap.raster.Picture;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Has JSVG run a filter over a picture. It is shown nothing else of the file, and can open nothing. */
final class JsvgFilter implements ResourceLoader, ResourcePolicy, RenderableResource {
    private static final URI SOURCE = URI.create("loaded:source");
    private static final Logger LOG = Logger.getLogger("com.github.weisj.jsvg");

    private final BufferedImage source;

    private JsvgFilter(Picture picture) {
        source = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_ARGB);
        int[] row = new int[4 * picture.width()];
        for (int y = 0; y < picture.height(); y++) {
            for (int at = 0; at < row.length; at++) {
                row[at] = Math.round(255 * picture.get(at / 4, y, at % 4));
            }
            source.getRaster().setPixels(0, y, picture.width(), 1, row);
        }
    }

    /** The filtered picture. The filter's lengths are in its pixels. */
    static Picture run(SvgElement filter, Picture picture, Consumer<String> warnings) {
        String size = "width='" + picture.width() + "' height='" + picture.height() + "'";
        StringBuilder xml = new StringBuilder("<svg xmlns='http://www.w3.org/2000/svg' " + size + ">");
        xml.append("<filter id='f' filterUnits='userSpaceOnUse' x='0' y='0' " + size + ">");
        filter.children.forEach(step -> step.writeTo(xml));
        xml.append("</filter><g filter='url(#f)'><image href='" + SOURCE + "' " + size + "/></g></svg>");
        JsvgFilter resources = new JsvgFilter(picture);
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(resources)
                .resourceLoader(resources)
                .build();
        BufferedImage result = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = result.createGraphics();
        Handler complaints = new Complaints(warnings);
        LOG.addHandler(complaints);
        try {
            SVGDocument document =
                    new SVGLoader().load(new ByteArrayInputStream(xml.toString().getBytes(UTF_8)), null, context);
            if (document == null) {
                warnings.accept("a <filter> holds a value that is not supported, and is left out");
                return picture;
            }
            graphics.setClip(0, 0, picture.width(), picture.height());
            document.renderWithPlatform(
                    NullPlatformSupport.INSTANCE,
                    Output.createForGraphics(graphics),
                    new ViewBox(picture.width(), picture.height()));
        } finally {
            LOG.removeHandler(complaints);
            graphics.dispose();
        }
        return Samples.picture(result);
    }

    @Override
    public ResourceSupplier<RenderableResource> loadImage(DomDocument document, URI address) {
        return platform -> Optional.of(this);
    }

    @Override
    public URI resolveResourceURI(@Nullable URI base, String address) {
        return SOURCE;
    }

    @Override
    public URI resolveResourceURI(@Nullable URI base, URI address) {
        return SOURCE;
    }

    @Override
    public FloatSize intrinsicSize(RenderContext context) {
        return new FloatSize(source.getWidth(), source.getHeight());
    }

    @Override
    public void render(Output output, RenderContext context, AffineTransform placement) {
        output.drawImage(source, placement, null);
    }

    /** Passes on what JSVG logs on this thread. */
    private static final class Complaints extends Handler {
        private final Thread thread = Thread.currentThread();
        private final Consumer<String> warnings;

        Complaints(Consumer<String> warnings) {
            this.warnings = warnings;
        }

        @Override
        public void publish(LogRecord record) {
            if (Thread.currentThread().equals(thread) && record.getLevel().intValue() >= Level.INFO.intValue()) {
                warnings.accept("a <filter> may be drawn wrongly: " + record.getMessage());
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
