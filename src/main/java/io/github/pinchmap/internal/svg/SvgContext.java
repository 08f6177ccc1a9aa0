package io.github.pinchmap.internal.svg;

import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An element where it is drawn: with what it inherits there, its viewport and its transform. Never changed. */
final class SvgContext {
    private static final Set<String> INHERITED = SvgSupport.words("""
            color fill fill-opacity fill-rule clip-rule stroke stroke-opacity stroke-width stroke-linecap
            stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset paint-order visibility marker-start
            marker-mid marker-end image-rendering font-family font-weight font-style font-stretch font-kerning
            font-variant-ligatures letter-spacing word-spacing text-anchor text-transform direction
            dominant-baseline white-space xml:space color-interpolation-filters
            color-interpolation fill-fallback stroke-fallback""");
    private static final Set<String> NO_LENGTH = Set.of("", "auto", "none", "normal", "initial");
    private static final List<String> FONT_SIZES =
            List.of("xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large");
    private static final double[] FONT_PIXELS = {9, 10, 13, 16, 18, 24, 32, 48};
    private static final Pattern SEPARATORS = Pattern.compile("[,\\s]+");

    final SvgDrawing drawing;
    final SvgElement element;
    final @Nullable SvgContext parent;

    /** From user space to the space that is drawn in. */
    final AffineTransform transform;

    final double viewWidth;
    final double viewHeight;
    final SvgLengths lengths;

    /** The {@code use} or the marked shape whose paints {@code context-fill} and {@code context-stroke} name. */
    final @Nullable SvgContext host;

    private final Map<String, String> inherited;

    /** The context round the root: the page. */
    SvgContext(SvgDrawing drawing, double width, double height) {
        this.drawing = drawing;
        element = new SvgElement("", null);
        parent = null;
        transform = new AffineTransform();
        viewWidth = width;
        viewHeight = height;
        lengths = new SvgLengths(SvgLengths.DEFAULT_FONT_SIZE, SvgLengths.DEFAULT_FONT_SIZE, width, height);
        host = null;
        inherited = Map.of();
    }

    private SvgContext(SvgContext parent, SvgElement element) {
        drawing = parent.drawing;
        this.element = element;
        this.parent = parent;
        transform = parent.transform;
        viewWidth = parent.viewWidth;
        viewHeight = parent.viewHeight;
        host = parent.element.name.equals("use") ? parent : parent.host;
        double em = parent.fontSize(element.get("font-size"));
        SvgLengths outer = parent.lengths;
        lengths = new SvgLengths(em, element.parent == null ? em : outer.rem(), outer.width(), outer.height());
        inherited = element.attributes.isEmpty() ? parent.inherited : new HashMap<>(parent.inherited);
        element.attributes.forEach((name, value) -> {
            if (INHERITED.contains(name)) {
                inherited.put(name, computed(name, value));
            }
        });
    }

    private SvgContext(
            SvgContext same, AffineTransform transform, double width, double height, @Nullable SvgContext host) {
        drawing = same.drawing;
        element = same.element;
        parent = same.parent;
        this.transform = transform;
        viewWidth = width;
        viewHeight = height;
        lengths = same.lengths;
        this.host = host;
        inherited = same.inherited;
    }

    private double fontSize(String size) {
        if (size.isEmpty()) {
            return lengths.em();
        }
        if (FONT_SIZES.contains(size)) {
            return FONT_PIXELS[FONT_SIZES.indexOf(size)];
        }
        double pixels =
                switch (size) {
                    case "larger" -> lengths.em() * 1.2;
                    case "smaller" -> lengths.em() / 1.2;
                    default -> length(size, lengths.em(), lengths.em());
                };
        return pixels >= 0 ? pixels : lengths.em();
    }

    /** A length in ems is inherited as the length that it comes to here. */
    private String computed(String name, String value) {
        if (value.equals("initial")) {
            return "";
        }
        boolean isLength = value.endsWith("em") && (name.endsWith("-spacing") || name.startsWith("stroke-"));
        return isLength && !Double.isNaN(lengths.of(value, 0)) ? Double.toString(lengths.of(value, 0)) : value;
    }

    SvgContext child(SvgElement child) {
        return new SvgContext(this, child);
    }

    /** A definition that is used here. It inherits from where it is written, and is drawn in this user space. */
    SvgContext definition(SvgElement definition) {
        return new SvgContext(drawing.whereWritten(definition), transform, viewWidth, viewHeight, this);
    }

    SvgContext withTransform(AffineTransform replacement) {
        return new SvgContext(this, replacement, viewWidth, viewHeight, host);
    }

    /** With a user space inside this one. */
    SvgContext inside(AffineTransform inner) {
        return inner.isIdentity() ? this : withTransform(SvgTransforms.product(transform, inner));
    }

    SvgContext withViewport(double width, double height) {
        return new SvgContext(this, transform, width, height, host);
    }

    /** An inherited property, or the empty string. */
    String get(String property) {
        return inherited.getOrDefault(property, "");
    }

    /** An attribute or a property that is not inherited, or the empty string. */
    String own(String attribute) {
        String value = element.get(attribute);
        return value.equals("inherit") && parent != null ? parent.own(attribute) : value;
    }

    boolean isVisible() {
        return !get("visibility").equals("hidden") && !get("visibility").equals("collapse");
    }

    double x(String attribute, double fallback) {
        return length(own(attribute), viewWidth, fallback);
    }

    double y(String attribute, double fallback) {
        return length(own(attribute), viewHeight, fallback);
    }

    double diagonal(String attribute, double fallback) {
        return length(own(attribute), diagonal(), fallback);
    }

    /** What 100% is for a length that has no direction. */
    double diagonal() {
        return Math.sqrt((viewWidth * viewWidth + viewHeight * viewHeight) / 2);
    }

    /** A length in user units, where 100% is {@code whole}. */
    double length(String length, double whole, double fallback) {
        if (NO_LENGTH.contains(length)) {
            return fallback;
        }
        double value = lengths.of(length, whole);
        if (!Double.isFinite(value)) {
            refuse(length);
            return fallback;
        }
        return value;
    }

    double[] lengths(String list, double whole) {
        return NO_LENGTH.contains(list)
                ? new double[0]
                : SEPARATORS
                        .splitAsStream(list)
                        .mapToDouble(word -> length(word, whole, 0))
                        .toArray();
    }

    float opacity(String value) {
        return (float) Math.max(0, Math.min(1, length(value, 1, 1)));
    }

    /** The element that an attribute links to, if it has one of these names. */
    @Nullable
    SvgElement target(String link, String... names) {
        SvgElement target = drawing.linked(link);
        if (target != null && !Arrays.asList(names).contains(target.name)) {
            warn("the link to '#" + target.get("id") + "' leads to a <" + target.name + ">, and is left out");
            return null;
        }
        return target;
    }

    void refuse(String value) {
        String shown = value.length() > 60 ? value.substring(0, 60) + "..." : value;
        warn("the value '" + shown + "' is not supported, and is left out");
    }

    void warn(String warning) {
        drawing.warn(warning);
    }
}
