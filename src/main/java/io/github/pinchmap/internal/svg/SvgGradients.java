package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Affine;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.drawing.Paint.Flat;
import io.github.pinchmap.raster.Scalars;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads linear and radial gradients as paints. */
final class SvgGradients {
    private SvgGradients() {}

    /** Null where the gradient paints nothing. */
    static @Nullable Paint paint(SvgContext written, Supplier<Rectangle2D> box) {
        boolean inBox = !written.own("gradientUnits").equals("userSpaceOnUse");
        SvgContext gradient =
                inBox ? written.inside(SvgTransforms.onto(box.get())).withViewport(1, 1) : written;
        Paint.Ramp ramp = ramp(written);
        AffineTransform toPage = SvgTransforms.product(
                gradient.transform, SvgTransforms.parse(gradient.own("gradientTransform"), gradient));
        if (ramp.stops().isEmpty() || !SvgTransforms.isInvertible(toPage)) {
            return null;
        }
        Flat last = ramp.stops().get(ramp.stops().size() - 1).color();
        if (ramp.stops().size() == 1) {
            return last;
        }
        if (gradient.element.name.equals("linearGradient")) {
            double x = gradient.x("x1", 0);
            double y = gradient.y("y1", 0);
            double dx = gradient.x("x2", gradient.viewWidth) - x;
            double dy = gradient.y("y2", 0) - y;
            toPage.concatenate(new AffineTransform(dx, dy, -dy, dx, x, y));
            return SvgTransforms.isInvertible(toPage) ? new Paint.Linear(fromPage(toPage), ramp) : last;
        }
        double x = gradient.x("cx", gradient.viewWidth / 2);
        double y = gradient.y("cy", gradient.viewHeight / 2);
        double radius = gradient.diagonal("r", gradient.diagonal() / 2);
        toPage.concatenate(new AffineTransform(radius, 0, 0, radius, x, y));
        return radius > 0 && SvgTransforms.isInvertible(toPage)
                ? new Paint.Radial(
                        fromPage(toPage),
                        (gradient.x("fx", x) - x) / radius,
                        (gradient.y("fy", y) - y) / radius,
                        Math.max(0, gradient.diagonal("fr", 0)) / radius,
                        ramp)
                : last;
    }

    private static Affine fromPage(AffineTransform toPage) {
        return SvgTransforms.affine(SvgTransforms.inverse(toPage));
    }

    private static List<Paint.Stop> stops(SvgContext gradient) {
        List<Paint.Stop> stops = new ArrayList<>();
        double position = 0;
        for (SvgElement child : gradient.element.elements()) {
            if (child.name.equals("stop")) {
                SvgContext stop = gradient.drawing.whereWritten(child);
                position = Math.max(position, Math.min(1, stop.length(stop.own("offset"), 1, 0)));
                stops.add(new Paint.Stop(position, SvgPaints.color(stop, "stop")));
            }
        }
        return stops;
    }

    private static Paint.Ramp ramp(SvgContext gradient) {
        return new Paint.Ramp(
                gradient.drawing.stops(gradient.element, () -> stops(gradient)),
                switch (gradient.own("spreadMethod")) {
                    case "repeat" -> Paint.Spread.REPEAT;
                    case "reflect" -> Paint.Spread.REFLECT;
                    default -> Paint.Spread.PAD;
                });
    }

    /** A paint as layers of which each is all in {@code currentColor}, or not at all. */
    static List<Paint> byTheme(Paint paint, SvgContext shape) {
        Paint.Ramp ramp =
                paint instanceof Paint.Linear it ? it.ramp() : paint instanceof Paint.Radial it ? it.ramp() : null;
        List<Paint.Stop> stops = ramp == null ? List.of() : ramp.stops();
        Flat theme = stops.stream()
                .map(Paint.Stop::color)
                .filter(Flat::isThemed)
                .findFirst()
                .orElse(null);
        if (ramp == null || theme == null || paint.isThemed()) {
            return List.of(paint);
        }
        if (stops.stream().anyMatch(stop -> stop.color().alpha() < 1)) {
            shape.warn(Drawing.THEME_LOST);
            return List.of(paint);
        }
        List<Paint.Stop> fixed = new ArrayList<>();
        List<Paint.Stop> themed = new ArrayList<>();
        for (int at = 0; at < stops.size(); at++) {
            Paint.Stop stop = stops.get(at);
            boolean isThemed = stop.color().isThemed();
            themed.add(new Paint.Stop(stop.position(), theme.withAlpha(isThemed ? 1 : 0)));
            // Under a themed stop lie the colours of its two neighbours.
            for (int from : isThemed ? new int[] {at - 1, at + 1} : new int[] {at}) {
                fixed.add(new Paint.Stop(
                        stop.position(),
                        stops.get(Scalars.clamp(from, 0, stops.size() - 1)).color()));
            }
        }
        return List.of(
                withRamp(paint, new Paint.Ramp(fixed, ramp.spread())),
                withRamp(paint, new Paint.Ramp(themed, ramp.spread())));
    }

    private static Paint withRamp(Paint gradient, Paint.Ramp ramp) {
        return gradient instanceof Paint.Radial it
                ? new Paint.Radial(it.fromPage(), it.focusX(), it.focusY(), it.focusRadius(), ramp)
                : new Paint.Linear(((Paint.Linear) gradient).fromPage(), ramp);
    }
}
