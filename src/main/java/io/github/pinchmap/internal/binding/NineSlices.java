package io.github.pinchmap.internal.binding;

import static io.github.pinchmap.internal.words.Refusals.require;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.util.Arrays;

/**
 * A picture cut into corners that keep their shape, sides that stretch along themselves, and a middle. The margins are
 * fractions of its width and its height.
 *
 * @param aspect the picture's width over its height
 */
public record NineSlices(float aspect, float left, float top, float right, float bottom) {
    /** Checks that the margins leave a middle. */
    public NineSlices {
        require(
                left >= 0 && top >= 0 && right >= 0 && bottom >= 0 && left + right < 1 && top + bottom < 1,
                "a panel's margins are fractions of the picture that leave a middle, and "
                        + Arrays.asList(left, top, right, bottom) + " do not");
    }

    /**
     * The height of the picture whose corners a panel of this size has. They shrink only where they would overlap.
     *
     * @param asked 0 for a picture's usual height, or the most that fits in the panel if that is less
     */
    public float restHeight(float width, float height, float asked) {
        float wanted = asked > 0 ? asked : Math.min(BakedPicture.FIRST_HEIGHT, Math.min(width / aspect, height));
        return Math.min(wanted, Math.min(share(width / aspect, left + right), share(height, top + bottom)));
    }

    /**
     * Makes a mesh the slices of a rectangle at the origin.
     *
     * @param restWidth with {@code restHeight}, the size in the mesh's units of the picture whose corners it has
     */
    public void shape(Mesh mesh, float width, float height, float restWidth, float restHeight) {
        float[] xs = {0, left * restWidth, width - right * restWidth, width};
        float[] ys = {0, bottom * restHeight, height - top * restHeight, height};
        float[] us = {0, left, 1 - right, 1};
        float[] vs = {0, bottom, 1 - top, 1};
        float[] positions = new float[3 * 16];
        float[] normals = new float[3 * 16];
        float[] uvs = new float[2 * 16];
        for (int vertex = 0; vertex < 16; vertex++) {
            positions[3 * vertex] = xs[vertex % 4];
            positions[3 * vertex + 1] = ys[vertex / 4];
            normals[3 * vertex + 2] = 1;
            uvs[2 * vertex] = us[vertex % 4];
            uvs[2 * vertex + 1] = vs[vertex / 4];
        }
        int[] corners = {0, 1, 5, 0, 5, 4};
        short[] indices = new short[9 * corners.length];
        for (int at = 0; at < indices.length; at++) {
            int slice = at / corners.length;
            indices[at] = (short) (slice + slice / 3 + corners[at % corners.length]);
        }
        mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, normals);
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, uvs);
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
        mesh.clearCollisionData();
    }

    private static float share(float length, float margins) {
        return margins > 0 ? length / margins : Float.POSITIVE_INFINITY;
    }
}
