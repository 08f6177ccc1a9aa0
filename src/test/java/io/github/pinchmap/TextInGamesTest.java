package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.font.BitmapFont;
import com.jme3.font.BitmapText;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.FontOptions;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.TestFonts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Baked fonts as a translated game uses them: in the world, mixed, faded, and short of characters. */
class TextInGamesTest {
    private static final String WORDS = "Hello fjord";
    private static final int WIDTH = 320;
    private static final int HEIGHT = 120;

    @TempDir
    static Path folder;

    @BeforeAll
    static void bake() throws IOException {
        FontOptions few = FontOptions.defaults().withCharacters(WORDS + "I");
        Path chinese = bake("chinese", TestFonts.CHINESE, few.withCharacters("水"));
        bake("roboto", TestFonts.ROBOTO, few.withCharacters(WORDS + "IЖ水").withFallback(chinese));
        bake("bold", TestFonts.ROBOTO_BOLD, few.withCharacters("I"));
        bake("script", TestFonts.PACIFICO, few);
        bake("edged", TestFonts.PACIFICO, few.withOutline(0.05f));
        bake("pixels", TestFonts.PIXELS, few);
    }

    private static Path bake(String name, String font, FontOptions options) throws IOException {
        Path file = Files.write(folder.resolve(name + ".ttf"), TestFonts.bytes(font));
        Bakery.bake(file, BakeryOptions.defaults().withFont(options)).save(folder.resolve(name + ".pinchmap"));
        return file;
    }

    private static BitmapFont font(String name) {
        return font(Gl.assets(false), name);
    }

    private static BitmapFont font(AssetManager assets, String name) {
        assets.registerLocator(folder.toString(), FileLocator.class);
        try {
            return Pinchmaps.loadFont(assets, name + ".fnt");
        } finally {
            assets.unregisterLocator(folder.toString(), FileLocator.class);
        }
    }

    private static BitmapText text(BitmapFont font, String words, float size) {
        BitmapText text = font.createLabel(words);
        text.setSize(size);
        return text;
    }

    private static Picture gui(Spatial text, ColorRGBA ground) {
        text.setQueueBucket(RenderQueue.Bucket.Gui);
        text.setLocalTranslation(8, HEIGHT - 4, 0);
        return Gl.engine(false).render(text, new Camera(WIDTH, HEIGHT), view -> view.setBackgroundColor(ground));
    }

    private static Picture gui(Spatial text) {
        return gui(text, ColorRGBA.Black);
    }

    private static Picture aslant(Spatial scene) {
        Camera camera = new Camera(WIDTH, HEIGHT);
        camera.setFrustumPerspective(25, WIDTH / (float) HEIGHT, 0.5f, 50);
        camera.setLocation(new Vector3f(-1, 0.7f, 3));
        camera.lookAt(new Vector3f(1.6f, -1, 0), Vector3f.UNIT_Y);
        return Gl.engine(false).render(scene, camera, view -> view.setBackgroundColor(ColorRGBA.Gray));
    }

    private static Geometry pane(ColorRGBA color, float z, RenderQueue.Bucket bucket) {
        Material material = new Material(Gl.assets(false), "Common/MatDefs/Misc/Unshaded.j3md");
        material.setColor("Color", color);
        material.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
        Geometry pane = new Geometry("pane", new Quad(40, 40), material);
        pane.setQueueBucket(bucket);
        pane.move(-10, -20, z);
        return pane;
    }

    private static double[] reds(Picture picture) {
        return IntStream.range(0, picture.width() * picture.height())
                .mapToDouble(at -> picture.get(at % picture.width(), at / picture.width(), 0))
                .toArray();
    }

    private static double ink(Picture picture) {
        return Arrays.stream(reds(picture)).sum();
    }

    @ParameterizedTest
    @CsvSource({"roboto, Opaque", "edged, Opaque", "edged, Transparent"})
    void aLabelSeenAslantBeforeAWallHasNoHole(String name, RenderQueue.Bucket bucket) {
        BitmapText text = text(font(name), WORDS, 1);
        text.setQueueBucket(bucket);
        Node scene = new Node();
        scene.attachChild(text);
        scene.attachChild(pane(ColorRGBA.Blue, -0.3f, RenderQueue.Bucket.Opaque));
        Picture drawn = aslant(scene);
        text.setQueueBucket(RenderQueue.Bucket.Transparent);
        text.getFont().getPage(0).getAdditionalRenderState().setDepthTest(false);
        text.getFont().getPage(0).getAdditionalRenderState().setDepthWrite(false);
        assertTrue(ink(drawn) > 1000);
        assertEquals(0, Pixels.differing(aslant(scene), drawn, 1));
    }

    @Test
    void labelsInOnePlaneDoNotCutEachOther() {
        BitmapFont font = font("edged");
        Node scene = new Node();
        scene.attachChild(text(font, WORDS, 1));
        scene.attachChild(text(font, WORDS, 1).move(0.13f, -0.07f, 0));
        Picture drawn = aslant(scene);
        font.getPage(0).getAdditionalRenderState().setDepthWrite(false);
        assertEquals(0, Pixels.differing(aslant(scene), drawn, 1));
    }

    @Test
    void glassBehindALabelShowsBetweenItsLettersAndNotOverThem() {
        Node scene = new Node();
        scene.attachChild(text(font("roboto"), WORDS, 1));
        double[] bare = reds(aslant(scene));
        scene.attachChild(pane(new ColorRGBA(0, 0, 0, 0.5f), -0.3f, RenderQueue.Bucket.Transparent));
        double[] glazed = reds(aslant(scene));
        assertEquals(
                0,
                IntStream.range(0, bare.length)
                        .filter(at -> bare[at] == 1 && glazed[at] < 1)
                        .count());
        long clear = Arrays.stream(bare).filter(red -> red == bare[0]).count();
        long tinted = Arrays.stream(glazed).filter(red -> red < 0.3).count();
        assertEquals(clear, tinted, 60);
    }

    @Test
    void aLetterCastsItsOwnShadow() {
        Stage stage = new Stage(128);
        stage.faceUnitSquare();
        stage.sun.setDirection(new Vector3f(0.5f, 0, -1).normalizeLocal());
        stage.camera.setFrustum(1, 6, -0.5f, 0.5f, 0.5f, -0.5f);
        stage.camera.setLocation(new Vector3f(0.5f, 0.5f, 3));
        BitmapText text = text(font(stage.assets, "roboto"), "H", 0.8f);
        text.setShadowMode(RenderQueue.ShadowMode.CastAndReceive);
        Geometry wall = stage.add(Stage.quad(), Samples.material(stage.assets, Pinchmaps.LIGHTING));
        wall.getParent().attachChild(text.move(-0.7f, 1, 1.7f));
        Picture lit = stage.render();
        stage.addSunShadows(1024);
        int shadow = Pixels.differing(lit, stage.render(), 30);
        double area = ink(gui(text(font("roboto"), "H", 0.8f * 128)));
        assertEquals(area, shadow, 0.1 * area);
    }

    @Test
    void theLettersAloneGlow() {
        Stage stage = new Stage(128);
        stage.faceUnitSquare();
        stage.technique = "Glow";
        BitmapText text = text(font(stage.assets, "roboto"), "H", 0.8f);
        text.getFont().getPage(0).setColor("GlowColor", ColorRGBA.Red);
        Geometry placeholder = stage.add(Stage.quad(), Samples.material(stage.assets, Pinchmaps.UNSHADED));
        placeholder.getParent().attachChild(text.move(0.1f, 1, 0));
        placeholder.removeFromParent();
        Picture glow = stage.render();
        double area = ink(gui(text(font("roboto"), "H", 0.8f * 128)));
        assertEquals(area, ink(glow), 0.07 * area);
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.05f})
    void outlinesLieUnderAllLettersAndFadeAsOne(float turn) {
        BitmapText edged = text(font("edged"), WORDS, 60);
        edged.rotate(0, 0, turn);
        // The same quads with no outline, since a driver may snap another font's corners differently.
        BitmapFont bare = font("edged");
        bare.getPage(0).setColor("OutlineColor", ColorRGBA.BlackNoAlpha);
        double[] plain = reds(gui(text(bare, WORDS, 60).rotate(0, 0, turn)));
        double[] onBlack = reds(gui(edged));
        double[] solid = reds(gui(edged, ColorRGBA.Gray));
        edged.setAlpha(0.4f);
        double[] faded = reds(gui(edged, ColorRGBA.Gray));
        for (int at = 0; at < plain.length; at++) {
            assertEquals(plain[at], onBlack[at], 0.03);
            assertEquals(0.4 * solid[at] + 0.6 * 0.5, faded[at], 0.03);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32})
    void aPixelFontIsCrispAndItsColumnsLineUp(int size) {
        BitmapFont font = font("pixels");
        Picture drawn = gui(text(font, "Hello\nIello", size));
        assertTrue(ink(drawn) > 100);
        assertEquals(
                0,
                Arrays.stream(reds(drawn))
                        .filter(red -> red > 0.05 && red < 0.95)
                        .count());
        for (int at = 0; at < 4 * size * size; at++) {
            int x = 8 + size + at / size;
            assertEquals(drawn.get(x, 4 + at % size, 0), drawn.get(x, 4 + size + at % size, 0), 0.02);
        }
    }

    @Test
    void aFallbacksGlyphHasItsOwnSizeOnTheFirstFontsBaseline() {
        BitmapText mixed = text(font("roboto"), "水", 64);
        BitmapText alone = text(font("chinese"), "水", 64);
        int lower = alone.getFont().getCharSet().getBase()
                - mixed.getFont().getCharSet().getBase();
        Node raised = new Node();
        raised.attachChild(
                alone.move(0, 64f * lower / alone.getFont().getCharSet().getRenderedSize(), 0));
        assertTrue(ink(gui(mixed)) > 500);
        assertEquals(0, Pixels.differing(gui(mixed), gui(raised), 2));
    }

    @Test
    void whatWasNotBakedShowsOneReplacementOrAStandIn() {
        BitmapFont font = font("roboto");
        Picture replaced = gui(text(font, "H ΩH", 40));
        assertTrue(ink(replaced) > ink(gui(text(font, "H H", 40))) + 50);
        assertEquals(0, Pixels.differing(replaced, gui(text(font, "H 😀H", 40)), 0));
        assertEquals(0, Pixels.differing(gui(text(font, "H H", 40)), gui(text(font, "H\u2003\u00ADH", 40)), 0));
    }

    @Test
    void anOldFontGainsStandIns() {
        BitmapFont font = Pinchmaps.loadFont(Gl.assets(false), "version2/font.fnt");
        assertEquals(font.getLineWidth("L L"), font.getLineWidth("L\u202FL"));
        assertTrue(font.getLineWidth("L ΩL") > font.getLineWidth("L L"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\#f008#He\\#00ff0080#l", "H\te\t", "H\u00ADe", "j Ω😀 ", "fj\r\nHello\n"})
    void theFontMeasuresALineAsItIsLaidOut(String words) {
        for (BitmapFont font : List.of(font("script"), Pinchmaps.loadFont(Gl.assets(false), "version2/font.fnt"))) {
            for (boolean rightToLeft : List.of(false, true)) {
                font.setRightToLeft(rightToLeft && !words.contains("\t"));
                assertEquals(font.createLabel(words).getLineWidth(), font.getLineWidth(words), 0.01);
            }
        }
    }

    @Test
    void aMergedStyleDrawsAsItDoesAloneAndSharesTheFontsColours() {
        BitmapFont font = font("roboto");
        BitmapFont bold = font("bold");
        bold.setStyle(1);
        font.merge(bold);
        BitmapText text = text(font, "I\nH", 50);
        text.setStyle(0, 3, 1);
        // The bold font has no H.
        double expected = ink(gui(text(font("bold"), "I", 50))) + ink(gui(text(font("roboto"), "H", 50)));
        assertEquals(expected, ink(gui(text)), 1);
        font.getPage(0).setColor("OutlineColor", ColorRGBA.Blue);
        font.getPage(0).clone().setColor("OutlineColor", ColorRGBA.Red);
        assertEquals(ColorRGBA.Blue, font.getPage(1).getParamValue("OutlineColor"));
    }

    @Test
    void aPageThatATextDoesNotUseIsNotUploaded() {
        BitmapFont font = font("roboto");
        Gl.assets(false).clearCache();
        BitmapFont other = font("pixels");
        other.setStyle(1);
        font.merge(other);
        gui(text(font, WORDS, 30));
        assertEquals(List.of(true, false), List.of(isUploaded(font.getPage(0)), isUploaded(font.getPage(1))));
    }

    private static boolean isUploaded(Material page) {
        return page.getTextureParam("VectorMap").getTextureValue().getImage().getId() >= 0;
    }

    @Test
    void aTextThatIsRedrawnChangedOrClonedAndAFontThatIsSavedLookTheSame() {
        BitmapText text = text(font("edged"), WORDS, 50);
        Picture first = gui(text, ColorRGBA.Gray);
        assertEquals(0, Pixels.differing(first, gui(text.clone(), ColorRGBA.Gray), 0));
        for (String words : List.of("", "  ", "lo", WORDS + WORDS, WORDS)) {
            text.setText(words);
            gui(text);
        }
        assertEquals(0, Pixels.differing(first, gui(text, ColorRGBA.Gray), 0));
        Gl.assets(false).registerLocator(folder.toString(), FileLocator.class);
        BitmapFont saved = BinaryExporter.saveAndLoad(Gl.assets(false), text.getFont());
        Gl.assets(false).unregisterLocator(folder.toString(), FileLocator.class);
        assertEquals(0, Pixels.differing(first, gui(text(saved, WORDS, 50), ColorRGBA.Gray), 0));
    }
}
