package io.github.pinchmap.demo;

import com.jme3.math.FastMath;
import com.jme3.math.Plane;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.bake.curves.CurveBaker;
import io.github.pinchmap.bake.curves.CurveOptions;
import io.github.pinchmap.cli.view.OrbitControls;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Curves;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Cracks round a point that can be dragged over a pane from -1 to 1. */
final class Cracks implements OrbitControls.Grip {
    private static final int RINGS = 6;
    private static final float GRIP_RADIUS = 0.08f;
    private static final CurveOptions OPTIONS =
            CurveOptions.defaults().withSize(new Size(96, 96)).withWidth(0.005f).withStraightSegments();

    private final Stage stage;
    private final Pair pane;
    private final Spatial handle;
    private final Vector2f impact = new Vector2f(-0.25f, -0.2f);
    private int count;
    private @Nullable BakedTexture baked;
    private boolean moved = true;
    private boolean ordinaryIsStale;

    Cracks(Stage stage, Pair pane, Spatial handle) {
        this.stage = stage;
        this.pane = pane;
        this.handle = handle;
    }

    void setCount(int count) {
        moved |= count != this.count;
        this.count = count;
    }

    @Override
    public boolean isAt(Vector2f pixel) {
        return onPane(pixel).distance(impact) < GRIP_RADIUS;
    }

    @Override
    public void dragTo(Vector2f pixel) {
        Vector2f point = onPane(pixel);
        impact.set(FastMath.clamp(point.x, -0.9f, 0.9f), FastMath.clamp(point.y, -0.9f, 0.9f));
        moved = true;
    }

    private Vector2f onPane(Vector2f pixel) {
        Vector3f point = new Vector3f(2, 2, 0);
        stage.camera.ray(pixel).intersectsWherePlane(new Plane(Vector3f.UNIT_Z, 0), point);
        return new Vector2f(point.x, point.y);
    }

    /** Rebakes at most once a frame. The ordinary texture, which takes far longer, waits for a pause. */
    void update() {
        if (moved) {
            BakedTexture next = Pinchmaps.of(CurveBaker.bake(curves(), OPTIONS).bake());
            next.applyTo(pane.ours());
            stage.bytes += next.bake().bytes();
            if (baked != null) {
                stage.bytes -= baked.bake().bytes();
                baked.dispose();
            }
            baked = next;
            handle.setLocalTranslation(impact.x, impact.y, 0.01f);
            moved = false;
            ordinaryIsStale = true;
        } else if (ordinaryIsStale && baked != null) {
            pane.ordinary().setTexture("NormalMap", OrdinaryTextures.of(baked.bake(), 1));
            ordinaryIsStale = false;
        }
    }

    /** Spokes that wander outward, some of them joined to their neighbours. */
    private Curves curves() {
        Random random = new Random(7);
        Vector2f[][] knots = new Vector2f[count][RINGS + 1];
        for (int spoke = 0; spoke < count; spoke++) {
            for (int ring = 0; ring <= RINGS; ring++) {
                float angle = (spoke + 0.45f * random.nextFloat()) * FastMath.TWO_PI / count;
                float radius = 0.11f * FastMath.pow(1.75f, ring) * (0.85f + 0.3f * random.nextFloat());
                knots[spoke][ring] = new Vector2f(
                        1 + impact.x + radius * FastMath.cos(angle), 1 - impact.y + radius * FastMath.sin(angle));
            }
        }
        Curves.Builder lines = Curves.builder(2, 2);
        for (int spoke = 0; spoke < count; spoke++) {
            for (int ring = 0; ring < RINGS; ring++) {
                Vector2f knot = knots[spoke][ring];
                Vector2f outer = knots[spoke][ring + 1];
                Vector2f beside = knots[(spoke + 1) % count][ring];
                lines.moveTo(knot.x, knot.y).lineTo(outer.x, outer.y);
                if (random.nextFloat() > 0.22f * ring) {
                    lines.moveTo(knot.x, knot.y).lineTo(beside.x, beside.y);
                }
            }
        }
        return lines.build();
    }
}
