package io.github.pinchmap.cli.view;

import com.jme3.font.BitmapFont;
import com.jme3.font.BitmapText;
import com.jme3.font.Rectangle;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import java.util.List;

/** Text in the window's top left corner, with a dark shadow so that it can be read over any picture. */
final class Caption extends Node {
    private static final float MARGIN = 12;

    private final List<BitmapText> layers;

    Caption(BitmapFont font) {
        BitmapText shadow = new BitmapText(font);
        shadow.setColor(ColorRGBA.Black);
        shadow.move(1, -1, -0.5f);
        layers = List.of(shadow, new BitmapText(font));
        layers.forEach(this::attachChild);
    }

    void show(String text, Camera window) {
        setLocalTranslation(MARGIN, window.getHeight() - MARGIN, 1);
        for (BitmapText layer : layers) {
            layer.setBox(new Rectangle(0, 0, Math.max(100, window.getWidth() - 2 * MARGIN), window.getHeight()));
            layer.setText(text);
        }
    }
}
