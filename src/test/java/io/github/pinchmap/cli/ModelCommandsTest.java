package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.scene.Spatial;
import com.jme3.scene.control.BillboardControl;
import com.jme3.texture.Texture;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.ModelOptions;
import io.github.pinchmap.bakery.ModelResult;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Models;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models on the command line. */
class ModelCommandsTest extends CliCase {
    private Path obj(String name) throws IOException {
        Models.png(file(name).resolveSibling("skin.png"), Models.decal(32));
        return Models.obj(file(name), "skin.png");
    }

    private Path gltf(String name, String image) throws IOException {
        return Models.gltf(file(name), Models.WHOLE, image, 10497, 10497);
    }

    @Test
    void theTableSaysWhatEachMapBecameAndTheResultLoadsFromTheAssetRoot() throws IOException {
        obj("ship.v2.obj");
        String out = run("bake ~/ship.v2.obj -o ~/assets/Models --max-bytes 400")
                .succeeded()
                .out();
        assertTrue(out.matches("(?s).*skin.png +DiffuseMap +texture 10x10 +4096 +400 +[\\d.]+ dB +[\\d.]+ dB.*"), out);
        assertTrue(out.contains("load it as Models/ship.j3o"), out);
        Spatial ship = Games.assets(file("assets")).loadModel("Models/ship.j3o");
        Texture skin = Scenes.geometries(ship).get(0).getMaterial().getParamValue("DiffuseMap");
        assertEquals(10, skin.getImage().getWidth());
    }

    @Test
    void theManualsCodeAndTheCommandWriteTheSame() throws IOException {
        Path source = obj("ship.obj");
        Path j3o = file("library/ship.j3o");

        ModelResult result = Bakery.bakeModel(source, ModelOptions.defaults().withMaxBytes(2048));
        result.warnings().forEach(System.err::println);
        result.save(j3o);

        run("bake ~/ship.obj -o ~/cli --max-bytes 2k").succeeded();
        assertEquals(names("library", ""), names("cli", ""));
        for (String name : names("cli", "")) {
            assertEquals(-1, Files.mismatch(file("library/" + name), file("cli/" + name)), name);
        }
    }

    @Test
    void aRebakeReplacesItsOwnFilesAndSkipsWhatIsUnchanged() throws IOException {
        obj("ship.obj");
        String command = "bake ~/ship.obj -o ~/out --skip-unchanged --max-bytes 400";
        run(command).succeeded();
        assertTrue(run(command).out().contains("up to date"));
        Models.png(file("skin.png"), Models.noise(32, 1));
        assertFalse(run(command).out().contains("up to date"));
        Files.move(file("skin.png"), file("hull.png"));
        Models.obj(file("ship.obj"), "hull.png");
        run(command).succeeded();
        assertEquals(List.of("ship.baked", "ship.hull.png", "ship.j3o"), names("out", ""));
        run("bake ~/out").failed(1, "no pictures");
    }

    @Test
    void neitherTheSourceNorAnotherJ3oIsOverwritten() throws IOException {
        Path own = Models.j3o(file("ship.j3o"), Models.load(obj("ship.obj")));
        byte[] before = Files.readAllBytes(own);
        run("bake ~/ship.j3o").failed(1, "ship.j3o", "an input");
        run("bake ~/ship.obj").failed(1, "ship.j3o", "not from an earlier bake");
        assertArrayEquals(before, Files.readAllBytes(own));
    }

    @Test
    void onlyTheFolderAndTheAssetRootAreRead() throws IOException {
        Path secret = Models.png(file("secret.png"), Models.noise(8, 1));
        Files.createSymbolicLink(file("model/link.png"), secret);
        for (String image :
                List.of("../secret.png", secret.toString(), secret.toUri().toString(), "link.png")) {
            gltf("model/ship.gltf", image.replace('\\', '/'));
            Outcome outcome = run("bake ~/model/ship.gltf -o ~/out").succeeded();
            assertTrue(outcome.err().contains("is not in the model's folder"), outcome.err());
            assertEquals(List.of(), names("out", ".png"));
        }
        gltf("model/ship.gltf", "../secret.png");
        assertEquals(
                "",
                run("bake ~/model/ship.gltf -o ~/out --asset-root ~")
                        .succeeded()
                        .err());
        assertEquals(List.of("ship.secret.png"), names("out", ".png"));
    }

    @Test
    void xmlOpensNoDtdAndNoEntity() throws IOException {
        String outside =
                write("outside.dtd", "this would stop the parser").toUri().toString();
        Models.ogre(
                file("model/ship.mesh.xml"), "<?xml version='1.0'?><!DOCTYPE mesh SYSTEM '" + outside + "'>", "none");
        run("bake ~/model/ship.mesh.xml").succeeded();
        Models.ogre(
                file("model/ship.mesh.xml"), "<!DOCTYPE mesh [<!ENTITY % e SYSTEM '" + outside + "'> %e;]>", "none");
        run("bake ~/model/ship.mesh.xml").failed(1, "ship.mesh.xml", "DOCTYPE");
    }

    @Test
    void aMaterialIsFoundFromTheFoldersNameOrBesideABareMesh() throws IOException {
        Models.png(file("Models/Ship/skin.png"), Models.noise(8, 1));
        write("Models/Ship/ship.j3m", """
                Material Ship : Common/MatDefs/Light/Lighting.j3md {
                    MaterialParameters {
                        DiffuseMap : Models/Ship/skin.png
                    }
                }
                """);
        Models.ogre(file("Models/Ship/ship.mesh.xml"), "", "Models/Ship/ship.j3m");
        Outcome named = run("bake ~/Models/Ship/ship.mesh.xml -o ~/out").succeeded();
        assertTrue(named.out().contains("skin.png") && named.err().isEmpty(), named.toString());
        Models.ogre(file("Models/Ship/ship.mesh.xml"), "", "none");
        Outcome bare = run("bake ~/Models/Ship/ship.mesh.xml -o ~/out").succeeded();
        assertTrue(bare.out().contains("skin.png") && bare.err().contains("takes ship.j3m"), bare.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gltf", "glb", "obj", "mesh.xml", "scene", "j3o"})
    void aDamagedModelIsNamed(String ending) throws IOException {
        run("bake ~/ship." + ending + " -o ~/out").failed(1, "ship." + ending, "no such file");
        write("ship." + ending, "");
        run("bake ~/ship." + ending + " -o ~/out").failed(1, "ship." + ending, "empty");
        write("ship." + ending, "{ this is no model at all");
        run("bake ~/ship." + ending + " -o ~/out").failed(1, "ship." + ending);
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @ParameterizedTest
    @CsvSource({"1000000, ends too soon", "2147483647, it is damaged", "-8, missing or damaged"})
    void aFalseLengthInAJ3oIsNotTrusted(int length, String cause) throws IOException {
        Path file = Models.j3o(file("ship.j3o"), Models.load(obj("ship.obj")));
        byte[] bytes = Files.readAllBytes(file);
        int firstClassName = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("com.jme3.");
        ByteBuffer.wrap(bytes).putInt(firstClassName - Integer.BYTES, length);
        Files.write(file, bytes);
        run("bake ~/ship.j3o -o ~/out").failed(1, "ship.j3o", cause);
    }

    @Test
    void whatIsDamagedOrTooLargeOrDoesNotSuitIsRefused() throws IOException {
        obj("ship.obj");
        run("bake ~/ship.obj --size 64").failed(1, "ship.obj", "--max-bytes");
        run("bake ~/ship.obj --material pbr").failed(1, "ship.obj", "--material");
        write("skin.png", "no picture");
        run("bake ~/ship.obj").failed(1, "ship.obj", "skin.png");
        try (RandomAccessFile sparse = new RandomAccessFile(file("skin.png").toFile(), "rw")) {
            sparse.setLength(1L << 30);
        }
        run("bake ~/ship.obj").failed(1, "ship.obj", "1 GiB");
    }

    @Test
    void aPartThatWouldBeLostIsRefused() throws IOException {
        Spatial ship = Models.load(obj("ship.obj"));
        ship.addControl(new BillboardControl());
        Path file = Models.j3o(file("model/ship.j3o"), ship);
        Files.writeString(
                file,
                Files.readString(file, StandardCharsets.ISO_8859_1).replace("BillboardControl", "OnlyInOurOwnGame"),
                StandardCharsets.ISO_8859_1);
        run("bake ~/model/ship.j3o -o ~/out").failed(1, "OnlyInOurOwnGame", "class path");
    }
}
