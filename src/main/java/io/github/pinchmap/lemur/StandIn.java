package io.github.pinchmap.lemur;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.core.GuiMaterial;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Kind;
import java.util.ArrayList;
import java.util.List;

/** A Lemur component keeps its stock material to itself, so this follows what it does to that, and is drawn instead. */
record StandIn(Material material) {
    static StandIn of(AssetManager assets, BakedTexture bake) {
        if (bake.bake().layout().kind() != Kind.COLOR) {
            throw new IllegalArgumentException(
                    "this bake holds normals, which an interface cannot show; use a colour bake");
        }
        Material material = new Material(assets, Pinchmaps.UNSHADED);
        material.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
        bake.applyTo(material);
        return new StandIn(material);
    }

    StandIn copy() {
        return new StandIn(material.clone());
    }

    void follow(GuiMaterial stock) {
        material.setColor("Color", stock.getColor() == null ? ColorRGBA.White : stock.getColor());
        Float threshold = stock.getMaterial().getParamValue("AlphaDiscardThreshold");
        material.setFloat("AlphaDiscardThreshold", threshold == null ? 0 : threshold);
    }

    void replace(GuiMaterial stock, Node element) {
        drawnWith(stock.getMaterial(), element).forEach(geometry -> geometry.setMaterial(material));
    }

    /** The component's geometry, once it has been given this material. */
    List<Geometry> geometries(Node element) {
        return drawnWith(material, element);
    }

    @SuppressWarnings("ReferenceEquality") // The component's geometry is known by its material.
    private static List<Geometry> drawnWith(Material material, Node element) {
        List<Geometry> geometries = new ArrayList<>();
        for (Spatial child : element.getChildren()) {
            if (child instanceof Geometry geometry && geometry.getMaterial() == material) {
                geometries.add(geometry);
            }
        }
        return geometries;
    }
}
