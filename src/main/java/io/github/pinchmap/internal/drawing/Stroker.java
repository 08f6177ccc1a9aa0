package io.github.pinchmap.internal.drawing;

import io.github.pinchmap.raster.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * Outlines strokes in lines and quadratics, for the nonzero rule. The loops may overlap, but all wind the same way.
 * Tight bends follow Nehab, "Converting Stroked Primitives to Filled Primitives".
 */
public final class Stroker {
    /** How finely a curve is searched for cusps and tight bends. */
    private static final int SAMPLES = 12;

    /** A curve's derivative may vanish at its ends, so directions are taken this far inside. */
    private static final double INSET = 1e-7;

    /** A handle shorter than this share of its curve, and of five pen widths, counts as none. */
    private static final double STUB = 0.003;

    /** A curve with no cusp, and whether it was cut from its neighbours at one. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Piece(double[] curve, boolean cuspBefore, boolean cuspAfter) {
        Piece reversed() {
            return new Piece(Beziers.reversed(curve), /* cuspBefore= */ cuspAfter, /* cuspAfter= */ cuspBefore);
        }
    }

    private final Pen pen;
    private final double half;
    private final double tolerance;
    private final Tracer tracer;

    private Stroker(Pen pen, double tolerance) {
        this.pen = pen;
        this.half = pen.width() / 2;
        this.tolerance = Math.max(tolerance, 1e-9 * pen.width());
        this.tracer = new Tracer(this.tolerance);
    }

    /** The stroke round an outline's loops, such as a letter's. */
    public static Outline stroke(Outline outline, Pen pen, double tolerance) {
        return stroke(Contour.of(outline), pen, tolerance, Integer.MAX_VALUE);
    }

    /**
     * The stroke along contours; {@link Dashes} cuts them up beforehand.
     *
     * @param tolerance how far the outline may stray; it also keeps within a thousandth of the pen's width
     * @param mostCurves it stops early once it has more than this many, which the caller must check
     */
    public static Outline stroke(List<Contour> contours, Pen pen, double tolerance, int mostCurves) {
        Stroker stroker = new Stroker(pen, Math.max(tolerance / 1000, Math.min(tolerance, pen.width() / 1000)));
        for (Contour contour : contours) {
            if (pen.width() > 0 && stroker.tracer.curves().size() <= mostCurves) {
                stroker.add(contour, mostCurves);
            }
        }
        return new Outline(stroker.tracer.curves(), false);
    }

    private void add(Contour contour, int mostCurves) {
        List<Piece> forwards = new ArrayList<>();
        for (int at = 0; at < contour.curves().size(); at++) {
            double[] curve = withoutStubs(
                    contour.curves().get(at),
                    !contour.closed() && at == 0,
                    !contour.closed() && at == contour.curves().size() - 1);
            // A closing line that only makes up for rounding has no direction worth a join.
            if (Beziers.reach(curve) > 1e-12 * (Math.abs(curve[0]) + Math.abs(curve[1]))) {
                cutAtCusps(curve, forwards);
            }
        }
        if (forwards.isEmpty()) {
            double[] dot = contour.curves().get(0);
            if (pen.cap() != Pen.Cap.BUTT) {
                cap(dot[0], dot[1], new double[] {1, 0});
                cap(dot[0], dot[1], new double[] {-1, 0});
                tracer.close();
            }
            return;
        }
        List<Piece> backwards = new ArrayList<>();
        forwards.forEach(it -> backwards.add(it.reversed()));
        Collections.reverse(backwards);
        side(forwards, contour.closed(), mostCurves);
        side(backwards, contour.closed(), mostCurves);
        tracer.close();
    }

    /** A handle left a hair from its node would swing the whole pen round there. Browsers show no such spur. */
    private double[] withoutStubs(double[] curve, boolean isFirst, boolean isLast) {
        if (curve.length < 8) {
            return curve;
        }
        double[] mended = curve.clone();
        double stub = STUB * Math.min(Beziers.reach(curve), 5 * pen.width());
        for (int node = 0; node <= 6; node += 6) {
            int handle = node == 0 ? 2 : 4;
            boolean isRound =
                    (node == 0 ? isFirst : isLast) ? pen.cap() == Pen.Cap.ROUND : pen.join() == Pen.Join.ROUND;
            if (!isRound && Scalars.length(curve[handle] - curve[node], curve[handle + 1] - curve[node + 1]) < stub) {
                System.arraycopy(curve, node, mended, handle, 2);
            }
        }
        return mended;
    }

    private static void cutAtCusps(double[] curve, List<Piece> pieces) {
        double from = 0;
        for (double t : slowest(curve)) {
            if (t > 1e-4 && t < 1 - 1e-4 && Beziers.speed(curve, t) < 1e-6 * Beziers.reach(curve)) {
                pieces.add(new Piece(Beziers.part(curve, from, t - 1e-5), from > 0, true));
                from = t + 1e-5;
            }
        }
        pieces.add(new Piece(from > 0 ? Beziers.part(curve, from, 1) : curve, from > 0, false));
    }

    /** Where the speed is least or greatest, which is where a curve may bend too sharply for samples to see. */
    private static List<Double> slowest(double[] curve) {
        return curve.length == 4
                ? List.of()
                : changes(
                        t -> Beziers.velocity(curve, 0, t) * Beziers.acceleration(curve, 0, t)
                                        + Beziers.velocity(curve, 1, t) * Beziers.acceleration(curve, 1, t)
                                > 0,
                        List.of());
    }

    /** The values of t at which a test changes its answer, as seen from even samples and some more. */
    private static List<Double> changes(DoublePredicate test, List<Double> more) {
        double[] samples = new double[SAMPLES + 1 + more.size()];
        Arrays.setAll(samples, at -> at <= SAMPLES ? inside((double) at / SAMPLES) : more.get(at - SAMPLES - 1));
        Arrays.sort(samples);
        List<Double> changes = new ArrayList<>();
        boolean before = test.test(samples[0]);
        for (int at = 1; at < samples.length; at++) {
            if (test.test(samples[at]) != before) {
                double low = samples[at - 1];
                double high = samples[at];
                while (high - low > 1e-9) {
                    double middle = (low + high) / 2;
                    if (test.test(middle) == before) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                changes.add(low);
                before = !before;
            }
        }
        return changes;
    }

    private static double inside(double t) {
        return t < INSET ? INSET : t > 1 - INSET ? 1 - INSET : t;
    }

    /** One side of a contour, with the cap at its end if it is open. */
    private void side(List<Piece> pieces, boolean closed, int mostCurves) {
        for (int at = 0; at < pieces.size() && tracer.curves().size() <= mostCurves; at++) {
            double[] curve = pieces.get(at).curve;
            double x = curve[curve.length - 2];
            double y = curve[curve.length - 1];
            double[] heading = Beziers.endDirection(curve);
            if (curve.length == 4) {
                beside(curve[0], curve[1], heading);
                beside(x, y, heading);
            } else {
                offset(curve);
            }
            if (closed || at + 1 < pieces.size()) {
                double[] next = Beziers.startDirection(pieces.get((at + 1) % pieces.size()).curve);
                join(x, y, heading, next, pieces.get(at).cuspAfter ? Pen.Join.ROUND : pen.join());
            } else {
                cap(x, y, heading);
            }
        }
        if (closed) {
            tracer.close();
        }
    }

    private void beside(double x, double y, double[] heading) {
        tracer.lineTo(x + half * heading[1], y - half * heading[0]);
    }

    private void offset(double[] curve) {
        Tracer.Track offset = t -> across(curve, t, half, false);
        Tracer.Track evolute = t -> across(curve, t, Math.min(half, 1 / Math.max(0, bend(curve, t))), true);
        DoublePredicate isTight = t -> half * bend(curve, t) > 1;
        List<Double> ends = new ArrayList<>(changes(isTight, slowest(curve)));
        ends.add(1.0);
        boolean tight = isTight.test(0);
        double from = 0;
        for (double to : ends) {
            if (tight && strays(offset, from, to)) {
                // Beyond the evolute the pen sweeps backwards, so that part is gone round the other way.
                double[] start = offset.at(from);
                double[] end = offset.at(to);
                tracer.lineTo(start[0], start[1]);
                tracer.follow(evolute, from, to);
                tracer.follow(offset, to, from);
                tracer.follow(evolute, from, to);
                tracer.lineTo(end[0], end[1]);
            } else {
                tracer.follow(offset, from, to);
            }
            tight = !tight;
            from = to;
        }
    }

    private boolean strays(Tracer.Track track, double from, double to) {
        double[] start = track.at(from);
        double[] middle = track.at((from + to) / 2);
        double[] end = track.at(to);
        return Beziers.reach(new double[] {start[0], start[1], middle[0], middle[1], end[0], end[1]}) > tolerance;
    }

    /** The curvature towards the side that is being drawn. */
    private static double bend(double[] curve, double t) {
        double at = inside(t);
        double dx = Beziers.velocity(curve, 0, at);
        double dy = Beziers.velocity(curve, 1, at);
        double speed = Scalars.length(dx, dy);
        return (dy * Beziers.acceleration(curve, 0, at) - dx * Beziers.acceleration(curve, 1, at))
                / (speed * speed * speed + Double.MIN_NORMAL);
    }

    /** The point at a distance beside the curve, with the curve's direction or with its normal. */
    private static double[] across(double[] curve, double t, double distance, boolean alongNormal) {
        double dx = Beziers.velocity(curve, 0, inside(t));
        double dy = Beziers.velocity(curve, 1, inside(t));
        double scale = 1 / (Scalars.length(dx, dy) + Double.MIN_NORMAL);
        dx *= scale;
        dy *= scale;
        return new double[] {
            Beziers.at(curve, 0, t) + distance * dy,
            Beziers.at(curve, 1, t) - distance * dx,
            alongNormal ? dy : dx,
            alongNormal ? -dx : dy
        };
    }

    private void join(double x, double y, double[] in, double[] out, Pen.Join join) {
        double sin = in[0] * out[1] - in[1] * out[0];
        double cos = in[0] * out[0] + in[1] * out[1];
        if (cos > 0 && half * Math.abs(sin) < tolerance) {
            return;
        }
        if (sin < 0) {
            // Through the corner itself, so that short neighbours leave no hole.
            tracer.lineTo(x, y);
        } else if (join == Pen.Join.ROUND) {
            double from = StrictMath.atan2(-in[0], in[1]);
            tracer.arc(x, y, half, from, from + StrictMath.atan2(Math.abs(sin), cos));
        } else if (join == Pen.Join.MITER && (1 + cos) * pen.miterLimit() * pen.miterLimit() >= 2) {
            double reach = half / (1 + cos);
            tracer.lineTo(x + reach * (in[1] + out[1]), y - reach * (in[0] + out[0]));
        }
        beside(x, y, out);
    }

    private void cap(double x, double y, double[] heading) {
        if (pen.cap() == Pen.Cap.ROUND) {
            double from = StrictMath.atan2(-heading[0], heading[1]);
            tracer.arc(x, y, half, from, from + Math.PI);
        } else if (pen.cap() == Pen.Cap.SQUARE) {
            beside(x + half * heading[0], y + half * heading[1], heading);
            beside(x + half * heading[0], y + half * heading[1], new double[] {-heading[0], -heading[1]});
        }
    }
}
