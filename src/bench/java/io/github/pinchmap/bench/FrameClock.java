package io.github.pinchmap.bench;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import com.sun.management.OperatingSystemMXBean;
import io.github.pinchmap.internal.offscreen.Quads;
import java.lang.management.ManagementFactory;
import org.lwjgl.opengl.ARBTimerQuery;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GLCapabilities;

/** Times what lies on the unit square, which fills an sRGB target. Use it on the render thread. */
final class FrameClock {
    static final int SIDE = 1024;
    private static final int ROUNDS = 9;
    private static final int FRAMES_A_TURN = 3;

    /** A card draws one frame in less time than its clock resolves well. */
    private static final int FRAMES_A_QUERY = 20;

    private final RenderManager renderManager;

    private final ViewPort view;
    private final int query = isCardWithQueries() ? GL15.glGenQueries() : 0;

    record Times(double stockMillis, double oursMillis, double cpuRatio) {}

    FrameClock(RenderManager renderManager) {
        this.renderManager = renderManager;
        Camera camera = Quads.camera(SIDE, SIDE);
        FrameBuffer target = new FrameBuffer(SIDE, SIDE, 1);
        target.setDepthTarget(FrameBufferTarget.newTarget(Image.Format.Depth));
        target.addColorTarget(FrameBufferTarget.newTarget(Image.Format.RGBA8));
        target.setSrgb(true);
        view = new ViewPort("benchmark", camera);
        view.setClearFlags(true, true, true);
        view.setOutputFrameBuffer(target);
    }

    /** A lit quad that shows a square of its texture: the least U and V, and the side. */
    static Geometry quad(Material material, Vector3f part) {
        Geometry quad = new Geometry("quad", new Quad(1, 1), material);
        MikktspaceTangentGenerator.generate(quad);
        Quads.show(quad.getMesh(), part.x, part.y, part.x + part.z, part.y + part.z);
        quad.addLight(new DirectionalLight(new Vector3f(0.36f, -0.48f, -0.8f)));
        return quad;
    }

    /** The renderer, and how it is timed. */
    String description() {
        return GL11.glGetString(GL11.GL_RENDERER) + ", " + GL11.glGetString(GL11.GL_VERSION)
                + (query != 0 ? ", timed by GPU queries" : ", timed by the wall clock");
    }

    /** The wall clock suits a software renderer, which has no queue to wait for. */
    private static boolean isCardWithQueries() {
        GLCapabilities capabilities = GL.getCapabilities();
        return (capabilities.OpenGL33 || capabilities.GL_ARB_timer_query)
                && !String.valueOf(GL11.glGetString(GL11.GL_RENDERER))
                        .matches("(?i).*(llvmpipe|softpipe|swiftshader|software|basic render).*");
    }

    /**
     * The two take turns, so that a change in the machine's load falls on both. They lie on the unit square, or are a
     * {@link Floor}.
     */
    Times compare(Spatial stock, Spatial ours, boolean onFloor) {
        view.getCamera().copyFrom(Quads.camera(SIDE, SIDE));
        if (onFloor) {
            Floor.look(view.getCamera());
        }
        renderManager.getRenderer().setDefaultAnisotropicFilter(onFloor ? 16 : 1);
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        double[][] millis = new double[2][ROUNDS * FRAMES_A_TURN];
        double[] cpu = new double[2];
        // The first frames compile the shaders and upload the textures.
        for (int frame = 0; frame < 2 * FRAMES_A_TURN; frame++) {
            draw(frame % 2 == 0 ? stock : ours);
        }
        for (int turn = 0; turn < 2 * ROUNDS; turn++) {
            long start = system.getProcessCpuTime();
            for (int frame = 0; frame < FRAMES_A_TURN; frame++) {
                millis[turn % 2][turn / 2 * FRAMES_A_TURN + frame] = draw(turn % 2 == 0 ? stock : ours);
            }
            cpu[turn % 2] += (double) (system.getProcessCpuTime() - start);
        }
        return new Times(Table.median(millis[0]), Table.median(millis[1]), cpu[1] / cpu[0]);
    }

    private double draw(Spatial scene) {
        view.clearScenes();
        view.attachScene(scene);
        scene.updateLogicalState(0);
        scene.updateGeometricState();
        if (query != 0) {
            GL15.glBeginQuery(ARBTimerQuery.GL_TIME_ELAPSED, query);
            for (int frame = 0; frame < FRAMES_A_QUERY; frame++) {
                renderManager.renderViewPort(view, 0);
            }
            GL15.glEndQuery(ARBTimerQuery.GL_TIME_ELAPSED);
            return ARBTimerQuery.glGetQueryObjectui64(query, GL15.GL_QUERY_RESULT) / 1e6 / FRAMES_A_QUERY;
        }
        long start = System.nanoTime();
        renderManager.renderViewPort(view, 0);
        GL11.glFinish();
        return (System.nanoTime() - start) / 1e6;
    }
}
