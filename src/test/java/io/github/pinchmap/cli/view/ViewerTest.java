package io.github.pinchmap.cli.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.DesktopAssetManager;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.cli.Main;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.testing.Processes;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The viewer, on files made here. What needs OpenGL runs in a process of its own. */
class ViewerTest {
    private static final String CORNERS = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n";

    @TempDir
    Path folder;

    /** Red in the top left quarter, blue elsewhere. */
    private Path bake(int side) throws IOException {
        Picture art = Picture.painted(64, 64, (x, y, rgba) -> {
            rgba[0] = x < 32 && y < 32 ? 1 : 0;
            rgba[2] = 1 - rgba[0];
            rgba[3] = 1;
        });
        Path file = folder.resolve("corner.pinchmap");
        BakeFiles.save(
                Baker.bake(art, BakeOptions.defaults().withSize(new Size(side, side)))
                        .bake(),
                file);
        return file;
    }

    /** Normals, green up: the top half faces down and the bottom half up. */
    private Path valley() throws IOException {
        Picture art = Picture.painted(64, 64, (x, y, rgba) -> {
            rgba[0] = 0.5f;
            rgba[1] = y < 32 ? 0.2f : 0.8f;
            rgba[2] = 0.9f;
            rgba[3] = 1;
        });
        Path file = folder.resolve("valley.pinchmap");
        BakeOptions options = BakeOptions.defaults().withKind(Kind.NORMAL).withSize(new Size(16, 16));
        BakeFiles.save(Baker.bake(art, options).bake(), file);
        return file;
    }

    /** A square with UVs. Only the GLB has normals and tangents, and none has a material. */
    private Path model(String kind) throws IOException {
        Path file = folder.resolve("My Square." + kind);
        switch (kind) {
            case "obj" -> Files.writeString(file, CORNERS + "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n");
            case "j3o" -> BinaryExporter.getInstance().save(new Geometry("square", new Quad(1, 1)), file.toFile());
            default -> writeGltf(file, kind.equals("glb"));
        }
        return file;
    }

    private static void writeGltf(Path file, boolean binary) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(288).order(ByteOrder.LITTLE_ENDIAN);
        data.asFloatBuffer()
                .put(new float[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, -1, 0, 1, 1, 0, -1, 1, 0})
                .put(new float[] {0, 1, 1, 1, 1, 0, 0, 1, 1, 0, 0, 0});
        for (int vertex = 0; vertex < 6; vertex++) {
            data.putFloat(128 + 12 * vertex, 1).putFloat(192 + 16 * vertex, 1).putFloat(204 + 16 * vertex, 1);
        }
        String json = """
                {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1%s}}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 6, "type": "VEC3"},
                               {"bufferView": 1, "componentType": 5126, "count": 6, "type": "VEC2"},
                               {"bufferView": 2, "componentType": 5126, "count": 6, "type": "VEC3"},
                               {"bufferView": 3, "componentType": 5126, "count": 6, "type": "VEC4"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 72}, {"buffer": 0, "byteOffset": 72, "byteLength": 48},
                                 {"buffer": 0, "byteOffset": 120, "byteLength": 72},
                                 {"buffer": 0, "byteOffset": 192, "byteLength": 96}],
                 "buffers": [{%s"byteLength": 288}]}
                """.formatted(
                        binary ? ", \"NORMAL\": 2, \"TANGENT\": 3" : "", binary ? "" : "\"uri\": \"square.bin\", ");
        if (!binary) {
            Files.write(file.resolveSibling("square.bin"), data.array());
            Files.writeString(file, json);
            return;
        }
        byte[] text = (json + " ".repeat(-json.length() & 3)).getBytes(StandardCharsets.UTF_8);
        ByteBuffer glb = ByteBuffer.allocate(316 + text.length).order(data.order());
        glb.putInt(0x46546C67).putInt(2).putInt(glb.capacity());
        glb.putInt(text.length)
                .putInt(0x4E4F534A)
                .put(text)
                .putInt(288)
                .putInt(0x004E4942)
                .put(data);
        Files.write(file, glb.array());
    }

    private static String run(int status, Object... words) throws IOException, InterruptedException {
        return Processes.run(status, Main.class, words);
    }

    static List<String> kinds() {
        return List.of("obj", "gltf", "glb", "j3o");
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void showsColourAndNormalsUprightOnEachKindOfModel(String kind) throws IOException, InterruptedException {
        Path shot = folder.resolve("shot.png");
        run(0, "view", bake(16), valley(), "--model", model(kind), "--screenshot", shot, "--size", 100);
        Picture picture = Pictures.read(shot);
        for (int x : new int[] {38, 62}) {
            for (int y : new int[] {38, 62}) {
                float redness = picture.get(x, y, 0) - picture.get(x, y, 2);
                assertTrue((x < 50 && y < 50 ? redness : -redness) > 0.3f, x + ", " + y + ": " + redness);
            }
        }
        assertTrue(
                picture.get(62, 62, 2) > picture.get(62, 38, 2) + 0.1f, "the wall that faces up must be the brighter");
    }

    @Test
    void theManualsCommandRuns() throws IOException, InterruptedException {
        String line = Files.readAllLines(Path.of("docs", "demo-and-viewer.md")).stream()
                .filter(text -> text.startsWith("./run view "))
                .findFirst()
                .orElseThrow();
        Path shot = folder.resolve("shot.png");
        List<Object> words =
                new ArrayList<>(List.of(line.substring("./run ".length()).split(" ")));
        words.addAll(List.of("--screenshot", shot, "--size", "96x64"));
        run(0, words.toArray());
        assertEquals(96, Pictures.read(shot).width());
    }

    @Test
    void aQuadHasThePicturesProportions() throws IOException, InterruptedException {
        Path shot = folder.resolve("shot.png");
        run(0, "view", "Textures/Pinchmap/engraving.pinchmap", "--screenshot", shot, "--size", 115);
        Picture picture = Pictures.read(shot);
        // 100 by 50 pixels, on a dark ground.
        assertTrue(picture.get(10, 57, 0) > 0.3f && picture.get(57, 34, 0) > 0.3f);
        assertTrue(picture.get(57, 30, 0) < 0.2f);
    }

    @Test
    void saysWhatIsWrongWithAModel() throws IOException, InterruptedException {
        Path bare = Files.writeString(folder.resolve("bare.obj"), CORNERS + "f 1 2 3 4\n");
        Path shot = folder.resolve("shot.png");
        String said = run(1, "view", bake(16), "--model", bare, "--screenshot", shot);
        assertTrue(said.contains("bare.obj: the model has no UVs"), said);
        assertFalse(Files.exists(shot));
        for (Path bad : List.of(
                Files.writeString(folder.resolve("cut.gltf"), "{\"asset\":"),
                Files.writeString(folder.resolve("empty.j3o"), ""),
                Files.writeString(folder.resolve("model.blend"), ""),
                folder.resolve("gone.glb"))) {
            BadFileException failure =
                    assertThrows(BadFileException.class, () -> Subject.load(bad, false, new DesktopAssetManager(true)));
            assertTrue(failure.getMessage().startsWith(bad.toString()));
        }
    }

    @Test
    void aScreenshotNeverReplacesOtherFiles() throws IOException {
        Path art = Files.writeString(folder.resolve("art.png"), "precious");
        PrintWriter said = new PrintWriter(new StringWriter());
        assertEquals(1, Main.run(said, said, "view", bake(16).toString(), "--screenshot", art.toString()));
        assertEquals("precious", Files.readString(art));
    }

    @Test
    void reloadsAChangedBakeAndOutlastsADamagedOne() throws IOException {
        WatchedBake watched = new WatchedBake(bake(16));
        assertFalse(watched.refresh());
        Files.writeString(folder.resolve("corner.signal.png"), "half written");
        assertThrows(BadFileException.class, watched::refresh);
        assertFalse(watched.refresh());
        assertEquals(16, watched.bake().size().width());
        bake(24);
        assertTrue(watched.refresh());
        assertEquals(24, watched.bake().size().width());
    }
}
