package io.github.pinchmap;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import io.github.pinchmap.internal.binding.Scenes;
import java.nio.FloatBuffer;

/** For each triangle of a mesh, the vectors in space that a unit of U and a unit of V run along. */
final class UvFrames {
    /** The vertices of the triangles, three by three. */
    final int[] corners;

    /** Per triangle and axis, how much of its two edges makes a unit of UV; zeros if its UVs have no area. */
    private final float[] recipes;

    UvFrames(Geometry geometry) {
        Mesh mesh = geometry.getMesh();
        if (!Scenes.isOfTriangles(mesh)) {
            throw new IllegalStateException(
                    "the stretch of '" + geometry.getName() + "' cannot be measured: its mesh is not of triangles");
        }
        FloatBuffer uvs = floats(geometry, VertexBuffer.Type.TexCoord);
        int stride = mesh.getBuffer(VertexBuffer.Type.TexCoord).getNumComponents();
        IndexBuffer indices = mesh.getIndicesAsList();
        corners = new int[indices.size() / 3 * 3];
        for (int corner = 0; corner < corners.length; corner++) {
            corners[corner] = indices.get(corner);
        }
        recipes = new float[4 * triangles()];
        for (int triangle = 0; triangle < triangles(); triangle++) {
            int origin = stride * corners[3 * triangle];
            int first = stride * corners[3 * triangle + 1];
            int second = stride * corners[3 * triangle + 2];
            float firstU = uvs.get(first) - uvs.get(origin);
            float firstV = uvs.get(first + 1) - uvs.get(origin + 1);
            float secondU = uvs.get(second) - uvs.get(origin);
            float secondV = uvs.get(second + 1) - uvs.get(origin + 1);
            float area = firstU * secondV - firstV * secondU;
            if (Math.abs(area) > 1e-12f) {
                recipes[4 * triangle] = secondV / area;
                recipes[4 * triangle + 1] = -firstV / area;
                recipes[4 * triangle + 2] = -secondU / area;
                recipes[4 * triangle + 3] = firstU / area;
            }
        }
    }

    int triangles() {
        return corners.length / 3;
    }

    /** The vector of a unit of U (axis 0) or V (axis 1) on a triangle, put in {@code store}. */
    Vector3f tangent(float[] positions, int triangle, int axis, Vector3f store) {
        return blend(
                positions, triangle, recipes[4 * triangle + 2 * axis], recipes[4 * triangle + 2 * axis + 1], store);
    }

    /** Twice a triangle's area in space. */
    float area(float[] positions, int triangle) {
        return blend(positions, triangle, 1, 0, new Vector3f())
                .crossLocal(blend(positions, triangle, 0, 1, new Vector3f()))
                .length();
    }

    /** For U and for V, the squared components of its direction, averaged over the surface. */
    Vector3f[] axisShares(float[] positions) {
        Vector3f[] shares = {new Vector3f(), new Vector3f()};
        Vector3f tangent = new Vector3f();
        for (int axis = 0; axis < 2; axis++) {
            for (int triangle = 0; triangle < triangles(); triangle++) {
                tangent(positions, triangle, axis, tangent).normalizeLocal();
                shares[axis].addLocal(tangent.multLocal(tangent).multLocal(area(positions, triangle)));
            }
            if (!(shares[axis].length() > 0)) {
                shares[axis].set(axis == 0 ? Vector3f.UNIT_X : Vector3f.UNIT_Y);
            }
        }
        return shares;
    }

    private Vector3f blend(float[] positions, int triangle, float ofFirst, float ofSecond, Vector3f store) {
        int origin = 3 * corners[3 * triangle];
        int first = 3 * corners[3 * triangle + 1];
        int second = 3 * corners[3 * triangle + 2];
        for (int at = 0; at < 3; at++) {
            float start = positions[origin + at];
            store.set(at, ofFirst * (positions[first + at] - start) + ofSecond * (positions[second + at] - start));
        }
        return store;
    }

    /** A copy of the bind pose, or of the positions if the mesh has none. */
    static float[] restPositions(Geometry geometry) {
        boolean bound = geometry.getMesh().getBuffer(VertexBuffer.Type.BindPosePosition) != null;
        FloatBuffer source = floats(geometry, bound ? VertexBuffer.Type.BindPosePosition : VertexBuffer.Type.Position);
        float[] positions = new float[3 * geometry.getMesh().getVertexCount()];
        copy(source, positions);
        return positions;
    }

    /** Fills an array from a buffer's start, and leaves the buffer's position alone. */
    static void copy(FloatBuffer source, float[] target) {
        for (int at = 0; at < target.length; at++) {
            target[at] = source.get(at);
        }
    }

    static FloatBuffer floats(Geometry geometry, VertexBuffer.Type type) {
        VertexBuffer buffer = geometry.getMesh().getBuffer(type);
        if (buffer == null || !(buffer.getData() instanceof FloatBuffer data)) {
            throw new IllegalStateException("the stretch of '" + geometry.getName()
                    + "' cannot be measured: its mesh has no " + type + " buffer of floats");
        }
        return data;
    }
}
