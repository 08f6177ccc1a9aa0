package io.github.pinchmap.internal.drawing;

import java.util.ArrayList;
import java.util.List;

/**
 * One run of a pen.
 *
 * @param curves at least one, as in {@link Outline}; each starts where the last ended. A dot is a line of no length.
 * @param closed whether the end is joined to the start, where the last curve must then end
 */
public record Contour(List<double[]> curves, boolean closed) {
    /** What filling these contours covers: each is closed by a line if need be. */
    public static Outline filled(List<Contour> contours, boolean evenOdd) {
        List<double[]> curves = new ArrayList<>();
        for (Contour contour : contours) {
            contour.curves.stream().filter(curve -> !Beziers.isPoint(curve)).forEach(curves::add);
            double[] first = contour.curves.get(0);
            double[] last = contour.curves.get(contour.curves.size() - 1);
            double[] closing = {last[last.length - 2], last[last.length - 1], first[0], first[1]};
            if (!Beziers.isPoint(closing)) {
                curves.add(closing);
            }
        }
        return new Outline(curves, evenOdd);
    }

    /** The loops of an outline. */
    public static List<Contour> of(Outline outline) {
        List<Contour> loops = new ArrayList<>();
        List<double[]> loop = new ArrayList<>();
        for (double[] curve : outline.curves()) {
            loop.add(curve);
            if (curve[curve.length - 2] == loop.get(0)[0] && curve[curve.length - 1] == loop.get(0)[1]) {
                loops.add(new Contour(loop, true));
                loop = new ArrayList<>();
            }
        }
        return loops;
    }

    /** The contour under a map. */
    public Contour mapped(Affine map) {
        return new Contour(
                curves.stream().map(curve -> Beziers.mapped(curve, map)).toList(), closed);
    }
}
