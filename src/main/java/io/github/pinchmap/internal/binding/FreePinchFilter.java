package io.github.pinchmap.internal.binding;

import com.jme3.material.Material;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.TextureUnitException;
import com.jme3.scene.Geometry;
import com.jme3.shader.Shader;
import com.jme3.texture.Texture;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Slot;

/** Keeps a game's default anisotropy, which makes edges ragged, off a free pinchmap. A .j3m has no word for that. */
final class FreePinchFilter {
    private final String sharpened;
    private final String parameter;

    FreePinchFilter(Slot slot) {
        MethodDescription method = MethodDescription.of(Method.SHARPENED);
        sharpened = slot.sharpenedParameter();
        parameter = slot.parameter(method, method.use(Layer.PINCH));
    }

    /** The engine has bound the texture by now, so the first time it is bound again. */
    void correct(Renderer renderer, Shader shader, Geometry geometry) {
        Material material = geometry.getMaterial();
        if (material == null
                || material.getParam(sharpened) == null
                || !(material.getParamValue(parameter) instanceof Texture pinch)
                || pinch.getAnisotropicFilter() != 0) {
            return;
        }
        pinch.setAnisotropicFilter(1);
        if (shader.getUniform("m_" + parameter).isSetByCurrentMaterial()
                && shader.getUniform("m_" + parameter).getValue() instanceof Integer unit) {
            try {
                renderer.setTexture(unit, pinch);
            } catch (TextureUnitException impossible) {
                throw new IllegalStateException("the engine chose this unit itself", impossible);
            }
        }
    }
}
