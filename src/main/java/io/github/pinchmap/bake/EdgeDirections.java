package io.github.pinchmap.bake;

import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.edges.EdgePoint;
import io.github.pinchmap.raster.Scalars;

/**
 * The ways that the picture's edges run in and round each cell of a grid. A drawn edge that runs any other way is a
 * scallop, a notch or a shard, which the eye minds more than the area that it puts wrong.
 */
public final class EdgeDirections {
    /** Half a turn is cut into as many directions as an int has bits. */
    private static final int DIRECTIONS = Integer.SIZE;

    /** Directions this near to a true one are true too, and from this far on they are wholly false. */
    private static final int SAME = 1;

    private static final int ASTRAY = 6;

    private final Grid grid;
    private final int[] near;

    /** For cells whose top left corner lies {@code offset} texels right of and below that of their texel. */
    public EdgeDirections(EdgeMap edges, Overlay overlay, float offset) {
        grid = overlay.grid();
        int[] within = new int[grid.count()];
        for (EdgePoint point : edges.points()) {
            int cell = grid.index(
                    Scalars.floor(overlay.texelX(point.x()) - offset),
                    Scalars.floor(overlay.texelY(point.y()) - offset));
            within[cell] |= 1
                    << direction(
                            point.normalX() * overlay.pixelsPerTexelX(), point.normalY() * overlay.pixelsPerTexelY());
        }
        near = new int[within.length];
        for (int cell = 0; cell < near.length; cell++) {
            for (int around = 0; around < 9 && within[cell] != 0; around++) {
                near[grid.index(cell % grid.width() + around % 3 - 1, cell / grid.width() + around / 3 - 1)] |=
                        within[cell];
            }
        }
    }

    /** The set of directions in and round a cell; 0 where there is no edge. */
    public int near(int x, int y) {
        return near[grid.index(x, y)];
    }

    /** From 0 for an edge whose normal has one of a set of directions, to 1 for one that is far from them all. */
    public static float astray(int directions, float normalX, float normalY) {
        int turned = Integer.rotateRight(directions, direction(normalX, normalY));
        int away = Math.min(Integer.numberOfTrailingZeros(turned), Integer.numberOfLeadingZeros(turned) + 1);
        return Scalars.clamp(away - SAME, 0, ASTRAY - SAME) * (1f / (ASTRAY - SAME));
    }

    /** Not quite even in angle, but cheaper than an arc tangent. */
    private static int direction(float x, float y) {
        float lean = (y < 0 ? -x : x) / (Math.abs(x) + Math.abs(y) + 1e-12f);
        return (int) ((1 - lean) * (DIRECTIONS / 2) + 0.5f) % DIRECTIONS;
    }
}
