package io.github.pinchmap.internal.drawing;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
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

    /** Something that is equal for equal outlines. */
    public List<Object> key() {
        // A buffer's hash drops the fractions, so alone it would give all outlines on a small page the same one.
        int hash = 0;
        List<Object> key = new ArrayList<>(List.of(evenOdd));
        for (double[] curve : curves) {
            key.add(DoubleBuffer.wrap(curve));
            hash = 31 * (31 * hash + Double.hashCode(curve[0] + 0.0)) + Double.hashCode(curve[1] + 0.0);
        }
        key.add(hash);
        return key;
    }
}
