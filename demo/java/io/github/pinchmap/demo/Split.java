package io.github.pinchmap.demo;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.post.SceneProcessor;
import com.jme3.profile.AppProfiler;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.shadow.SpotLightShadowRenderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import io.github.pinchmap.cli.view.OrbitControls;
import java.util.List;
import java.util.Objects;

/** Draws one scene through two view ports: with bakes left of a line, and with ordinary textures right of it. */
final class Split implements OrbitControls.Grip {
    private static final String ORDINARY = "ordinary";
    private static final int SHADOW_MAP_SIDE = 2048;
    private static final float GRIP_PIXELS = 10;

    private final RenderManager renderManager;
    private final List<ViewPort> views;
    private final Camera camera;
    private final Material levels;
    private float share = 0.5f;
    private boolean divided = true;
    private boolean showLevels;

    /** Gives a geometry the material of the side that is being drawn. */
    static final class Twin extends AbstractControl {
        private final Pair pair;

        Twin(Pair pair) {
            this.pair = pair;
        }

        @Override
        protected void controlUpdate(float seconds) {}

        @Override
        protected void controlRender(RenderManager manager, ViewPort view) {
            spatial.setMaterial(view.getName().equals(ORDINARY) ? pair.ordinary() : pair.ours());
        }
    }

    Split(RenderManager renderManager, ViewPort ours, Spatial root, AssetManager assets) {
        this.renderManager = renderManager;
        camera = ours.getCamera();
        ViewPort ordinary = renderManager.createMainView(ORDINARY, camera);
        ordinary.attachScene(root);
        views = List.of(ours, ordinary);
        levels = new Material(assets, "Demo/MipLevels.j3md");
    }

    void show(Stage stage) {
        divided = stage.split;
        share = 0.5f;
        views.get(1).setEnabled(divided);
        for (ViewPort view : views) {
            view.clearProcessors();
            if (stage.shadowLamp != null) {
                SpotLightShadowRenderer shadows = new SpotLightShadowRenderer(stage.assets, SHADOW_MAP_SIDE);
                shadows.setLight(stage.shadowLamp);
                shadows.setShadowIntensity(0.65f);
                shadows.setEdgeFilteringMode(EdgeFilteringMode.Bilinear);
                view.addProcessor(shadows);
            }
            view.addProcessor(new Side(view.getName().equals(ORDINARY), stage.twins));
        }
    }

    void setShowLevels(boolean show) {
        showLevels = show;
    }

    boolean showsLevels() {
        return showLevels;
    }

    /** The line's column in the window. */
    int column() {
        return Math.round(left() + (divided ? share : 1) * (camera.getWidth() - left()));
    }

    private int left() {
        return (int) (camera.getViewPortLeft() * camera.getWidth());
    }

    @Override
    public boolean isAt(Vector2f pixel) {
        return divided && Math.abs(pixel.x - column()) < GRIP_PIXELS;
    }

    @Override
    public void dragTo(Vector2f pixel) {
        share = FastMath.clamp((pixel.x - left()) / (camera.getWidth() - left()), 0.005f, 0.995f);
    }

    /** Clips a view port to its side. It comes after the shadow renderer, which resets the clip. */
    private final class Side implements SceneProcessor {
        private final boolean ordinary;
        private final List<Twin> twins;

        Side(boolean ordinary, List<Twin> twins) {
            this.ordinary = ordinary;
            this.twins = twins;
        }

        @Override
        public void postQueue(RenderQueue queue) {
            int from = ordinary ? column() : left();
            int to = ordinary ? camera.getWidth() : column();
            renderManager.getRenderer().setClipRect(from, 0, to - from, camera.getHeight());
        }

        @Override
        public void postFrame(FrameBuffer out) {
            if (showLevels) {
                twins.forEach(twin -> tintByLevel((Geometry) twin.getSpatial()));
            }
        }

        private void tintByLevel(Geometry geometry) {
            Material material = geometry.getMaterial();
            for (String name : List.of("LevelMap", "ColorMap", "DiffuseMap", "NormalMap", "CurveFarMap")) {
                Texture texture = material.getParamValue(name);
                if (texture != null) {
                    Vector4f transform = Objects.requireNonNullElse(
                            material.getParamValue(
                                    material.getParam("NormalTransform") == null
                                            ? "ColorTransform"
                                            : "NormalTransform"),
                            Vector4f.UNIT_XYZW);
                    Image image = texture.getImage();
                    Vector4f size =
                            new Vector4f(image.getWidth(), image.getHeight(), image.getWidth(), image.getHeight());
                    levels.setVector4("ToTexels", size.multLocal(transform));
                    renderManager.setForcedMaterial(levels);
                    renderManager.renderGeometry(geometry);
                    renderManager.setForcedMaterial(null);
                    return;
                }
            }
        }

        @Override
        public boolean isInitialized() {
            return true;
        }

        @Override
        public void initialize(RenderManager manager, ViewPort view) {}

        @Override
        public void reshape(ViewPort view, int width, int height) {}

        @Override
        public void preFrame(float seconds) {}

        @Override
        public void cleanup() {}

        @Override
        public void setProfiler(AppProfiler profiler) {}
    }
}
