package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Affine;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.drawing.Paint.Flat;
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
        Paint.Ramp ramp = written.drawing.ramp(written.element, () -> ramp(written));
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

    private static Paint.Ramp ramp(SvgContext gradient) {
        List<Paint.Stop> stops = new ArrayList<>();
        double position = 0;
        for (SvgElement child : gradient.element.elements()) {
            if (child.name.equals("stop")) {
                SvgContext stop = gradient.drawing.whereWritten(child);
                position = Math.max(position, Math.min(1, stop.length(stop.own("offset"), 1, 0)));
                stops.add(new Paint.Stop(position, SvgPaints.color(stop, "stop")));
            }
        }
        return new Paint.Ramp(
                stops,
                switch (gradient.own("spreadMethod")) {
                    case "repeat" -> Paint.Spread.REPEAT;
                    case "reflect" -> Paint.Spread.REFLECT;
                    default -> Paint.Spread.PAD;
                });
    }
}
