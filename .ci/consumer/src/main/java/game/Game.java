package game;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;
import java.nio.ByteBuffer;

/** Draws the baked sign, and exits with 0 if its disc is upright and sharp. */
public final class Game extends SimpleApplication {
    private static final int SIDE = 1024;

    private Game() {
        super(new AppState[0]);
    }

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
        Material material = new Material(assetManager, Pinchmaps.UNSHADED);
        BakedTexture sign = Pinchmaps.load(assetManager, "Textures/sign.pinchmap");
        sign.applyTo(material);

        ByteBuffer pixels = draw(material);
        int wrong = 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                double outside = Math.hypot(x + 0.5 - SIDE * 20 / 64, y + 0.5 - SIDE * 20 / 64) - SIDE * 14 / 64;
                int red = pixels.get(4 * ((SIDE - 1 - y) * SIDE + x)) & 0xFF;
                if (Math.abs(outside) > 2 && Math.abs(red - (outside < 0 ? 255 : 0)) > 16) {
                    wrong++;
                }
            }
        }
        System.out.println(wrong + " pixels are wrong");
        System.exit(wrong == 0 ? 0 : 1);
    }

    private ByteBuffer draw(Material material) {
        Geometry quad = new Geometry("sign", new Quad(1, 1));
        quad.setMaterial(material);
        Camera camera = new Camera(SIDE, SIDE);
        camera.setParallelProjection(true);
        camera.setFrustum(0.5f, 2, -0.5f, 0.5f, 0.5f, -0.5f);
        camera.setLocation(new Vector3f(0.5f, 0.5f, 1));
        camera.lookAtDirection(new Vector3f(0, 0, -1), Vector3f.UNIT_Y);
        FrameBuffer target = new FrameBuffer(SIDE, SIDE, 1);
        target.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.RGBA8));
        ViewPort view = new ViewPort("check", camera);
        view.setOutputFrameBuffer(target);
        view.attachScene(quad);
        quad.updateGeometricState();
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
