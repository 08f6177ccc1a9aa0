package io.github.pinchmap.internal.model;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.texture.Texture;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.binding.Placements;
import io.github.pinchmap.internal.binding.Scenes;
import java.nio.FloatBuffer;

/** The triangles that show a map, each with its corners in the picture and its area in the world. */
public final class UvTriangles {
    private static final float[] UPPER_HALF = {0, 0, 1, 0, 0, 1};
    private static final float[] LOWER_HALF = {1, 1, 0, 1, 1, 0};

    /** Hears of one triangle. */
    @FunctionalInterface
    public interface Visitor {
        /** The corners are three pairs of U and V, from the picture's top left and not yet wrapped. */
        void visit(float[] corners, double area, Wrap across, Wrap down);
    }

    private UvTriangles() {}

    /** The surface that shows a map. */
    public static double area(ModelMap map) {
        double[] sum = {0};
        forEach(map, (corners, area, across, down) -> sum[0] += area);
        return sum[0];
    }

    /** Visits every triangle. Where the UVs do not tell what is read, two triangles stand for the whole picture. */
    public static void forEach(ModelMap map, Visitor visitor) {
        for (MapUse use : map.uses()) {
            for (Geometry geometry : use.geometries()) {
                double area = visit(geometry, use, map.isFlipped(), visitor);
                if (area == 0 || use.isShifted()) {
                    // Points, lines and parts that are scaled to nothing for now still get a small say.
                    double half = Math.max(area / 8, Float.MIN_NORMAL);
                    visitor.visit(UPPER_HALF, half, Wrap.CLAMP, Wrap.CLAMP);
                    visitor.visit(LOWER_HALF, half, Wrap.CLAMP, Wrap.CLAMP);
                }
            }
        }
    }

    private static double visit(Geometry geometry, MapUse use, boolean flipped, Visitor visitor) {
        Mesh mesh = geometry.getMesh();
        VertexBuffer uvSet = mesh.getBuffer(use.uvSet());
        VertexBuffer places = mesh.getBuffer(VertexBuffer.Type.Position);
        if (!Scenes.isOfTriangles(mesh)
                || places == null
                || places.getNumComponents() != 3
                || uvSet.getNumComponents() < 2
                || !(uvSet.getData() instanceof FloatBuffer uvs)
                || !(places.getData() instanceof FloatBuffer positions)) {
            return 0;
        }
        Wrap across = Placements.wrap(use.texture(), Texture.WrapAxis.S);
        Wrap down = Placements.wrap(use.texture(), Texture.WrapAxis.T);
        IndexBuffer indices = mesh.getIndicesAsList();
        int vertices = Math.min(uvSet.getNumElements(), places.getNumElements());
        Vector3f scale = geometry.getWorldScale();
        Vector3f[] points = {new Vector3f(), new Vector3f(), new Vector3f()};
        float[] corners = new float[6];
        double total = 0;
        for (int first = 0; first + 2 < indices.size(); first += 3) {
            boolean isSound = true;
            for (int corner = 0; corner < 3 && isSound; corner++) {
                int vertex = indices.get(first + corner);
                isSound = vertex >= 0 && vertex < vertices;
                if (isSound) {
                    BufferUtils.populateFromBuffer(points[corner], positions, vertex);
                    points[corner].multLocal(scale);
                    float v = uvs.get(vertex * uvSet.getNumComponents() + 1);
                    corners[2 * corner] = uvs.get(vertex * uvSet.getNumComponents());
                    corners[2 * corner + 1] = flipped ? 1 - v : v;
                    isSound = Float.isFinite(corners[2 * corner] + v);
                }
            }
            double area = points[1]
                            .subtractLocal(points[0])
                            .crossLocal(points[2].subtractLocal(points[0]))
                            .length()
                    / 2;
            if (isSound && Double.isFinite(area)) {
                visitor.visit(corners, area, across, down);
                total += area;
            }
        }
        return total;
    }
}
