package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code sharpen MODEL}. */
class SharpenModelTest extends CliCase {
    private static final int SIDE = 64;
    private static final float[] PART = {0.1f, 0.1f, 0.9f, 0.1f, 0.9f, 0.8f, 0.1f, 0.8f};

    private Path ship(String format) throws IOException {
        Models.png(file("skin.png"), Models.decal(SIDE));
        return switch (format) {
            case "obj" -> Models.obj(file("ship.obj"), "skin.png");
            case "glb" -> Models.glb(file("ship.glb"), PART, Models.decal(SIDE));
            default -> Models.gltf(file("ship.gltf"), PART, "skin.png", 10497, 33648);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "glb", "gltf"})
    void theMapsAreTheOriginalsAndThePictureIsThatOfTheLibrarysCall(String format) throws IOException {
        Path source = ship(format);
        Outcome outcome = run("sharpen ~/ship." + format + " -o ~/out").succeeded();
        assertTrue(outcome.out().contains("pinchmap") && outcome.err().isEmpty(), outcome.toString());
        List<String> pictures = names("out", ".png");
        assertEquals(2, pictures.size(), pictures.toString());
        assertEquals(-1, Files.mismatch(file("skin.png"), file("out/" + pictures.get(1))));

        Picture saved = Models.draw(Models.load(file("out/ship.j3o")), 8 * SIDE);
        Picture called = Models.draw(Pinchmaps.sharpen(Games.assets(folder), Models.load(source)), 8 * SIDE);
        assertEquals(0, ViewErrors.plain(called, saved));
        assertTrue(Difference.psnr(Models.draw(Models.load(source), 8 * SIDE), saved) < 45);
        assertTrue(Difference.psnr(
                        Models.draw(Models.load(source), SIDE / 2),
                        Models.draw(Models.load(file("out/ship.j3o")), SIDE / 2))
                > 55);
    }

    @Test
    void aModelWhoseMaterialIsAFileIsSharpened() throws IOException {
        ship("obj");
        write(
                "ship.j3m",
                "Material Ship : " + Materials.LIGHTING + " {\nMaterialParameters {\nDiffuseMap : skin.png\n}\n}");
        Models.ogre(file("ship.mesh.xml"), "", "ship.j3m");
        run("sharpen ~/ship.mesh.xml -o ~/out").succeeded();
        assertEquals(List.of("ship.skin.pinch.png", "ship.skin.png"), names("out", ".png"));
    }

    @Test
    void aBudgetBoundsWhatIsAddedAndARerunClearsUp() throws IOException {
        ship("obj");
        String command = "sharpen ~/ship.obj -o ~/out --skip-unchanged";
        run(command).succeeded();
        assertTrue(run(command).out().contains("up to date"));
        assertTrue(run(command + " --max-bytes 5000").out().contains("added 4096 bytes"));
        Outcome none = run(command + " --max-bytes 100").succeeded();
        assertTrue(none.err().contains("budget"), none.toString());
        assertEquals(List.of("ship.baked", "ship.j3o", "ship.skin.png"), names("out", ""));
    }

    @Test
    void whatAModelSettlesIsRefusedAndAnInputIsNeverReplaced() throws IOException {
        Models.j3o(file("ship.j3o"), Models.load(ship("obj")));
        run("sharpen ~/ship.obj -o ~/out --wrap repeat").failed(1, "ship.obj", "--wrap");
        run("sharpen ~/ship.j3o --force").failed(1, "ship.j3o", "an input");
    }

    @Test
    void aSharpenedModelCanBeSharpenedAgain() throws IOException {
        ship("obj");
        run("sharpen ~/ship.obj -o ~/once").succeeded();
        assertTrue(run("sharpen ~/once/ship.j3o -o ~/twice").succeeded().out().contains("added 0 bytes"));
        assertEquals(
                0,
                ViewErrors.plain(
                        Models.draw(Models.load(file("once/ship.j3o")), 4 * SIDE),
                        Models.draw(Models.load(file("twice/ship.j3o")), 4 * SIDE)));
    }

    @Test
    void aBevelledPartsCreasesComeCloserToItsHighResolutionNormals() throws IOException {
        Picture fine = Picture.painted(2048, 2048, (x, y, rgba) -> bevels((x + 0.5) / 2048, (y + 0.5) / 2048, rgba));
        Path coarse = part("coarse", Resampling.box(fine, 256, 256));
        run("sharpen ~/coarse.j3o -o ~/out").succeeded();
        Picture truth = Models.draw(Models.load(part("fine", Resampling.box(fine, 1024, 1024))), 1024);
        double before = Difference.psnr(truth, Models.draw(Models.load(coarse), 1024));
        double after = Difference.psnr(truth, Models.draw(Models.load(file("out/coarse.j3o")), 1024));
        assertTrue(after >= before + 6, before + " dB before, and " + after + " after");
    }

    /** The normals of a tilted plate with a chamfer all round, and a countersunk hole. */
    private static void bevels(double u, double v, float[] rgba) {
        double cos = Math.cos(0.3);
        double sin = Math.sin(0.3);
        double x = (u - 0.5) * cos + (v - 0.5) * sin;
        double y = (v - 0.5) * cos - (u - 0.5) * sin;
        double hole = Math.hypot(x - 0.08, y);
        double pastX = Math.abs(x) - 0.3;
        double pastY = Math.abs(y) - 0.22;
        Vector3f normal = new Vector3f(0, 0, 1);
        if (hole > 0.07 && hole < 0.12) {
            normal.set((float) ((0.08 - x) / hole), (float) (-y / hole), 1);
        } else if (Math.max(pastX, pastY) > 0 && Math.max(pastX, pastY) < 0.05) {
            normal.set(pastX > pastY ? (float) Math.signum(x) : 0, pastX > pastY ? 0 : (float) Math.signum(y), 1);
        }
        normal.normalizeLocal();
        rgba[0] = (float) (0.5 + 0.5 * (normal.x * cos - normal.y * sin));
        rgba[1] = (float) (0.5 + 0.5 * (normal.x * sin + normal.y * cos));
        rgba[2] = 0.5f + 0.5f * normal.z;
        rgba[3] = 1;
    }

    private Path part(String name, Picture normals) throws IOException {
        Models.png(file(name + ".png"), normals);
        AssetManager assets = Games.assets(folder);
        Material material = new Material(assets, Materials.LIGHTING);
        material.setTexture("NormalMap", assets.loadTexture(name + ".png"));
        Geometry square = Models.square(name, Models.WHOLE, material);
        MikktspaceTangentGenerator.generate(square);
        return Models.j3o(file(name + ".j3o"), square);
    }
}
