package io.github.pinchmap.internal.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.ViewBox;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.files.FileType;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** An SVG file, checked, mended and ready to draw. Reading it opens no URL and no file outside its folder. */
public final class SvgDrawing {
    private static final int MOST_WARNINGS = 20;

    private final Path file;
    private final SVGDocument document;
    private final SvgPage page;
    private final boolean hasMasks;

    private SvgDrawing(Path file, SVGDocument document, SvgPage page, boolean hasMasks) {
        this.file = file;
        this.document = document;
        this.page = page;
        this.hasMasks = hasMasks;
    }

    /** Reads the drawing as it looks. */
    public static SvgDrawing read(Path file, RasterDecoder rasters, Consumer<String> warnings) throws BadFileException {
        return read(file, rasters, warnings, SvgRepairs::apply);
    }

    /** Reads the drawing so that each shape, painted or not, is filled once, unclipped and with no effects. */
    static SvgDrawing readOutlines(Path file, RasterDecoder rasters, Consumer<String> warnings)
            throws BadFileException {
        return read(file, rasters, warnings, root -> root.all().forEach(SvgDrawing::reduceToOutline));
    }

    private static SvgDrawing read(
            Path file, RasterDecoder rasters, Consumer<String> listener, Consumer<SvgElement> lastChange)
            throws BadFileException {
        Consumer<String> warnings = distinct(listener);
        try {
            if (FileType.of(file) != FileType.SVG) {
                throw new IOException("it is a raster picture, not an SVG; draw the paths in a vector editor");
            }
            SvgElement root = SvgParser.parse(file, warnings);
            SvgStyles.flatten(root, warnings);
            SvgSupport.prune(root, warnings);
            SvgSupport.checkFonts(root, warnings);
            SvgLinks.mend(root, warnings);
            SvgImages images = new SvgImages(root, file, rasters, warnings);
            Optional<SvgPage> stated = SvgPage.of(root);
            SvgPage page = stated.isPresent() ? stated.get() : pageAround(root, images);
            lastChange.accept(root);
            boolean hasMasks = root.all().stream().anyMatch(element -> element.attributes.containsKey("mask"));
            return new SvgDrawing(file, built(root, images), page, hasMasks);
        } catch (IOException failure) {
            throw BadFileException.reading(file, failure, "export it again");
        } catch (RuntimeException | StackOverflowError failure) {
            throw undrawable(file, failure);
        }
    }

    /** The page's width in CSS pixels. */
    public double width() {
        return page.width();
    }

    /** The page's height in CSS pixels. */
    public double height() {
        return page.height();
    }

    boolean hasMasks() {
        return hasMasks;
    }

    /** Draws the page onto the rectangle from (0, 0) to (width, height). */
    void draw(Output output, double width, double height) throws BadFileException {
        output.scale(width / page.width(), height / page.height());
        try {
            document.renderWithPlatform(
                    NullPlatformSupport.INSTANCE, output, new ViewBox((float) page.width(), (float) page.height()));
        } catch (RuntimeException | StackOverflowError failure) {
            throw undrawable(file, failure);
        }
    }

    private static SvgPage pageAround(SvgElement root, SvgImages images) throws IOException {
        // It is measured on a page far larger than any drawing, which reaches into negative coordinates too.
        root.attributes.putAll(Map.of("width", "1e5", "height", "1e5", "viewBox", "-1e4 -1e4 1e5 1e5"));
        Rectangle2D bounds = built(root, images).computeShape().getBounds2D();
        bounds.setRect(bounds.getX() - 1e4, bounds.getY() - 1e4, bounds.getWidth(), bounds.getHeight());
        return SvgPage.around(bounds, root);
    }

    private static SVGDocument built(SvgElement root, SvgImages images) throws IOException {
        StringBuilder xml = new StringBuilder();
        root.writeTo(xml);
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(images)
                .resourceLoader(images)
                .documentLimits(new DocumentLimits(2 * SvgLinks.MAX_DEPTH, 2 * SvgLinks.MAX_DEPTH, Integer.MAX_VALUE))
                .build();
        SVGDocument document =
                new SVGLoader().load(new ByteArrayInputStream(xml.toString().getBytes(UTF_8)), null, context);
        if (document == null) {
            throw new IOException("the SVG holds a value that cannot be drawn; save it as plain SVG, or export a PNG");
        }
        return document;
    }

    private static void reduceToOutline(SvgElement element) {
        element.attributes.keySet().removeIf(name -> name.startsWith("marker") || name.endsWith("opacity"));
        element.attributes.keySet().removeAll(List.of("clip-path", "mask", "filter"));
        element.attributes.put("fill", "black");
        element.attributes.put("stroke", "none");
        if (element.name.equals("line")) {
            // JSVG fills no lines.
            element.name = "path";
            element.attributes.put(
                    "d", "M" + SvgPage.point(element, "x1", "y1") + "L" + SvgPage.point(element, "x2", "y2"));
        }
    }

    private static BadFileException undrawable(Path file, Throwable failure) {
        return new BadFileException(
                file, "the SVG cannot be drawn (" + failure + "); save it as plain SVG, or export a PNG", failure);
    }

    /** Passes each warning on once, and not too many in all. */
    private static Consumer<String> distinct(Consumer<String> listener) {
        Set<String> heard = new HashSet<>();
        return warning -> {
            if (heard.size() <= MOST_WARNINGS && heard.add(warning)) {
                listener.accept(heard.size() > MOST_WARNINGS ? "there are more warnings like these" : warning);
            }
        };
    }
}
