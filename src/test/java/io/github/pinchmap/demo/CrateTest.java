package io.github.pinchmap.demo;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import io.github.pinchmap.cli.view.ModelStage;
import io.github.pinchmap.cli.view.OrbitCamera;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Models;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Notices when Textures/Crate no longer shows its art. */
class CrateTest {
    private static Picture draw(Spatial crate) {
        Camera camera = new Camera(512, 512);
        new OrbitCamera(camera).setHome(new OrbitCamera.Pose(Vector3f.ZERO, 1.1f, 0.55f, 0.42f));
        Spatial stage = ModelStage.of(crate);
        ModelStage.lightFor(stage, camera);
        return Gl.engine(true).render(stage, camera, view -> {});
    }

    @Test
    void theBakeLooksLikeTheModelAndBeatsOrdinaryTextures(@TempDir Path scratch) throws IOException {
        Picture original = draw(Models.load(CrateRecipe.source(scratch)));
        AssetManager assets = Gl.assets(true);
        Spatial crate = assets.loadModel(CrateRecipe.FOLDER + "crate.j3o");
        double baked = Difference.psnr(original, draw(crate.clone()));
        crate.setMaterial(CrateRecipe.material(assets, CrateRecipe::ordinary));
        double ordinary = Difference.psnr(original, draw(crate));
        assertTrue(baked > 36 && baked > ordinary + 3, baked + " dB against " + ordinary + "; run ./run rebake crate");
    }
}
