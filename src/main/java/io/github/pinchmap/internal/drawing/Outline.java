package io.github.pinchmap.internal.drawing;

import java.util.List;

/**
 * Closed contours, and the rule that says what is inside them.
 *
 * @param curves each is the x and y of two, three or four Bézier points. They join up into loops, with equal numbers
 *     where one ends and the next starts.
 */
public record Outline(List<double[]> curves, boolean evenOdd) {
    /** The outline under a map. */
    public Outline mapped(Affine map) {
        return new Outline(
                curves.stream().map(curve -> Beziers.mapped(curve, map)).toList(), evenOdd);
    }
}
