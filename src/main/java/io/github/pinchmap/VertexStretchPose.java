package io.github.pinchmap;

import com.jme3.anim.SkinningControl;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.scene.mesh.MorphTarget;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/** Where a mesh's vertices are drawn. Morphs and hardware skinning never reach its buffers, so they are redone here. */
final class VertexStretchPose {
    /** The engine keeps four joints a vertex, used or not. */
    private static final int JOINTS = 4;

    private VertexStretchPose() {}

    /** Fills in the positions after morphing, skinning and the world scale. */
    static void read(Geometry geometry, float[] positions) {
        Mesh mesh = geometry.getMesh();
        SkinningControl skinning = mesh.getBuffer(VertexBuffer.Type.BoneIndex) == null ? null : skinningOf(geometry);
        boolean bound = skinning != null && mesh.getBuffer(VertexBuffer.Type.BindPosePosition) != null;
        UvFrames.copy(
                UvFrames.floats(geometry, bound ? VertexBuffer.Type.BindPosePosition : VertexBuffer.Type.Position),
                positions);
        if (mesh.hasMorphTargets()) {
            morph(mesh.getMorphTargets(), geometry.getMorphState(), positions);
        }
        if (skinning != null) {
            skin(geometry, skinning.getArmature().computeSkinningMatrices(), positions);
        }
        scale(positions, geometry.getWorldScale());
    }

    static void scale(float[] positions, Vector3f scale) {
        for (int at = 0; at < positions.length; at += 3) {
            positions[at] *= scale.x;
            positions[at + 1] *= scale.y;
            positions[at + 2] *= scale.z;
        }
    }

    private static @Nullable SkinningControl skinningOf(Geometry geometry) {
        for (Spatial spatial = geometry; spatial != null; spatial = spatial.getParent()) {
            SkinningControl control = spatial.getControl(SkinningControl.class);
            if (control != null) {
                return control;
            }
        }
        return null;
    }

    private static void morph(MorphTarget[] targets, float[] weights, float[] positions) {
        for (int target = 0; target < Math.min(targets.length, weights.length); target++) {
            FloatBuffer offsets = targets[target].getBuffer(VertexBuffer.Type.Position);
            if (offsets != null && weights[target] != 0) {
                for (int at = 0; at < positions.length; at++) {
                    positions[at] += weights[target] * offsets.get(at);
                }
            }
        }
    }

    private static void skin(Geometry geometry, Matrix4f[] matrices, float[] positions) {
        IndexBuffer joints = IndexBuffer.wrapIndexBuffer(
                geometry.getMesh().getBuffer(VertexBuffer.Type.BoneIndex).getData());
        FloatBuffer weights = UvFrames.floats(geometry, VertexBuffer.Type.BoneWeight);
        Vector3f bound = new Vector3f();
        Vector3f moved = new Vector3f();
        Vector3f sum = new Vector3f();
        for (int vertex = 0; vertex < positions.length / 3; vertex++) {
            // As in the engine, a vertex with no first weight stays where it is.
            if (weights.get(JOINTS * vertex) == 0) {
                continue;
            }
            bound.set(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
            sum.zero();
            for (int at = JOINTS * vertex; at < JOINTS * (vertex + 1); at++) {
                if (weights.get(at) != 0) {
                    sum.addLocal(matrices[joints.get(at)].mult(bound, moved).multLocal(weights.get(at)));
                }
            }
            positions[3 * vertex] = sum.x;
            positions[3 * vertex + 1] = sum.y;
            positions[3 * vertex + 2] = sum.z;
        }
    }
}
