package io.github.pinchmap.testing;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.internal.offscreen.Quads;
import io.github.pinchmap.raster.Picture;
import java.util.DoubleSummaryStatistics;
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

    /** Our Unshaded material with a bake on it, for {@link #engine}. */
    public static Material unshaded(Bake bake, boolean gamma) {
        return unshaded(Pinchmaps.of(bake), gamma);
    }

    /** The same for a bake that is loaded, or not flipped. */
    public static Material unshaded(BakedTexture bake, boolean gamma) {
        Material material = new Material(assets(gamma), Pinchmaps.UNSHADED);
        bake.applyTo(material);
        return material;
    }

    /** Draws a stock Quad that fills the picture, on the engine last asked for. */
    public static Picture quad(Material material, int width, int height) {
        return quad(material, width, height, 0, 0, 1);
    }

    /**
     * Zooms out of a Quad in steps of 1%, from so many texels a pixel to six times that. Returns the largest change
     * from one frame to the next over the mean change: a pop would stand out.
     */
    public static double worstZoomStep(Material material, int texels, float texelsPerPixel) {
        DoubleSummaryStatistics changes = new DoubleSummaryStatistics();
        int side = 48;
        Picture before = null;
        for (int step = 0; step < 180; step++) {
            float span = (float) (texelsPerPixel * side / texels * Math.pow(1.01, step));
            Picture frame = quad(material, side, side, 0.5f - span / 2, 0.5f - span / 2, span);
            int reach = (int) (side * Math.min(0.5, 0.45 / span));
            double change = 0;
            for (int pixel = 0; before != null && pixel < 4 * reach * reach; pixel++) {
                int x = side / 2 - reach + pixel % (2 * reach);
                int y = side / 2 - reach + pixel / (2 * reach);
                change += Math.abs(frame.get(x, y, 0) - before.get(x, y, 0)) / (4 * reach * reach);
            }
            changes.accept(change);
            before = frame;
        }
        return changes.getMax() / changes.getAverage();
    }

    /** Draws the part of a stock Quad from (left, top), measured from its top left, that is {@code span} across. */
    public static Picture quad(Material material, int width, int height, float left, float top, float span) {
        Geometry quad = new Geometry("quad", new Quad(1, 1));
        quad.setMaterial(material);
        Camera camera = Quads.camera(width, height);
        camera.setFrustum(0.5f, 2, -span / 2, span / 2, span / 2, -span / 2);
        camera.setLocation(new Vector3f(left + span / 2, 1 - top - span / 2, 1));

        return engine.render(quad, camera, view -> {});
    }
}
