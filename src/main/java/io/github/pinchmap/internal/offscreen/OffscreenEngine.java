package io.github.pinchmap.internal.offscreen;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.scene.Spatial;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.internal.pixels.Srgb;
import io.github.pinchmap.raster.Picture;
import java.nio.ByteBuffer;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** The real engine with no window, drawing scenes into pictures. */
public final class OffscreenEngine implements AutoCloseable {
    /** Held, because a logger that is collected forgets its level. */
    private static final Logger ENGINE_LOG = Logger.getLogger("com.jme3");

    private final CompletableFuture<Thread> started = new CompletableFuture<>();
    private final CompletableFuture<Void> broken = new CompletableFuture<>();
    private final SimpleApplication application = new Application();
    private final boolean gamma;

    /**
     * Starts the engine on a thread of its own, as tests need. Programs should use {@link #run}, which keeps to macOS's
     * rule that GLFW has the first thread.
     *
     * @throws IllegalStateException with advice, where there is no OpenGL
     */
    public OffscreenEngine(boolean gamma) {
        this(gamma, loop -> {
            if (Platform.get() == Platform.MACOSX) {
                // LWJGL's build of GLFW that hands its calls over to the first thread.
                Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
            }
            new Thread(loop, "engine start").start();
        });
        joined(started);
    }

    private OffscreenEngine(boolean gamma, Consumer<Runnable> starter) {
        ENGINE_LOG.setLevel(System.getenv("PINCHMAP_DEBUG") != null ? Level.INFO : Level.WARNING);
        this.gamma = gamma;
        AppSettings settings = EngineSettings.silent(16, 16, gamma);
        // Engine 3.10 has another default.
        settings.setRenderer(AppSettings.LWJGL_OPENGL32);

        settings.setVSync(false);
        settings.setFrameRate(500);
        application.setSettings(settings);
        application.setShowSettings(false);
        starter.accept(this::start);
    }

    /**
     * Starts an engine, does the work with it on another thread, and stops it. Call it on the main thread, after {@code
     * Relaunch.forGraphics}: on macOS the engine's loop takes the calling thread over.
     *
     * @throws IllegalStateException with advice, where there is no OpenGL
     */
    public static <T> T run(boolean gamma, Function<OffscreenEngine, T> work) {
        OffscreenEngine engine = new OffscreenEngine(gamma, loop -> {});
        CompletableFuture<T> result = engine.started.thenApplyAsync(
                loopThread -> {
                    try {
                        return work.apply(engine);
                    } finally {
                        engine.application.stop(false);
                    }
                },
                task -> new Thread(task, "offscreen work").start());
        engine.start();
        try {
            return joined(result);
        } finally {
            engine.awaitEnd();
        }
    }

    private void start() {
        try {
            application.start(JmeContext.Type.OffscreenSurface);
        } catch (RuntimeException | LinkageError failure) {
            application.handleError("the engine did not start", failure);
        }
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
        // A loop that has died never gets to the task.
        joined(CompletableFuture.anyOf(result, broken));
        return joined(result);
    }

    /** Draws a scene at the camera's size, on a transparent background that {@code setUp} may change. */
    public Picture render(Spatial scene, Camera camera, Consumer<ViewPort> setUp) {
        return Conversions.picture(renderTexels(scene, camera, setUp));
    }

    /** The same, as the frame buffer's bytes. */
    public Texels renderTexels(Spatial scene, Camera camera, Consumer<ViewPort> setUp) {
        return call(() -> {
            // Zink on SwiftShader cannot blend into an sRGB target, so there the encoding comes afterwards.
            boolean linear =
                    gamma && String.valueOf(GL11.glGetString(GL11.GL_RENDERER)).contains("SwiftShader");
            FrameBuffer target = new FrameBuffer(camera.getWidth(), camera.getHeight(), 1);
            target.setDepthTarget(FrameBufferTarget.newTarget(Image.Format.Depth));
            target.addColorTarget(FrameBufferTarget.newTarget(linear ? Image.Format.RGBA16F : Image.Format.RGBA8));
            target.setSrgb(gamma && !linear);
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
                return linear ? readEncoded(target) : readBack(target);
            } finally {
                target.dispose();
                // The engine would leave instancing on if the scene were collected before the next is drawn.
                ((GLRenderer) application.getRenderer()).clearVertexAttribs();
            }
        });
    }

    private Texels readBack(FrameBuffer target) {
        Texels texels = new Texels(new Size(target.getWidth(), target.getHeight()), 4);
        // The engine's BufferUtils cannot free a buffer if it was first used before the context started.
        ByteBuffer bottomUp = MemoryUtil.memAlloc(texels.bytes().length);
        try {
            application.getRenderer().readFrameBufferWithFormat(target, bottomUp, Image.Format.RGBA8);
            int rowBytes = 4 * target.getWidth();
            for (int y = 0; y < target.getHeight(); y++) {
                bottomUp.get((target.getHeight() - 1 - y) * rowBytes, texels.bytes(), y * rowBytes, rowBytes);
            }
            return texels;
        } finally {
            MemoryUtil.memFree(bottomUp);
        }
    }

    private Texels readEncoded(FrameBuffer target) {
        int width = target.getWidth();
        int height = target.getHeight();
        float[] bottomUp = new float[4 * width * height];
        application.getRenderer().setFrameBuffer(target);
        GL11.glReadPixels(0, 0, width, height, GL11.GL_RGBA, GL11.GL_FLOAT, bottomUp);
        Texels texels = new Texels(new Size(width, height), 4);
        for (int at = 0; at < bottomUp.length; at++) {
            double value = Math.min(bottomUp[at], 1);
            if (at % 4 < 3) {
                value = Srgb.encoded(value);
            }
            texels.set(at / 4 % width, height - 1 - at / 4 / width, at % 4, (int) Math.round(255 * value));
        }
        return texels;
    }

    @Override
    public void close() {
        // The engine's own stop(true) can miss its wake-up and wait for ever.
        application.stop(false);
        awaitEnd();
    }

    private void awaitEnd() {
        try {
            if (!started.isCompletedExceptionally() && !joined(started).equals(Thread.currentThread())) {
                joined(started).join();
            }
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
            if (wrapper.getCause() instanceof Error cause) {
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
        public void handleError(String message, @Nullable Throwable cause) {
            if (started.isDone()) {
                broken.completeExceptionally(new IllegalStateException("the engine stopped: " + message, cause));
            } else {
                started.completeExceptionally(new IllegalStateException(
                        "OpenGL 3.2 did not start (" + (cause == null ? message : cause.getMessage())
                                + "); check the display and its driver (Debian: libgl1-mesa-dri), or use render --cpu",
                        cause));
            }
        }
    }
}
