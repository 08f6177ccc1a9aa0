package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.CurveProfile;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.SampleSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BakeCommandTest extends CliCase {
    private Picture decoded(String name) throws IOException {
        return Baker.decoder(bake(name)).render(new Size(128, 96));
    }

    @Test
    void bakesAnSvgWithNoFlagsAndSaysWhatItChose() throws IOException {
        write("logo.svg", "<svg viewBox='0 0 64 16'><circle cx='8' cy='8' r='6'/><foreignObject/></svg>");
        Outcome outcome = run("bake ~/logo.svg").succeeded();
        assertTrue(outcome.out().contains("chose the size " + bake("logo").size()), outcome.out());
        assertTrue(outcome.err().matches("warning: .*logo.svg: <foreignObject>.*\\R"), outcome.err());
        assertEquals(1, decoded("logo").get(16, 48, 3), 0.01);
    }

    @ParameterizedTest
    @MethodSource("io.github.pinchmap.source.SampleSources#all")
    void thePictureBakesAlikeInEveryFormat(Path source) throws IOException {
        Files.copy(source, file("other"));
        Files.copy(SampleSources.original(source), file("original.png"));
        run("bake ~/other ~/original.png --size 24").succeeded();
        if (SampleSources.isLossless(source)) {
            assertEquals(bake("original"), bake("other"));
        } else {
            double psnr = Difference.psnr(decoded("original"), decoded("other"));
            assertTrue(psnr > SampleSources.leastPsnr(source), psnr + " dB");
        }
    }

    @Test
    void whatLiesUnderZeroAlphaHasNoEffect() throws IOException {
        for (int junk = 0; junk < 2; junk++) {
            float amount = junk;
            write("junk" + junk + ".png", Picture.painted(64, 64, (x, y, rgba) -> {
                boolean inside = Math.hypot(x - 30, y - 30) < 20;
                rgba[0] = inside ? 1 : amount * (x * y % 7) / 7;
                rgba[3] = inside ? 1 : 0;
            }));
        }
        run("bake ~/junk0.png ~/junk1.png --size 16").succeeded();
        assertEquals(bake("junk0"), bake("junk1"));
    }

    @Test
    void aSizeIsTheLongerSideOrBoth() throws IOException {
        sample("a.png");
        run("bake ~/a.png --size 16").succeeded();
        assertEquals(new Size(16, 12), bake("a").size());
        run("bake ~/a.png --size 7x13 --wrap REPEAT --signal-scale 2").succeeded();
        assertEquals(new Size(14, 26), bake("a").image(Layer.SIGNAL).size());
        assertEquals(Wrap.REPEAT, bake("a").layout().wrap());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"pinchmap", "silmap", "bilevel", "auto", "stretch --rigid ~/a.png", "pinchmap --rigid ~/a.png"})
    void keepsWithinABudgetAsInfoCountsIt(String method) throws IOException {
        sample("a.png");
        run("bake ~/a.png --max-bytes 2k --method " + method).succeeded();
        JsonObject info = JsonParser.parseString(
                        run("info --json ~/a.pinchmap").succeeded().out())
                .getAsJsonObject();
        long bytes = 0;
        for (JsonElement element : info.getAsJsonArray("textures")) {
            JsonObject texture = element.getAsJsonObject();
            bytes += texture.get("width").getAsLong()
                    * texture.get("height").getAsLong()
                    * texture.get("bytesPerTexel").getAsLong();
        }
        assertTrue(bytes > 1500 && bytes <= 2048, bytes + " bytes");
        assertEquals(bytes, info.get("bytes").getAsLong());
        assertTrue(method.equals("auto") || method.startsWith(info.get("method").getAsString()));
    }

    @Test
    void aMaskMayBeAlphaOrAFileOfEitherKind() throws IOException {
        Files.copy(SampleSources.file("alpha.png"), file("a.png"));
        run("bake ~/a.png --size 16 --mask alpha").succeeded();
        assertEquals(1, decoded("a").get(100, 76, 3), 0.01);
        write("mask.svg", "<svg viewBox='0 0 64 48'><circle cx='20' cy='20' r='15' fill='white'/></svg>");
        run("bake ~/a.png --size 16 --mask ~/mask.svg").succeeded();
        assertEquals(0.5, decoded("a").get(100, 76, 3), 0.25);
        run("bake ~/mask.svg --size 16 --mask ~/a.png").succeeded();
    }

    @Test
    void bakesHeightsAsNormalsInEitherConvention() throws IOException {
        write("slope.png", Picture.painted(64, 64, (x, y, rgba) -> {
            Arrays.fill(rgba, 4 * y / 255f);
            rgba[3] = 1;
        }));
        // The surface rises down the picture at 45 degrees, so it faces up the picture.
        run("bake ~/slope.png --size 8 --from-height --height-depth 1").succeeded();
        assertEquals(Kind.NORMAL, bake("slope").layout().kind());
        assertEquals(0.854, decoded("slope").get(64, 48, 1), 0.02);
        run("bake ~/slope.png --size 8 --from-height --height-depth 1 --flip-green")
                .succeeded();
        assertEquals(0.146, decoded("slope").get(64, 48, 1), 0.02);
    }

    @Test
    void bakesCurvesWithAProfileFileAndABase() throws IOException {
        write("seam.svg", "<svg viewBox='0 0 64 32'><line x2='64' y1='15' y2='15'/></svg>");
        write("cut.txt", "0\n1\n1\n");
        sample("base.png");
        run("bake ~/seam.svg --method curves --size 16 --width 0.1 --profile ~/cut.txt --base ~/base.png --straight")
                .succeeded();
        assertEquals(List.of(0.1f), bake("seam").layout().setting(Setting.CURVE_WIDTH));
        assertEquals(CurveProfile.ofHeights(0, 1, 1).texels(), bake("seam").image(Layer.PROFILE));
        assertEquals(new Size(64, 48), bake("seam").image(Layer.SIGNAL).size());
        assertTrue(run("render ~/seam.pinchmap --cpu").succeeded().out().contains("1024x512"));
    }

    @Test
    void mirrorsAFolderAndPassesOverWhatIsNotArt() throws IOException {
        sample("art/SIGN.PNG");
        sample("art/road signs/no.entry.png");
        sample("art/.hidden/a.png");
        sample("art/mask.png");
        write("art/notes.txt", "not art");
        run("bake ~/art ~/art/SIGN.PNG -o ~/art/out --size 8 --mask ~/art/mask.png")
                .succeeded();
        run("bake ~/art -o ~/art/out --size 8 --mask ~/art/mask.png").succeeded();
        assertEquals(List.of("SIGN.pinchmap", "road signs/no.entry.pinchmap"), names("art/out", ".pinchmap"));
    }

    @Test
    void bakingAFolderInPlaceTwiceGivesTheSameFiles() throws IOException {
        sample("art/a.png");
        run("bake ~/art --size 8 --compare").succeeded();
        List<String> first = names("art", "");
        byte[] pinch = Files.readAllBytes(file("art/a.pinch.png"));
        run("bake ~/art --size 8 --compare").succeeded();
        assertEquals(first, names("art", ""));
        assertArrayEquals(pinch, Files.readAllBytes(file("art/a.pinch.png")));
    }

    @Test
    void theComparisonShowsLessErrorForTheBake() throws IOException {
        write("a.svg", DISC);
        run("bake ~/a.svg --size 16 --compare").succeeded();
        Picture sheet = Pictures.read(file("a.compare.png"));
        double[] heat = new double[3];
        for (int y = sheet.height() * 2 / 3; y < sheet.height(); y++) {
            for (int x = 0; x < sheet.width(); x++) {
                heat[3 * x / sheet.width()] += sheet.get(x, y, 0);
            }
        }
        assertTrue(heat[1] < heat[2] / 2, heat[1] + " against " + heat[2]);
    }

    @Test
    void aMaterialNamesItsTexturesFromTheAssetRoot() throws IOException {
        sample("a.png");
        run("bake ~/a.png --size 8 --material pbr -o ~/assets/Textures/Signs").succeeded();
        String text = Files.readString(file("assets/Textures/Signs/a.j3m"));
        assertTrue(text.contains("PBRLighting.j3md") && text.contains("\"Textures/Signs/a.pinch.png\""), text);
        run("bake ~/a.png --size 8 --material unshaded -o ~/game/Signs --asset-root ~/game")
                .succeeded();
        assertTrue(Files.readString(file("game/Signs/a.j3m")).contains("\"Signs/a.pinch.png\""));
        run("bake ~/a.png --size 8 --material pbr -o ~/out --asset-root ~/game").failed(1, "not under the asset root");
    }

    @Test
    void skipsABakeOnlyWhileNothingHasChanged() throws IOException {
        sample("part.png");
        write("a.svg", "<svg viewBox='0 0 64 8'><image href='part.png' width='8' height='8'/></svg>");
        String command = "bake ~/a.svg -o ~/out --skip-unchanged --size ";
        assertFalse(isSkipped(command + 8));
        assertTrue(isSkipped(command + 8));
        assertFalse(isSkipped(command + 9));
        Files.write(file("part.png"), Files.readAllBytes(SampleSources.file("alpha.png")));
        assertFalse(isSkipped(command + 9));
        Files.delete(file("out/a.pinch.png"));
        assertFalse(isSkipped(command + 9));
        assertTrue(isSkipped(command + 9));
    }

    private boolean isSkipped(String command) {
        return run(command).succeeded().out().contains("up to date");
    }

    @Test
    void anOddNameStaysTextInJson() throws IOException {
        String name = "a \"b\"\n= #c";
        run(new String[] {"bake", sample(name + ".png").toString(), "--size", "8"})
                .succeeded();
        String json = run(new String[] {"info", file(name + ".pinchmap").toString(), "--json"})
                .succeeded()
                .out();
        JsonElement first = JsonParser.parseString(json)
                .getAsJsonObject()
                .getAsJsonArray("textures")
                .get(0);
        assertEquals(name + ".signal.png", first.getAsJsonObject().get("file").getAsString());
    }
}
