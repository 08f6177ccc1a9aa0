package io.github.pinchmap.bakery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.pinch.SingleFetchDecoder;
import io.github.pinchmap.bake.stretch.StretchDecoder;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BakeryTest {
    private static final Path PANEL = Path.of("demo/art/panel.svg");
    private static final Path RIGID = Path.of("demo/art/panel-rigid.svg");
    private static final BakeryOptions SMALL =
            BakeryOptions.defaults().withLongerSide(24).withSvgSide(256);

    @TempDir
    Path folder;

    private static double psnr(Decoder decoder, Picture art) {
        return Difference.psnr(decoder.render(new Size(art.width(), art.height())), art);
    }

    @Test
    void aPictureIsBakedInItsProportionsAndSaved() throws IOException {
        Path source = Files.writeString(
                folder.resolve("a.svg"), "<svg viewBox='0 0 64 16'><circle cx='8' cy='8' r='6'/></svg>");
        BakeryResult result = Bakery.bake(source, SMALL);
        assertEquals(new Size(24, 6), result.size());
        assertEquals(256, result.measured().orElseThrow().reference().width());
        result.save(folder.resolve("a.pinchmap"));
        assertEquals(result.bake(), BakeFiles.load(folder.resolve("a.pinchmap")));
    }

    @Test
    void whatWasReadBakesAlikeEachTimeWithoutItsFile() throws IOException {
        Path source = Files.writeString(
                folder.resolve("a.svg"), "<svg viewBox='0 0 8 8'><path d='M1 1L7 6'/><foreignObject/></svg>");
        Bakery bakery = Bakery.read(source, SMALL.withMethod(Method.CURVES));
        Files.delete(source);
        BakeryResult first = bakery.bake(BakeMonitor.NONE);
        BakeryResult second = bakery.bake(BakeMonitor.NONE);
        assertEquals(first.bake(), second.bake());
        assertEquals(1, second.warnings().size(), second.warnings()::toString);
        assertTrue(first.segments().orElseThrow() > 0 && first.measured().isEmpty());
    }

    @Test
    void aSingleFetchBakeIsScoredWithTheSingleFetch() throws IOException {
        BakeResult result = Bakery.bake(Path.of("demo/art/balloon.svg"), SMALL.withSingleFetch())
                .measured()
                .orElseThrow();
        assertEquals(psnr(new SingleFetchDecoder(result.bake()), result.reference()), result.psnr(), 0.005);
        assertNotEquals(psnr(Baker.decoder(result.bake()), result.reference()), result.psnr(), 0.02);
    }

    @Test
    void aStretchBakeIsScoredThroughItsMapAndAgainstAllItsBytes() throws IOException {
        BakeryResult result = Bakery.bake(PANEL, SMALL.withRigidMask(RIGID).withStretchSize(new Size(64, 64)));
        Bake bake = result.bake();
        BakeResult measured = result.measured().orElseThrow();
        Picture art = measured.reference();
        assertEquals(new Size(64, 64), bake.image(Layer.STRETCH).size());
        assertEquals(psnr(new StretchDecoder(bake, Baker.decoder(bake), 1, 1), art), measured.psnr(), 0.01);
        assertEquals(psnr(Baker.ordinary(art, bake.bytes(), Wrap.CLAMP), art), measured.ordinaryPsnr(), 0.01);
    }

    @Test
    void optionsAreCheckedBeforeAFileIsOpened() {
        BakeryOptions options = SMALL.withSingleFetch().withAutoMethod();
        assertEquals(
                "--single-fetch goes with --method pinchmap",
                assertThrows(IllegalArgumentException.class, () -> Bakery.bake(folder.resolve("absent.png"), options))
                        .getMessage());
        assertEquals("[method=auto, longerSide=24, svgSide=256, singleFetch=true]", options.toString());
    }

    @Test
    void furtherFilesAreSavedWithTheBake() throws IOException {
        Outcome outcome = new Outcome();
        outcome.bake = Bakery.bake(PANEL, SMALL).bake();
        outcome.furtherFiles.add(descriptor -> Map.of(descriptor.resolveSibling("a.txt"), new byte[] {'x'}));
        new BakeryResult(outcome).save(folder.resolve("a.pinchmap"));
        assertEquals("x", Files.readString(folder.resolve("a.txt")));
        assertEquals(outcome.bake, BakeFiles.load(folder.resolve("a.pinchmap")));
    }
}
