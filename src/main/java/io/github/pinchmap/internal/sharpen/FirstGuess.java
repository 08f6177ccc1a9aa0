package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;

/** Fills a field from the edge points near each texel. It is nearly right wherever edges keep apart. */
final class FirstGuess {
    /** In pinch texels: how far a point is felt. */
    private static final float REACH = 3;
    /**
     * In pinch texels: a point's weight falls off over the first along its edge, and over the second behind the
     * nearest.
     */
    private static final float ALONG = 0.9f;

    private static final float BEHIND = 0.35f;
    /**
     * How much shorter a shift is for each texel from its edge. Under 1, the strip beside an edge is stretched and not
     * smeared.
     */
    private static final float TAPER = 0.59f;
    /** In pinch texels: how far past its point an edge is taken to run on. */
    private static final float RUN_ON = 0.7f;

    private final Field field;
    private final float[] nearest;
    private final float[] weights;

    private FirstGuess(Field field) {
        this.field = field;
        nearest = new float[field.area.count()];
        weights = new float[nearest.length];
        Arrays.fill(nearest, REACH);
    }

    /** Tells whether any texel moves. */
    static boolean fill(Field field, PointGrid grid) {
        FirstGuess guess = new FirstGuess(field);
        guess.visit(
                grid,
                (at, point, toX, toY) -> guess.nearest[at] = Math.min(guess.nearest[at], Scalars.length(toX, toY)));
        guess.visit(grid, guess::add);
        boolean moves = false;
        for (int at = 0; at < guess.weights.length; at++) {
            if (guess.weights[at] > 0) {
                for (int value = 0; value < Field.VALUES; value++) {
                    field.values[Field.VALUES * at + value] /= guess.weights[at];
                }
                field.firmness[at] /= guess.weights[at];
                field.flawedness[at] /= guess.weights[at];
                moves |= field.moves(at);
            }
        }
        return moves;
    }

    /** Hears of a texel near a point, and of the way from the point to it in units of the field's scale. */
    @FunctionalInterface
    private interface Visitor {
        void visit(int texel, EdgePoint point, float toX, float toY);
    }

    private void visit(PointGrid grid, Visitor visitor) {
        Area area = field.area;
        float unitX = field.scaleX / field.scale();
        float unitY = field.scaleY / field.scale();
        grid.visit(
                field.sourceX(area.left() - REACH),
                field.sourceY(area.top() - REACH),
                field.sourceX(area.right() + REACH),
                field.sourceY(area.bottom() + REACH),
                (index, x, y) -> {
                    EdgePoint point = grid.point(index);
                    float column = field.column(x);
                    float row = field.row(y);
                    int left = Math.max(area.left(), Scalars.floor(column - REACH) + 1);
                    int right = Math.min(area.right() - 1, Scalars.floor(column + REACH));
                    int bottom = Math.min(area.bottom() - 1, Scalars.floor(row + REACH));
                    for (int j = Math.max(area.top(), Scalars.floor(row - REACH) + 1); j <= bottom; j++) {
                        for (int i = left; i <= right; i++) {
                            visitor.visit(area.index(i, j), point, (i - column) * unitX, (j - row) * unitY);
                        }
                    }
                });
    }

    private void add(int at, EdgePoint point, float toX, float toY) {
        float distance = Scalars.length(toX, toY);
        float along = toY * point.normalX - toX * point.normalY;
        float exponent = 0.5f * along * along / (ALONG * ALONG) + (distance - nearest[at]) / BEHIND;
        if (distance >= REACH || exponent > 9) {
            return;
        }
        float weight = falling(exponent);
        float across = toX * point.normalX + toY * point.normalY;
        float away = Scalars.length(across, Math.max(0, Math.abs(along) - RUN_ON));
        // The corners of a larger cell lie further from its edge, and must give it the same shift.
        float length =
                point.trust * Math.max(0, point.depth + TAPER * (0.5f * (field.scale() - 1) - field.scale() * away));
        weights[at] += weight;
        field.values[Field.VALUES * at] += weight * length * point.normalX;
        field.values[Field.VALUES * at + 1] += weight * length * point.normalY;
        // In this unit, the corners of every cell that the edge crosses are within 1.
        field.values[Field.VALUES * at + Field.PHI] +=
                weight * across / (Math.abs(point.normalX) + Math.abs(point.normalY));
        field.firmness[at] += weight * point.firmness;
        field.flawedness[at] += weight * point.flawedness;
    }

    /** Near to exp(-exponent), and unlike that the same on every JVM. */
    private static float falling(float exponent) {
        float value = 1 - exponent / 32;
        for (int squaring = 0; squaring < 5; squaring++) {
            value *= value;
        }
        return value;
    }
}
