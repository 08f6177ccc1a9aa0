package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.shape.Quad;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Drawings;
import io.github.pinchmap.testing.Gl;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Markings on a road, seen from eye height at anisotropy 16, against an ordinary texture of the same bytes. */
class GrazingViewTest {
    private static final float METRES = 4;
    private static final float EYE_HEIGHT = 1.7f;
    private static final int TRUTH_SAMPLES = 4;

    /** Of a picture 720 pixels high, over 45 degrees. */
    private static final float RADIANS_A_PIXEL = 0.00115f;

    private static final Picture ZEBRA = Drawings.draw(512, 512, graphics -> {
        graphics.setColor(Color.DARK_GRAY);
        graphics.fill(new Rectangle2D.Double(0, 0, 1, 1));
        graphics.setColor(Color.WHITE);
        for (int stripe = 0; stripe < 5; stripe++) {
            graphics.fill(new Rectangle2D.Double(0.053 + 0.197 * stripe, 0.11, 0.1, 0.77));
        }
    });

    private static final Picture BAN = Drawings.draw(512, 512, graphics -> {
        graphics.setColor(Color.DARK_GRAY);
        graphics.fill(new Rectangle2D.Double(0, 0, 1, 1));
        graphics.setColor(Color.WHITE);
        graphics.setStroke(new BasicStroke(0.08f));
        graphics.draw(new Ellipse2D.Double(0.1, 0.1, 0.8, 0.8));
        graphics.draw(new Line2D.Double(0.24, 0.24, 0.76, 0.76));
    });

    @ParameterizedTest
    @EnumSource(names = {"PINCHMAP", "SILMAP", "BILEVEL"})
    void aBakeIsNoWorseAndStripesAlongTheViewStaySharp(Method method) {
        List<String> failures = new ArrayList<>();
        for (Picture art : List.of(ZEBRA, BAN)) {
            Bake bake = Baker.bake(
                            art, BakeOptions.defaults().withMethod(method).withSize(new Size(64, 64)))
                    .bake();
            int side = (int) Math.round(Math.sqrt(bake.bytes() / (method == Method.BILEVEL ? 1.0 : 4.0)));
            Material ours = Gl.unshaded(bake, false);
            Material ordinary = stock(averaged(art, side, side));
            Material fine = stock(art);
            for (float distance : new float[] {6, 12, 20}) {
                Picture large = draw(fine, distance, TRUTH_SAMPLES);
                Picture truth = averaged(large, large.width() / TRUTH_SAMPLES, large.height() / TRUTH_SAMPLES);
                // bytes.
                double gain = Difference.psnr(truth, draw(ours, distance, 1))
                        - Difference.psnr(truth, draw(ordinary, distance, 1));
                if (gain < (art == ZEBRA && distance <= 12 ? 3 : 0)) {
                    failures.add(String.format(
                            Locale.ROOT, "%s at %.0f m: %.1f dB", art == ZEBRA ? "zebra" : "ban", distance, gain));
                }
            }
        }
        assertTrue(failures.isEmpty(), failures.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pinchmap", "silmap", "bilevel", "vector"})
    void aGameThatOnlyLoadsASavedModelDrawsTheSame(String method) {
        Gl.engine(false);
        AssetManager assets = new DesktopAssetManager(true);
        Spatial model = assets.loadModel("released/0.2.0/saved/" + method + ".Unshaded.j3o");
        Material material = ((Geometry) model).getMaterial();
        Picture saved = draw(material, 24, 1);
        assertEquals(0, Pixels.differing(saved, draw(Pinchmaps.upgrade(assets, material), 24, 1), 1));
    }

    private static Material stock(Picture picture) {
        Material material = new Material(Gl.assets(false), Samples.stockTwin(Pinchmaps.UNSHADED));
        material.setTexture("ColorMap", Samples.texture(picture));
        return material;
    }

    /** The part of the screen round a marking whose middle lies so far ahead. */
    private static Picture draw(Material material, float distance, int samples) {
        int width = 2 * Math.round(0.55f * METRES / (distance - METRES / 4) / RADIANS_A_PIXEL);
        int height = 2 * Math.round(0.6f * METRES * EYE_HEIGHT / (distance * distance) / RADIANS_A_PIXEL);
        // Close by, a part of it is enough.
        width = Math.min(width, 256);
        height = Math.min(height, 96);
        Camera camera = new Camera(width * samples, height * samples);
        float right = width * RADIANS_A_PIXEL / 2;
        float top = height * RADIANS_A_PIXEL / 2;
        camera.setParallelProjection(false);
        camera.setFrustum(1, 100, -right, right, top, -top);
        camera.setLocation(new Vector3f(0, EYE_HEIGHT, distance));
        camera.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
        Geometry road = new Geometry("road", new Quad(3 * METRES, 3 * METRES));
        road.getMesh().setBuffer(Type.TexCoord, 2, new float[] {-1, -1, 2, -1, 2, 2, -1, 2});
        road.rotate(-FastMath.HALF_PI, 0, 0).move(-1.5f * METRES, 0, 1.5f * METRES);
        road.setMaterial(material);
        OffscreenEngine engine = Gl.engine(false);
        try {
            return engine.render(road, camera, view -> setAnisotropy(engine, 16));
        } finally {
            engine.call(() -> setAnisotropy(engine, 1));
        }
    }

    private static boolean setAnisotropy(OffscreenEngine engine, int level) {
        engine.renderManager().getRenderer().setDefaultAnisotropicFilter(level);
        return true;
    }

    private static Picture averaged(Picture picture, int width, int height) {
        return Picture.painted(width, height, (x, y, rgba) -> {
            Arrays.fill(rgba, 0);
            for (int tap = 0; tap < 64; tap++) {
                int column = (int) ((x + (tap % 8 + 0.5) / 8) * picture.width() / width);
                int row = (int) ((y + (tap / 8 + 0.5) / 8) * picture.height() / height);
                for (int channel = 0; channel < 4; channel++) {
                    rgba[channel] += picture.get(column, row, channel) / 64;
                }
            }
        });
    }
}
