package io.github.pinchmap.internal.binding;

import com.jme3.math.Vector2f;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.Shader;
import com.jme3.shader.UniformBinding;
import java.nio.FloatBuffer;

/** How a text's plane lies on the screen, by the matrix that its shader is about to get. */
final class TextPose {
    /** Never compiled. Only a shader is told the matrix, which in the GUI and under Nifty is not the camera's. */
    private final Shader listener = new Shader();

    private final float[] matrix = new float[16];
    private final Vector2f resolution = new Vector2f();

    TextPose() {
        listener.addUniformBinding(UniformBinding.WorldViewProjectionMatrix);
        listener.addUniformBinding(UniformBinding.Resolution);
    }

    void update(RenderManager renderManager) {
        renderManager.updateUniformBindings(listener);
        FloatBuffer columns = listener.getUniform("g_WorldViewProjectionMatrix").getMultiData();
        for (int at = 0; at < matrix.length; at++) {
            matrix[at] = columns.get(at);
        }
        resolution.set((Vector2f) listener.getUniform("g_Resolution").getValue());
    }

    /** Whether all of it has exactly one depth. */
    boolean isFlat() {
        return matrix[2] == 0 && matrix[3] == 0 && matrix[6] == 0 && matrix[7] == 0;
    }

    /** Whether it is also in front of the camera, with its axes along the screen's. */
    boolean isUpright() {
        return isFlat() && matrix[1] == 0 && matrix[4] == 0 && matrix[15] > 0;
    }

    /** The pixels to a unit of an upright text, along x for 0 and y for 1. Negative if it is mirrored. */
    float pixels(int axis) {
        return 0.5f * (axis == 0 ? resolution.x : resolution.y) * matrix[5 * axis] / matrix[15];
    }
}
