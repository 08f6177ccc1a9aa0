package io.github.pinchmap.demo;

import com.jme3.input.KeyInput;
import com.jme3.math.FastMath;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.style.Styles;
import io.github.pinchmap.cli.view.Display;
import io.github.pinchmap.cli.view.OrbitControls;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows one scene at a time; given a folder, it saves a picture of each and stops. */
@SuppressWarnings("NullAway.Init") // Made in setUp.
final class DemoApplication extends Display {
    /** Time for Lemur to lay itself out, and for a frame time that is free of shader compilation. */
    private static final int FRAMES_BEFORE_SCREENSHOT = 4;

    private final @Nullable Path screenshots;
    private final boolean gamma;
    private volatile @Nullable Thread renderThread;
    private int scene;
    private Stage stage;
    private Split split;
    private SideBar sideBar;
    private Overlay overlay;
    private boolean frozen;
    private float clock;
    private float frameSeconds;
    private int frames;

    DemoApplication(int firstScene, @Nullable Path screenshots, boolean gamma) {
        this.gamma = gamma;
        this.scene = firstScene;
        this.screenshots = screenshots;
        frozen = screenshots != null;
    }

    @Override
    protected void setUp() {
        // The stock Lighting makes NaN of a batch's unused light slot, which some drivers draw black.
        renderManager.setSinglePassLightBatchSize(1);
        if (!gamma && screenshots != null) {
            renderer.setLinearizeSrgbImages(false);
            renderer.getCurrentFrameBuffer().setSrgb(false);
            renderer.getCurrentFrameBuffer().setUpdateNeeded();
        }
        renderThread = Thread.currentThread();
        GuiGlobals.initialize(this);
        GuiGlobals.getInstance()
                .getStyles()
                .getSelector(Styles.ROOT_STYLE)
                .set("font", VectorScenes.font(assetManager));
        // The arrows and the space bar are not for walking through buttons.
        GuiGlobals.getInstance().getFocusNavigationState().setEnabled(false);
        split = new Split(renderManager, viewPort, rootNode, assetManager);
        sideBar = new SideBar(assetManager, this::show);
        overlay = new Overlay();
        guiNode.attachChild(sideBar);
        guiNode.attachChild(overlay);
        controls().onKey(KeyInput.KEY_PGDN, () -> show(scene + 1));
        controls().onKey(KeyInput.KEY_PGUP, () -> show(scene - 1));
        controls().onKey(KeyInput.KEY_M, () -> split.setShowLevels(!split.showsLevels()));
        controls().onKey(KeyInput.KEY_P, () -> frozen = !frozen);
        controls().onKey(KeyInput.KEY_H, overlay::toggleHelp);
        show(scene);
    }

    /** Waits until the driver is closed. SwiftShader crashes if the process ends while it still draws. */
    void awaitEnd() throws InterruptedException {
        Thread thread = renderThread;
        if (thread != null && !thread.equals(Thread.currentThread())) {
            thread.join();
        }
    }

    private void show(int index) {
        scene = Math.floorMod(index, Scene.ALL.size());
        stage = new Stage(assetManager, orbit());
        Scene.ALL.get(scene).builder().accept(stage);
        rootNode.detachAllChildren();
        rootNode.attachChild(stage.node);
        List<OrbitControls.Grip> grips = new ArrayList<>(stage.grips);
        grips.add(split);
        controls().setGrips(grips);
        split.show(stage);
        sideBar.show(scene, stage.knobs);
        overlay.show(stage);
        clock = 0;
        frames = 0;
    }

    @Override
    public void simpleUpdate(float seconds) {
        if (cam.getWidth() <= 1 || cam.getHeight() <= 1) {
            // Minimised.
            return;
        }
        if (screenshots != null && frames == FRAMES_BEFORE_SCREENSHOT) {
            saveFrame(screenshots.resolve(Scene.ALL.get(scene).id() + ".png"));
            if (scene == Scene.ALL.size() - 1) {
                stop();
            } else {
                show(scene + 1);
            }
        }
        // The first frames of a scene are spent compiling its shaders.
        frameSeconds = frames++ <= 3 ? seconds : FastMath.interpolateLinear(0.1f, frameSeconds, seconds);
        clock += frozen ? 0 : seconds;
        float barWidth = sideBar.update(cam.getWidth(), cam.getHeight());
        cam.setViewPort(barWidth / cam.getWidth(), 1, 0, 1);
        orbit().update();
        stage.animations.forEach(animation -> animation.set(clock));
        overlay.update(stage, split, cam, frameSeconds);
    }
}
