package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.image.ColorSpace;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Shapes;
import java.awt.Color;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bakes under light, in the other passes and under multisampling, against the stock material with a large texture. */
class LitBakesTest {
    private static final int PIXELS = 160;

    @ParameterizedTest
    @CsvSource({
        "1, PINCHMAP, sphere, -1",
        "1, PINCHMAP, mirrored, 1",
        "1, SILMAP, mirrored, -1",
        "2, PINCHMAP, sphere, 1",
        "2, PINCHMAP, mirrored, -1",
        "2, SILMAP, sphere, -1"
    })
    void aCreaseIsLitAsTheLargeNormalMapIs(int definition, Method method, String shape, float normalType) {
        Stage stage = new Stage(PIXELS);
        Mesh mesh = shape.equals("sphere") ? new Sphere(24, 32, 1) : new Quad(1, 1);
        if (shape.equals("mirrored")) {
            mesh.scaleTextureCoordinates(new Vector2f(-1, 1));
            var uvs = mesh.getFloatBuffer(Type.TexCoord);
            for (int at = 0; at < uvs.limit(); at += 2) {
                uvs.put(at, uvs.get(at) + 1);
            }
            stage.faceUnitSquare();
        }
        Bake bake = Baker.bake(
                        Roof.normals(256), Samples.SMALL.withKind(Kind.NORMAL).withMethod(method))
                .bake();
        Material ours = Samples.material(stage.assets, Samples.DEFINITIONS.get(definition), bake);
        Material stock = new Material(stage.assets, Samples.stockTwin(Samples.DEFINITIONS.get(definition)));
        Texture large = Samples.texture(Roof.normals(1024));
        large.getImage().setColorSpace(ColorSpace.Linear);
        stock.setTexture("NormalMap", large);
        Geometry subject = stage.add(Stage.furnished(mesh), ours);
        subject.rotate(shape.equals("sphere") ? -1.3f : 0, 0, shape.equals("sphere") ? 1.6f : 0);
        for (float x : new float[] {-0.8f, 0, 0.7f}) {
            stage.sun.setDirection(new Vector3f(x, x * x, -1).normalizeLocal());
            Picture[] seen = new Picture[2];
            for (Material material : new Material[] {ours, stock}) {
                material.setFloat("NormalType", normalType);
                subject.setMaterial(material);
                seen[material == ours ? 0 : 1] = stage.render();
            }
            assertTrue(Difference.psnr(seen[0], seen[1]) > 38, Difference.psnr(seen[0], seen[1]) + " dB at " + x);
            assertTrue(Pixels.range(seen[0], 1)[1] <= Pixels.range(seen[1], 1)[1] + 3, "a bright line at " + x);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, PINCHMAP", "1, PINCHMAP", "2, PINCHMAP", "1, SILMAP", "2, BILEVEL"})
    void aCutOutCastsTheShadowOfTheLargeTexture(int definition, Method method) {
        Picture[] seen = new Picture[2];
        for (int side = 0; side < 2; side++) {
            Stage stage = new Stage(PIXELS);
            stage.addSunShadows(1024).setEdgeFilteringMode(EdgeFilteringMode.Nearest);
            Material white = new Material(stage.assets, Samples.stockTwin(Pinchmaps.UNSHADED));
            stage.add(new Quad(4, 4), white).move(-2, -2, -1.5f).setShadowMode(ShadowMode.Receive);
            stage.add(Stage.quad(), leaf(stage, definition, side == 0 ? method : null))
                    .scale(2)
                    .move(-1.3f, -0.4f, 0)
                    .setShadowMode(ShadowMode.Cast);
            seen[side] = stage.render();
        }
        assertTrue(Pixels.range(seen[1], 2)[0] < 200, "there is no shadow");
        assertEquals(0, Pixels.differing(seen[0], seen[1], 60), 45);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Glow", "PreNormalPass"})
    void otherPassesCutAlongTheSharpEdge(String technique) {
        Stage stage = new Stage(PIXELS);
        stage.faceUnitSquare();
        Material leaf = leaf(stage, 1, Method.PINCHMAP);
        leaf.setColor("GlowColor", ColorRGBA.White);
        stage.add(Stage.quad(), leaf);
        Picture lit = stage.render();
        stage.technique = technique;
        Picture pass = stage.render();
        int mismatches = 0;
        for (int pixel = 0; pixel < PIXELS * PIXELS; pixel++) {
            int x = pixel % PIXELS;
            int y = pixel / PIXELS;
            mismatches += (Pixels.at(lit, x, y, 0) > 0) != (Pixels.at(pass, x, y, 0) > 0) ? 1 : 0;
        }
        assertEquals(0, mismatches);
    }

    @ParameterizedTest
    @CsvSource({"PINCHMAP, CLAMP", "PINCHMAP, REPEAT", "SILMAP, CLAMP", "SILMAP, REPEAT", "BILEVEL, CLAMP"})
    void bordersDoNotBleedUnderMultisampling(Method method, Wrap wrap) {
        // Red lies along the right border where the bake clamps, and must not show on the left.
        double end = wrap == Wrap.CLAMP ? 1 : 0.8;
        Picture source = Shapes.on(Color.BLUE, Color.RED, 256, Shapes.polygon(0.6, 0, end, 0, end, 1, 0.6, 1));
        Bake bake = Baker.bake(source, Samples.SMALL.withMethod(method).withWrap(wrap))
                .bake();
        Stage stage = new Stage(PIXELS);
        stage.add(Stage.quad(), Samples.material(stage.assets, Pinchmaps.UNSHADED, bake))
                .move(-0.5f, -0.5f, 0)
                .rotate(0, 0, 0.1f);
        Picture seen = stage.engine.render(new Node(), stage.camera, view -> {
            FrameBuffer resolved = view.getOutputFrameBuffer();
            FrameBuffer multisampled = new FrameBuffer(PIXELS, PIXELS, 4);
            multisampled.addColorTarget(FrameBufferTarget.newTarget(Image.Format.RGBA8));
            multisampled.setSrgb(true);
            stage.root.updateGeometricState();
            view.clearScenes();
            view.attachScene(stage.root);
            view.setOutputFrameBuffer(multisampled);
            stage.engine.renderManager().renderViewPort(view, 0);
            stage.engine.renderManager().getRenderer().copyFrameBuffer(multisampled, resolved, true, false);
            // The copy leaves the renderer wrong about which buffer is bound.
            stage.engine.renderManager().getRenderer().setFrameBuffer(null);
            view.setEnabled(false);
        });
        int partlyCovered = 0;
        for (int y = 0; y < PIXELS; y++) {
            for (int x = 0; x < PIXELS / 2 - 5; x++) {
                assertEquals(0, Pixels.at(seen, x, y, 0), 2);
                partlyCovered += Pixels.at(seen, x, y, 3) % 255 > 0 ? 1 : 0;
            }
        }
        assertTrue(partlyCovered > 20, "the picture is not multisampled");
    }

    /** Baked by a method at 20 texels, or with none, the stock material with the whole picture. */
    private static Material leaf(Stage stage, int definition, Method method) {
        String ours = Samples.DEFINITIONS.get(definition);
        Material material;
        if (method == null) {
            material = new Material(stage.assets, Samples.stockTwin(ours));
            material.setTexture(Samples.colorMap(ours), Samples.texture(Samples.LEAF));
        } else {
            Bake bake = Baker.bake(
                            Samples.LEAF, Samples.SMALL.withMethod(method).withSize(new Size(20, 20)))
                    .bake();
            material = Samples.material(stage.assets, ours, bake);
        }
        material.setFloat("AlphaDiscardThreshold", 0.5f);
        return material;
    }
}
