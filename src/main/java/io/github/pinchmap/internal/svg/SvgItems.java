package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Affine;
import io.github.pinchmap.internal.drawing.Beziers;
import io.github.pinchmap.internal.drawing.Contour;
import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Group;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Drawing.Mixed;
import io.github.pinchmap.internal.drawing.Mixer;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.drawing.Paint.Flat;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Measures, moves, clips and fades the parts of a drawing. */
final class SvgItems {

    static final Flat BLACK = new Flat(0, 0, 0, 1);

    static final Flat CLEAR = new Flat(0, 0, 0, 0);

    private SvgItems() {}

    static List<Contour> mapped(List<Contour> contours, AffineTransform transform) {
        Affine map = SvgTransforms.affine(transform);
        return contours.stream().map(contour -> contour.mapped(map)).toList();
    }

    static Outline mapped(Outline outline, AffineTransform transform) {
        return outline.mapped(SvgTransforms.affine(transform));
    }

    static Outline rectangle(Rectangle2D box, AffineTransform transform) {
        return mapped(Contour.filled(SvgPath.rectangle(box).contours(), false), transform);
    }

    /** The box round the curves themselves, which their control points may leave. */
    static Rectangle2D bounds(List<Contour> contours) {
        return around(contours.stream().flatMap(contour -> contour.curves().stream()));
    }

    /** The box round all that is filled, whether it is clipped or not. */
    static Rectangle2D reach(List<Item> items) {
        return around(fills(items).flatMap(fill -> fill.outline().curves().stream()));
    }

    /** The box round an outline. */
    static Rectangle2D reach(Outline outline) {
        return around(outline.curves().stream());
    }

    static Stream<Fill> fills(List<Item> items) {
        return items.stream()
                .flatMap(item -> item instanceof Fill fill
                        ? Stream.of(fill)
                        : fills(item instanceof Group it ? it.items() : ((Mixed) item).items()));
    }

    /** The items, kept from mixing with what lies below them. */
    static List<Item> isolated(List<Item> items) {
        return items.stream().anyMatch(Mixed.class::isInstance) ? List.of(new Group(items, 1, null)) : items;
    }

    /** What a mixer makes of two sets of items, anywhere that either lies. */
    static List<Item> mixed(List<Item> above, List<Item> below, Mixer mixer) {
        List<Item> upper = new ArrayList<>(above);
        if (!below.isEmpty() && (mixer.kind() == Mixer.Kind.VEIL || mixer.kind() == Mixer.Kind.ANY)) {
            Rectangle2D box = reach(below);
            upper.add(
                    0,
                    new Fill(
                            rectangle(grown(box, box.getWidth() / 64, box.getHeight() / 64), new AffineTransform()),
                            CLEAR));
        }
        return upper.isEmpty() ? below : isolated(joined(below, List.of(new Mixed(upper, mixer))));
    }

    static List<Item> joined(List<Item> below, List<Item> above) {
        return Stream.concat(below.stream(), above.stream()).toList();
    }

    static Rectangle2D grown(Rectangle2D box, double across, double down) {
        return new Rectangle2D.Double(
                box.getX() - across, box.getY() - down, box.getWidth() + 2 * across, box.getHeight() + 2 * down);
    }

    /** The items, moved with their paints. */
    static List<Item> shifted(List<Item> items, double x, double y) {
        List<Item> moved = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Fill fill) {
                moved.add(new Fill(fill.outline().mapped(Affine.shift(x, y)), shifted(fill.paint(), x, y)));
            } else if (item instanceof Group group) {
                List<Item> clip = group.clip() == null ? null : shifted(group.clip(), x, y);
                moved.add(new Group(shifted(group.items(), x, y), group.opacity(), clip));
            } else if (item instanceof Mixed mixed) {
                moved.add(new Mixed(shifted(mixed.items(), x, y), mixed.mixer()));
            }
        }
        return moved;
    }

    private static Paint shifted(Paint paint, double x, double y) {
        UnaryOperator<Affine> moved = map -> new Affine(
                map.xx(),
                map.xy(),
                map.x0() - map.xx() * x - map.xy() * y,
                map.yx(),
                map.yy(),
                map.y0() - map.yx() * x - map.yy() * y);
        if (paint instanceof Paint.Linear it) {
            return new Paint.Linear(moved.apply(it.fromPage()), it.ramp());
        }
        if (paint instanceof Paint.Radial it) {
            return new Paint.Radial(moved.apply(it.fromPage()), it.focusX(), it.focusY(), it.focusRadius(), it.ramp());
        }
        return paint instanceof Paint.Pixels it
                ? new Paint.Pixels(moved.apply(it.fromPage()), it.picture(), it.repeats(), it.isSoft(), it.isThemed())
                : paint;
    }

    static int curves(List<Item> items) {
        return fills(items).mapToInt(fill -> fill.outline().curves().size()).sum();
    }

    /** Whether all that shows of them is in {@code currentColor}. */
    static boolean isThemed(List<Item> items) {
        return fills(items)
                .allMatch(fill -> fill.paint().isThemed() || fill.paint().equals(CLEAR));
    }

    private static Rectangle2D around(Stream<double[]> curves) {
        double[] box = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        curves.forEach(curve -> {
            for (int axis = 0; axis < 2; axis++) {
                double[] range = Beziers.range(curve, axis);
                box[axis] = Math.min(box[axis], range[0]);
                box[2 + axis] = Math.max(box[2 + axis], range[1]);
            }
        });
        return box[0] <= box[2]
                ? new Rectangle2D.Double(box[0], box[1], box[2] - box[0], box[3] - box[1])
                : new Rectangle2D.Double();
    }

    /** The items under a clip, which is left off if it is a rectangle that cuts nothing within the window. */
    static List<Item> clipped(List<Item> items, List<Item> clip, Rectangle2D window) {
        if (items.isEmpty() || clip.isEmpty()) {
            return List.of();
        }
        if (clip.size() == 1 && clip.get(0) instanceof Fill fill && isBox(fill.outline())) {
            Rectangle2D box = reach(clip);
            Rectangle2D seen = reach(items).createIntersection(window);
            double slack = 1e-9 * (window.getWidth() + window.getHeight());
            box.add(box.getMinX() - slack, box.getMinY() - slack);
            box.add(box.getMaxX() + slack, box.getMaxY() + slack);
            if (box.contains(seen)) {
                return items;
            }
        }
        return List.of(new Group(items, 1, clip));
    }

    private static boolean isBox(Outline outline) {
        List<double[]> sides = outline.curves();
        return sides.size() == 4
                && sides.stream().allMatch(it -> it.length == 4 && (it[0] == it[2]) != (it[1] == it[3]))
                && sides.get(0)[0] != sides.get(2)[0]
                && sides.get(0)[1] != sides.get(2)[1];
    }

    /** The items, made translucent together. */
    static List<Item> faded(List<Item> items, float opacity) {
        if (opacity == 1 || items.isEmpty()) {
            return items;
        }
        if (opacity == 0) {
            return List.of();
        }
        if (items.size() == 1 && items.get(0) instanceof Group group) {
            return List.of(new Group(group.items(), group.opacity() * opacity, group.clip()));
        }
        if (items.size() == 1 && items.get(0) instanceof Fill fill && !(fill.paint() instanceof Paint.Pixels)) {
            return List.of(new Fill(fill.outline(), faded(fill.paint(), opacity)));
        }
        return List.of(new Group(items, opacity, null));
    }

    private static Paint faded(Paint paint, float opacity) {
        if (paint instanceof Paint.Linear it) {
            return new Paint.Linear(it.fromPage(), faded(it.ramp(), opacity));
        }
        if (paint instanceof Paint.Radial it) {
            return new Paint.Radial(
                    it.fromPage(), it.focusX(), it.focusY(), it.focusRadius(), faded(it.ramp(), opacity));
        }
        return fadedColor((Flat) paint, opacity);
    }

    private static Paint.Ramp faded(Paint.Ramp ramp, float opacity) {
        return new Paint.Ramp(
                ramp.stops().stream()
                        .map(stop -> new Paint.Stop(stop.position(), fadedColor(stop.color(), opacity)))
                        .toList(),
                ramp.spread());
    }

    static Flat fadedColor(Flat color, float opacity) {
        return color.withAlpha(color.alpha() * opacity);
    }

    /** Whether any of them is in {@code currentColor}, and is not only a filter's raw material. */
    static boolean isAnyThemed(List<Item> items) {
        return items.stream().noneMatch(Mixed.class::isInstance)
                && items.stream()
                        .anyMatch(item -> item instanceof Group it
                                ? isAnyThemed(it.items())
                                : ((Fill) item).paint().isThemed());
    }
}
