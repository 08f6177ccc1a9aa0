package io.github.pinchmap.internal.model;

import com.jme3.scene.Geometry;
import com.jme3.texture.Texture;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.binding.Placements;
import io.github.pinchmap.internal.binding.UvMesh;

/**
 * The triangles that show a map, each with its corners in the picture. Their size and pose in the world do not count.
 */
public final class UvTriangles {
    private static final float[] UPPER_HALF = {0, 0, 1, 0, 0, 1};
    private static final float[] LOWER_HALF = {1, 1, 0, 1, 1, 0};

    /** Hears of one triangle. */
    @FunctionalInterface
    public interface Visitor {
        /** The corners are three pairs of U and V, from the picture's top left and not yet wrapped. */
        void visit(float[] corners, Wrap across, Wrap down);
    }

    private UvTriangles() {}

    /** Visits every triangle. Where the UVs do not tell what is read, two triangles stand for the whole picture. */
    public static void forEach(ModelMap map, Visitor visitor) {
        boolean isKnown = !map.isShared();
        for (MapUse use : map.uses()) {
            for (Geometry geometry : use.geometries()) {
                isKnown = isKnown && !use.isShifted() && visit(geometry, use, map.isFlipped(), visitor);
            }
        }
        if (!isKnown) {
            visitor.visit(UPPER_HALF, Wrap.CLAMP, Wrap.CLAMP);
            visitor.visit(LOWER_HALF, Wrap.CLAMP, Wrap.CLAMP);
        }
    }

    /** Tells whether there was any triangle. */
    private static boolean visit(Geometry geometry, MapUse use, boolean flipped, Visitor visitor) {
        UvMesh mesh = UvMesh.of(geometry.getMesh(), use.uvSet()).orElse(null);
        Wrap across = Placements.wrap(use.texture(), Texture.WrapAxis.S);
        Wrap down = Placements.wrap(use.texture(), Texture.WrapAxis.T);
        float[] corners = new float[6];
        boolean any = false;
        for (int triangle = 0; mesh != null && triangle < mesh.count(); triangle++) {
            if (mesh.corners(triangle, flipped, corners)) {
                visitor.visit(corners, across, down);
                any = true;
            }
        }
        return any;
    }
}
