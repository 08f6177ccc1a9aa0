package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.internal.output.BakeRecord;
import io.github.pinchmap.internal.output.Destination;
import io.github.pinchmap.testing.Models;
import io.github.pinchmap.testing.TestFonts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The one rule for what {@code bake} and {@code sharpen} may replace and delete, on every kind of source. */
class OverwritingTest extends CliCase {
    /** A verb with the flags that make it quick, and a source. */
    private static final Map<String, String> KINDS = Map.of(
            "picture", "bake ~/%s/a.png --method pinchmap --size 8",
            "drawing", "bake ~/%s/a.svg --method vector",
            "font", "bake ~/%s/a.ttf --charset ascii",
            "model", "bake ~/%s/a.gltf",
            "texture", "sharpen ~/%s/a.png",
            "sharpenedModel", "sharpen ~/%s/a.gltf");

    private void texture(String name) throws IOException {
        Files.write(file(name), TextureSamples.named(name));
    }

    /** Makes a source of one kind in a folder, and returns the command that takes it to {@code out}. */
    private String source(String kind, String under) throws IOException {
        switch (kind) {
            case "drawing" -> write(under + "/a.svg", DISC);
            case "font" -> Files.write(file(under + "/a.ttf"), TestFonts.bytes(TestFonts.PIXELS));
            case "picture", "texture" -> texture(under + "/a.png");
            default -> {
                Models.png(file(under + "/skin.png"), Models.noise(8, under.hashCode()));
                Models.gltf(file(under + "/a.gltf"), Models.WHOLE, "skin.png", 10497, 10497);
            }
        }
        return KINDS.get(kind).formatted(under) + " -o ~/out";
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : names("out", "")) {
            contents.put(name, Files.readString(file("out/" + name), StandardCharsets.ISO_8859_1));
        }
        return contents;
    }

    private void delete(String under) throws IOException {
        for (String name : names(under, "")) {
            Files.delete(file(under + "/" + name));
        }
    }

    private void assertRefusedUntilForced(String line, String... parts) throws IOException {
        Map<String, String> before = contents();
        Outcome refused = run(line);
        refused.failed(Main.BAD_INPUT, parts);
        assertTrue(refused.err().contains("--force"), refused.err());
        assertEquals(before, contents());
        run(line + " --force").succeeded();
        assertNotEquals(before, contents());
        run(line).succeeded();
    }

    @ParameterizedTest
    @CsvSource({
        "picture, a.signal.png,",
        "picture, a.pinchmap,",
        "picture, a.j3m, --material pbr",
        "picture, a.compare.png, --compare",
        "drawing, a.far.png,",
        "drawing, a.j3m, --material unshaded",
        "font, a.fnt,",
        "font, a.vector.png,",
        "model, a.j3o,",
        "model, a.baked,",
        "model, a.skin.png,",
        "sharpenedModel, a.j3o,"
    })
    void theUsersFileIsReplacedOnlyByForce(String kind, String name, String flags) throws IOException {
        String line = source(kind, "art") + (flags == null ? "" : " " + flags);
        if (name.endsWith(".png")) {
            sample("out/" + name);
        } else {
            write("out/" + name, "Material Mine : MatDefs/Pinchmap/Lighting.j3md {}");
        }
        assertRefusedUntilForced(line, name);
    }

    @Test
    void theUsersFileIsNoMorePartOfABakeForLyingBesideOne() throws IOException {
        String line = source("picture", "art");
        run(line).succeeded();
        sample("out/a.silhouette.png");
        write("out/a.j3m", "mine");
        run(line).succeeded();
        assertEquals("mine", Files.readString(file("out/a.j3m")));
        assertRefusedUntilForced(line.replace("pinchmap", "silmap"), "a.silhouette.png");
        assertRefusedUntilForced(line + " --material pbr", "a.j3m");
        source("model", "art");
        sample("out/a.compare.png");
        run("bake ~/art/a.gltf -o ~/out --compare").failed(Main.BAD_INPUT, "a.compare.png");
    }

    @ParameterizedTest
    @CsvSource({
        "picture, picture",
        "picture, drawing",
        "drawing, texture",
        "texture, picture",
        "font, drawing",
        "picture, font",
        "model, sharpenedModel"
    })
    void anotherSourcesResultStaysWhileThatSourceDoes(String first, String second) throws IOException {
        String one = source(first, "one");
        String two = source(second, "two");
        run(one).succeeded();
        assertRefusedUntilForced(two, "made from " + file("one/a"));
        Map<String, String> forced = contents();
        run(one).failed(Main.BAD_INPUT, "made from " + file("two/a"));
        delete("out");
        run(two).succeeded();
        assertEquals(contents(), forced, "nothing is left of the first");
        delete("two");
        run(one).succeeded();
    }

    @Test
    void aModelsMapIsNotAnotherPicturesBake() throws IOException {
        Models.png(file("art/skin.png"), Models.decal(128));
        Models.gltf(file("art/a.gltf"), Models.WHOLE, "skin.png", 10497, 10497);
        String model = "bake ~/art/a.gltf -o ~/out --max-bytes 4k";
        run(model).succeeded();
        assertEquals(List.of("a.skin.pinchmap"), names("out", ".pinchmap"));
        run(model).succeeded();
        write("art/a.skin.svg", DISC);
        assertRefusedUntilForced("bake ~/art/a.skin.svg -o ~/out --method vector", "a.j3o");
        run(model).failed(Main.BAD_INPUT, "a.skin.");
        run("bake ~/art/a.gltf -o ~/out --max-bytes 1m").succeeded();
        assertEquals(Method.VECTOR, bake("out/a.skin").layout().method());
    }

    @Test
    void notEvenForceReplacesAnotherSourceOfTheSameCommand() throws IOException {
        String line = source("model", "art");
        byte[] mine = Files.readAllBytes(sample("out/a.skin.png"));
        run(line.replace("bake", "sharpen") + " --force ~/out/a.skin.png").failed(Main.BAD_INPUT, "an input");
        assertArrayEquals(mine, Files.readAllBytes(file("out/a.skin.png")));
    }

    @Test
    void renderTakesForceToo() throws IOException {
        run(source("drawing", "art")).succeeded();
        sample("out/a.png");
        run("render ~/out/a.pinchmap --cpu --size 8").failed(Main.BAD_INPUT, "a.png");
        run("render ~/out/a.pinchmap --cpu --size 8 --force").succeeded();
        assertTrue(Renderings.isRendering(file("out/a.png")));
    }

    @Test
    void whatWasEditedIsTheUsers() throws IOException {
        String line = source("picture", "art") + " --material lighting";
        run(line).succeeded();
        Path j3m = file("out/a.j3m");
        Files.writeString(j3m, Files.readString(j3m).replace("\n", "\r\n"));
        String stale = run("bake ~/art/a.png --method silmap --size 8 -o ~/out")
                .succeeded()
                .err();
        assertTrue(stale.contains("a.j3m was written for the earlier images"), stale);
        run(line + " --wrap repeat").succeeded();
        Files.writeString(j3m, Files.readString(j3m).replace("Trilinear", "NearestNoMipMaps"));
        assertRefusedUntilForced(line, "a.j3m", "has been changed");

        String model = source("model", "art");
        run(model).succeeded();
        Models.j3o(file("out/a.j3o"), Models.load(file("art/a.gltf")));
        assertRefusedUntilForced(model, "a.j3o", "has been changed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"version1/pinchmap", "version1/curves", "version2/maps", "version2/vector"})
    void anEarlierReleasesBakeIsReplacedWhole(String fixture) throws IOException {
        String name = copyFixture(fixture);
        texture("art/" + name + ".png");
        run("sharpen ~/art -o ~/out").failed(Main.BAD_INPUT, "another kind of source");
        run("bake ~/art -o ~/out --method silmap --size 8").succeeded();
        assertEquals(bake("out/" + name).images().size() + 1, names("out", "").size());
    }

    private String copyFixture(String fixture) throws IOException {
        Path stem = Path.of("src/test/resources", fixture);
        try (Stream<Path> files = Files.list(stem.getParent())) {
            for (Path file : files.toList()) {
                if (file.getFileName().toString().startsWith(stem.getFileName() + ".")) {
                    Files.copy(file, file("out/" + file.getFileName()));
                }
            }
        }
        return stem.getFileName().toString();
    }

    @Test
    void anEarlierReleasesMaterialIsReplacedUnlessItWasEdited() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/released"))) {
            for (Path saved :
                    files.filter(file -> file.toString().endsWith(".j3m")).toList()) {
                String name = saved.getFileName().toString().replaceFirst("\\..*", "");
                Path j3m = write("out/" + name + ".j3m", Files.readString(saved));
                BakeRecord record = BakeRecord.of(file("out/" + name + ".pinchmap"));
                assertEquals(List.of(j3m), record.extras(), saved.toString());
                Files.writeString(
                        j3m, Files.readString(saved).replaceFirst("    }", "        EdgeSoftness : 2\n    }"));
                assertTrue(record.isEdited(j3m), saved.toString());
            }
        }
    }

    @Test
    void aRebakeRemovesAFontsSparePages() throws IOException {
        copyFixture("version2/font");
        for (String page : List.of("font.page2", "font.page3")) {
            BakeFiles.save(bake("out/font"), file("out/" + page + ".pinchmap"));
        }
        write("art/font.page2.svg", DISC);
        run("bake ~/art/font.page2.svg -o ~/out --method vector")
                .failed(Main.BAD_INPUT, "is a part of", "font.pinchmap");
        write("art/font.svg", DISC);
        run("bake ~/art/font.svg -o ~/out --method vector").failed(Main.BAD_INPUT, "another kind of source");
        Files.write(file("art/font.ttf"), TestFonts.bytes(TestFonts.PIXELS));
        run("bake ~/art/font.ttf -o ~/out --charset ascii").succeeded();
        assertEquals(List.of("font.far.png", "font.fnt", "font.pinchmap", "font.vector.png"), names("out", ""));
    }

    @Test
    void aRebakeRemovesTheCopiesThatNothingKeepsAnyMore() throws IOException {
        texture("art/a.png");
        texture("art/b.png");
        texture("art/r.tga");
        run("sharpen ~/art/a.png -o ~/out --with roughness=" + file("art/r.tga"))
                .succeeded();
        run("sharpen ~/art/b.png -o ~/out --with roughness=" + file("art/r.tga"))
                .succeeded();
        run("sharpen ~/art/a.png -o ~/out").succeeded();
        assertTrue(Files.exists(file("out/r.tga")));
        run("bake ~/art/a.png -o ~/out --method pinchmap --size 8").succeeded();
        assertFalse(Files.exists(file("out/a.png")));
    }

    /** The files are renamed into place one by one, so a kill leaves some of the new ones among the old. */
    @ParameterizedTest
    @CsvSource({
        "picture, a.pinchmap, --wrap repeat",
        "drawing, a.pinchmap, --wrap repeat",
        "font, a.pinchmap, --outline 0.05",
        "texture, a.pinchmap, --max-bytes 1k",
        "model, a.j3o, --max-bytes 100"
    })
    void aRunThatWasKilledIsNoObstacle(String kind, String last, String otherFlags) throws IOException {
        String line = source(kind, "art");
        run(line + " " + otherFlags).succeeded();
        Map<String, String> wanted = contents();
        delete("out");
        run(line).succeeded();
        Files.delete(file("out/" + last));
        run(line + " " + otherFlags).succeeded();
        assertEquals(wanted.keySet(), contents().keySet());

        for (String name : names("out", "")) {
            byte[] whole = Files.readAllBytes(file("out/" + name));
            Files.write(file("out/" + name), Arrays.copyOf(whole, whole.length / 3));
        }
        run(line + " " + otherFlags).succeeded();
        assertEquals(wanted, contents());
    }

    @Test
    void theImagesOfAKilledRunOfAnotherMethodAreRemoved() throws IOException {
        String line = source("picture", "art");
        run(line).succeeded();
        Files.delete(file("out/a.pinchmap"));
        run(line.replace("pinchmap", "bilevel")).succeeded();
        assertEquals(List.of("a.far.png", "a.level.png", "a.pinchmap"), names("out", ""));
    }

    @Test
    void aBakeThatWritesTheTextureItKeepsOwnsIt() throws IOException {
        run(source("texture", "art")).succeeded();
        Bake sharpened = bake("out/a");
        delete("out");
        Path descriptor = file("out/a.pinchmap");
        for (Bake next : List.of(sharpened, sharpened)) {
            BakeRecord earlier = BakeRecord.of(descriptor);
            new Destination(file("art/a.png"), earlier, Set.of(), false)
                    .save(earlier.signed(BakeFiles.encode(next, descriptor), file("art/a.png")));
        }
        run("bake ~/out").failed(Main.BAD_INPUT, "holds no");
        run("bake ~/art -o ~/out --method bilevel --size 8").succeeded();
        assertEquals(List.of("a.far.png", "a.level.png", "a.pinchmap"), names("out", ""));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void linksAndMovesDoNotMakeASourceAnother() throws IOException {
        String line = source("picture", "game/art=#").replace("~/out", "~/game/out");
        Files.createSymbolicLink(file("game/out"), Files.createDirectories(file("far/away/out")));
        run(line).succeeded();
        run(line.replace("~/game/out", "~/far/away/out")).succeeded();
        Files.createSymbolicLink(file("link"), file("game"));
        run(line.replace("~/game", "~/link")).succeeded();
        run(source("drawing", "other").replace("~/out", "~/link/out")).failed(Main.BAD_INPUT, "made from");

        Files.createSymbolicLink(file("out/a.pinch.png"), file("unmounted.png"));
        run(source("picture", "art")).failed(Main.BAD_INPUT, "a.pinch.png");
    }

    @ParameterizedTest
    @ValueSource(strings = {"picture", "font", "model", "texture"})
    void pruningDeletesWhatADeletedSourceLeftAndNothingElse(String kind) throws IOException {
        write("out/notes.txt", "mine");
        write("elsewhere/b.svg", DISC);
        run("bake ~/elsewhere -o ~/out --method vector").succeeded();
        copyFixture("version1/silmap");
        Map<String, String> others = contents();
        boolean isPicture = kind.equals("picture") || kind.equals("texture");
        run(source(kind, "art/deep") + "/deep" + (isPicture ? " --material pbr --compare" : ""))
                .succeeded();
        delete("elsewhere");
        delete("art");
        String prune = KINDS.get(kind).split(" ", 2)[0] + " ~/art -o ~/out";
        run(prune).failed(Main.BAD_INPUT, "holds no");
        assertNotEquals(others, contents());
        assertTrue(run(prune + " --prune").succeeded().out().contains("deleted, since " + file("art/deep/a")));
        assertEquals(others, contents());
        assertFalse(Files.exists(folder.resolve("out/deep")));
    }

    @Test
    void pruningSparesWhatMovedWhatWasEditedAndWhatIsStillUsed() throws IOException {
        for (String name : List.of("a", "b", "c")) {
            texture("art/" + name + ".png");
        }
        String flags = " -o ~/out --method pinchmap --size 8 --material pbr --skip-unchanged";
        run("bake ~/art" + flags).succeeded();
        Files.move(file("art/a.png"), file("moved/a.png"));
        assertTrue(run("bake ~/moved" + flags).succeeded().out().contains("up to date"));
        Files.writeString(file("out/b.j3m"), "// mine\n", StandardOpenOption.APPEND);
        Files.copy(file("out/c.pinchmap"), file("out/mine.pinchmap"));
        Files.setLastModifiedTime(write("out/.pinchmap-1f.tmp", "abandoned"), FileTime.fromMillis(0));
        write("out/.pinchmap-2f.tmp", "in use");
        delete("art");
        run("bake ~/gone --prune" + flags).failed(Main.BAD_INPUT, "no such file");
        run("bake ~/moved/a.png --prune" + flags).failed(Main.BAD_USAGE, "--prune");
        assertTrue(run("bake ~/art --prune" + flags).succeeded().err().contains("b.j3m"));
        assertEquals(List.of("a.pinchmap", "mine.pinchmap"), names("out", ".pinchmap"));
        assertEquals(List.of("a.j3m", "b.j3m"), names("out", ".j3m"));
        assertEquals(List.of(".pinchmap-2f.tmp"), names("out", ".tmp"));
        assertEquals(bake("out/a"), bake("out/mine"));
    }

    @Test
    void aMapNamedLikeALayerIsASourceOfItsOwn() throws IOException {
        texture("art/hull.png");
        texture("art/hull.roughness.png");
        for (int time = 0; time < 2; time++) {
            assertEquals(
                    2,
                    run("bake ~/art --method pinchmap --size 8")
                                    .succeeded()
                                    .out()
                                    .split("PSNR", -1)
                                    .length
                            - 1);
        }
    }
}
