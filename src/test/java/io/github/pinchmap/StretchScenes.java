package io.github.pinchmap;

import com.jme3.asset.AssetManager;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import java.util.List;

/** Flat scenes for the stretch tests, drawn with gamma correction off so that a pixel's value is its coverage. */
final class StretchScenes {
    /** Pixels per unit of the world. */
    static final int SIDE = 240;

    static final List<String> MATERIALS = List.of(Pinchmaps.UNSHADED, Pinchmaps.LIGHTING, Pinchmaps.PBR);

    private StretchScenes() {}

    static AssetManager assets() {
        return Gl.assets(false);
    }

    static Material material(String definition, Bake bake) {
        Material material = new Material(assets(), definition);
        Pinchmaps.of(bake).applyTo(material);
        if (definition.equals(Pinchmaps.PBR)) {
            material.setFloat("Metallic", 0);
        }
        return material;
    }

    static Geometry panel(Material material, float width, float height) {
        Geometry panel = new Geometry("panel", new Quad(1, 1));
        MikktspaceTangentGenerator.generate(panel);
        panel.setMaterial(material);
        panel.setLocalScale(width, height, 1);
        return panel;
    }

    /** Looks down the Z axis at the rectangle from the origin to (width, height). */
    static Camera camera(float width, float height) {
        Camera camera = new Camera(Math.round(SIDE * width), Math.round(SIDE * height));
        camera.setParallelProjection(true);
        camera.setFrustum(1, 20, -width / 2, width / 2, height / 2, -height / 2);
        camera.setLocation(new Vector3f(width / 2, height / 2, 15));
        camera.lookAtDirection(new Vector3f(0, 0, -1), Vector3f.UNIT_Y);
        return camera;
    }

    static Node lit(Spatial... parts) {
        Node scene = new Node();
        scene.addLight(new DirectionalLight(new Vector3f(0, -0.6f, -0.8f)));
        for (Spatial part : parts) {
            scene.attachChild(part);
        }
        return scene;
    }

    static Picture draw(Spatial part, float width, float height) {
        return Gl.engine(false).render(lit(part), camera(width, height), view -> {});
    }

    static <T extends Spatial> T reloaded(T spatial) {
        return BinaryExporter.saveAndLoad(assets(), spatial);
    }
}
