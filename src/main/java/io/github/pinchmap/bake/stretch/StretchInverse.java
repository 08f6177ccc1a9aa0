package io.github.pinchmap.bake.stretch;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import java.util.List;

/** Finds the point of the picture that a stretch brings to a UV. Stretch.glsllib, its twin, gives the reasons. */
final class StretchInverse {
    private static final int MOST_STEPS = 20;
    private static final float TOLERANCE_PIXELS = 0.5f;
    private static final float UNSEEN = 0.125f;
    private static final float DAMPING = 0.3f;
    private static final float FOLDED = 1e-3f;
    private static final float HIDDEN_BEND = 0.0025f;
    private static final float TINY = 1e-3f;

    private final Texels map;
    private final Wrap wrap;
    private final Scale scaleU;
    private final Scale scaleV;
    private final float hiddenBend;

    /** One axis: its cells, the cells in a stored step, the share of a shift that the stretch asks for, and both. */
    private record Scale(int cells, float unit, float share, float gain) {
        static Scale of(int cells, float range, float least, float stretch) {
            float unit = range * cells / StretchField.STEPS;
            float share = 1 - 1 / Math.max(stretch, Math.max(least, TINY));
            return new Scale(cells, unit, share, share * unit);
        }

        float squared(Slope slope) {
            return unit * unit * (slope.alongX * slope.alongX + slope.alongY * slope.alongY);
        }
    }

    /** One axis's stored shift at a point, and its change per cell. */
    private record Slope(float shift, float alongX, float alongY) {}

    private record Move(float x, float y) {}

    StretchInverse(Texels map, Wrap wrap, List<Float> range, float stretchU, float stretchV) {
        this.map = map;
        this.wrap = wrap;
        Lattice lattice = new Lattice(map.size(), wrap);
        scaleU = Scale.of(lattice.cells(Axis.U), range.get(0), range.get(2), stretchU);
        scaleV = Scale.of(lattice.cells(Axis.V), range.get(1), range.get(3), stretchV);
        float least = Math.max(range.get(2), range.get(3));
        float steepest = least / Math.max(1 - least, TINY);
        hiddenBend = HIDDEN_BEND * steepest * steepest;
    }

    private int node(int x, int y, Axis axis) {
        int column = wrap.index(x, map.size().width());
        int row = wrap.index(y, map.size().height());
        return map.get(column, row, 2 * axis.slot) * 256 + map.get(column, row, 2 * axis.slot + 1);
    }

    private Slope field(float x, float y, Axis axis) {
        int column = wrap == Wrap.REPEAT ? floor(x) : Math.min(floor(x), scaleU.cells - 1);
        int row = wrap == Wrap.REPEAT ? floor(y) : Math.min(floor(y), scaleV.cells - 1);
        boolean upper = x - column > y - row;
        int first = node(column, row, axis);
        int between = upper ? node(column + 1, row, axis) : node(column, row + 1, axis);
        int last = node(column + 1, row + 1, axis);
        float alongX = upper ? between - first : last - between;
        float alongY = upper ? last - between : between - first;
        return new Slope(first - StretchField.ZERO + alongX * (x - column) + alongY * (y - row), alongX, alongY);
    }

    private Move step(Slope ofU, Slope ofV, float missX, float missY) {
        float xx = 1 + scaleU.gain * ofU.alongX;
        float xy = scaleU.gain * ofU.alongY;
        float yx = scaleV.gain * ofV.alongX;
        float yy = 1 + scaleV.gain * ofV.alongY;
        float area = xx * yy - xy * yx;
        return area > FOLDED
                ? new Move((yy * missX - xy * missY) / area, (xx * missY - yx * missX) / area)
                : new Move(DAMPING * missX, DAMPING * missY);
    }

    private static float longer(float x, float y) {
        return Math.max(Math.abs(x), Math.abs(y));
    }

    /** The picture's U and V for a pixel that lies at a UV of the surface and is {@code du} by {@code dv} large. */
    float[] uv(float u, float v, float du, float dv) {
        boolean repeats = wrap == Wrap.REPEAT;
        float targetX = (repeats ? u - floor(u) : clamp(u, 0, 1)) * scaleU.cells;
        float targetY = (repeats ? v - floor(v) : clamp(v, 0, 1)) * scaleV.cells;
        float tolerance = TOLERANCE_PIXELS * Math.min(du * scaleU.cells, dv * scaleV.cells);

        float stride = longer(scaleU.gain, scaleV.gain) * StretchField.STEPS;
        if (stride <= UNSEEN * tolerance) {
            return new float[] {u, v};
        }

        float meanShare = (Math.abs(scaleU.share) + Math.abs(scaleV.share)) / 2;
        float x = targetX;
        float y = targetY;
        Move move = new Move(0, 0);
        stride += TINY;
        for (int taken = 0; taken < MOST_STEPS; taken++) {
            Slope ofU = field(x, y, Axis.U);
            Slope ofV = field(x, y, Axis.V);
            Move wanted = step(ofU, ofV, x + scaleU.gain * ofU.shift - targetX, y + scaleV.gain * ofV.shift - targetY);
            float reach = longer(wanted.x, wanted.y);
            stride = wanted.x * move.x + wanted.y * move.y < 0 ? longer(move.x, move.y) / 2 + 1e-9f : stride;
            float kept = stride / Math.max(stride, reach);
            move = new Move(wanted.x * kept, wanted.y * kept);
            x = repeats ? x - move.x : clamp(x - move.x, 0, scaleU.cells);
            y = repeats ? y - move.y : clamp(y - move.y, 0, scaleV.cells);
            float bend = meanShare * (scaleU.squared(ofU) + scaleV.squared(ofV));
            if (reach * (Math.min(bend, 1) + reach * hiddenBend) <= tolerance) {
                break;
            }
        }
        return new float[] {u + (x - targetX) / scaleU.cells, v + (y - targetY) / scaleV.cells};
    }
}
