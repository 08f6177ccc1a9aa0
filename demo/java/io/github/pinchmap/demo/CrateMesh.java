package io.github.pinchmap.demo;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A cube with chamfered edges. Its faces share three quarters of an atlas, and the chamfers the fourth. */
final class CrateMesh {
    private static final float FACE = 0.86f;

    /** The part of an atlas's quarter that is left as a gutter on each side. */
    private static final float GUTTER = 0.03f;

    private static final Vector3f[] AXES = {Vector3f.UNIT_X, Vector3f.UNIT_Y, Vector3f.UNIT_Z};
    private static final int[][] CORNERS = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};

    private final List<Vector3f> points = new ArrayList<>();
    private final List<Vector3f> normals = new ArrayList<>();
    private final List<Vector2f> uvs = new ArrayList<>();

    private CrateMesh() {}

    static Mesh build() {
        CrateMesh crate = new CrateMesh();
        for (int side : new int[] {-1, 1}) {
            crate.face(Vector3f.UNIT_Z.mult(side), Vector3f.UNIT_Y, 0, 1);
            crate.face(Vector3f.UNIT_X.mult(side), Vector3f.UNIT_Y, 1, 1);
            crate.face(Vector3f.UNIT_Y.mult(side), Vector3f.UNIT_Z.negate(), 0, 0);
            for (int[] corner : CORNERS) {
                crate.corner(new Vector3f(corner[0], corner[1], side));
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            for (int[] corner : CORNERS) {
                crate.edge(AXES[axis], AXES[(axis + 1) % 3].mult(corner[0]), AXES[(axis + 2) % 3].mult(corner[1]));
            }
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(
                VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(crate.points.toArray(Vector3f[]::new)));
        mesh.setBuffer(
                VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(crate.normals.toArray(Vector3f[]::new)));
        mesh.setBuffer(
                VertexBuffer.Type.TexCoord, 2, BufferUtils.createFloatBuffer(crate.uvs.toArray(Vector2f[]::new)));
        mesh.setBuffer(
                VertexBuffer.Type.Index,
                3,
                IntStream.range(0, crate.points.size()).toArray());
        mesh.updateBound();
        MikktspaceTangentGenerator.generate(mesh);
        return mesh;
    }

    private void face(Vector3f out, Vector3f up, int column, int row) {
        Vector3f right = up.cross(out);
        List<Vector3f> outline = Arrays.stream(CORNERS)
                .map(corner -> out.add(right.mult(FACE * corner[0])).addLocal(up.mult(FACE * corner[1])))
                .toList();
        polygon(outline, column, row);
    }

    private void edge(Vector3f along, Vector3f first, Vector3f second) {
        Vector3f near = first.add(second.mult(FACE));
        Vector3f far = second.add(first.mult(FACE));
        Vector3f half = along.mult(FACE);
        polygon(List.of(near.subtract(half), near.add(half), far.add(half), far.subtract(half)), 1, 0);
    }

    private void corner(Vector3f signs) {
        polygon(List.of(signs.mult(1, FACE, FACE), signs.mult(FACE, 1, FACE), signs.mult(FACE, FACE, 1)), 1, 0);
    }

    /** A flat polygon, turned to face outward, on one quarter of the atlas. */
    private void polygon(List<Vector3f> outline, int column, int row) {
        Vector3f normal = FastMath.computeNormal(outline.get(0), outline.get(1), outline.get(2));
        boolean inward = normal.dot(outline.get(0)) < 0;
        for (int last = 2; last < outline.size(); last++) {
            for (int at : inward ? new int[] {0, last, last - 1} : new int[] {0, last - 1, last}) {
                points.add(outline.get(at));
                normals.add(inward ? normal.negate() : normal);
                uvs.add(new Vector2f(
                        (column + 0.5f + (0.5f - GUTTER) * CORNERS[at][0]) / 2,
                        (row + 0.5f + (0.5f - GUTTER) * CORNERS[at][1]) / 2));
            }
        }
    }
}
