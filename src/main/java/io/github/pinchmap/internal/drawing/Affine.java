package io.github.pinchmap.internal.drawing;

/** The map from (x, y) to (xx x + xy y + x0, yx x + yy y + y0). */
public record Affine(double xx, double xy, double x0, double yx, double yy, double y0) {
    /** A map that only moves. */
    public static Affine shift(double x, double y) {
        return new Affine(1, 0, x, 0, 1, y);
    }

    double x(double x, double y) {
        return xx * x + xy * y + x0;
    }

    double y(double x, double y) {
        return yx * x + yy * y + y0;
    }

    /** This map, followed by a scale. */
    Affine times(double scale) {
        return new Affine(xx * scale, xy * scale, x0 * scale, yx * scale, yy * scale, y0 * scale);
    }

    Affine inverse() {
        double area = xx * yy - xy * yx;
        return new Affine(
                yy / area, -xy / area, (xy * y0 - yy * x0) / area, -yx / area, xx / area, (yx * x0 - xx * y0) / area);
    }
}
