package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.texture.Texture;
import io.github.pinchmap.bench.PatchedShaders;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.testing.Sketches;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** How many programs a level of many bakes compiles, and when. */
class ProgramCountTest {
    private static final int BAKES = 200;
    private static final int ACROSS = 15;

    private final Stage stage = new Stage(64);
    private final AtomicInteger programs = new AtomicInteger();

    /** The engine reads a fragment shader once for each program. */
    private final AssetManager assetManager = new PatchedShaders(source -> source + "// " + programs.incrementAndGet());

    @Test
    void twoHundredMixedBakesShareTwelveProgramsWhichALoadingScreenCompiles() {
        List<BakedTexture> bakes = mixedBakes();
        Node level = stage.root;
        for (int at = 0; at < BAKES; at++) {
            Material material = new Material(assetManager, Pinchmaps.PBR);
            // The texture that a bake replaces gives it its wrap.
            Texture before = Samples.waves(0);
            before.setWrap(Texture.WrapAxis.S, wrap(at / bakes.size()));
            before.setWrap(Texture.WrapAxis.T, wrap(at / bakes.size() / 3));
            material.setTexture("BaseColorMap", before);
            bakes.get(at % bakes.size()).replace(material);
            stage.add(Stage.quad(), material).move(at % ACROSS, Math.floorDiv(at, ACROSS), -(at % 2));
        }
        stage.camera.setFrustumPerspective(40, 1, 1, 50);
        RenderManager renderManager = stage.engine.renderManager();
        Camera cam = stage.camera;
        Vector3f overview = new Vector3f(ACROSS / 2f, ACROSS / 2f, 2 * ACROSS);
        stage.engine.renderTexels(level, cam, viewPort -> {
            viewPort.addProcessor(stage.addSunShadows(64));
            compile(renderManager, viewPort, level, cam, overview);
        });
        int compiled = programs.get();
        assertTrue(compiled > 8 && compiled <= 12, compiled + " programs");

        for (int row = 1; row < ACROSS; row += 4) {
            cam.setLocation(new Vector3f(row, row, 8));
            stage.engine.renderTexels(level, cam, viewPort -> viewPort.addProcessor(stage.addSunShadows(64)));
        }
        assertEquals(compiled, programs.get());
    }

    /** As the manual has it. */
    private void compile(RenderManager renderManager, ViewPort viewPort, Node level, Camera cam, Vector3f overview) {
        Pinchmaps.upgrade(assetManager, level);
        level.updateGeometricState();
        cam.setLocation(overview);
        cam.lookAt(level.getWorldBound().getCenter(), Vector3f.UNIT_Y);
        renderManager.renderViewPort(viewPort, 0);
    }

    private static Texture.WrapMode wrap(int count) {
        return List.of(Texture.WrapMode.EdgeClamp, Texture.WrapMode.Repeat, Texture.WrapMode.MirroredRepeat)
                .get(count % 3);
    }

    /** Every method for colours, clamped and repeating, flipped and not, and with whatever else sets a parameter. */
    private static List<BakedTexture> mixedBakes() {
        List<Bake> bakes = new ArrayList<>();
        for (Wrap wrap : List.of(Wrap.CLAMP, Wrap.REPEAT)) {
            for (Method method : List.of(Method.PINCHMAP, Method.SILMAP)) {
                bakes.add(Samples.noise(method, Kind.COLOR, wrap));
                bakes.add(Samples.noise(method, Kind.COLOR, wrap, Layer.FAR));
            }
            bakes.add(Samples.noise(Method.BILEVEL, Kind.COLOR, wrap));
            bakes.add(Sketches.bake(Sketches.everyPaint(), wrap));
        }
        Bake flat = Sketches.bake(Sketches.of(Sketches.fill(Sketches.circle(0.5, 0.5, 0.3), Sketches.RED)), Wrap.CLAMP);
        for (float paints = 2; paints <= 5; paints++) {
            bakes.add(new Bake(flat.layout().with(Setting.VECTOR_PAINTS, paints), flat.images()));
        }
        Size size = new Size(8, 8);
        Layout sharpened = new Layout(Method.SHARPENED, Kind.COLOR, Wrap.CLAMP, Content.whole(size));
        bakes.add(new Bake(sharpened, Map.of(Layer.SIGNAL, new Texels(size, 4))));
        for (Size pinch : List.of(size, new Size(4, 4))) {
            bakes.add(
                    new Bake(sharpened, Map.of(Layer.SIGNAL, new Texels(size, 4), Layer.PINCH, new Texels(pinch, 4))));
        }
        List<BakedTexture> textures = new ArrayList<>();
        for (Bake bake : bakes) {
            textures.add(Pinchmaps.of(bake, true));
            textures.add(Pinchmaps.of(bake, false));
        }
        return textures;
    }
}
