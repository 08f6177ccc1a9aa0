package io.github.pinchmap.internal.drawing;

import io.github.pinchmap.internal.drawing.Paint.Flat;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;
import java.util.List;

/** The colour of a paint at a point. */
public final class PaintColors {
    private PaintColors() {}

    /** Writes premultiplied RGBA for a point of the page. */
    public static void at(Paint paint, double x, double y, float[] rgba) {
        if (paint instanceof Flat flat) {
            mix(flat, flat, 0, rgba);
        } else if (paint instanceof Paint.Linear linear) {
            ramp(linear.ramp(), linear.fromPage().x(x, y), rgba);
        } else if (paint instanceof Paint.Radial radial) {
            ramp(
                    radial.ramp(),
                    position(
                            radial, radial.fromPage().x(x, y), radial.fromPage().y(x, y)),
                    rgba);
        } else if (paint instanceof Paint.Pixels pixels) {
            bilinear(pixels, pixels.fromPage().x(x, y), pixels.fromPage().y(x, y), rgba);
        }
    }

    /** The last of the gradient's circles that passes through a point, or NaN where none does. */
    private static double position(Paint.Radial radial, double u, double v) {
        double x = u - radial.focusX();
        double y = v - radial.focusY();
        double radius = radial.focusRadius();
        double growth = 1 - radius;
        double a = radial.focusX() * radial.focusX() + radial.focusY() * radial.focusY() - growth * growth;
        double b = radius * growth - x * radial.focusX() - y * radial.focusY();
        double c = x * x + y * y - radius * radius;
        double q = b + Math.copySign(Math.sqrt(b * b - a * c), b);
        double first = a == 0 ? Double.NaN : q / a;
        double second = c == 0 ? 0 : c / q;
        boolean firstIsReal = radius + first * growth >= 0;
        return radius + second * growth >= 0 && !(firstIsReal && first > second)
                ? second
                : firstIsReal ? first : Double.NaN;
    }

    private static void ramp(Paint.Ramp ramp, double position, float[] rgba) {
        double t =
                switch (ramp.spread()) {
                    case PAD -> position;
                    case REPEAT -> position - Math.floor(position);
                    case REFLECT -> Math.abs(position - 2 * Math.rint(position / 2));
                };
        if (Double.isNaN(t)) {
            Arrays.fill(rgba, 0);
            return;
        }
        List<Paint.Stop> stops = ramp.stops();
        int low = 0;
        int high = stops.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (stops.get(middle).position() <= t) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double from = stops.get(low).position();
        double to = stops.get(high).position();
        float share = t >= to ? 1 : t <= from ? 0 : (float) ((t - from) / (to - from));
        mix(stops.get(low).color(), stops.get(high).color(), share, rgba);
    }

    private static void mix(Flat from, Flat to, float share, float[] rgba) {
        rgba[3] = from.alpha() + share * (to.alpha() - from.alpha());
        rgba[0] = rgba[3] * (from.red() + share * (to.red() - from.red()));
        rgba[1] = rgba[3] * (from.green() + share * (to.green() - from.green()));
        rgba[2] = rgba[3] * (from.blue() + share * (to.blue() - from.blue()));
    }

    private static void bilinear(Paint.Pixels pixels, double u, double v, float[] rgba) {
        Picture picture = pixels.picture();
        double x = u * picture.width() - 0.5;
        double y = v * picture.height() - 0.5;
        double left = Math.floor(x);
        double top = Math.floor(y);
        Arrays.fill(rgba, 0);
        for (int corner = 0; corner < 4; corner++) {
            int across = corner % 2;
            int down = corner / 2;
            int column = index(left + across, picture.width(), pixels.repeats());
            int row = index(top + down, picture.height(), pixels.repeats());
            float weight = (float) ((across == 0 ? 1 - x + left : x - left) * (down == 0 ? 1 - y + top : y - top));
            weight *= picture.get(column, row, 3);
            rgba[3] += weight;
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] += weight * picture.get(column, row, channel);
            }
        }
    }

    private static int index(double at, int size, boolean repeats) {
        return repeats ? Math.floorMod((long) at, size) : Scalars.clamp((int) at, 0, size - 1);
    }
}
