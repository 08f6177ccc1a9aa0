package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Affine;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Transforms, as attributes, CSS and viewBoxes state them. */
final class SvgTransforms {
    private static final Pattern FUNCTION = Pattern.compile("[,\\s]*+(\\w++)\\s*+\\(([^()]*+)\\)");
    private static final Pattern SEPARATORS = Pattern.compile("[,\\s]+|(?<=[\\d.])(?=[-+])");
    private static final Pattern RUN_TOGETHER = Pattern.compile("(\\.\\d++)(?=\\.)");

    private SvgTransforms() {}

    /** An element's own transform, about its {@code transform-origin}. */
    static AffineTransform of(SvgContext context) {
        String list = context.own("transform");
        for (String property : List.of("scale", "rotate", "translate")) {
            String value = context.own("css-" + property);
            list = value.isEmpty() || value.equals("none") ? list : property + "(" + value + ")" + list;
        }
        if (list.isEmpty()) {
            return new AffineTransform();
        }
        Rectangle2D box = context.own("transform-box").matches("(fill|content|stroke|border)-box")
                ? SvgOutlines.bounds(context)
                : new Rectangle2D.Double(0, 0, context.viewWidth, context.viewHeight);
        String[] origin = context.own("transform-origin").split("\\s+", -1);
        String first = origin[0];
        String second = origin.length > 1 ? origin[1] : first.isEmpty() ? "" : "center";
        boolean swapped = first.matches("top|bottom") || second.matches("left|right");
        double x = box.getX() + position(swapped ? second : first, box.getWidth(), context);
        double y = box.getY() + position(swapped ? first : second, box.getHeight(), context);
        AffineTransform transform = AffineTransform.getTranslateInstance(x, y);
        transform.concatenate(parse(list, context.withViewport(box.getWidth(), box.getHeight())));
        transform.translate(-x, -y);
        return transform;
    }

    private static double position(String word, double whole, SvgContext context) {
        return switch (word) {
            case "left", "top" -> 0;
            case "center" -> whole / 2;
            case "right", "bottom" -> whole;
            default -> context.length(word, whole, 0);
        };
    }

    /** A list of transforms. One that is malformed does nothing, with a warning. */
    static AffineTransform parse(String list, SvgContext context) {
        AffineTransform transform = new AffineTransform();
        Matcher function = FUNCTION.matcher(list);
        for (int at = 0; at < list.length() && !list.equals("none"); at = function.end()) {
            if (!function.region(at, list.length()).lookingAt() || !apply(function, context, transform)) {
                context.refuse(list);
                return new AffineTransform();
            }
        }
        return transform;
    }

    private static boolean apply(Matcher function, SvgContext context, AffineTransform transform) {
        String[] words =
                SEPARATORS.split(RUN_TOGETHER.matcher(function.group(2).strip()).replaceAll("$1 "), -1);
        double[] numbers = Arrays.stream(words)
                .mapToDouble(word -> context.lengths.of(word, 1))
                .toArray();
        double x = context.lengths.of(words[0], context.viewWidth);
        double angle = SvgLengths.angle(words[0]);
        switch (function.group(1).toLowerCase(Locale.ROOT) + " " + words.length) {
            case "matrix 6" -> transform.concatenate(new AffineTransform(numbers));
            case "translate 1", "translatex 1" -> transform.translate(x, 0);
            case "translatey 1" -> transform.translate(0, context.lengths.of(words[0], context.viewHeight));
            case "translate 2", "translate3d 3" ->
                transform.translate(x, context.lengths.of(words[1], context.viewHeight));
            case "translatez 1" -> {}
            case "scale 1" -> transform.scale(numbers[0], numbers[0]);
            case "scale 2", "scale3d 3" -> transform.scale(numbers[0], numbers[1]);
            case "scalex 1" -> transform.scale(numbers[0], 1);
            case "scaley 1" -> transform.scale(1, numbers[0]);
            case "rotate 1", "rotatez 1" -> transform.rotate(angle);
            case "rotate 3" -> transform.rotate(angle, numbers[1], numbers[2]);
            case "rotatex 1" -> transform.scale(1, Math.cos(angle));
            case "rotatey 1" -> transform.scale(Math.cos(angle), 1);
            case "skewx 1", "skew 1" -> transform.shear(Math.tan(angle), 0);
            case "skewy 1" -> transform.shear(0, Math.tan(angle));
            case "skew 2" -> transform.shear(Math.tan(angle), Math.tan(SvgLengths.angle(words[1])));
            default -> {
                return false;
            }
        }
        return Double.isFinite(transform.getDeterminant() + transform.getTranslateX() + transform.getTranslateY());
    }

    /** An element's viewBox, or null where it has none that is valid. */
    static @Nullable Rectangle2D viewBox(SvgElement element) {
        double[] box = SvgNumbers.list(element.get("viewBox"));
        return box.length == 4 && box[2] >= 0 && box[3] >= 0
                ? new Rectangle2D.Double(box[0], box[1], box[2], box[3])
                : null;
    }

    /** Puts a box in a viewport, as the element's {@code preserveAspectRatio} asks. */
    static AffineTransform fit(Rectangle2D box, Rectangle2D viewport, SvgElement element) {
        String how = element.get("preserveAspectRatio");
        double scaleX = viewport.getWidth() / box.getWidth();
        double scaleY = viewport.getHeight() / box.getHeight();
        if (!how.contains("none")) {
            scaleX = how.contains("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
            scaleY = scaleX;
        }
        double alignX = how.contains("xMin") ? 0 : how.contains("xMax") ? 1 : 0.5;
        double alignY = how.contains("YMin") ? 0 : how.contains("YMax") ? 1 : 0.5;
        double x = viewport.getX() + alignX * (viewport.getWidth() - scaleX * box.getWidth());
        double y = viewport.getY() + alignY * (viewport.getHeight() - scaleY * box.getHeight());
        return new AffineTransform(scaleX, 0, 0, scaleY, x - scaleX * box.getX(), y - scaleY * box.getY());
    }

    /** The context for what an element shows in a viewport, through its viewBox if it has one. */
    static SvgContext view(SvgContext context, Rectangle2D viewport) {
        Rectangle2D stated = viewBox(context.element);
        Rectangle2D box = stated != null ? stated : sized(viewport.getWidth(), viewport.getHeight());
        return context.inside(fit(box, viewport, context.element)).withViewport(box.getWidth(), box.getHeight());
    }

    static Rectangle2D sized(double width, double height) {
        return new Rectangle2D.Double(0, 0, width, height);
    }

    /** From the unit square to a box. */
    static AffineTransform onto(Rectangle2D box) {
        return new AffineTransform(box.getWidth(), 0, 0, box.getHeight(), box.getX(), box.getY());
    }

    static AffineTransform product(AffineTransform outer, AffineTransform inner) {
        AffineTransform product = new AffineTransform(outer);
        product.concatenate(inner);
        return product;
    }

    /** Whether a transform leaves anything to be seen. */
    static boolean isInvertible(AffineTransform transform) {
        return Double.isFinite(transform.getDeterminant()) && Math.abs(transform.getDeterminant()) > 1e-200;
    }

    /** The inverse, which is not finite unless the transform {@link #isInvertible}. */
    static AffineTransform inverse(AffineTransform of) {
        double area = of.getDeterminant();
        AffineTransform inverse = new AffineTransform(
                of.getScaleY() / area, -of.getShearY() / area, -of.getShearX() / area, of.getScaleX() / area, 0, 0);
        inverse.translate(-of.getTranslateX(), -of.getTranslateY());
        return inverse;
    }

    static Affine affine(AffineTransform of) {
        return new Affine(
                of.getScaleX(), of.getShearX(), of.getTranslateX(), of.getShearY(), of.getScaleY(), of.getTranslateY());
    }

    static Rectangle2D mapped(Rectangle2D box, AffineTransform transform) {
        return transform.createTransformedShape(box).getBounds2D();
    }

    /** How long a unit along x becomes. */
    static double stretchX(AffineTransform transform) {
        return Math.hypot(transform.getScaleX(), transform.getShearY());
    }

    /** How long a unit along y becomes. */
    static double stretchY(AffineTransform transform) {
        return Math.hypot(transform.getShearX(), transform.getScaleY());
    }
}
