package io.github.pinchmap.bake.pinch.labels;

import io.github.pinchmap.bake.Chance;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.pinch.sides.Sides;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Chooses the labels that keep the most edge (steps 1 and 2 of section 7.2). An active pinch texel can lie on either
 * side of the drawn edge, so an edge stays sharp as long as no inactive texel beside it is on the wrong side and no
 * active one is broken. That freedom is what widens thin lines and pushes crowded ones apart.
 */
public final class LabelSearch {
    private static final int MOST_SWEEPS = 90;
    private static final int LEAST_SWEEPS = 6;

    /** Moves per texel of the grid, which bounds the time spent on noise. */
    private static final long MOVE_BUDGET = 35;

    private static final float HOTTEST = 0.3f;

    private static final float COLDEST = 0.05f;

    /** A mild liking for labels that follow the picture, since the mipmaps show them as they are. */
    private static final float CENTRING = 0.15f;

    /** Keeps that liking alive away from edges, where stray labels would cost nothing. */
    private static final float LEAST_STAKE = 0.02f;

    private final Grid grid;
    private final Labels labels;
    private final LabelCosts costs;
    private final float[] plusCosts;
    private final float[] mostAtStake;
    private final float[] leastAtStake;
    private final int[] flipped = new int[4];
    private int flips;

    /** Starts from the side at each label's centre, with thin lines two labels wide. */
    private LabelSearch(Sides sides, boolean repairs) {
        grid = sides.grid();
        labels = new Labels(grid);
        costs = new LabelCosts(sides, repairs);
        plusCosts = new float[grid.count()];
        mostAtStake = new float[grid.count()];
        leastAtStake = new float[grid.count()];
        for (int corner = 0; corner < grid.count(); corner++) {
            float stake = sides.stake(corner);
            if (stake > 0) {
                around(corner, 2, texel -> {
                    mostAtStake[texel] = Math.max(mostAtStake[texel], stake);
                    leastAtStake[texel] = leastAtStake[texel] == 0 ? stake : Math.min(leastAtStake[texel], stake);
                });
                around(corner, 1, texel -> plusCosts[texel] += stake / 4);
            }
        }
        for (int texel = 0; texel < grid.count(); texel++) {
            float distance = sides.atLabel(texel % grid.width(), texel / grid.width());
            plusCosts[texel] = -CENTRING
                    * Math.max(LEAST_STAKE, Math.max(plusCosts[texel], leastAtStake[texel] / 2))
                    * Math.max(-1, Math.min(1, distance));
            if (distance > 0) {
                labels.flip(texel);
            }
        }
        for (int corner = 0; corner < grid.count(); corner++) {
            if (sides.stake(corner) > 0 && sides.isLink(corner)) {
                int topLeft = grid.index(corner % grid.width() - 1, corner / grid.width() - 1);
                paint(topLeft, 2, 2, sides.signedDistance(corner) > 0);
            }
        }
    }

    /** Only labels that are to be repaired are sure to hold no forbidden pattern. */
    public static Labels best(Sides sides, boolean repairs, Job job) {
        LabelSearch search = new LabelSearch(sides, repairs);
        search.anneal(job);
        if (repairs) {
            search.repair(job);
        }
        return search.labels;
    }

    /** Simulated annealing round the places where something is lost, each at a heat to suit its contrast. */
    private void anneal(Job job) {
        int[] texels = troubled();
        long affordable = MOVE_BUDGET * grid.count() / Math.max(1, texels.length);
        int sweeps = (int) Math.max(LEAST_SWEEPS, Math.min(MOST_SWEEPS, affordable));
        SplittableRandom random = new SplittableRandom(1);
        float[] heats = new float[texels.length];
        float[] cooling = new float[texels.length];
        for (int at = 0; at < texels.length; at++) {
            heats[at] = HOTTEST * mostAtStake[texels[at]];
            cooling[at] = (float) StrictMath.pow(COLDEST * leastAtStake[texels[at]] / (heats[at] + 1e-9), 1.0 / sweeps);
        }
        for (int sweep = 0; sweep < sweeps; sweep++) {
            job.checkCancelled();
            for (int at = 0; at < texels.length; at++) {
                int texel = texels[at];
                heats[at] *= cooling[at];
                if (isSettled(texel)) {
                    continue;
                }
                int dice = random.nextInt();
                float change = paint(texel, 1 + (dice & 1), 1 + (dice >> 1 & 1), !labels.isPlus(texel));
                if (change > Chance.tolerated(heats[at], dice)) {
                    undo();
                }
            }
        }
        boolean improved = true;
        for (int sweep = 0; improved && sweep < LEAST_SWEEPS; sweep++) {
            job.checkCancelled();
            improved = descend(texels);
        }
    }

    /** Leaves no forbidden pattern. Labels only ever turn to +1, and all +1 is valid, so this ends on any input. */
    private void repair(Job job) {
        boolean changed = true;
        while (changed) {
            job.checkCancelled();
            changed = false;
            for (int corner = 0; corner < grid.count(); corner++) {
                while (labels.state(corner) == LabelPatterns.BROKEN) {
                    fillCheapestPatch(corner);
                    changed = true;
                }
            }
        }
    }

    private void fillCheapestPatch(int corner) {
        int cheapest = corner;
        int cheapestShape = 0;
        float least = Float.POSITIVE_INFINITY;
        for (int choice = 0; choice < 4 * 16; choice++) {
            int texel =
                    grid.index(corner % grid.width() - 2 + (choice & 3), corner / grid.width() - 2 + (choice >> 2 & 3));
            int shape = choice >> 4;
            float change = paint(texel, 1 + (shape & 1), 1 + (shape >> 1), true);
            if (flips > 0 && change < least) {
                least = change;
                cheapest = texel;
                cheapestShape = shape;
            }
            undo();
        }
        paint(cheapest, 1 + (cheapestShape & 1), 1 + (cheapestShape >> 1), true);
    }

    private boolean descend(int[] texels) {
        boolean improved = false;
        for (int texel : texels) {
            for (int shape = 0; shape < 4 && !isSettled(texel); shape++) {
                if (paint(texel, 1 + (shape & 1), 1 + (shape >> 1), !labels.isPlus(texel)) < -1e-6f) {
                    improved = true;
                } else {
                    undo();
                }
            }
        }
        return improved;
    }

    /** Whether a label is away from every border and from every loss, so that no move from it is worth trying. */
    private boolean isSettled(int texel) {
        int right = texel % grid.width() + 1;
        int below = texel / grid.width() + 1;
        return isContent(texel)
                && isContent(grid.index(right, below))
                && isContent(grid.index(right, below - 1))
                && isContent(grid.index(right - 1, below));
    }

    private boolean isContent(int corner) {
        int state = labels.state(corner);
        return state <= LabelPatterns.PLUS && costs.of(corner, state) == 0;
    }

    private int[] troubled() {
        boolean[] troubled = new boolean[grid.count()];
        for (int corner = 0; corner < troubled.length; corner++) {
            if (costs.of(corner, labels.state(corner)) > 0) {
                around(corner, 4, texel -> troubled[texel] = true);
            }
        }
        return IntStream.range(0, troubled.length)
                .filter(texel -> troubled[texel])
                .toArray();
    }

    private void around(int corner, int reach, IntConsumer visit) {
        for (int dy = -reach; dy < reach; dy++) {
            for (int dx = -reach; dx < reach; dx++) {
                visit.accept(grid.index(corner % grid.width() + dx, corner / grid.width() + dy));
            }
        }
    }

    /** Sets a patch of labels from its top left one, and returns the change in cost. */
    private float paint(int first, int width, int height, boolean plus) {
        int x = first % grid.width();
        int y = first / grid.width();
        float change = 0;
        flips = 0;
        for (int dy = 0; dy < height; dy++) {
            for (int dx = 0; dx < width; dx++) {
                int texel = grid.index(x + dx, y + dy);
                if (labels.isPlus(texel) != plus) {
                    flipped[flips++] = texel;
                    change += labels.flip(texel, costs) + (plus ? plusCosts[texel] : -plusCosts[texel]);
                }
            }
        }
        return change;
    }

    private void undo() {
        while (flips > 0) {
            labels.flip(flipped[--flips]);
        }
    }
}
