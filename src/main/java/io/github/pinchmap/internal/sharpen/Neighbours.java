package io.github.pinchmap.internal.sharpen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * For each step, the nearest one on either hand that has the same colours and direction. A link is twice a step's
 * index, plus 0 for the hand ahead or 1 for that behind.
 */
final class Neighbours {
    /** In texels. An edge with no other within this has all the room that it needs. */
    static final float ROOMY = 3;

    private static final float NEAREST = 0.5f;
    private static final float FARTHEST = 1.9f;
    private static final float LEAST_AGREEMENT = 0.6f;
    /** The share of an edge's contrast that another must have to crowd it. */
    private static final float CROWDING = 0.4f;

    /** The least cosine between two edges that crowd each other. Those that meet at a corner do not. */
    private static final float PARALLEL = 0.7f;
    /** A step with less than this share of the contrast of one beside it is part of that one's anti-aliasing. */
    private static final float OUTSHONE = 0.35f;

    private static final float BESIDE = 1.5f;

    private static final int NONE = -1;

    private final List<Step> steps;
    private final int[] links;
    private final float[] rooms;
    private final float[] strongest;

    Neighbours(List<Step> steps, Area area) {
        this.steps = steps;
        links = new int[2 * steps.size()];
        rooms = new float[steps.size()];
        strongest = new float[steps.size()];
        Arrays.fill(links, NONE);
        Arrays.fill(rooms, ROOMY + 1);
        List<EdgePoint> points = new ArrayList<>();
        steps.forEach(step -> points.add(step.point));
        PointGrid grid = new PointGrid(points, area);
        for (int at = 0; at < steps.size(); at++) {
            lookRound(at, grid);
        }
    }

    private void lookRound(int own, PointGrid grid) {
        Step step = steps.get(own);
        float[] costs = {Float.MAX_VALUE, Float.MAX_VALUE};
        grid.visitRound(step.point, ROOMY, (index, x, y) -> {
            int hand = step.point.ahead(x, y) > 0 ? 0 : 1;
            float ahead = Math.abs(step.point.ahead(x, y));
            float aside = Math.abs(step.point.aside(x, y));
            Step other = steps.get(index);
            if (ahead * ahead + aside * aside < BESIDE * BESIDE) {
                strongest[own] = Math.max(strongest[own], other.contrast);
            }
            if (aside > 0.8f
                    && ahead < 0.75f
                    && Math.abs(step.point.turn(other.point)) >= PARALLEL
                    && other.contrast > CROWDING * step.contrast) {
                rooms[own] = Math.min(rooms[own], aside);
            }
            if (ahead > NEAREST
                    && ahead < FARTHEST
                    && aside < 0.2f + 0.5f * ahead
                    && ahead + aside < costs[hand]
                    && Math.abs(step.agreement(other)) > LEAST_AGREEMENT) {
                costs[hand] = ahead + aside;
                links[2 * own + hand] = index;
            }
        });
    }

    /** Whether a step is only the faint texel at a sharp corner, say, which would become a speck. */
    boolean isOutshone(int index) {
        return steps.get(index).contrast < OUTSHONE * strongest[index];
    }

    /** How far the next edge is from a step, across its own. */
    float room(int index) {
        return rooms[index];
    }

    /** How far a step's contrast is from its neighbours', as a share. A hairline's comes and goes. */
    float unevenness(int index) {
        float own = steps.get(index).contrast;
        float ahead = steps.get(orOwn(2 * index)).contrast;
        float behind = steps.get(orOwn(2 * index + 1)).contrast;
        return Math.min(0.25f, (Math.abs(own - ahead) + Math.abs(own - behind)) / (own + 0.5f * (ahead + behind)));
    }

    /** A measure of each step, averaged with its neighbours' so many times. */
    float[] averaged(IntToDoubleFunction measure, int rounds) {
        return shared(measure, rounds, (own, ahead, behind) -> (own + ahead + behind) / 3);
    }

    /** The least of a measure within so many neighbours of each step. */
    float[] least(IntToDoubleFunction measure, int reach) {
        return shared(measure, reach, (own, ahead, behind) -> Math.min(own, Math.min(ahead, behind)));
    }

    /** Makes one value of a step's own and its neighbours'. */
    @FunctionalInterface
    private interface Mix {
        float of(float own, float ahead, float behind);
    }

    private float[] shared(IntToDoubleFunction measure, int rounds, Mix mix) {
        float[] values = new float[steps.size()];
        for (int at = 0; at < values.length; at++) {
            values[at] = (float) measure.applyAsDouble(at);
        }
        for (int round = 0; round < rounds; round++) {
            float[] before = values.clone();
            for (int at = 0; at < values.length; at++) {
                values[at] = mix.of(before[at], before[orOwn(2 * at)], before[orOwn(2 * at + 1)]);
            }
        }
        return values;
    }

    /** Fills the array with the points that follow from a link on, nearest first, and returns how many there are. */
    int following(int link, EdgePoint[] points) {
        int count = 0;
        for (int at = link; count < points.length && links[at] != NONE; count++) {
            Step next = steps.get(links[at]);
            points[count] = next.point;
            boolean isTurned = steps.get(at / 2).point.turn(next.point) < 0;
            at = 2 * links[at] + (isTurned ? 1 - at % 2 : at % 2);
        }
        return count;
    }

    private int orOwn(int link) {
        return links[link] == NONE ? link / 2 : links[link];
    }
}
