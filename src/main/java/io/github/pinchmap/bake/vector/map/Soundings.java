package io.github.pinchmap.bake.vector.map;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.internal.drawing.Beziers;
import io.github.pinchmap.internal.drawing.Outline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Finds the borders that show along straight lines across a drawing. That takes far less time than a planar map, and so
 * tells early what the map would hold.
 */
public final class Soundings {
    /** In grid units: places that are closer than this may be the same. */
    public static final int GRAIN = 16;

    /** A curve is followed in so many chords. */
    private static final int CHORDS = 4;

    private static final int MOST_CROSSINGS = 200_000;

    /** A line of more is not worth going over twice. */
    private static final int FEW_CROSSINGS = 5_000;

    private final List<Outline> outlines;
    private final double[] scales;
    private final PlanarMap.Painter painter;
    private final Job job;
    private int crossed;

    /**
     * A place on a line where the paint changes, in grid units.
     *
     * @param paint the one that follows
     * @param span how far its curve reaches across the lines
     * @param slope how far it moves along the line for each unit across
     */
    public record Change(double at, int paint, double span, double slope) {}

    private record Crossing(double at, int outline, int winding, double span, double slope) {}

    /** The scales turn the outlines' coordinates into grid units. The painter is of no other use afterward. */
    public Soundings(List<Outline> outlines, double scaleX, double scaleY, PlanarMap.Painter painter, Job job) {
        this.outlines = outlines;
        this.scales = new double[] {scaleX, scaleY};
        this.painter = painter;
        this.job = job;
    }

    /** Whether the lines so far have met so many outlines that more would not save time. */
    public boolean isSpent() {
        return crossed > MOST_CROSSINGS;
    }

    /** The changes from 0 to a length on the line along an axis (0 for x) that lies at a place on the other. */
    public List<Change> along(int axis, double place, double length) {
        job.checkCancelled();
        List<Crossing> crossings = new ArrayList<>();
        for (int outline = 0; outline < outlines.size(); outline++) {
            for (double[] curve : outlines.get(outline).curves()) {
                cross(curve, outline, axis, place / scales[1 - axis], crossings);
            }
        }
        crossed += crossings.size();
        crossings.sort(Comparator.comparingDouble(Crossing::at));
        // A place with too many layers is refused at once, without the dear climb to it.
        if (crossings.size() <= FEW_CROSSINGS) {
            int deepest = deepest(crossings);
            sweep(crossings, length, index -> index == deepest);
        }
        return sweep(crossings, length, index -> true);
    }

    /** The crossing after which the line is inside the most outlines. */
    private int deepest(List<Crossing> crossings) {
        int[] windings = new int[outlines.size()];
        int deepest = 0;
        for (int index = 0, depth = 0, most = 0; index < crossings.size(); index++) {
            Crossing crossing = crossings.get(index);
            depth += windings[crossing.outline] == 0 ? 1 : 0;
            windings[crossing.outline] += crossing.winding;
            depth -= windings[crossing.outline] == 0 ? 1 : 0;
            deepest = depth > most ? index : deepest;
            most = Math.max(most, depth);
        }
        return deepest;
    }

    private List<Change> sweep(List<Crossing> crossings, double length, IntPredicate isAsked) {
        List<Change> changes = new ArrayList<>();
        int[] windings = new int[outlines.size()];
        int paint = -1;
        for (int index = 0; index < crossings.size(); index++) {
            Crossing crossing = crossings.get(index);
            int mask = outlines.get(crossing.outline).evenOdd() ? 1 : -1;
            windings[crossing.outline] += crossing.winding;
            painter.set(crossing.outline, (windings[crossing.outline] & mask) != 0);
            double next = index + 1 < crossings.size() ? crossings.get(index + 1).at : crossing.at;
            if (isAsked.test(index) && Math.min(next, length) - Math.max(crossing.at, 0) > GRAIN) {
                int before = paint;
                paint = painter.paint();
                if (paint != before && crossing.at > 0) {
                    changes.add(new Change(crossing.at, paint, crossing.span, crossing.slope));
                }
            }
        }
        return changes;
    }

    private void cross(double[] curve, int outline, int axis, double place, List<Crossing> crossings) {
        int across = 1 - axis;
        double least = curve[across];
        double most = least;
        for (int at = across + 2; at < curve.length; at += 2) {
            least = Math.min(least, curve[at]);
            most = Math.max(most, curve[at]);
        }
        if (place < least || place >= most) {
            return;
        }
        int chords = curve.length == 4 ? 1 : CHORDS;
        double from = curve[across];
        for (int chord = 1; chord <= chords; chord++) {
            double to = chord == chords
                    ? curve[curve.length - 2 + across]
                    : Beziers.at(curve, across, chord / (double) chords);
            if ((from <= place) != (to <= place)) {
                double t = (chord - 1 + (place - from) / (to - from)) / chords;
                double rise = Beziers.velocity(curve, across, t);
                double slope = rise == 0 ? 0 : Beziers.velocity(curve, axis, t) / rise;
                double miss = place - Beziers.at(curve, across, t);
                crossings.add(new Crossing(
                        (Beziers.at(curve, axis, t) + miss * Math.max(-1, Math.min(1, slope))) * scales[axis],
                        outline,
                        to > from ? 1 : -1,
                        (most - least) * scales[across],
                        slope * scales[axis] / scales[across]));
            }
            from = to;
        }
    }
}
