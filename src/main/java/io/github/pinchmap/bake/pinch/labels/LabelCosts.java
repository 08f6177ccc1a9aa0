package io.github.pinchmap.bake.pinch.labels;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.pinch.sides.Sides;

/** What the labels round each pinch texel lose of the edges, as a length of edge times its contrast. */
final class LabelCosts {
    /** A texel on the wrong side spoils its neighbours' share of the edge too. */
    private static final float WRONG_SIDE = 3;

    /** A broken texel that holds no edge still harms this share of one beside it. */
    private static final float BESIDE_EDGE = 0.15f;

    /** An edge that is this many texels out of place looks as bad as a blurred one. */
    private static final float HARMLESS_SHIFT = 0.25f;

    /** What a broken texel costs besides its edge, where none may stay. */
    private static final float FORBIDDEN = 1.5f;

    private final float[] states;

    LabelCosts(Sides sides, boolean repairs) {
        Grid grid = sides.grid();
        states = new float[4 * grid.count()];
        for (int texel = 0; texel < grid.count(); texel++) {
            float distance = sides.signedDistance(texel);
            float misplaced = sides.isLink(texel) ? 1 : Math.min(1, Math.abs(distance) / HARMLESS_SHIFT);
            states[4 * texel + (distance > 0 ? LabelPatterns.MINUS : LabelPatterns.PLUS)] =
                    WRONG_SIDE * (sides.stake(texel) > 0 ? sides.stake(texel) : atRisk(sides, texel)) * misplaced;
            states[4 * texel + LabelPatterns.BROKEN] = atRisk(sides, texel) + (repairs ? FORBIDDEN : 0);
        }
    }

    /** The cost of a state in {@link LabelPatterns}. */
    float of(int texel, int state) {
        return states[4 * texel + state];
    }

    private static float atRisk(Sides sides, int texel) {
        return Math.max(sides.stake(texel), BESIDE_EDGE * sides.nearbyContrast(texel));
    }
}
