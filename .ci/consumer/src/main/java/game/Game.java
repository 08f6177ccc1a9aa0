package game;

import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.Pinchmaps;
import java.nio.ByteBuffer;

/** Runs the tutorial offscreen, and exits with 0 if its sign, crest, text and model, and a drawing, are sharp. */
public final class Game extends Tutorial {
    private static final int SIDE = 1024;

    private boolean failed;

    public static void main(String[] arguments) {
        AppSettings settings = new AppSettings(true);
        settings.setAudioRenderer(null);
        Game game = new Game();
        game.setSettings(settings);
        game.setShowSettings(false);
        game.start(JmeContext.Type.OffscreenSurface);
    }

    @Override
    public void simpleInitApp() {
        super.simpleInitApp();
        Material drawing = new Material(assetManager, Pinchmaps.UNSHADED);
        Pinchmaps.load(assetManager, "Drawings/sign.pinchmap").applyTo(drawing);
        rootNode.attachChild(new Geometry("drawing", new Quad(2, 2), drawing).move(-4, 2, 0));
        rootNode.addLight(new DirectionalLight(new Vector3f(0, 0, -1)));

        checkDisc("the pinchmap", draw(rootNode, -4, -1));
        checkDisc("the drawing", draw(rootNode, -4, 2));
        checkDisc("the model", draw(rootNode, 2, -1));
        check("the crest", steps(draw(rootNode, -1, -1), SIDE / 2) >= 4);
        check("the text", steps(draw(guiNode, 0, 0), SIDE - 70) >= 20);
        System.exit(failed ? 1 : 0);
    }

    private void checkDisc(String what, ByteBuffer pixels) {
        int wrong = 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                double outside = Math.hypot(x + 0.5 - SIDE * 20 / 64, y + 0.5 - SIDE * 20 / 64) - SIDE * 14 / 64;
                if (Math.abs(outside) > 2 && Math.abs(red(pixels, x, y) - (outside < 0 ? 255 : 0)) > 16) {
                    wrong++;
                }
            }
        }
        check(what + ", with " + wrong + " wrong pixels,", wrong == 0);
    }

    /** How often a row changes plainly from one pixel to the next. */
    private static int steps(ByteBuffer pixels, int row) {
        int count = 0;
        for (int x = 1; x < SIDE; x++) {
            count += Math.abs(red(pixels, x, row) - red(pixels, x - 1, row)) > 30 ? 1 : 0;
        }
        return count;
    }

    private static int red(ByteBuffer pixels, int x, int y) {
        return pixels.get(4 * ((SIDE - 1 - y) * SIDE + x)) & 0xFF;
    }

    private void check(String what, boolean holds) {
        System.out.println(what + (holds ? " is right" : " is WRONG"));
        failed |= !holds;
    }

    /** A square of side 2, from its bottom left. */
    private ByteBuffer draw(Spatial scene, float left, float bottom) {
        Camera camera = new Camera(SIDE, SIDE);
        camera.setParallelProjection(true);
        camera.setFrustum(1, 9, -1, 1, 1, -1);
        camera.setLocation(new Vector3f(left + 1, bottom + 1, 5));
        camera.lookAtDirection(new Vector3f(0, 0, -1), Vector3f.UNIT_Y);
        FrameBuffer target = new FrameBuffer(SIDE, SIDE, 1);
        target.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.RGBA8));
        ViewPort view = new ViewPort("check", camera);
        view.setClearFlags(true, true, true);
        view.setOutputFrameBuffer(target);
        view.attachScene(scene);
        scene.updateLogicalState(0);
        scene.updateGeometricState();
        renderManager.renderViewPort(view, 0);
        ByteBuffer pixels = BufferUtils.createByteBuffer(4 * SIDE * SIDE);
        renderer.readFrameBufferWithFormat(target, pixels, Image.Format.RGBA8);
        return pixels;
    }

    @Override
    public void handleError(String message, Throwable cause) {
        new AssertionError(message, cause).printStackTrace();
        System.exit(1);
    }
}
