package io.github.pinchmap.demo;

import com.jme3.asset.AssetManager;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.cli.view.OrbitCamera;
import io.github.pinchmap.cli.view.OrbitControls;
import io.github.pinchmap.cli.view.Studio;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** What a scene is built on, and all that the application needs to know of it afterwards. */
final class Stage {
    static final String FOLDER = "Textures/Pinchmap/";

    /** Text that hangs below a point of the scene. */
    record Caption(Vector3f at, String text) {}

    final AssetManager assets;
    final OrbitCamera camera;
    final Node node = new Node("scene");
    final List<Knob> knobs = new ArrayList<>();
    final List<OrbitControls.Grip> grips = new ArrayList<>();
    final List<Caption> captions = new ArrayList<>();
    final List<Split.Twin> twins = new ArrayList<>();
    /** Each takes the scene's clock, in seconds. */
    final List<Knob.Setter> animations = new ArrayList<>();

    /** The lamp that casts shadows, if any does. */
    @Nullable
    SpotLight shadowLamp;

    boolean split = true;
    /** Whether both sides have the same textures, so that the bytes are only what sharpening added. */
    boolean sharpened;

    long bytes;

    Stage(AssetManager assets, OrbitCamera camera) {
        this.assets = assets;
        this.camera = camera;
    }

    /** Loads a bake and counts its memory. */
    BakedTexture load(String name) {
        BakedTexture baked = Pinchmaps.load(assets, FOLDER + name + ".pinchmap");
        bytes += baked.bake().bytes();
        return baked;
    }

    /** Counts the memory of a texture's top mip level. */
    void count(Texture texture) {
        Image image = texture.getImage();
        bytes += (long) image.getWidth() * image.getHeight() * image.getFormat().getBitsPerPixel() / 8;
    }

    /** The ordinary texture that was made from the same art as a bake, with the same bytes. */
    Texture ordinary(String name) {
        return assets.loadTexture(FOLDER + name + ".ordinary.png");
    }

    /** One of the engine's materials and its Pinchmap twin, both empty. */
    Pair pair(String stockDefinition) {
        return new Pair(
                Pinchmaps.upgrade(assets, new Material(assets, stockDefinition)),
                new Material(assets, stockDefinition));
    }

    /** A pair with a bake on one, and its ordinary texture in a parameter of the other. */
    Pair pair(String stockDefinition, String name, String parameter) {
        Pair pair = pair(stockDefinition);
        BakedTexture baked = load(name);
        baked.applyTo(pair.ours());
        Texture ordinary = ordinary(name);
        ordinary.setWrap(baked.repeats() ? Texture.WrapMode.Repeat : Texture.WrapMode.EdgeClamp);
        pair.ordinary().setTexture(parameter, ordinary);
        return pair;
    }

    /** Adds a surface that looks different on the two sides of the split. */
    Geometry add(Mesh mesh, Pair pair) {
        Geometry geometry = add(mesh, pair.ours());
        Split.Twin twin = new Split.Twin(pair);
        geometry.addControl(twin);
        // A culled geometry would keep the other side's material, and cast its shadow.
        geometry.setCullHint(Spatial.CullHint.Never);
        twins.add(twin);
        return geometry;
    }

    Geometry add(Mesh mesh, Material material) {
        Geometry geometry = new Geometry("surface", mesh, material);
        node.attachChild(geometry);
        return geometry;
    }

    /** Adds untextured scenery. */
    Geometry prop(Mesh mesh, int colour) {
        Material material = new Material(assets, Materials.LIGHTING);
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Diffuse", Palette.srgb(colour));
        material.setColor("Ambient", Palette.srgb(colour));
        return add(mesh, material);
    }

    void daylight() {
        node.addLight(new DirectionalLight(new Vector3f(0.4f, -0.6f, -1).normalizeLocal(), ColorRGBA.White.mult(0.7f)));
        node.addLight(new AmbientLight(ColorRGBA.White.mult(0.4f)));
    }

    /** Reflections for PBR, and a lamp that circles in front of the scene. */
    void studio() {
        DirectionalLight lamp = new DirectionalLight();
        lamp.setColor(new ColorRGBA(0.9f, 0.82f, 0.7f, 1));
        node.addLight(lamp);
        node.addLight(Studio.probe());
        animations.add(time -> lamp.setDirection(
                new Vector3f(FastMath.cos(0.8f * time + 0.8f), -FastMath.sin(0.8f * time + 0.8f), -0.8f)
                        .normalizeLocal()));
    }

    void look(float radius, float yaw, float pitch) {
        look(Vector3f.ZERO, radius, yaw, pitch);
    }

    void look(Vector3f at, float radius, float yaw, float pitch) {
        camera.setHome(new OrbitCamera.Pose(at, radius, yaw, pitch));
    }

    void slider(String label, float least, float most, float first, Knob.Setter setter) {
        setter.set(first);
        knobs.add(new Knob.Range(label, least, most, first, setter));
    }

    void toggle(String label, boolean first, Consumer<Boolean> setter) {
        setter.accept(first);
        knobs.add(new Knob.Toggle(label, first, setter));
    }

    void choice(String label, List<String> names, IntConsumer setter) {
        setter.accept(0);
        knobs.add(new Knob.Choice(label, names, setter));
    }
}
