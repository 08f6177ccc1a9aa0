package io.github.pinchmap.demo;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.Arrays;

/** Surfaces given by a function, with normals and tangents. */
final class Meshes {
    private static final float STEP = 1e-3f;

    /** A point for each (u, v) in the unit square. Seen from the front, u runs right and v up. */
    interface Shape {
        Vector3f at(float u, float v);
    }

    private Meshes() {}

    /** A rectangle about the origin that bulges toward the viewer. */
    static Mesh sheet(float width, float height, float bulge) {
        int cells = bulge == 0 ? 1 : 24;
        return surface(cells, cells, (u, v) -> {
            float x = 2 * u - 1;
            float y = 2 * v - 1;
            return new Vector3f(x * width / 2, y * height / 2, -bulge * (0.5f * x * x + y * y));
        });
    }

    /** An upright tube with its seam at the back. */
    static Mesh tube(float radius, float height) {
        return surface(72, 1, (u, v) -> round(u, radius, (v - 0.5f) * height));
    }

    /** A point on a circle about the Y axis. */
    static Vector3f round(float turn, float radius, float y) {
        float angle = (turn - 0.5f) * FastMath.TWO_PI;
        return new Vector3f(radius * FastMath.sin(angle), y, radius * FastMath.cos(angle));
    }

    /** A domed disc that shows the circle inscribed in its texture. */
    static Mesh disc(float radius, float dome) {
        Shape flat = (u, v) -> {
            float out = 1 - 0.998f * v;
            float angle = u * FastMath.TWO_PI;
            return new Vector3f(out * FastMath.cos(angle), out * FastMath.sin(angle), dome * (1 - out * out));
        };
        return surface(
                96,
                8,
                (u, v) -> flat.at(u, v).multLocal(radius),
                (u, v) -> flat.at(u, v).addLocal(1, 1, 0).multLocal(0.5f));
    }

    static Mesh surface(int columns, int rows, Shape shape) {
        return surface(columns, rows, shape, (u, v) -> new Vector3f(u, v, 0));
    }

    /** The mapping gives each point's UV in x and y. */
    static Mesh surface(int columns, int rows, Shape shape, Shape mapping) {
        Vector2f[] uvs = new Vector2f[(columns + 1) * (rows + 1)];
        Arrays.setAll(uvs, at -> {
            Vector3f uv =
                    mapping.at(at % (columns + 1) / (float) columns, Math.floorDiv(at, columns + 1) / (float) rows);
            return new Vector2f(uv.x, uv.y);
        });
        int[] corners = {0, 1, columns + 2, 0, columns + 2, columns + 1};
        int[] indices = new int[6 * columns * rows];
        Arrays.setAll(indices, at -> at / 6 + at / 6 / columns + corners[at % 6]);
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, BufferUtils.createFloatBuffer(uvs));
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
        pose(mesh, columns, rows, shape);
        MikktspaceTangentGenerator.generate(mesh);
        return mesh;
    }

    /** Moves the vertices of a surface, and its normals with them. */
    static void pose(Mesh mesh, int columns, int rows, Shape shape) {
        Vector3f[] points = new Vector3f[(columns + 1) * (rows + 1)];
        Vector3f[] normals = new Vector3f[points.length];
        for (int at = 0; at < points.length; at++) {
            float u = at % (columns + 1) / (float) columns;
            float v = Math.floorDiv(at, columns + 1) / (float) rows;
            points[at] = shape.at(u, v);
            Vector3f alongU = shape.at(u + STEP, v).subtractLocal(shape.at(u - STEP, v));
            Vector3f alongV = shape.at(u, v + STEP).subtractLocal(shape.at(u, v - STEP));
            normals[at] = alongU.crossLocal(alongV).normalizeLocal();
        }
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(points));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals));
        mesh.updateBound();
        mesh.clearCollisionData();
    }
}
