package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.raster.Scalars;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses each edge's plus side. The field is weak wherever two points near each other disagree about the ground
 * between them, so an edge keeps one plus side all along, and edges that face each other agree where they can.
 */
final class Sides {
    /** How far apart two points of one edge may be, in pixels; and in texels, two of edges that face each other. */
    private static final float ALONG = 1.9f;

    private static final float FACING = 3.5f;
    /** The least cosine between the normals of two points of one edge. */
    private static final float STRAIGHT = 0.9f;

    private final List<EdgePoint> points;
    private final PointGrid grid;
    private final int[] parents;
    /** Whether a point's plus side is to be swapped, relative to its parent's. */
    private final boolean[] swapped;

    private Sides(List<EdgePoint> points, PointGrid grid) {
        this.points = points;
        this.grid = grid;
        parents = new int[points.size()];
        swapped = new boolean[points.size()];
        for (int at = 0; at < parents.length; at++) {
            parents[at] = at;
        }
    }

    /** A pixel of the picture in which the points were found is so many texels wide. */
    static void choose(List<EdgePoint> points, PointGrid grid, float pixel, Runnable checkCancelled) {
        Sides sides = new Sides(points, grid);
        sides.joinAlongEdges(pixel, checkCancelled);
        sides.joinAcrossGaps(pixel, checkCancelled);
        for (int at = 0; at < points.size(); at++) {
            sides.root(at);
            if (sides.swapped[at]) {
                points.get(at).swapSides();
            }
        }
    }

    private void joinAlongEdges(float pixel, Runnable checkCancelled) {
        for (int at = 0; at < points.size(); at++) {
            checkCancelled.run();
            int own = at;
            EdgePoint point = points.get(at);
            grid.visitRound(point, ALONG * pixel, (index, x, y) -> {
                float turn = point.turn(points.get(index));
                if (index > own && Math.abs(turn) > STRAIGHT && Math.abs(point.aside(x, y)) < 0.35f * pixel) {
                    join(own, index, turn < 0);
                }
            });
        }
    }

    /** Each pair of edges adds up its points' votes, and the clearest votes are granted first. */
    private void joinAcrossGaps(float pixel, Runnable checkCancelled) {
        Map<Long, float[]> votes = new HashMap<>();
        for (int at = 0; at < points.size(); at++) {
            checkCancelled.run();
            int own = at;
            int root = root(at);
            EdgePoint point = points.get(at);
            grid.visitRound(point, FACING, (index, x, y) -> {
                float distance = Scalars.length(x - point.x, y - point.y);
                if (root(index) > root && distance < FACING) {
                    float near = 1 - distance / FACING;
                    EdgePoint other = points.get(index);
                    // Seen from far along it, a thin line's other edge would pass for the same one running on.
                    boolean isAlongside =
                            pixel < 1 && point.turn(other) < -STRAIGHT && Math.abs(point.aside(x, y)) > 0.5f * pixel;
                    float vote = near
                            * near
                            * (isAlongside ? -point.turn(other) : agreement(point, other, x - point.x, y - point.y));
                    votes.computeIfAbsent((long) root * points.size() + root(index), pair -> new float[1])[0] +=
                            swapped[own] == swapped[index] ? vote : -vote;
                }
            });
        }
        List<Map.Entry<Long, float[]>> pairs = new ArrayList<>(votes.entrySet());
        pairs.sort(Comparator.<Map.Entry<Long, float[]>>comparingDouble(pair -> -Math.abs(pair.getValue()[0]))
                .thenComparing(Map.Entry::getKey));
        for (Map.Entry<Long, float[]> pair : pairs) {
            join((int) (pair.getKey() / points.size()), (int) (pair.getKey() % points.size()), pair.getValue()[0] < 0);
        }
    }

    /** Two points agree if each one's normal is the other's, mirrored in the line halfway between them. */
    private static float agreement(EdgePoint point, EdgePoint other, float toX, float toY) {
        float toward = 2 * (point.normalX * toX + point.normalY * toY) / (toX * toX + toY * toY + 0.01f);
        return point.trust
                * other.trust
                * ((point.normalX - toward * toX) * other.normalX + (point.normalY - toward * toY) * other.normalY);
    }

    private void join(int one, int other, boolean differ) {
        int oneRoot = root(one);
        int otherRoot = root(other);
        if (oneRoot != otherRoot) {
            int later = Math.max(oneRoot, otherRoot);
            swapped[later] = differ ^ swapped[one] ^ swapped[other];
            parents[later] = Math.min(oneRoot, otherRoot);
        }
    }

    /** Also makes the root the parent of all on the way. */
    private int root(int index) {
        int root = index;
        boolean total = false;
        while (parents[root] != root) {
            total ^= swapped[root];
            root = parents[root];
        }
        for (int at = index; at != root; ) {
            int next = parents[at];
            boolean rest = total ^ swapped[at];
            parents[at] = root;
            swapped[at] = total;
            total = rest;
            at = next;
        }
        return root;
    }
}
