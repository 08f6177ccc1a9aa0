package io.github.pinchmap.bake.curves;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Size;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Snaps strokes to at most two segments a texel, and remembers where there were more. */
final class Segments {
    /** A segment that misses its curve by more is split, even if that crowds out another. */
    private static final double POOR_FIT = 0.03;

    /** A segment that misses its curve by more is split if it has the texel to itself. */
    private static final double FAIR_FIT = 0.001;

    /** A visit this close to another's segment adds nothing. */
    private static final double SAME_CURVE = 0.02;

    /** The loss of a shorter visit is not worth a warning. */
    private static final double SLIGHT = 0.1;

    /** Strokes are fitted this many at a time on all threads, and placed in their order. */
    private static final int BATCH = 128;

    private final Size size;
    private final NearestCurves nearest;
    private final @Nullable Segment[] slots;
    private final BitSet crowded = new BitSet();
    private final Map<Integer, TexelVisit> givenUp = new HashMap<>();

    private record Segment(TexelVisit visit, Arc arc, double miss, double need) {}

    Segments(List<Stroke> strokes, Size size, NearestCurves nearest, Job job) {
        this.size = size;
        this.nearest = nearest;
        this.slots = new Segment[2 * size.width() * size.height()];
        for (int from = 0; from < strokes.size(); from += BATCH) {
            job.checkCancelled();
            List<List<Segment>> batch = strokes.subList(from, Math.min(from + BATCH, strokes.size())).parallelStream()
                    .map(this::fitted)
                    .toList();
            batch.forEach(segments -> segments.forEach(this::add));
        }
    }

    /** The segments of a texel. */
    List<Arc> at(int x, int y) {
        Segment first = slots[2 * (y * size.width() + x)];
        Segment second = slots[2 * (y * size.width() + x) + 1];
        if (first == null) {
            return List.of();
        }
        if (second != null) {
            return List.of(first.arc, second.arc);
        }
        return first.miss > FAIR_FIT
                ? first.visit.halves().stream().map(SegmentFit::of).toList()
                : List.of(first.arc);
    }

    /** The texels, in row order, that gave up several segments, or one that the samples do not make up for. */
    int[] crowded(CurveField field) {
        BitSet changed = (BitSet) crowded.clone();
        givenUp.forEach((texel, visit) -> changed.set(texel, changed.get(texel) || !shows(field, visit)));
        return changed.stream().toArray();
    }

    private static boolean shows(CurveField field, TexelVisit visit) {
        for (int eighth = 1; eighth < 8; eighth++) {
            Vector point = visit.stroke().at(visit.from() + visit.length() * eighth / 8);
            if (field.field((float) Math.max(point.x(), 0), (float) Math.max(point.y(), 0), 0)
                            .distance()
                    > POOR_FIT) {
                return false;
            }
        }
        return true;
    }

    private List<Segment> fitted(Stroke stroke) {
        List<Segment> segments = new ArrayList<>();
        TexelVisit.allOf(stroke, size).forEach(visit -> fit(visit, segments));
        return segments;
    }

    private void fit(TexelVisit visit, List<Segment> segments) {
        Arc arc = SegmentFit.of(visit);
        double miss = visit.stroke().isStraight() ? 0 : visit.miss(arc);
        if (miss > POOR_FIT && visit.length() > 2 * POOR_FIT) {
            visit.halves().forEach(half -> fit(half, segments));
        } else {
            segments.add(new Segment(visit, arc, miss, need(visit)));
        }
    }

    private void add(Segment segment) {
        TexelVisit visit = segment.visit;
        int texel = visit.y() * size.width() + visit.x();
        Segment first = slots[2 * texel];
        Segment second = slots[2 * texel + 1];
        if (first == null || second == null) {
            slots[2 * texel + (first == null ? 0 : 1)] = segment;
            return;
        }
        List<Segment> three = new ArrayList<>(List.of(first, second, segment));
        three.sort(Comparator.comparingDouble(Segment::need));
        int spare = coveredOne(three);
        TexelVisit least = three.get(0).visit;
        if (spare < 0 && least.length() > SLIGHT && givenUp.put(texel, least) != null) {
            crowded.set(texel);
        }
        three.remove(Math.max(spare, 0));
        slots[2 * texel] = three.get(0);
        slots[2 * texel + 1] = three.get(1);
    }

    /** Which of three segments one of the others draws already, or -1. */
    private static int coveredOne(List<Segment> three) {
        for (int index = 0; index < 3; index++) {
            TexelVisit visit = three.get(index).visit;
            if (visit.follows(three.get((index + 1) % 3).arc, SAME_CURVE)
                    || visit.follows(three.get((index + 2) % 3).arc, SAME_CURVE)) {
                return index;
            }
        }
        return -1;
    }

    /** A stroke that a corner has sampled still shows without its segment, so the others come first. */
    @SuppressWarnings("ReferenceEquality") // Strokes have identity.
    private double need(TexelVisit visit) {
        double need = visit.length();
        for (int corner = 0; corner < 4; corner++) {
            if (nearest.stroke(visit.x() + corner % 2, visit.y() + corner / 2) == visit.stroke()) {
                need /= 8;
            }
        }
        return need;
    }
}
