package io.github.pinchmap.bake.edges;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Scalars;

/**
 * Tells from a picture's edges how well a grid would hold them, with no bake. Every method draws one nearly straight
 * edge through a cell well; a corner, a junction, a tight curve or a second edge makes the cell <em>crowded</em>.
 */
public final class Crowding {
    /** A cell turns crowded as its edges' root mean square distance from one line grows between these, in pixels. */
    private static final float STRAIGHT = 0.5f;

    private static final float BENT = 1.5f;

    /** Per cell: the count of points, then the sums of x, y, xx, xy and yy. */
    private static final int MOMENTS = 6;

    private Crowding() {}

    /** About how many cells of a grid of this size are crowded. */
    public static double cells(EdgeMap edges, Size grid) {
        float cellWidth = edges.picture().width() / (float) grid.width();
        float cellHeight = edges.picture().height() / (float) grid.height();
        float[] moments = new float[MOMENTS * (int) grid.area()];
        for (EdgePoint point : edges.points()) {
            int column = Scalars.clamp((int) (point.x() / cellWidth), 0, grid.width() - 1);
            int row = Scalars.clamp((int) (point.y() / cellHeight), 0, grid.height() - 1);
            float x = point.x() - (column + 0.5f) * cellWidth;
            float y = point.y() - (row + 0.5f) * cellHeight;
            int at = MOMENTS * (row * grid.width() + column);
            moments[at]++;
            moments[at + 1] += x;
            moments[at + 2] += y;
            moments[at + 3] += x * x;
            moments[at + 4] += x * y;
            moments[at + 5] += y * y;
        }
        // In a cell of a few pixels, even two edges lie within a pixel of one line.
        float scale = Math.min(1, Math.min(cellWidth, cellHeight) / 8);
        double crowded = 0;
        for (int at = 0; at < moments.length; at += MOMENTS) {
            crowded += moments[at] < 3 ? 0 : Scalars.smoothstep(scale * STRAIGHT, scale * BENT, spread(moments, at));
        }
        return crowded;
    }

    /** The root of the smaller eigenvalue of the points' covariance. */
    private static float spread(float[] moments, int at) {
        float count = moments[at];
        float x = moments[at + 1] / count;
        float y = moments[at + 2] / count;
        float xx = moments[at + 3] / count - x * x;
        float xy = moments[at + 4] / count - x * y;
        float yy = moments[at + 5] / count - y * y;
        return (float) Math.sqrt(Math.max(0, (xx + yy) / 2 - Scalars.length((xx - yy) / 2, xy)));
    }
}
