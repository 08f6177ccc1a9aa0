package io.github.pinchmap;

import com.jme3.asset.AssetManager;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.LightProbe;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.texture.TextureCubeMap;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import java.util.Arrays;

/** A small scene under the real engine, with gamma correction on. Tests set its fields and then render it. */
final class Stage {
    final OffscreenEngine engine = Gl.engine(true);
    final AssetManager assets = engine.assets();
    final Node root = new Node("root");
    final Camera camera;
    final DirectionalLight sun = new DirectionalLight(new Vector3f(0.4f, -0.5f, -1).normalizeLocal(), grey(0.6f));
    final PointLight lamp = new PointLight(new Vector3f(-2, 1, 3), new ColorRGBA(0.9f, 0.5f, 0.2f, 1), 30);
    final SpotLight spot =
            new SpotLight(new Vector3f(1, 0.5f, 4), new Vector3f(-0.2f, 0, -1), 40, ColorRGBA.Cyan, 0.1f, 0.3f);

    LightMode lightMode = LightMode.MultiPass;
    String technique;
    SceneProcessor processor;

    Stage(int pixels) {
        camera = new Camera(pixels, pixels);
        camera.setFrustumPerspective(40, 1, 1, 20);
        camera.setLocation(new Vector3f(0, 0, 4));
        camera.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
        root.addLight(sun);
        root.setShadowMode(ShadowMode.CastAndReceive);
    }

    /** Looks straight at the unit square, from far enough that every point sees the eye in one direction. */
    void faceUnitSquare() {
        camera.setParallelProjection(true);
        camera.setFrustum(90, 110, -0.5f, 0.5f, 0.5f, -0.5f);
        camera.setLocation(new Vector3f(0.5f, 0.5f, 100));
    }

    void addEveryOtherLight() {
        root.addLight(lamp);
        root.addLight(spot);
        root.addLight(new AmbientLight(grey(0.2f)));
    }

    void addProbe(float x) {
        Vector3f[] harmonics = new Vector3f[9];
        Arrays.setAll(harmonics, band -> new Vector3f(1 + x, 1.5f, 2).divideLocal(1 + 3 * band));
        TextureCubeMap sky = Samples.sky();
        LightProbe probe = new LightProbe();
        probe.setShCoeffs(harmonics);
        probe.setPrefilteredMap(sky);
        probe.setNbMipMaps(1);
        probe.setPosition(new Vector3f(x, 0, 0));
        probe.getArea().setRadius(4);
        probe.setReady(true);
        root.addLight(probe);
    }

    DirectionalLightShadowRenderer addSunShadows(int mapSize) {
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(assets, mapSize, 1);
        shadows.setLight(sun);
        processor = shadows;
        return shadows;
    }

    Geometry add(Mesh mesh, Material material) {
        Geometry geometry = new Geometry("subject", mesh);
        geometry.setMaterial(material);
        root.attachChild(geometry);
        return geometry;
    }

    Picture render() {
        RenderManager renderManager = engine.renderManager();
        try {
            return engine.render(root, camera, view -> {
                renderManager.setPreferredLightMode(lightMode);
                renderManager.setSinglePassLightBatchSize(3);
                renderManager.setForcedTechnique(technique);
                if (processor != null) {
                    view.addProcessor(processor);
                }
            });
        } finally {
            engine.call(() -> {
                renderManager.setPreferredLightMode(LightMode.MultiPass);
                renderManager.setSinglePassLightBatchSize(1);
                renderManager.setForcedTechnique(null);
                return true;
            });
        }
    }

    static Mesh quad() {
        return furnished(new Quad(1, 1));
    }

    static Mesh ball() {
        return furnished(new Sphere(12, 16, 1));
    }

    /** Adds tangents, colours and a second set of UVs. */
    static Mesh furnished(Mesh mesh) {
        MikktspaceTangentGenerator.generate(new Geometry("tangents", mesh));
        mesh.setBuffer(Type.Color, 4, wobbles(4 * mesh.getVertexCount(), 0.7f, 0.3f));
        mesh.setBuffer(Type.TexCoord2, 2, wobbles(2 * mesh.getVertexCount(), 0.5f, 0.1f));
        return mesh;
    }

    static float[] wobbles(int count, float middle, float reach) {
        float[] values = new float[count];
        for (int at = 0; at < count; at++) {
            values[at] = middle + reach * (float) Math.sin(at * 1.7);
        }
        return values;
    }

    static ColorRGBA grey(float value) {
        return new ColorRGBA(value, value, value, 1);
    }
}
