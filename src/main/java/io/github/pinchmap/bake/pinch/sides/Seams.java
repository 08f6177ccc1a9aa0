package io.github.pinchmap.bake.pinch.sides;

import io.github.pinchmap.bake.Grid;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.PriorityQueue;

/**
 * The border between the two sides must be closed, but edges meet in threes and fade out. Each cell with such a loose
 * end is tied by a seam to another, or to the outside. A seam is cheap in a smooth region, where it runs unseen at
 * strength zero, and dear beside or along an edge; so only the texels round a junction blur, and no whole edge.
 *
 * <p>Regions grow from the loose ends by Dijkstra's method, and merge where they touch until each holds an even number.
 */
final class Seams {
    /** Keeps seams short where nothing else counts. */
    private static final float PER_LINK = 1e-4f;

    private static final int NONE = -1;

    private final Crossings crossings;
    private final Grid grid;

    /** The index that stands for every cell that does not show. */
    private final int outside;

    private final boolean[] loose;
    private final float[] costs;
    private final int[] origins;
    private final int[] linksHome;
    private final boolean[] seams;

    private Seams(Crossings crossings, Grid grid) {
        this.crossings = crossings;
        this.grid = grid;
        outside = grid.count();
        loose = new boolean[outside + 1];
        costs = new float[outside + 1];
        origins = new int[outside + 1];
        linksHome = new int[outside + 1];
        seams = new boolean[2 * grid.count()];
    }

    /** For each link, whether a seam crosses it. */
    static boolean[] of(Crossings crossings, Grid grid) {
        Seams seams = new Seams(crossings, grid);
        seams.findLooseEnds();
        seams.grow();
        seams.tie(seams.bridges());
        return seams.seams;
    }

    private void findLooseEnds() {
        for (int link = 0; link < seams.length; link++) {
            if (crossings.contrast(link) > 0) {
                loose[before(link)] ^= true;
                loose[after(link)] ^= true;
            }
        }
        loose[outside] = false;
    }

    private void grow() {
        Arrays.fill(costs, Float.POSITIVE_INFINITY);
        Arrays.fill(origins, NONE);
        PriorityQueue<Long> queue = new PriorityQueue<>();
        reach(outside, outside, NONE, 0, queue);
        for (int cell = 0; cell < outside; cell++) {
            if (loose[cell]) {
                reach(cell, cell, NONE, 0, queue);
            }
        }
        for (int link = 0; link < seams.length; link++) {
            if (crossings.exists(link) && (before(link) == outside || after(link) == outside)) {
                reach(across(link, outside), outside, link, cost(link), queue);
            }
        }
        while (!queue.isEmpty()) {
            long entry = queue.remove();
            int cell = (int) entry;
            if (cell != outside && entry == ordered(costs[cell], cell)) {
                int x = cell % grid.width();
                int y = cell / grid.width();
                for (int link :
                        new int[] {2 * cell, 2 * cell + 1, 2 * grid.index(x, y + 1), 2 * grid.index(x + 1, y) + 1}) {
                    reach(across(link, cell), origins[cell], link, costs[cell] + cost(link), queue);
                }
            }
        }
    }

    private void reach(int cell, int origin, int link, float cost, PriorityQueue<Long> queue) {
        if (cost < costs[cell]) {
            costs[cell] = cost;
            origins[cell] = origin;
            linksHome[cell] = link;
            queue.add(ordered(cost, cell));
        }
    }

    /** The links that join regions into trees, cheapest first, while either tree has an odd number of loose ends. */
    private int[] bridges() {
        long[] order = new long[seams.length];
        int count = 0;
        for (int link = 0; link < seams.length; link++) {
            if (crossings.exists(link) && origins[before(link)] != origins[after(link)]) {
                order[count++] = ordered(costs[before(link)] + cost(link) + costs[after(link)], link);
            }
        }
        Arrays.sort(order, 0, count);
        SidedSets trees = new SidedSets(outside + 1);
        boolean[] odd = loose.clone();
        int[] bridges = new int[count];
        int built = 0;
        // A merge can make an even tree odd again, and so revive a link that was passed over.
        for (int builtBefore = NONE; built > builtBefore; ) {
            builtBefore = built;
            for (int at = 0; at < count; at++) {
                int link = (int) order[at];
                int first = trees.root(origins[before(link)]);
                int second = trees.root(origins[after(link)]);
                if (first != second && (odd[first] || odd[second])) {
                    trees.join(first, second, false);
                    odd[trees.root(first)] = odd[first] != odd[second] && trees.root(first) != trees.root(outside);
                    bridges[built++] = link;
                }
            }
        }
        return Arrays.copyOf(bridges, built);
    }

    /** Peels each tree from its leaves: a leaf with a loose end passes it on along its bridge. */
    private void tie(int[] bridges) {
        int[] degrees = new int[outside + 1];
        // The links at a region, combined by exclusive or, give its last link once it is a leaf.
        int[] links = new int[outside + 1];
        for (int link : bridges) {
            for (int region : new int[] {origins[before(link)], origins[after(link)]}) {
                degrees[region]++;
                links[region] ^= link;
            }
        }
        Deque<Integer> leaves = new ArrayDeque<>();
        for (int region = 0; region < outside; region++) {
            if (degrees[region] == 1) {
                leaves.add(region);
            }
        }
        while (!leaves.isEmpty()) {
            int leaf = leaves.remove();
            if (degrees[leaf] == 1) {
                int link = links[leaf];
                int next = origins[before(link)] ^ origins[after(link)] ^ leaf;
                if (loose[leaf]) {
                    loose[next] ^= true;
                    sew(link);
                }
                degrees[leaf] = 0;
                links[next] ^= link;
                if (--degrees[next] == 1 && next != outside) {
                    leaves.add(next);
                }
            }
        }
    }

    private void sew(int bridge) {
        seams[bridge] ^= true;
        for (int end : new int[] {before(bridge), after(bridge)}) {
            for (int cell = end; linksHome[cell] != NONE; cell = across(linksHome[cell], cell)) {
                seams[linksHome[cell]] ^= true;
            }
        }
    }

    private float cost(int link) {
        return PER_LINK + crossings.worth(link);
    }

    /** The cell above a link that goes right, or left of one that goes down. */
    private int before(int link) {
        return cell(link / 2 % grid.width() - link % 2, link / 2 / grid.width() - 1 + link % 2);
    }

    private int after(int link) {
        return cell(link / 2 % grid.width(), link / 2 / grid.width());
    }

    private int across(int link, int cell) {
        return before(link) ^ after(link) ^ cell;
    }

    private int cell(int x, int y) {
        return grid.shows(x, y) ? grid.index(x, y) : outside;
    }

    /** A number that sorts by a cost, which is not negative, and holds an index in its low half. */
    static long ordered(float cost, int index) {
        return (long) Float.floatToIntBits(cost) << 32 | index;
    }
}
