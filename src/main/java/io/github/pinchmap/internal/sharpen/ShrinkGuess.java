package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import java.util.ArrayList;
import java.util.List;

/** The first guess at a pinchmap whose signal is still to be made, from pictures that are finer than the signal. */
public final class ShrinkGuess {
    /** In the pictures' pixels. Most tiles so small are flat, and are passed over. */
    private static final int TILE = 32;

    /** An edge has this contrast at least, so many times the grain round it, and no more {@link Step#blur} than so. */
    private static final float FAINT = 0.025f;

    private static final float GRAINY = 15;
    private static final float SOFT = 1;

    /** In texels: the widest line that is not held by phi. */
    private static final float HAIRLINE = 0.55f;

    private ShrinkGuess() {}

    /**
     * The values of the pinchmap's texels, as {@link FreeTexels#of} takes them.
     *
     * @param pictures each spans the whole signal, and has the edges of all
     */
    public static float[] of(List<Source> pictures, Size signal, Size pinch) {
        Work work = new Work(Thread.currentThread(), fraction -> {}, 0, 1);
        List<EdgePoint> points = new ArrayList<>();
        for (Source picture : pictures) {
            work.map(Area.tiles(picture.size(), TILE), tile -> points(picture, tile, signal))
                    .forEach(points::addAll);
        }
        Source first = pictures.get(0);
        PointGrid edges = new PointGrid(points, signal, first.alongU(), first.alongV());
        Sides.choose(points, edges, (float) signal.width() / first.size().width(), work::checkInterrupted);
        Field field = new Field(new Area(0, 0, pinch.width(), pinch.height()), signal, pinch);
        FirstGuess.fill(field, edges);
        points.forEach(point -> levelIfHairline(point, edges, field));
        return field.values;
    }

    /**
     * Phi could hold a hairline only in beads, round the centres that it happens to cover. So it takes the ground's
     * sign there, and the shifts squeeze the line's blur instead.
     */
    private static void levelIfHairline(EdgePoint point, PointGrid edges, Field field) {
        float[] across = new float[2];
        edges.visitRound(point, 1.5f, (index, x, y) -> {
            float ahead = point.ahead(x, y);
            if (point.turn(edges.point(index)) < -0.95f
                    && Math.abs(ahead) > 1
                    && Math.abs(point.aside(x, y)) < HAIRLINE) {
                across[ahead > 0 ? 1 : 0] = point.aside(x, y);
            }
        });
        int column = Math.round(field.column(point.x));
        int row = Math.round(field.row(point.y));
        // The other edge must run alongside both ways, which at a tip it does not.
        if (across[0] * across[1] > 0 && field.area.holds(column, row)) {
            field.values[Field.VALUES * field.area.index(column, row) + Field.PHI] = -Math.signum(across[0]);
        }
    }

    /** Their places are in the signal's texels. */
    private static List<EdgePoint> points(Source picture, Area tile, Size signal) {
        List<EdgePoint> points = new ArrayList<>();
        if (isFlat(picture, tile.grown(1))) {
            return points;
        }
        Patch patch = new Patch(picture, tile.grown(Step.REACH + 1));
        Grain grain = new Grain(patch, picture.within(patch.area.grown(-1)));
        for (int at = 0; at < 2 * tile.count(); at++) {
            int texel = patch.area.index(tile.left() + at / 2 % tile.width(), tile.top() + at / 2 / tile.width());
            Step step = Step.after(patch, texel, at % 2 == 0);
            if (step != null
                    && step.blur < SOFT
                    && step.contrast > Math.max(FAINT, GRAINY * grain.at(step.point.x, step.point.y))) {
                step.brightenPlusSide();
                EdgePoint point = step.point;
                point.x = (point.x + 0.5f) * signal.width() / picture.size().width() - 0.5f;
                point.y = (point.y + 0.5f) * signal.height() / picture.size().height() - 0.5f;
                point.trust = 1;
                point.depth = 1;
                points.add(point);
            }
        }
        return points;
    }

    private static boolean isFlat(Source picture, Area area) {
        int first = picture.packed(area.left(), area.top());
        for (int y = area.top(); y < area.bottom(); y++) {
            for (int x = area.left(); x < area.right(); x++) {
                if (picture.packed(x, y) != first) {
                    return false;
                }
            }
        }
        return true;
    }
}
