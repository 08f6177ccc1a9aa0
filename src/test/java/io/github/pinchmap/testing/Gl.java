package io.github.pinchmap.testing;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import io.github.pinchmap.cli.OffscreenEngine;
import io.github.pinchmap.raster.Picture;
import java.util.logging.Level;
import java.util.logging.Logger;

/** One real engine for the whole test run. With no display, whatever uses it fails with advice. */
public final class Gl {
    private static final Logger ENGINE_LOG = Logger.getLogger("com.jme3");
    private static OffscreenEngine engine;
    private static boolean engineGamma;

    private Gl() {}

    /** The engine with gamma correction on or off. A change restarts it: make materials after this call. */
    public static synchronized OffscreenEngine engine(boolean gamma) {
        ENGINE_LOG.setLevel(Level.WARNING);
        if (engine != null && engineGamma != gamma) {
            engine.close();
            engine = null;
        }
        if (engine == null) {
            engine = new OffscreenEngine(gamma);
            engineGamma = gamma;
        }
        return engine;
    }

    /** The asset manager of {@link #engine}. */
    public static AssetManager assets(boolean gamma) {
        return engine(gamma).assets();
    }

    /** Draws a stock Quad that fills the picture, on the engine last asked for. */
    public static Picture quad(Material material, int width, int height) {
        return quad(material, width, height, 0, 0, 1);
    }

    /** Draws the part of a stock Quad from (left, top), measured from its top left, that is {@code span} across. */
    public static Picture quad(Material material, int width, int height, float left, float top, float span) {
        Geometry quad = new Geometry("quad", new Quad(1, 1));
        quad.setMaterial(material);
        Camera camera = new Camera(width, height);
        camera.setParallelProjection(true);
        camera.setFrustum(0.5f, 2, -span / 2, span / 2, span / 2, -span / 2);
        camera.setLocation(new Vector3f(left + span / 2, 1 - top - span / 2, 1));
        camera.lookAtDirection(new Vector3f(0, 0, -1), Vector3f.UNIT_Y);
        return engine.render(quad, camera, view -> {});
    }
}
