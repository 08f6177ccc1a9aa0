package io.github.pinchmap.cli;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Spatial;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.raster.Picture;
import java.nio.ByteBuffer;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/** The real engine with no window, drawing scenes into pictures. */
public final class OffscreenEngine implements AutoCloseable {
    private final CompletableFuture<Thread> started = new CompletableFuture<>();
    private final SimpleApplication application = new Application();
    private final boolean gamma;

    /** Starts the engine, or throws {@link IllegalStateException} with advice where there is no OpenGL. */
    public OffscreenEngine(boolean gamma) {
        this.gamma = gamma;
        AppSettings settings = new AppSettings(true);
        settings.setAudioRenderer(null);
        settings.setGammaCorrection(gamma);
        settings.setResolution(16, 16);
        settings.setVSync(false);
        settings.setFrameRate(500);
        application.setSettings(settings);
        application.setShowSettings(false);
        application.start(JmeContext.Type.OffscreenSurface);
        joined(started);
    }

    /** The engine's asset manager. */
    public AssetManager assets() {
        return application.getAssetManager();
    }

    /** The engine's render manager, for use inside {@link #call}. */
    public RenderManager renderManager() {
        return application.getRenderManager();
    }

    /** Runs a task on the render thread and waits for it. */
    public <T> T call(Callable<T> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        application.enqueue(() -> {
            try {
                result.complete(task.call());
            } catch (Exception | Error failure) {
                result.completeExceptionally(failure);
            }
        });
        return joined(result);
    }

    /** Draws a scene at the camera's size, on a transparent background that {@code setUp} may change. */
    public Picture render(Spatial scene, Camera camera, Consumer<ViewPort> setUp) {
        return call(() -> {
            FrameBuffer target = new FrameBuffer(camera.getWidth(), camera.getHeight(), 1);
            target.setDepthTarget(FrameBufferTarget.newTarget(Image.Format.Depth));
            target.addColorTarget(FrameBufferTarget.newTarget(Image.Format.RGBA8));
            target.setSrgb(gamma);
            ViewPort view = new ViewPort("offscreen", camera);
            view.setClearFlags(true, true, true);
            view.setBackgroundColor(ColorRGBA.BlackNoAlpha);
            view.setOutputFrameBuffer(target);
            view.attachScene(scene);
            setUp.accept(view);
            scene.updateLogicalState(0);
            scene.updateGeometricState();
            try {
                renderManager().renderViewPort(view, 0);
                return readBack(target);
            } finally {
                application.getRenderer().deleteFrameBuffer(target);
            }
        });
    }

    private Picture readBack(FrameBuffer target) {
        Renderer renderer = application.getRenderer();
        int width = target.getWidth();
        int height = target.getHeight();
        ByteBuffer bytes = BufferUtils.createByteBuffer(4 * width * height);
        renderer.readFrameBufferWithFormat(target, bytes, Image.Format.RGBA8);
        return Picture.painted(width, height, (x, y, rgba) -> {
            for (int channel = 0; channel < 4; channel++) {
                rgba[channel] = (bytes.get(4 * ((height - 1 - y) * width + x) + channel) & 0xFF) / 255f;
            }
        });
    }

    @Override
    public void close() {
        // The engine's own stop(true) can miss its wake-up and wait for ever.
        application.stop(false);
        try {
            joined(started).join();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
    }

    private static <T> T joined(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException wrapper) {
            if (wrapper.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw wrapper;
        }
    }

    private final class Application extends SimpleApplication {
        Application() {
            super(new AppState[0]);
        }

        @Override
        public void simpleInitApp() {
            started.complete(Thread.currentThread());
        }

        /** The engine would only log this, and leave the caller waiting. */
        @Override
        public void handleError(String message, Throwable cause) {
            started.completeExceptionally(new IllegalStateException(
                    "OpenGL did not start; use a display, or ./run, which sets up Xvfb and Mesa", cause));
        }
    }
}
