package io.github.pinchmap.internal.svg;

import com.github.weisj.jsvg.renderer.output.Output;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Measures the layers that exact masking would need. JSVG makes each as large as its contents, however little of them
 * is on the page. This is a dry run with its quick masking, in which a masked element is given a lazy paint.
 */
final class SvgLayers {
    private final List<Rectangle2D> layers = new ArrayList<>();

    private SvgLayers() {}

    /** The pixels in the largest layer, when the page is drawn at this size. */
    static double largestArea(SvgDrawing drawing, int width, int height) throws IOException {
        SvgLayers dryRun = new SvgLayers();
        Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();
        try {
            drawing.draw(dryRun.new Watcher(Output.createForGraphics(graphics), null).output(), width, height);
        } finally {
            graphics.dispose();
        }
        return dryRun.layers.stream()
                .mapToDouble(layer -> layer.getWidth() * layer.getHeight())
                .max()
                .orElse(0);
    }

    /** Stands before one output: it passes changes of state on, and only notes where drawing would fall. */
    private final class Watcher {
        private final Output real;
        private @Nullable Rectangle2D layer;

        Watcher(Output real, @Nullable Rectangle2D layer) {
            this.real = real;
            this.layer = layer;
        }

        Output output() {
            return (Output) Proxy.newProxyInstance(
                    Output.class.getClassLoader(),
                    new Class<?>[] {Output.class},
                    (proxy, method, arguments) -> call(method, arguments));
        }

        private @Nullable Object call(Method method, Object[] arguments) throws ReflectiveOperationException {
            switch (method.getName()) {
                case "createChild" -> {
                    return new Watcher(real.createChild(), layer).output();
                }
                case "supportsFilters", "supportsColors" -> {
                    return false;
                }
                case "setPaint" -> {
                    if (layer == null && arguments[0] instanceof Supplier<?>) {
                        layer = new Rectangle2D.Double();
                        layers.add(layer);
                    }
                }
                case "fillShape", "drawShape" -> note((Shape) arguments[0]);
                case "drawImage" -> {
                    Image image = (Image) arguments[0];
                    Shape frame = new Rectangle2D.Double(0, 0, image.getWidth(null), image.getHeight(null));
                    note(
                            arguments.length == 3
                                    ? ((AffineTransform) arguments[1]).createTransformedShape(frame)
                                    : frame);
                }
                default -> {
                    return method.invoke(real, arguments);
                }
            }
            return null;
        }

        private void note(Shape shape) {
            if (layer != null) {
                Rectangle2D bounds = real.transform()
                        .createTransformedShape(shape.getBounds2D())
                        .getBounds2D();
                layer.setRect(layer.isEmpty() ? bounds : layer.createUnion(bounds));
            }
        }
    }
}
