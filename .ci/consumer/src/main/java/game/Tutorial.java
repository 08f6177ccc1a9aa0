package game;

import com.jme3.app.SimpleApplication;
import com.jme3.font.BitmapFont;
import com.jme3.font.BitmapText;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;

public class Tutorial extends SimpleApplication {
    public static void main(String[] arguments) {
        new Tutorial().start();
    }

    @Override
    public void simpleInitApp() {
        Material material = new Material(assetManager, Pinchmaps.UNSHADED);
        BakedTexture sign = Pinchmaps.load(assetManager, "Textures/sign.pinchmap");
        sign.applyTo(material);
        rootNode.attachChild(new Geometry("sign", new Quad(2, 2), material).move(-4, -1, 0));

        Material stone = new Material(assetManager, Pinchmaps.LIGHTING);
        Pinchmaps.load(assetManager, "Textures/crest.pinchmap").applyTo(stone);
        Geometry block = new Geometry("block", new Box(1, 1, 1), stone);
        MikktspaceTangentGenerator.generate(block);
        rootNode.attachChild(block);
        rootNode.addLight(new DirectionalLight(new Vector3f(1, -1, -1).normalizeLocal()));

        BitmapFont title = Pinchmaps.loadFont(assetManager, "Fonts/Title.fnt");
        BitmapText text = new BitmapText(title);
        text.setSize(96);
        text.setText("Sharp at any size");
        guiNode.attachChild(text.move(20, 130, 0));

        rootNode.attachChild(assetManager.loadModel("Models/plate.j3o").scale(2).move(2, -1, 0));
    }
}
