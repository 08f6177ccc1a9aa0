package io.github.pinchmap.bake.vector.map;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.internal.drawing.Outline;
import java.util.List;
import java.util.Map;

/**
 * The borders between the paints that show in a drawing. What is hidden is gone, and shapes that abut share one border,
 * so that a pixel's colour is a plain sum over the borders in it, with no layers to blend.
 *
 * @param cornerPaint what shows at the top of the page's left side
 * @param boxes the left, top, right and bottom of where each paint shows, in shares of the page
 */
public record PlanarMap(List<Border> borders, int cornerPaint, Map<Integer, double[]> boxes) {
    /** Says what shows at a place, as the place moves in and out of outlines. */
    public interface Painter {
        /** The place has come to lie inside an outline, or outside. It starts outside all. */
        void set(int outline, boolean inside);

        /** A number that is equal for equal paints. */
        int paint();
    }

    /** Maps outlines whose coordinates the scales turn into grid units. */
    public static PlanarMap of(
            List<Outline> outlines, double scaleX, double scaleY, Page page, Painter painter, Job job) {
        Arrangement arrangement = new Arrangement(outlines, scaleX, scaleY, page, job);
        FacePaints paints = new FacePaints(arrangement, outlines, painter, job);
        return new PlanarMap(
                Borders.of(arrangement, paints), paints.ofSide(arrangement.cornerSide()), paints.boxes(page));
    }

    /** The box round two boxes. */
    public static double[] union(double[] one, double[] other) {
        return new double[] {
            Math.min(one[0], other[0]),
            Math.min(one[1], other[1]),
            Math.max(one[2], other[2]),
            Math.max(one[3], other[3])
        };
    }
}
