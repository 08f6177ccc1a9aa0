package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.app.SimpleApplication;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.effect.ParticleEmitter;
import com.jme3.effect.ParticleMesh;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.font.BitmapFont;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import com.jme3.system.JmeContext;
import com.jme3.system.NullContext;
import com.jme3.texture.Texture2D;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.style.Styles;
import io.github.pinchmap.bake.stretch.StretchBaker;
import io.github.pinchmap.bake.stretch.StretchOptions;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.cli.Main;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.lemur.BakedBackground;
import io.github.pinchmap.lemur.BakedIcon;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Sketches;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Pictures, particles and Lemur's elements, through the real engine. */
class InterfaceTest {
    private static final int SIDE = 96;

    /** Four sprites that touch: red and blue above, blue and red below. */
    private static final Drawing SHEET = Sketches.of(
            Sketches.fill(Sketches.PAGE, Sketches.BLUE),
            Sketches.fill(Sketches.box(0, 0, 0.5, 0.5), Sketches.RED),
            Sketches.fill(Sketches.box(0.5, 0.5, 1, 1), Sketches.RED));

    private static final Drawing DISC = Sketches.of(Sketches.fill(Sketches.circle(0.5, 0.5, 0.4), Sketches.WHITE));

    @TempDir
    Path folder;

    private final AssetManager assetManager = new DesktopAssetManager(true);

    private String saved(Drawing drawing, Method method) throws IOException {
        Bake bake = Sketches.bake(drawing, Wrap.CLAMP);
        if (method != Method.VECTOR) {
            Picture source = Baker.decoder(bake).render(new Size(256, 256));
            bake = Baker.bake(source, BakeOptions.defaults().withMethod(method).withSize(new Size(32, 32)))
                    .bake();
        }
        BakeFiles.save(bake, folder.resolve("Interface/icon.pinchmap"));
        assetManager.registerLocator(folder.toString(), FileLocator.class);
        return "Interface/icon.pinchmap";
    }

    private static Picture gui(Spatial element) {
        element.setQueueBucket(RenderQueue.Bucket.Gui);
        return Gl.engine(false)
                .render(element, new Camera(SIDE, SIDE), view -> view.setBackgroundColor(ColorRGBA.Green));
    }

    private static void assertRgb(Picture picture, int x, int y, int... expected) {
        for (int channel = 0; channel < 3; channel++) {
            assertEquals(expected[channel], Pixels.at(picture, x, y, channel), 3, x + ", " + y);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PINCHMAP", "SILMAP", "BILEVEL", "VECTOR"})
    void aPictureIsBlendedAndTakesOrdinaryImagesAgain(Method method) throws IOException {
        saved(DISC, method);
        var icon = Pinchmaps.picture(assetManager, "Interface/icon.pinchmap");
        icon.setWidth(SIDE);
        icon.setHeight(SIDE);
        for (Spatial copy : List.of(icon, BinaryExporter.saveAndLoad(assetManager, icon))) {
            Picture drawn = gui(copy);
            assertRgb(drawn, 11, 48, 255, 255, 255);
            assertRgb(drawn, 8, 48, 0, 255, 0);
        }
        icon.setTexture(assetManager, (Texture2D) Samples.waves(0), false);
        var stock = new com.jme3.ui.Picture("stock");
        stock.setTexture(assetManager, (Texture2D) Samples.waves(0), false);
        assertEquals(0, Pixels.worst(gui(stock.scale(SIDE)), gui(icon)));
    }

    @ParameterizedTest
    @EnumSource(names = {"PINCHMAP", "SILMAP", "BILEVEL", "VECTOR"})
    void aRegionOfASheetDoesNotBleed(Method method) throws IOException {
        var sprite = Pinchmaps.picture(assetManager, saved(SHEET, method), 0, 0, 0.5f, 0.5f);
        for (float size : new float[] {80.3f, 5.3f}) {
            sprite.setWidth(size);
            sprite.setHeight(size);
            sprite.setPosition(2.3f, 2.4f);
            Picture drawn = gui(sprite);
            assertTrue(
                    Pixels.range(drawn, 2)[1] <= 3 && Pixels.range(drawn, 0)[1] > 250,
                    size + ": " + Pixels.range(drawn, 2)[1]);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PINCHMAP", "VECTOR"})
    void theRegionsOfASheetBatchIntoOneAndStillDoNotBleed(Method method) throws IOException {
        String sheet = saved(SHEET, method);
        BatchNode batch = new BatchNode("sprites");
        for (int at = 0; at < 16; at++) {
            // The two red sprites in turn.
            var sprite = Pinchmaps.picture(assetManager, sheet, at % 2 / 2f, at % 2 / 2f, 0.5f, 0.5f);
            sprite.setWidth(5.3f + at);
            sprite.setHeight(5.3f + at);
            sprite.setPosition(at % 4 * 24 + 0.3f, at / 4 * 24 + 0.4f);
            batch.attachChild(sprite);
        }
        Picture apart = gui(batch);
        batch.batch();
        assertEquals(1, Scenes.geometries(batch).size());
        Picture batched = gui(batch);
        assertTrue(Pixels.range(batched, 2)[1] <= 3 && Pixels.range(batched, 0)[1] > 250);
        assertEquals(0, Pixels.differing(apart, batched, 3));
    }

    @Test
    void aStockPictureIsUpgradedAndNoAdviceIsInVain() throws IOException {
        String path = saved(DISC, Method.VECTOR);
        BakedTexture disc = Pinchmaps.load(assetManager, path);
        var stock = new com.jme3.ui.Picture("stock");
        assertTrue(assertThrows(AssetLoadException.class, () -> stock.setImage(assetManager, path, true))
                .getMessage()
                .contains("Pinchmaps.picture"));
        stock.setTexture(assetManager, (Texture2D) Samples.waves(0), true);
        disc.applyTo(Pinchmaps.upgrade(assetManager, stock));
        assertRgb(gui(stock.scale(SIDE)), 11, 48, 255, 255, 255);
        Material sky = new Material(assetManager, "Common/MatDefs/Misc/Sky.j3md");
        assertFalse(assertThrows(IllegalArgumentException.class, () -> disc.applyTo(sky))
                .getMessage()
                .contains("upgrade"));
    }

    private ParticleEmitter emitter(ParticleMesh.Type type, int images) {
        ParticleEmitter emitter = new ParticleEmitter("one", type, 1);
        emitter.setMaterial(new Material(assetManager, "Common/MatDefs/Misc/Particle.j3md"));
        emitter.getMaterial().setBoolean("PointSprite", type == ParticleMesh.Type.Point);
        emitter.getMaterial().setTexture("Texture", Samples.waves(1));
        emitter.setImagesX(images);
        emitter.setImagesY(images);
        emitter.setStartColor(ColorRGBA.White);
        emitter.setStartSize(0.83f);
        emitter.emitAllParticles();
        return emitter;
    }

    private static Picture world(Spatial scene, String technique) {
        Stage stage = new Stage(SIDE);
        stage.technique = technique;
        stage.root.attachChild(scene);
        return stage.render();
    }

    @ParameterizedTest
    @CsvSource({"Triangle, Default", "Point, Default", "Triangle, SoftParticles", "Point, SoftParticles"})
    void particlesDrawAsStockAndKeepToTheirImage(ParticleMesh.Type type, String technique) throws IOException {
        ParticleEmitter emitter = emitter(type, 2);
        emitter.getMaterial().setFloat("Softness", 0.3f);
        emitter.getMaterial()
                .setTexture(
                        "DepthTexture", Samples.texture(Picture.painted(1, 1, (x, y, rgba) -> Arrays.fill(rgba, 1))));
        Picture stock = world(emitter, technique);
        assertTrue(Pixels.range(stock, 2)[1] > 50);
        assertEquals(0, Pixels.worst(stock, world(Pinchmaps.upgrade(assetManager, emitter), technique)));
        Pinchmaps.load(assetManager, saved(SHEET, Method.PINCHMAP)).applyTo(emitter);
        Picture baked = world(emitter, technique);
        assertTrue(
                Pixels.range(baked, 0)[1] <= 20 && Pixels.range(baked, 2)[1] > 100,
                Pixels.range(baked, 0)[1] + " of the next image");
    }

    static void startLemur(AssetManager assets) {
        GuiGlobals.initialize(new SimpleApplication() {
            @Override
            public void simpleInitApp() {}

            @Override
            public JmeContext getContext() {
                return new NullContext();
            }

            @Override
            public AssetManager getAssetManager() {
                return assets;
            }
        });
    }

    @Test
    void lemursIconsKeepTintAndFade() throws IOException {
        startLemur(assetManager);
        BakedTexture bake = Pinchmaps.load(assetManager, saved(DISC, Method.VECTOR));
        Label label = new Label("");
        BakedIcon icon = new BakedIcon(assetManager, bake, SIDE);
        label.setIcon(icon);
        label.move(0, SIDE, 0);
        BakedIcon copy = icon.clone();
        icon.setColor(ColorRGBA.Red);
        assertRgb(gui(label), 11, 48, 255, 0, 0);
        label.setAlpha(0.4f);
        assertRgb(gui(label), 11, 48, 102, 153, 0);
        assertRgb(gui(label), 8, 48, 0, 255, 0);
        assertNotEquals(
                icon.getBakedMaterial().<Object>getParamValue("Color"),
                copy.getBakedMaterial().getParamValue("Color"));
    }

    @Test
    void aStretchedPanelKeepsItsCorners() {
        startLemur(assetManager);
        Drawing corner = Sketches.of(
                Sketches.fill(Sketches.PAGE, Sketches.BLACK),
                Sketches.fill(Sketches.box(0, 0, 0.25, 0.25), Sketches.WHITE));
        Bake plain = Sketches.bake(corner, Wrap.CLAMP);
        Picture rigid = Baker.decoder(plain).render(new Size(128, 128));
        BakedTexture bake = Pinchmaps.of(
                StretchBaker.addTo(plain, rigid, StretchOptions.defaults()).bake());
        Panel panel = new Panel(SIDE, SIDE / 3f);
        panel.setBackground(new BakedBackground(assetManager, bake));
        ((BakedBackground) panel.getBackground()).setColor(ColorRGBA.Red);
        Picture drawn = gui(panel.move(0, SIDE, 0));
        assertRgb(drawn, 6, 6, 255, 0, 0);
        assertRgb(drawn, 10, 3, 0, 0, 0);
        assertRgb(drawn, 3, 10, 0, 0, 0);
    }

    @Test
    void lemursTextFieldPutsItsCaretAfterKernedText() throws IOException {
        startLemur(assetManager);
        BitmapFont font = Pinchmaps.loadFont(assetManager, "Textures/Pinchmap/Roboto.fnt");
        GuiGlobals.getInstance().getStyles().getSelector(Styles.ROOT_STYLE).set("font", font);
        TextField field = new TextField("AVAVAVAV");
        Label label = new Label("AVAVAVAV");
        field.getDocumentModel().end(false);
        field.setPreferredWidth(SIDE);
        assertEquals(List.of(font, font), List.of(field.getFont(), label.getFont()));
        assertTrue(Pixels.range(gui(field.move(0, SIDE, 0)), 0)[1] > 200);
        assertEquals(label.getPreferredSize().x - 1.5, field.getChild("cursor").getLocalTranslation().x, 1.5);
    }

    @Test
    void aMaterialFileBlendsOnlyAPictureWithTransparency() throws IOException {
        Files.writeString(
                folder.resolve("cut.svg"), "<svg viewBox='0 0 8 8'><circle cx='4' cy='4' r='3' fill='red'/></svg>");
        Files.writeString(
                folder.resolve("full.svg"),
                "<svg viewBox='0 0 8 8'><path d='M0 0H8V8H0z'/><circle r='3' fill='red'/></svg>");
        PrintWriter unread = new PrintWriter(new StringWriter());
        assertEquals(0, Main.run(unread, unread, "bake", folder.toString(), "--size", "16", "--material", "unshaded"));
        assetManager.registerLocator(folder.toString(), FileLocator.class);
        Picture drawn = gui(new Geometry("cut", new Quad(SIDE, SIDE), assetManager.loadMaterial("cut.j3m")));
        assertRgb(drawn, 2, 2, 0, 255, 0);
        assertRgb(drawn, 48, 48, 255, 0, 0);
        assertFalse(assetManager.loadMaterial("full.j3m").isTransparent());
    }
}
