package io.github.pinchmap.internal.svg;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.files.FileType;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An SVG file, checked and ready to draw on one thread. Reading it opens no URL and no file outside its folder. */
public final class SvgDrawing {
    private static final int MOST_WARNINGS = 20;

    /** Bounds the curves that are measured or collected, and the steps over meshes, before any is counted as drawn. */
    private static final long MOST_WORK = 20_000_000;

    private static final Set<String> PICTURED = Set.of("image", "pattern", "meshgradient");

    /** Stops the drawing of a file that is past a limit. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String reason) {
            super(reason);
        }
    }

    private final Path file;
    private final SvgElement root;
    private final Consumer<String> warnings;
    private final Map<String, SvgElement> byId;
    private final SvgImages images;
    private final Map<SvgElement, SvgContext> written = new HashMap<>();
    private final Map<SvgElement, List<Paint.Stop>> stops = new HashMap<>();
    private final Set<SvgElement> entered = new HashSet<>();
    private SvgPage page = SvgPage.UNSTATED;
    private long elementCount;
    private long work;

    private SvgDrawing(Path file, SvgElement root, Consumer<String> warnings) {
        this.file = file;
        this.root = root;
        this.warnings = warnings;
        byId = root.byId();
        images = new SvgImages(file, warnings);
    }

    /** Reads a file. The listener also hears of what is met when it is drawn. */
    public static SvgDrawing read(Path file, Consumer<String> listener) throws BadFileException {
        return read(file, false, listener);
    }

    static SvgDrawing read(Path file, boolean isForShapes, Consumer<String> listener) throws BadFileException {
        Consumer<String> warnings = distinct(listener);
        try {
            if (FileType.of(file) != FileType.SVG) {
                throw new IOException("it is a raster picture, not an SVG; draw the paths in a vector editor");
            }
            SvgElement root = SvgParser.parse(file, isForShapes, warnings);
            SvgStyles.flatten(root, warnings);
            SvgSupport.prune(root, warnings);
            SvgLinks.mend(root, warnings);
            SvgDrawing drawing = new SvgDrawing(file, root, warnings);
            Optional<SvgPage> stated = SvgPage.of(root);
            drawing.page = stated.isPresent() ? stated.get() : SvgPage.around(drawing.inked(), root);
            drawing.written.clear();
            return drawing;
        } catch (IOException failure) {
            throw BadFileException.reading(file, failure, "export it again");
        } catch (RuntimeException | StackOverflowError failure) {
            throw undrawable(file, failure);
        }
    }

    /** The box round all that is drawn. */
    private Rectangle2D inked() {
        double reach = 1e5;
        SvgPainter painter = new SvgPainter(
                new SvgCanvas(
                        new Rectangle2D.Double(-reach, -reach, 2 * reach, 2 * reach),
                        0.01,
                        0.01,
                        new AffineTransform(),
                        new SvgCanvas.Budget(false, SvgLinks.MAX_DRAWN, Long.MAX_VALUE)),
                false);
        // Filters and masks are drawn far too coarsely here to be measured.
        Map<SvgElement, Map<String, String>> stated = new HashMap<>();
        for (SvgElement element : root.all()) {
            stated.put(element, Map.copyOf(element.attributes));
            element.attributes.keySet().removeAll(List.of("filter", "mask"));
        }
        Rectangle2D bounds = SvgItems.reach(painter.collect(() -> painter.children(root())));
        stated.forEach((element, attributes) -> element.attributes.putAll(attributes));
        return bounds.isEmpty() ? SvgOutlines.bounds(root()) : bounds;
    }

    /** The page's width in CSS pixels. */
    public double width() {
        return page.width();
    }

    /** The page's height in CSS pixels. */
    public double height() {
        return page.height();
    }

    SvgContext root() {
        return whereWritten(root);
    }

    List<Item> paint(SvgCanvas canvas) throws BadFileException {
        if (root.all().stream()
                .anyMatch(element -> !element.get("filter").isEmpty() || PICTURED.contains(element.name))) {
            walk(new SvgCanvas(
                    canvas.window(),
                    canvas.density(),
                    canvas.tolerance(),
                    canvas.fromPage(),
                    canvas.budget().rehearsal()));
        }
        return walk(canvas);
    }

    private List<Item> walk(SvgCanvas canvas) throws BadFileException {
        SvgPainter painter = new SvgPainter(canvas, false);
        return guarded(() -> painter.collect(() -> {
            painter.background(root());
            painter.visit(root().withTransform(canvas.fromPage()));
        }));
    }

    /** Runs a walk, and names the file in whatever stops it. */
    <T> T guarded(Supplier<T> walk) throws BadFileException {
        elementCount = 0;
        work = 0;
        try {
            return walk.get();
        } catch (RuntimeException | StackOverflowError failure) {
            throw undrawable(file, failure);
        }
    }

    /** An element with what it inherits from its ancestors in the file. */
    SvgContext whereWritten(SvgElement element) {
        SvgContext context = written.get(element);
        if (context == null) {
            SvgContext outer =
                    element.parent == null ? new SvgContext(this, width(), height()) : whereWritten(element.parent);
            context = outer.child(element);
            written.put(element, context);
        }
        return context;
    }

    /** The element that a value such as {@code #id} or {@code url(#id)} names. */
    @Nullable
    SvgElement linked(String link) {
        return link.isEmpty() ? null : byId.get(SvgElement.idIn(link));
    }

    /** Gradients that take their stops from one template share them. */
    List<Paint.Stop> stops(SvgElement gradient, Supplier<List<Paint.Stop>> reading) {
        List<SvgElement> children = gradient.children;
        return children.isEmpty()
                ? List.of()
                : stops.computeIfAbsent(children.get(children.size() - 1), unused -> reading.get());
    }

    SvgImages images() {
        return images;
    }

    /** Whether a marker or a pattern may be drawn. It may not inside itself, where inheritance can lead. */
    boolean enter(SvgElement definition) {
        return entered.add(definition);
    }

    void leave(SvgElement definition) {
        entered.remove(definition);
    }

    void countElement() {
        elementCount++;
        expectElements(0);
    }

    /** Refuses now what so many more elements would be refused for. */
    void expectElements(long more) {
        if (elementCount + more > 2L * SvgLinks.MAX_DRAWN) {
            throw new Refusal(SvgLinks.TOO_MANY);
        }
    }

    void countWork(int steps) {
        work += steps;
        if (work > MOST_WORK) {
            throw new Refusal("it is too intricate to draw; simplify it, or export a PNG");
        }
    }

    void warn(String warning) {
        warnings.accept(warning);
    }

    private static BadFileException undrawable(Path file, Throwable failure) {
        return new BadFileException(
                file,
                failure instanceof Refusal
                        ? String.valueOf(failure.getMessage())
                        : "the SVG cannot be drawn (" + failure + "); save it as plain SVG, or export a PNG",
                failure);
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
