package io.github.pinchmap.internal.svg;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Optional;

/** The size of an SVG's page, in CSS pixels. */
record SvgPage(double width, double height) {
    /** What a browser gives a drawing that states no size. */
    static final SvgPage UNSTATED = new SvgPage(300, 150);

    /** The page that the root's size and viewBox give, or nothing where they leave it open. */
    static Optional<SvgPage> of(SvgElement root) throws IOException {
        SvgLengths absolute =
                new SvgLengths(SvgLengths.DEFAULT_FONT_SIZE, SvgLengths.DEFAULT_FONT_SIZE, Double.NaN, Double.NaN);
        double width = absolute.of(root.get("width"), Double.NaN);
        double height = absolute.of(root.get("height"), Double.NaN);
        double[] box = SvgNumbers.list(root.get("viewBox"));
        if (box.length == 4) {
            check(box[2], box[3]);
            if (Double.isNaN(width)) {
                width = Double.isNaN(height) ? box[2] : height * box[2] / box[3];
            }
            height = Double.isNaN(height) ? width * box[3] / box[2] : height;
        } else if (Double.isNaN(width) || Double.isNaN(height)) {
            root.attributes.remove("viewBox");
            return Optional.empty();
        } else {
            root.attributes.put("viewBox", "0 0 " + width + " " + height);
        }
        return Optional.of(stated(root, width, height));
    }

    /** Gives a drawing that has no page one that just holds it. */
    static SvgPage around(Rectangle2D bounds, SvgElement root) throws IOException {
        if (bounds.isEmpty()) {
            throw new IOException("it has neither a size nor anything to draw; give it a viewBox");
        }
        root.attributes.put(
                "viewBox", bounds.getX() + " " + bounds.getY() + " " + bounds.getWidth() + " " + bounds.getHeight());
        return stated(root, bounds.getWidth(), bounds.getHeight());
    }

    private static SvgPage stated(SvgElement root, double width, double height) throws IOException {
        check(width, height);
        root.attributes.put("width", Double.toString(width));
        root.attributes.put("height", Double.toString(height));
        root.attributes.remove("x");
        root.attributes.remove("y");
        return new SvgPage(width, height);
    }

    private static void check(double width, double height) throws IOException {
        if (!(Math.min(width, height) > 1e-9 && Math.max(width, height) < 1e12)) {
            throw new IOException("its page is " + width + " by " + height + "; give it a real width and height");
        }
    }
}
