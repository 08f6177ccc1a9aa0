package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.desktop.SvgLoader;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.testing.Gl;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vector method on the command line. */
class VectorCommandsTest extends CliCase {
    private static final String BLURRED =
            "<svg viewBox='0 0 64 64'><filter id='f'><feGaussianBlur stdDeviation='2'/></filter>"
                    + "<circle cx='32' cy='32' r='16' filter='url(#f)'/></svg>";

    @Test
    void aDrawingBakesWithItsMaterialAndComparisonAndAgainAlike() throws IOException {
        write("disc.svg", DISC);
        run("bake ~/disc.svg --method vector --material pbr --compare --wrap repeat -o ~/a")
                .succeeded();
        run("bake ~/disc.svg --method vector --wrap repeat -o ~/b").succeeded();
        assertEquals(bake("a/disc"), bake("b/disc"));
        assertEquals(
                List.of("disc.compare.png", "disc.far.png", "disc.j3m", "disc.pinchmap", "disc.vector.png"),
                names("a", ""));
        assertTrue(Files.readString(file("a/disc.pinchmap")).contains("version = 2\n"));
        assertTrue(run("info ~/a/disc.pinchmap")
                .succeeded()
                .out()
                .matches("(?s).*curves.mean +0\\.\\d+.*curves.worst +\\d.*"));
        assertTrue(run("info ~/a/disc.pinchmap --json").out().contains("\"farTextures\": []"));
    }

    @Test
    void whatItCannotDoIsRefusedWithWhatCan() throws IOException {
        sample("photo.png");
        write("disc.svg", DISC);
        run("bake ~/photo.png --method vector").failed(1, "photo.png", "raster", "pinchmap, silmap, bilevel or auto");
        run("bake ~/disc.svg --method vector --max-bytes 100").failed(1, "disc.svg", "the smallest takes");
        run("bake ~/disc.svg --method vector --size 64").failed(2, "--max-bytes");
        run("bake ~/disc.svg --method vector --kind normal").failed(2, "colours");
    }

    @Test
    void autoTakesItWhereItIsExact() throws IOException {
        write("disc.svg", DISC);
        write("blurred.svg", BLURRED);
        run("bake ~/disc.svg --method auto").succeeded();
        assertEquals(Method.VECTOR, bake("disc").layout().method());
        run("bake ~/disc.svg --method auto --max-bytes 3k").succeeded();
        assertTrue(bake("disc").bytes() <= 3072);
        assertEquals("", run("bake ~/blurred.svg --method auto").succeeded().err());
        assertEquals(Method.VECTOR, bake("blurred").layout().method());
        assertTrue(run("bake ~/blurred.svg --method auto --max-bytes 300")
                .succeeded()
                .out()
                .contains("the vector method"));
        assertTrue(bake("blurred").bytes() <= 300);
        assertNotEquals(Method.VECTOR, bake("blurred").layout().method());
    }

    @Test
    void aDefaultBakeWithFlawsSaysWhatItWouldCost() throws IOException {
        write(
                "fine.svg",
                "<svg viewBox='0 0 64 64'><circle cx='32' cy='32' r='20'"
                        + " fill='none' stroke='#000' stroke-width='9' stroke-dasharray='.5'/></svg>");
        String said = run("bake ~/fine.svg --max-bytes 4k").succeeded().out();
        assertEquals(Method.PINCHMAP, bake("fine").layout().method());
        run("bake ~/fine.svg --method vector").succeeded();
        assertTrue(
                said.contains("--method vector would draw it exactly, in "
                        + bake("fine").bytes() + " bytes"),
                said);
    }

    @Test
    void aDamagedImageIsAnErrorAtLoad() throws IOException {
        write("disc.svg", DISC);
        run("bake ~/disc.svg --method vector").succeeded();
        Texels words = bake("disc").image(Layer.VECTOR);
        Arrays.fill(words.bytes(), 4, 8, (byte) 0xFE);
        Files.write(file("disc.vector.png"), PngWriter.encode(words));
        run("info ~/disc.pinchmap").failed(1, "disc.pinchmap", "damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vector", "pinchmap --size 32", "silmap --size 32"})
    void aCropIsThatPartOfALargerRendering(String method) throws IOException {
        write("disc.svg", DISC);
        run("bake ~/disc.svg --method " + method).succeeded();
        run("render ~/disc.pinchmap --cpu --size 256 -o ~/whole").succeeded();
        run("render ~/disc.pinchmap --cpu --size 128x64 --crop 0.25,0.125,.5,0.25 -o ~/part")
                .succeeded();
        Picture whole = Pictures.read(file("whole/disc.png"));
        Picture expected = Picture.painted(128, 64, (x, y, rgba) -> whole.get(x + 64, y + 32, rgba));
        assertTrue(Difference.psnr(expected, Pictures.read(file("part/disc.png"))) > 60);
        Texels drawn = QuadView.draw(
                Gl.engine(false), file("disc.pinchmap"), new Size(128, 64), Crop.parse("0.25,0.125,.5,0.25"), null);
        assertTrue(Difference.psnr(expected, Pictures.read(Files.write(file("gl.png"), Renderings.png(drawn)))) > 40);
        run("render ~/disc.pinchmap --crop 0.5,0,0.6,1").failed(2, "past the picture");
    }

    @Test
    void aGameCanLoadAnSvgOnceItHasAskedTo() throws IOException {
        write("Art/disc.svg", DISC);
        write("Art/bad.svg", "<svg><g></svg>");
        AssetManager assetManager = new DesktopAssetManager();
        assetManager.registerLocator(folder.toString(), FileLocator.class);
        SvgLoader.register(assetManager);
        BakedTexture disc = Pinchmaps.load(assetManager, "Art/disc.svg");
        run("bake ~/Art/disc.svg --method vector").succeeded();
        assertEquals(bake("Art/disc"), disc.bake());
        String message = assertThrows(AssetLoadException.class, () -> Pinchmaps.load(assetManager, "Art/bad.svg"))
                .getMessage();
        assertTrue(message.startsWith("Art/bad.svg: ") && !message.contains("asset.svg"), message);
    }
}
