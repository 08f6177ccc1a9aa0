package io.github.pinchmap.source;

import io.github.pinchmap.raster.Curves;
import java.awt.Shape;
import java.awt.geom.PathIterator;

/** Turns the outlines of AWT shapes into curves. */
public final class ShapePaths {
    private ShapePaths() {}

    /** The shapes' outlines on a canvas of this size. A path stays open unless it closes itself. */
    public static Curves of(double width, double height, Shape... shapes) {
        Curves.Builder curves = Curves.builder(width, height);
        for (Shape shape : shapes) {
            add(shape.getPathIterator(null), curves);
        }
        return curves.build();
    }

    static void add(PathIterator path, Curves.Builder curves) {
        double[] xy = new double[6];
        for (; !path.isDone(); path.next()) {
            switch (path.currentSegment(xy)) {
                case PathIterator.SEG_MOVETO -> curves.moveTo(xy[0], xy[1]);
                case PathIterator.SEG_LINETO -> curves.lineTo(xy[0], xy[1]);
                case PathIterator.SEG_QUADTO -> curves.quadTo(xy[0], xy[1], xy[2], xy[3]);
                case PathIterator.SEG_CUBICTO -> curves.cubicTo(xy[0], xy[1], xy[2], xy[3], xy[4], xy[5]);
                default -> curves.close();
            }
        }
    }
}
