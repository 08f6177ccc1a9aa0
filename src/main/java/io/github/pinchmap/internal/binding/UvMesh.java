package io.github.pinchmap.internal.binding;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A mesh's triangles as they lie in a texture. It leaves the buffers' positions alone, so any thread may read. */
public final class UvMesh {
    private final IndexBuffer indices;
    private final FloatBuffer positions;
    private final FloatBuffer uvs;
    private final int uvStride;
    private final int vertices;

    private UvMesh(IndexBuffer indices, FloatBuffer positions, FloatBuffer uvs, int uvStride) {
        this.indices = indices;
        this.positions = positions;
        this.uvs = uvs;
        this.uvStride = uvStride;
        vertices = Math.min(uvs.limit() / uvStride, positions.limit() / 3);
    }

    /** Empty for points and lines, and where the UVs are missing or not floats. */
    public static Optional<UvMesh> of(Mesh mesh, VertexBuffer.Type uvSet) {
        VertexBuffer coordinates = mesh.getBuffer(uvSet);
        VertexBuffer places = mesh.getBuffer(VertexBuffer.Type.Position);
        if (!Scenes.isOfTriangles(mesh)
                || places == null
                || coordinates == null
                || places.getNumComponents() != 3
                || coordinates.getNumComponents() < 2
                || !(coordinates.getData() instanceof FloatBuffer uvs)
                || !(places.getData() instanceof FloatBuffer positions)) {
            return Optional.empty();
        }
        return Optional.of(new UvMesh(mesh.getIndicesAsList(), positions, uvs, coordinates.getNumComponents()));
    }

    /** How many triangles there are. */
    public int count() {
        return indices.size() / 3;
    }

    /** Fills three pairs of U and V, with V turned over if asked, and tells whether the triangle is sound. */
    public boolean corners(int triangle, boolean flipped, float[] corners) {
        for (int corner = 0; corner < 3; corner++) {
            int vertex = indices.get(3 * triangle + corner);
            if (vertex < 0 || vertex >= vertices) {
                return false;
            }
            float v = uvs.get(vertex * uvStride + 1);
            corners[2 * corner] = uvs.get(vertex * uvStride);
            corners[2 * corner + 1] = flipped ? 1 - v : v;
            if (!Float.isFinite(corners[2 * corner] + v)) {
                return false;
            }
        }
        return true;
    }

    /** A number under {@link #count} for each triangle, alike for those that join both in space and in the texture. */
    public int[] islands() {
        int[] joined = IntStream.range(0, count()).toArray();
        // Each side as a hash of its ends, over its triangle's number, so that sorting brings neighbours together.
        long mask = Long.highestOneBit(2L * count() + 1) - 1;
        long[] sides = new long[3 * count()];
        for (int at = 0; at < sides.length; at++) {
            int next = at % 3 == 2 ? at - 2 : at + 1;
            sides[at] = ((hash(indices.get(at)) + hash(indices.get(next))) & ~mask) | (at / 3);
        }
        Arrays.sort(sides);
        for (int at = 1; at < sides.length; at++) {
            if ((sides[at] & ~mask) == (sides[at - 1] & ~mask)) {
                joined[root(joined, (int) (sides[at] & mask))] = root(joined, (int) (sides[at - 1] & mask));
            }
        }
        Arrays.setAll(joined, triangle -> root(joined, triangle));
        return joined;
    }

    /** By value, since a hard crease splits its vertices and not its island. */
    private long hash(int vertex) {
        long hash = 1;
        for (int at = 0; at < 5 && vertex >= 0 && vertex < vertices; at++) {
            float value = at < 3 ? positions.get(3 * vertex + at) : uvs.get(vertex * uvStride + at - 3);
            // Adding zero makes a negative zero positive.
            hash = (hash + Float.floatToIntBits(value + 0f)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    private static int root(int[] joined, int triangle) {
        int at = triangle;
        while (joined[at] != at) {
            joined[at] = joined[joined[at]];
            at = joined[at];
        }
        return at;
    }
}
