package io.github.pinchmap.internal.svg;

import com.github.weisj.jsvg.renderer.output.Output;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A surface for JSVG that keeps the outline of whatever is filled, and ignores how it is painted. */
final class SvgPathsOutput implements Output {
    private final Found found;
    private final AffineTransform transform = new AffineTransform();

    /** What a surface and its children were asked to draw, in the page's coordinates. */
    static final class Found {
        final List<Shape> outlines = new ArrayList<>();
        boolean hasImages;
    }

    SvgPathsOutput(Found found) {
        this.found = found;
    }

    @Override
    public void fillShape(Shape shape) {
        // SVG draws no rectangle or ellipse that lacks a width or a height, and JSVG passes an empty path as one.
        if (!(shape instanceof RectangularShape box && box.isEmpty())) {
            found.outlines.add(transform.createTransformedShape(shape));
        }
    }

    @Override
    public void drawImage(BufferedImage image) {
        found.hasImages = true;
    }

    @Override
    public void drawImage(Image image, @Nullable ImageObserver observer) {
        found.hasImages = true;
    }

    @Override
    public void drawImage(Image image, @Nullable AffineTransform placing, @Nullable ImageObserver observer) {
        found.hasImages = true;
    }

    @Override
    public Output createChild() {
        SvgPathsOutput child = new SvgPathsOutput(found);
        child.setTransform(transform);
        return child;
    }

    @Override
    public SafeState safeState() {
        AffineTransform saved = transform();
        return () -> setTransform(saved);
    }

    @Override
    public AffineTransform transform() {
        return new AffineTransform(transform);
    }

    @Override
    public void setTransform(AffineTransform replacement) {
        transform.setTransform(replacement);
    }

    @Override
    public void applyTransform(AffineTransform inner) {
        transform.concatenate(inner);
    }

    @Override
    public void rotate(double radians) {
        transform.rotate(radians);
    }

    @Override
    public void scale(double x, double y) {
        transform.scale(x, y);
    }

    @Override
    public void translate(double x, double y) {
        transform.translate(x, y);
    }

    /** Curves off the page can still reach into it. */
    @Override
    public Rectangle2D clipBounds() {
        return new Rectangle2D.Double(-1e12, -1e12, 2e12, 2e12);
    }

    @Override
    public Stroke stroke() {
        return new BasicStroke();
    }

    @Override
    public Optional<Float> contextFontSize() {
        return Optional.empty();
    }

    @Override
    public @Nullable RenderingHints renderingHints() {
        return null;
    }

    @Override
    public @Nullable Object renderingHint(RenderingHints.Key key) {
        return null;
    }

    @Override
    public float currentOpacity() {
        return 1;
    }

    @Override
    public boolean supportsFilters() {
        return false;
    }

    @Override
    public boolean supportsColors() {
        return false;
    }

    @Override
    public void drawShape(Shape shape) {}

    @Override
    public void setPaint(Paint paint) {}

    @Override
    public void setPaint(Supplier<Paint> paint) {}

    @Override
    public void setStroke(Stroke stroke) {}

    @Override
    public void applyClip(Shape clip) {}

    @Override
    public void applyOpacity(float opacity) {}

    @Override
    public void setRenderingHint(RenderingHints.Key key, @Nullable Object value) {}

    @Override
    public void debugPaint(Consumer<Graphics2D> painter) {}

    @Override
    public void dispose() {}
}
