package io.github.pinchmap.internal.binding;

import com.jme3.renderer.Renderer;
import com.jme3.renderer.opengl.GL;
import com.jme3.renderer.opengl.GLRenderer;
import java.lang.reflect.Field;

/** Tells which OpenGL driver draws, for choices that change the speed and never the picture. */
final class Drivers {
    private Drivers() {}

    /**
     * Call it on the render thread. The engine only logs the driver's name, so this asks the renderer's private
     * binding. Where that cannot be reached, the answer is no.
     */
    static boolean isLlvmpipe(Renderer renderer) {
        try {
            Field binding = GLRenderer.class.getDeclaredField("gl");
            binding.setAccessible(true);
            return renderer instanceof GLRenderer
                    && binding.get(renderer) instanceof GL gl
                    && String.valueOf(gl.glGetString(GL.GL_RENDERER)).startsWith("llvmpipe");
        } catch (NoSuchFieldException | IllegalAccessException | RuntimeException unreachable) {
            return false;
        }
    }
}
