package io.github.pinchmap.internal.binding;

import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;

/** What a scene draws. */
public final class Scenes {
    private Scenes() {}

    /** The geometries drawn with a material of their own. A batch stands for the geometries merged into it. */
    public static List<Geometry> geometries(Spatial scene) {
        List<Geometry> geometries = new ArrayList<>();
        scene.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry && geometry.getMaterial() != null && !isBatched(geometry)) {
                geometries.add(geometry);
            }
        });
        return geometries;
    }

    /** Whether a mesh has faces, and not only points or lines. */
    public static boolean isOfTriangles(Mesh mesh) {
        Mesh.Mode mode = mesh.getMode();
        return mode == Mesh.Mode.Triangles || mode == Mesh.Mode.TriangleStrip || mode == Mesh.Mode.TriangleFan;
    }

    private static boolean isBatched(Geometry geometry) {
        Spatial ancestor = geometry.getParent();
        while (ancestor != null && !(ancestor instanceof BatchNode)) {
            ancestor = ancestor.getParent();
        }
        return ancestor != null && geometry.isGrouped();
    }
}
