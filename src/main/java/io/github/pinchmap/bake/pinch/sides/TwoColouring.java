package io.github.pinchmap.bake.pinch.sides;

import io.github.pinchmap.bake.Grid;
import java.util.Arrays;

/** Gives the pinch texels two sides, which change across every edge and seam, but not where the two coincide. */
final class TwoColouring {
    private TwoColouring() {}

    /** Whether each pinch texel is on the +1 side. */
    static boolean[] of(Crossings crossings, Grid grid) {
        boolean[] seams = Seams.of(crossings, grid);
        long[] order = new long[seams.length];
        int links = 0;
        for (int link = 0; link < seams.length; link++) {
            if (crossings.exists(link)) {
                order[links++] = Seams.ordered(crossings.worth(link), link);
            }
        }
        // An odd number of stripes round a repeating picture needs one more seam; the weakest links give way to it.
        Arrays.sort(order, 0, links);
        SidedSets sets = new SidedSets(grid.count());
        while (links > 0) {
            int link = (int) order[--links];
            sets.join(link / 2, crossings.end(link), (crossings.contrast(link) > 0) != seams[link]);
        }
        boolean[] plus = new boolean[grid.count()];
        for (int corner = 0; corner < plus.length; corner++) {
            plus[corner] = sets.differsFromRoot(corner);
        }
        return plus;
    }
}
