package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Panel;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.lemur.BakedBackground;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import io.github.pinchmap.testing.Gl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Nine-slice panels, against a drawing of the frame at the panel's own size. */
class PanelsTest {
    private static final String FRAME = "Interface/frame.pinchmap";
    private static final int WIDTH = 440;
    private static final int HEIGHT = 200;

    @TempDir
    Path folder;

    private final AssetManager assetManager = new DesktopAssetManager(true);

    /** A rounded frame with a dot in two corners, in units of which the baked one has 96 a side. */
    private Path frame(String name, float width, float height) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".svg"),
                String.format(
                        Locale.ROOT,
                        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %f %f'><rect width='%1$f' height='%2$f'/>"
                                + "<rect x='4' y='4' width='%f' height='%f' rx='16' fill='#246' stroke='#fc3'"
                                + " stroke-width='4'/><circle cx='17' cy='17' r='5' fill='#fff'/>"
                                + "<circle cx='%f' cy='%f' r='5' fill='#f00'/></svg>",
                        width,
                        height,
                        width - 8,
                        height - 8,
                        width - 17,
                        height - 17));
    }

    private void bake(Method method) throws IOException {
        BakeryOptions options = BakeryOptions.defaults().withMethod(method);
        Bakery.bake(
                        frame("frame", 96, 96),
                        method == Method.VECTOR
                                ? options
                                : options.withLongerSide(64).withSvgSide(384))
                .save(folder.resolve(FRAME));
        assetManager.registerLocator(folder.toString(), FileLocator.class);
    }

    /** The element lies at the window's bottom left, and is expected to have the corners of a frame so high. */
    private void assertFrame(Spatial element, int width, int height, float restHeight) throws IOException {
        element.setQueueBucket(RenderQueue.Bucket.Gui);
        Picture drawn = Gl.engine(false).render(element, new Camera(width, height), view -> {});
        Picture expected = Pictures.read(
                frame("expected", 96 * width / restHeight, 96 * height / restHeight),
                ReadOptions.color().withSvgSide(Math.max(width, height)));
        double psnr = Difference.psnr(expected, drawn);
        assertTrue(psnr > 34, psnr + " dB at " + width + "x" + height);
    }

    @ParameterizedTest
    @EnumSource(names = {"PINCHMAP", "SILMAP", "VECTOR"})
    void cornersAndBorderKeepTheirSize(Method method) throws IOException {
        bake(method);
        var window = Pinchmaps.panel(assetManager, "Interface/frame.pinchmap", 0.25f, 0.25f, 0.25f, 0.25f);
        assertFrame(window, 128, 128, 128);
        window.setWidth(WIDTH);
        window.setHeight(HEIGHT);
        assertFrame(window, WIDTH, HEIGHT, 128);
        window.setLocalScale(96, 432, 1);
        assertFrame(window, 96, 432, 96);
    }

    @Test
    void aChosenHeightHoldsUntilTheCornersWouldOverlap() throws IOException {
        bake(Method.VECTOR);
        var window = Pinchmaps.panel(assetManager, FRAME, 0.25f, 0.3f, 0.35f, 0.25f, 240);
        window.setLocalScale(WIDTH, HEIGHT, 1);
        assertFrame(window, WIDTH, HEIGHT, 240);
        window.setLocalScale(WIDTH, 110, 1);
        assertFrame(window, WIDTH, 110, 200);
    }

    @Test
    void aCloneAndASavedCopyAreResizedOnTheirOwn() throws IOException {
        bake(Method.VECTOR);
        var window = Pinchmaps.panel(assetManager, FRAME, 0.25f, 0.25f, 0.25f, 0.25f);
        window.setWidth(WIDTH);
        for (Spatial copy : List.of(window.clone(), BinaryExporter.saveAndLoad(assetManager, window))) {
            assertFrame(copy, WIDTH, 128, 128);
            copy.setLocalScale(160, 300, 1);
            assertFrame(copy, 160, 300, 128);
        }
        assertFrame(window, WIDTH, 128, 128);
    }

    @Test
    void lemursBackgroundFollowsItsPanel() throws IOException {
        bake(Method.VECTOR);
        InterfaceTest.startLemur(assetManager);
        BakedTexture bake = Pinchmaps.load(assetManager, FRAME);
        Panel panel = new Panel(WIDTH, HEIGHT);
        panel.setBackground(new BakedBackground(assetManager, bake, 0.25f, 0.25f, 0.25f, 0.25f));
        assertFrame(panel.move(0, HEIGHT, 0), WIDTH, HEIGHT, 128);
        ((BakedBackground) panel.getBackground()).setRestHeight(192);
        panel.setPreferredSize(new Vector3f(300, HEIGHT, 0));
        assertFrame(panel, 300, HEIGHT, 192);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.5", "-0.1, 0.2", "NaN, 0.2", "24, 24"})
    void marginsThatLeaveNoMiddleAreRefused(float left, float right) throws IOException {
        bake(Method.VECTOR);
        assertTrue(assertThrows(
                        IllegalArgumentException.class, () -> Pinchmaps.panel(assetManager, FRAME, left, 0, right, 0))
                .getMessage()
                .contains("fractions"));
    }
}
