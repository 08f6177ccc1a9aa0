package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Affine;
import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.drawing.Rasterizer;
import io.github.pinchmap.raster.Picture;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The space that items are made in.
 *
 * @param window the part of it that can be seen
 * @param density the pixels to its unit, in pictures of what is no shape
 * @param tolerance how far a stroke's outline may stray
 * @param fromPage from CSS pixels, in which strokes that do not scale are measured
 */
record SvgCanvas(Rectangle2D window, double density, double tolerance, AffineTransform fromPage, Budget budget) {
    private static final double PIXEL_TOLERANCE = 1 / 128.0;

    /** What one reading may still make, and what it has drawn from pixels. */
    static final class Budget {
        final Set<String> approximations = new LinkedHashSet<>();
        final Map<List<Object>, Picture> pictures = new HashMap<>();

        /** Whether the items are to be drawn into a picture, and not kept. */
        final boolean isForPixels;

        /** The curves that repeating patterns have added. */
        int tiledCurves;

        /** Whether pictures are only counted, and not drawn. */
        private boolean isRehearsal;

        private final int mostCurves;
        private final long mostPixels;
        private long curves;
        private long pixels;

        Budget(boolean isForPixels, int mostCurves, long mostPixels) {
            this.isForPixels = isForPixels;
            this.mostCurves = mostCurves;
            this.mostPixels = mostPixels;
        }

        /** Names the first of each kind alone, such as one filter of thirty. */
        void notePixels(String what) {
            String kind = what.split("'", 2)[0];
            if (approximations.stream().noneMatch(noted -> noted.startsWith(kind))) {
                approximations.add(what + " is painted from pixels");
            } else if (approximations.removeIf(noted -> noted.startsWith(kind) && !noted.startsWith(what))) {
                approximations.add(
                        kind + "elements are painted from pixels, such as" + what.substring(kind.length() - 1));
            }
        }

        /** An equal budget for a first walk, which finds a file past its limits before any time goes into pictures. */
        Budget rehearsal() {
            Budget rehearsal = new Budget(isForPixels, mostCurves, mostPixels);
            rehearsal.isRehearsal = true;
            return rehearsal;
        }

        boolean isRehearsal() {
            return isRehearsal;
        }

        int curvesLeft() {
            return (int) (mostCurves - curves);
        }

        void spendCurves(int count) {
            curves += count;
            if (curves > mostCurves) {
                throw tooManyCurves(mostCurves);
            }
        }

        static SvgDrawing.Refusal tooManyCurves(int most) {
            return new SvgDrawing.Refusal(
                    "it has more than " + most + " curves once its strokes are outlined; simplify it, or export a PNG");
        }

        void spendPixels(long count) {
            pixels += count;
            if (pixels > mostPixels) {
                throw new SvgDrawing.Refusal("its filters, patterns and pictures cover more than " + (mostPixels >> 20)
                        + " million pixels in all; export a PNG");
            }
        }
    }

    /** A canvas whose units are a picture's pixels. */
    static SvgCanvas ofPixels(int width, int height, AffineTransform fromPage, Budget budget) {
        return new SvgCanvas(SvgTransforms.sized(width, height), 1, PIXEL_TOLERANCE, fromPage, budget);
    }

    /** A canvas for a picture, given the map from this one to its pixels. */
    SvgCanvas layer(int width, int height, AffineTransform toPixels) {
        budget.spendPixels((long) width * height);
        return ofPixels(width, height, SvgTransforms.product(toPixels, fromPage), budget);
    }

    /** The items on a canvas whose units are pixels. */
    Picture draw(List<Item> items) {
        return budget.isRehearsal
                ? new Picture(1, 1)
                : Rasterizer.draw(items, Affine.shift(0, 0), (int) window.getWidth(), (int) window.getHeight());
    }

    /** The whole pixels that hold what can be seen of a box. */
    Rectangle pixels(Rectangle2D box) {
        return SvgTransforms.mapped(box.createIntersection(window), AffineTransform.getScaleInstance(density, density))
                .getBounds();
    }

    /** The map from this canvas to a picture of some of its pixels. */
    AffineTransform toPicture(Rectangle pixels) {
        return new AffineTransform(density, 0, 0, density, -pixels.x, -pixels.y);
    }

    /** A picture as a paint, given the map from this canvas to its pixels. */
    Paint paint(Picture picture, AffineTransform toPixels, boolean repeats, String what) {
        budget.notePixels(what);
        return new Paint.Pixels(toUnit(picture, toPixels), picture, repeats);
    }

    /** A picture as an item, within its own rectangle. */
    List<Item> place(Picture picture, AffineTransform toPixels) {
        Rectangle2D whole = SvgTransforms.sized(picture.width(), picture.height());
        budget.spendCurves(4);
        return List.of(new Fill(
                SvgItems.rectangle(whole, SvgTransforms.inverse(toPixels)),
                new Paint.Pixels(toUnit(picture, toPixels), picture, false)));
    }

    static Affine toUnit(Picture picture, AffineTransform toPixels) {
        AffineTransform toUnit = AffineTransform.getScaleInstance(1.0 / picture.width(), 1.0 / picture.height());
        return SvgTransforms.affine(SvgTransforms.product(toUnit, toPixels));
    }

    SvgCanvas withWindow(Rectangle2D other) {
        return new SvgCanvas(other, density, tolerance, fromPage, budget);
    }
}
