package io.github.pinchmap.internal.binding;

import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.scene.Geometry;
import com.jme3.shader.Shader;
import com.jme3.shader.Uniform;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import io.github.pinchmap.internal.method.Slot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A slot's size as a parameter. Asking the texture for it would be a quarter of a plain pixel's instructions. */
final class GridSize {
    private final String parameter;
    private final String uniformName;
    private final String transform;
    private final String sharpened;
    private final List<String> grids;
    private final List<String> signals = new ArrayList<>();

    GridSize(Slot slot) {
        parameter = slot.sizeParameter();
        uniformName = "m_" + parameter;
        transform = slot.transformParameter();
        grids = slot.gridParameters();
        sharpened = slot.sharpenedParameter();
        slot.signals().forEach(signal -> signals.add(signal.parameter()));
    }

    /** Sets it where the slot holds a bake, and the definition has the parameter. */
    void offer(Material material) {
        Texture grid = grid(material, List.of());
        if (grid != null
                && material.getParam(transform) != null
                && material.getMaterialDef().getMaterialParam(parameter) != null) {
            material.setVector2(parameter, size(grid));
        }
    }

    /** The size is out of date where a game swaps the texture, or a saved model's images are baked again. */
    void correct(Shader shader, Geometry geometry) {
        Material material = geometry.getMaterial();
        if (material == null || !(material.getParamValue(parameter) instanceof Vector2f stated)) {
            return;
        }
        Uniform uniform = shader.getUniform(uniformName);
        Texture grid = grid(material, geometry.getWorldMatParamOverrides());
        // With another value, a material other than the geometry's own is being drawn.
        if (grid != null
                && stated.equals(uniform.getValue())
                && (stated.x != (float) grid.getImage().getWidth()
                        || stated.y != (float) grid.getImage().getHeight())) {
            uniform.setValue(VarType.Vector2, size(grid));
        }
    }

    private @Nullable Texture grid(Material material, List<MatParamOverride> overrides) {
        for (String name : material.getParam(sharpened) == null ? grids : signals) {
            Object value = material.getParamValue(name);
            for (int at = 0; at < overrides.size(); at++) {
                MatParamOverride override = overrides.get(at);
                value = override.isEnabled() && override.getName().equals(name) ? override.getValue() : value;
            }
            if (value instanceof Texture texture && texture.getImage() != null) {
                return texture;
            }
        }
        return null;
    }

    private static Vector2f size(Texture texture) {
        return new Vector2f(texture.getImage().getWidth(), texture.getImage().getHeight());
    }
}
