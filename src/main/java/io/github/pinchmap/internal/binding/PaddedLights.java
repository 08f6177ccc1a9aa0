package io.github.pinchmap.internal.binding;

import com.jme3.shader.Shader;
import com.jme3.shader.Uniform;

/**
 * A batch of lights in which none is nowhere. The engine fills unused slots with zeros, and its vertex shader then
 * divides 0 by 0, which some drivers draw black. Lights.glsllib does the same for the fragment shaders.
 */
final class PaddedLights extends Uniform {
    private static final String NAME = "g_LightData";

    /** Each light is three vectors: its colour, its place, and its cone. */
    private static final int VECTORS_PER_LIGHT = 3;

    private static final int PLACE = 1;

    private PaddedLights() {}

    /** Puts it in the place of a shader's own uniform, once. */
    static void install(Shader shader) {
        if (!(shader.getUniform(NAME) instanceof PaddedLights)) {
            Uniform lights = new PaddedLights();
            lights.setName(NAME);
            shader.getUniformMap().put(NAME, lights);
        }
    }

    @Override
    public void setVector4InArray(float x, float y, float z, float w, int index) {
        boolean nowhere = index % VECTORS_PER_LIGHT == PLACE && x == 0 && y == 0 && z == 0;
        super.setVector4InArray(nowhere ? 1e-12f : x, y, z, w, index);
    }
}
