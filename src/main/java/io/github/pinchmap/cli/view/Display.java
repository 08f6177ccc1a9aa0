package io.github.pinchmap.cli.view;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.input.KeyInput;
import com.jme3.material.TechniqueDef;
import com.jme3.math.ColorRGBA;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.cli.Renderings;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.internal.offscreen.EngineSettings;
import io.github.pinchmap.raster.Picture;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** An application with an orbit camera and no audio or dialogs, in a window or offscreen. */
@SuppressWarnings("NullAway.Init") // The engine has no camera before simpleInitApp.
public abstract class Display extends SimpleApplication {
    /** Behind every scene. */
    private static final ColorRGBA BACKDROP = new ColorRGBA(0.014f, 0.017f, 0.024f, 1);

    private static final int SAMPLES = 4;

    private final CompletableFuture<Optional<Throwable>> ended = new CompletableFuture<>();
    private OrbitCamera orbit;
    private OrbitControls controls;
    private @Nullable FrameBuffer offscreen;

    /** With none of the engine's default states. */
    protected Display() {
        super(new AppState[0]);
    }

    /**
     * Runs until the application stops.
     *
     * @throws IllegalStateException if OpenGL does not start or the application fails
     */
    public final void run(String title, Size size, boolean inWindow) {
        AppSettings chosen = EngineSettings.silent(size.width(), size.height(), true);
        chosen.setTitle(title);

        chosen.setResizable(true);
        chosen.setMinResolution(320, 240);

        chosen.setSamples(inWindow ? SAMPLES : 0);
        chosen.setVSync(inWindow);
        chosen.setFrameRate(60);
        setSettings(chosen);
        setShowSettings(false);
        setPauseOnLostFocus(false);
        start(inWindow ? JmeContext.Type.Display : JmeContext.Type.OffscreenSurface);
        Throwable failure = ended.join().orElse(null);
        if (failure != null) {
            throw failure instanceof IllegalStateException worded
                    ? worded
                    : new IllegalStateException("drawing failed: " + failure, failure);
        }
    }

    @Override
    public final void simpleInitApp() {
        if (context.getType() == JmeContext.Type.OffscreenSurface) {
            offscreen = frameBuffer(SAMPLES, true);
            renderer.setMainFrameBufferOverride(offscreen);
        }
        viewPort.setBackgroundColor(BACKDROP);
        renderManager.setPreferredLightMode(TechniqueDef.LightMode.SinglePass);
        renderManager.setSinglePassLightBatchSize(2);
        orbit = new OrbitCamera(cam);
        controls = new OrbitControls(orbit, rootNode);
        controls.onKey(KeyInput.KEY_ESCAPE, this::stop);
        if (inputManager != null) {
            inputManager.addRawInputListener(controls);
        }
        setUp();
    }

    /** Builds the scene, once the engine runs. */
    protected abstract void setUp();

    /** The camera. */
    protected final OrbitCamera orbit() {
        return orbit;
    }

    /** The mouse and keys. */
    protected final OrbitControls controls() {
        return controls;
    }

    /** Writes the last frame that was drawn offscreen as an opaque PNG. */
    protected final void saveFrame(Path file) {
        int width = cam.getWidth();
        int height = cam.getHeight();
        ByteBuffer bytes = BufferUtils.createByteBuffer(4 * width * height);
        FrameBuffer resolved = frameBuffer(1, Objects.requireNonNull(offscreen).isSrgb());
        // The engine loses track of what is bound if a copy has to make its target.
        renderer.setFrameBuffer(resolved);
        renderer.setFrameBuffer(offscreen);
        renderer.copyFrameBuffer(offscreen, resolved, true, false);
        renderer.readFrameBufferWithFormat(resolved, bytes, Image.Format.RGBA8);
        resolved.dispose();
        Picture frame = Picture.painted(width, height, (x, y, rgba) -> {
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] = (bytes.get(4 * ((height - 1 - y) * width + x) + channel) & 0xFF) / 255f;
            }
            rgba[3] = 1;
        });
        try {
            WholeFiles.write(Map.of(file, Renderings.png(frame)));
        } catch (BadFileException failure) {
            throw new IllegalStateException(failure.getMessage(), failure);
        }
    }

    private FrameBuffer frameBuffer(int samples, boolean isSrgb) {
        FrameBuffer buffer = new FrameBuffer(cam.getWidth(), cam.getHeight(), samples);
        buffer.setDepthTarget(FrameBufferTarget.newTarget(Image.Format.Depth));
        buffer.addColorTarget(FrameBufferTarget.newTarget(Image.Format.RGBA8));
        buffer.setSrgb(isSrgb);
        return buffer;
    }

    /** The engine would open a dialog, and leave the caller waiting. */
    @Override
    public final void handleError(String message, @Nullable Throwable cause) {
        if (renderer == null) {
            ended.complete(Optional.of(new IllegalStateException(
                    "OpenGL 3.2 did not start; use a display, or ./run, which sets up Xvfb and Mesa", cause)));
        } else {
            ended.complete(Optional.of(cause == null ? new IllegalStateException(message) : cause));
            stop();
        }
    }

    @Override
    public final void destroy() {
        super.destroy();
        ended.complete(Optional.empty());
    }
}
