package io.github.pinchmap.cli;

import static io.github.pinchmap.cli.TextureSamples.SIDE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options of {@code sharpen}, and how it gets on with earlier runs and the other verbs. */
class SharpenCommandTest extends CliCase {
    /** Saves a disc that bears no rendering's mark. */
    private byte[] disc(String name) throws IOException {
        return Files.readAllBytes(Files.write(file(name), TextureSamples.named(name)));
    }

    private void grain(String name) throws IOException {
        float[] greys = new float[SIDE * SIDE];
        Random random = new Random(1);
        for (int at = 0; at < greys.length; at++) {
            greys[at] = 0.4f + 0.2f * random.nextFloat();
        }
        write(name, Picture.painted(SIDE, SIDE, (x, y, rgba) -> {
            Arrays.fill(rgba, greys[y * SIDE + x]);
            rgba[3] = 1;
        }));
    }

    private static void assertHas(String text, String part) {
        assertTrue(text.contains(part), text);
    }

    @Test
    void itSaysWhatWasAddedAndRemovesWhatIsStale() throws IOException {
        disc("a.png");
        assertHas(
                run("sharpen ~/a.png --material unshaded").succeeded().out(),
                " of " + bake("a").bytes() + " bytes");
        assertHas(run("info ~/a.pinchmap --json").succeeded().out(), "\"keptTextures\": [{\"layer\": \"signal\"");
        grain("a.png");
        assertHas(run("info ~/a.pinchmap").succeeded().err(), "a.png has changed since it was sharpened");
        assertHas(run("render ~/a.pinchmap --cpu --size 8 -o ~/r").succeeded().err(), "a.png has changed");
        Outcome again = run("sharpen ~/a.png").succeeded();
        assertHas(again.out(), "added nothing");
        assertHas(again.err(), "a.j3m was written for the earlier images");
        assertEquals(List.of("a.j3m", "a.pinchmap", "a.png", "r/a.png"), names("", ""));
    }

    @Test
    void aNormalMapIsToldByItsLooksUnlessTheKindIsGiven() throws IOException {
        write("n.png", Picture.painted(SIDE, SIDE, (x, y, rgba) -> {
            Arrays.fill(rgba, 1);
            rgba[0] = x < SIDE / 2 ? 0.2f : 0.8f;
            rgba[1] = 0.5f;
            rgba[2] = 0.9f;
        }));
        run("sharpen ~/n.png").succeeded();
        assertEquals(Kind.NORMAL, bake("n").layout().kind());
        assertHas(run("sharpen ~/n.png --kind color").succeeded().err(), "looks like a normal map");
        run("sharpen ~/n.png --kind data").succeeded();
        assertEquals(Kind.DATA, bake("n").layout().kind());
    }

    @Test
    void maxBytesBoundsWhatIsAdded() throws IOException {
        disc("a.png");
        run("sharpen ~/a.png --max-bytes 1k").succeeded();
        assertEquals(1024, bake("a").bytes());
        assertHas(run("sharpen ~/a.png --max-bytes 10").succeeded().out(), "fits in 10 bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"clamp", "repeat", "mirror"})
    void theMaterialDrawsWhatTheDescriptorDoes(String wrap) throws IOException {
        disc("a.tga");
        run("sharpen ~/a.tga -o ~/game/T --asset-root ~/game --material unshaded --wrap " + wrap)
                .succeeded();
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(file("game").toString(), FolderLocator.class);
        Material applied = Gl.unshaded(Pinchmaps.load(assets, "T/a.pinchmap"), false);
        Picture expected = Gl.quad(applied, 192, 192, -0.5f, -0.5f, 2);
        Picture drawn = Gl.quad(assets.loadMaterial("T/a.j3m"), 192, 192, -0.5f, -0.5f, 2);
        assertEquals(1, drawn.get(90, 84, 0), 0.01f);
        for (int at = 0; at < 192 * 192; at++) {
            assertEquals(expected.get(at % 192, at / 192, 0), drawn.get(at % 192, at / 192, 0), 0.01f);
        }
    }

    @Test
    void oneClearTexelMakesTheMaterialBlend() throws IOException {
        write("a.png", Picture.painted(4096, 4, (x, y, rgba) -> Arrays.fill(rgba, x == 8 && y == 1 ? 0.9f : 1)));
        run("sharpen ~/a.png --material lighting").succeeded();
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(folder.toString(), FolderLocator.class);
        assertEquals(
                RenderState.BlendMode.Alpha,
                assets.loadMaterial("a.j3m").getAdditionalRenderState().getBlendMode());
    }

    @Test
    void onlyWhatChangedIsDoneAgain() throws IOException {
        disc("a.png");
        disc("r.tga");
        String line = "sharpen ~/a.png -o ~/out --with roughness=" + file("r.tga") + " --skip-unchanged --compare";
        run(line).succeeded();
        assertEquals(List.of("a.compare.png", "a.pinch.png", "a.pinchmap", "a.png", "r.tga"), names("out", ""));
        assertHas(run(line).out(), "up to date");
        grain("a.png");
        assertHas(run(line).succeeded().out(), "added nothing");
        assertEquals(-1, Files.mismatch(file("a.png"), file("out/a.png")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.pinch.png", "a.pinchmap", "a.j3m", "a.compare.png"})
    void aFileInTheWayIsReplacedOnlyByForce(String name) throws IOException {
        disc("a.png");
        Path mine = write("out/" + name, "mine");
        String line = "sharpen ~/a.png -o ~/out --material pbr --compare";
        run(line).failed(Main.BAD_INPUT, name, "--force");
        assertEquals("mine", Files.readString(mine));
        run(line + " --force").succeeded();
        assertEquals(5, names("out", "").size());
    }

    @Test
    void aFolderGivesTheSameSourcesEveryTime() throws IOException {
        disc("t/hull.png");
        disc("t/hull.emissive.png");
        disc("t/deep/b.dds");
        for (String flags : List.of(" -o ~/t/out", " -o ~/t/out", " --compare", "", " -o ~/other")) {
            String out = run("sharpen ~/t" + flags).succeeded().out();
            assertEquals(3, out.lines().filter(line -> line.contains("is kept")).count(), flags + out);
        }
        assertHas(run("sharpen ~/t/out").succeeded().out(), "hull.png");
    }

    @Test
    void renderReplacesNeitherTheTextureNorItsOriginal() throws IOException {
        byte[] original = disc("src/a.png");
        run("sharpen ~/src/a.png -o ~/out").succeeded();
        for (String target : List.of("out", "src")) {
            run("render ~/out/a.pinchmap --cpu --size 8 --overwrite -o ~/" + target)
                    .succeeded();
            assertArrayEquals(original, Files.readAllBytes(file(target + "/a.png")));
            assertTrue(Renderings.isRendering(file(target + "/a.rendered.png")));
        }
        disc("other/a.tga");
        run("sharpen ~/other/a.tga").succeeded();
        run("render ~/other/a.pinchmap --cpu --size 8 --overwrite -o ~/out").succeeded();
        assertArrayEquals(original, Files.readAllBytes(file("out/a.png")));
    }

    @Test
    void texturesOfOneNameInTwoFoldersAreNotConfused() throws IOException {
        disc("x/a.png");
        grain("y/a.png");
        run("sharpen ~/x ~/y").succeeded();
        Size size = new Size(SIDE, SIDE);
        assertEquals(
                0,
                QuadView.draw(Gl.engine(false), file("x/a.pinchmap"), size, Crop.WHOLE, null)
                        .get(0, 0, 0));
        assertEquals(
                128,
                QuadView.draw(Gl.engine(false), file("y/a.pinchmap"), size, Crop.WHOLE, null)
                        .get(0, 0, 0),
                27);
    }

    @Test
    void bakeAndSharpenLoseNothingOfTheUsers() throws IOException {
        byte[] original = disc("a.png");
        disc("a.roughness.png");
        disc("r.png");
        String bake = "bake ~/a.png --method pinchmap --size 16";
        String sharpen = "sharpen ~/a.png --with roughness=" + file("a.roughness.png");
        run(sharpen).succeeded();
        run(bake + " --with roughness=" + file("r.png")).failed(Main.BAD_INPUT, "a.roughness.png", "keeps");
        assertHas(run(bake).succeeded().err(), "is now a bake");
        assertHas(run(sharpen).succeeded().err(), "is now a sharpened texture");
        assertFalse(Files.exists(file("a.signal.png")));
        assertArrayEquals(original, Files.readAllBytes(file("a.png")));
        assertArrayEquals(original, Files.readAllBytes(file("a.roughness.png")));
    }

    @Test
    void aBakesImageThatIsNowKeptIsNotDeleted() throws IOException {
        disc("a.png");
        disc("r.png");
        run("bake ~/a.png --method pinchmap --size 16 --with roughness=" + file("r.png"))
                .succeeded();
        run("sharpen ~/a.png --force --with roughness=" + file("a.roughness.png"))
                .succeeded();
        assertTrue(bake("a").images().containsKey(Layer.ROUGHNESS));
    }

    @Test
    void aLoadedTextureCanBeSavedAndTheUsersFilesStay() throws IOException {
        disc("a.dds");
        byte[] map = disc("a.roughness.png");
        run("sharpen ~/a.dds --with roughness=" + file("a.roughness.png")).succeeded();
        Bake loaded = bake("a");
        for (String name : List.of("b", "a")) {
            BakeFiles.save(loaded, file(name + ".pinchmap"));
            assertEquals(Method.SHARPENED, bake(name).layout().method());
            for (Layer layer : loaded.images().keySet()) {
                assertArrayEquals(
                        loaded.image(layer).bytes(), bake(name).image(layer).bytes());
            }
        }
        assertArrayEquals(map, Files.readAllBytes(file("a.roughness.png")));
        assertTrue(Files.exists(file("a.dds")));
    }

    @Test
    void aMissingImageCallsForSharpeningAgain() throws IOException {
        disc("a.png");
        run("sharpen ~/a.png").succeeded();
        Files.delete(file("a.pinch.png"));
        run("info ~/a.pinchmap").failed(Main.BAD_INPUT, "a.pinch.png", "sharpen it again");
    }

    @Test
    void bakeRefusesWhatOnlySharpenDoes() throws IOException {
        disc("a.png");
        run("bake ~/a.png --method sharpened").failed(2, "sharpen");
    }

    @Test
    void bakeTakesDataToo() throws IOException {
        disc("a.png");
        run("bake ~/a.png --kind data --size 16").succeeded();
        assertEquals(Kind.DATA, BakeFiles.load(file("a.pinchmap")).layout().kind());
    }
}
