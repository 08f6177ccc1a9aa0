package io.github.pinchmap.bake.pinch.labels;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.pinch.sides.Sides;

/** What the labels round each pinch texel lose of the edges, as a length of edge times its contrast. */
public final class LabelCosts {
    /** A texel on the wrong side spoils its neighbours' share of the edge too. */
    private static final float WRONG_SIDE = 3;

    /** A broken texel that holds no edge still harms this share of one beside it. */
    private static final float BESIDE_EDGE = 0.15f;

    /** An edge that is this many texels out of place looks as bad as a blurred one. */
    private static final float HARMLESS_SHIFT = 0.25f;

    /** What a broken texel costs besides its edge, where none may stay. */
    private static final float FORBIDDEN = 1.5f;

    /** A broken texel that serves one side keeps its edge, but flattens gradients and may leak. */
    private static final float FLATTENED = 0.1f;

    private static final float PER_LEAK = 10;

    /** What becomes of the texels of a forbidden pattern. */
    public enum Breakage {
        REPAIRED,
        BLURRED,
        ONE_SIDED
    }

    private final boolean oneSided;
    private final float[] states;

    /** For the cell below and right of each texel. */
    private final float[] leaks;

    private final byte[] plusCorners;

    LabelCosts(Sides sides, Breakage breakage) {
        Grid grid = sides.grid();
        oneSided = breakage == Breakage.ONE_SIDED;
        states = new float[4 * grid.count()];
        leaks = new float[grid.count()];
        plusCorners = new byte[grid.count()];
        for (int texel = 0; texel < grid.count(); texel++) {
            float distance = sides.signedDistance(texel);
            float misplaced = sides.isLink(texel) ? 1 : Math.min(1, Math.abs(distance) / HARMLESS_SHIFT);
            states[4 * texel + (distance > 0 ? LabelPatterns.MINUS : LabelPatterns.PLUS)] =
                    WRONG_SIDE * (sides.stake(texel) > 0 ? sides.stake(texel) : atRisk(sides, texel)) * misplaced;
            states[4 * texel + LabelPatterns.BROKEN] = switch (breakage) {
                case REPAIRED -> atRisk(sides, texel) + FORBIDDEN;
                case BLURRED -> atRisk(sides, texel);
                case ONE_SIDED -> FLATTENED * atRisk(sides, texel);
            };
            int x = texel % grid.width();
            int y = texel / grid.width();
            plusCorners[texel] = (byte) sides.plusCorners(x, y);
            for (int corner = 0; corner < 4 && oneSided && grid.shows(x, y); corner++) {
                int other = grid.index(x + (corner & 1), y + (corner >> 1));
                leaks[texel] = Math.max(leaks[texel], PER_LEAK * atRisk(sides, other));
            }
        }
    }

    /** The cost of a state in {@link LabelPatterns}. */
    float of(int texel, int state) {
        return states[4 * texel + state];
    }

    /** The same, with the leaks of the texel's cell. */
    float of(int texel, int state, int window) {
        return leaks[texel] == 0
                ? of(texel, state)
                : of(texel, state) + leaks[texel] * ColourLeaks.of(window, plusCorners[texel]);
    }

    /** Whether more is lost at a texel than the flattening that every one-sided texel brings. */
    boolean losesEdge(int texel, int state, int window) {
        return of(texel, state, window) > (state == LabelPatterns.BROKEN && oneSided ? of(texel, state) : 0);
    }

    private static float atRisk(Sides sides, int texel) {
        return Math.max(sides.stake(texel), BESIDE_EDGE * sides.nearbyContrast(texel));
    }
}
