package io.github.pinchmap.bench;

import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapFont;
import com.jme3.font.BitmapText;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Spatial;
import io.github.pinchmap.Pinchmaps;
import java.util.List;
import java.util.function.Function;

/** Screens full of text, in the engine's bitmap font and in a baked one. */
final class TextScreens {
    private TextScreens() {}

    /** The stock scene and ours, at a size in pixels. */
    static Function<AssetManager, List<Spatial>> of(int size) {
        return assets -> List.of(
                screen(assets.loadFont("Interface/Fonts/Default.fnt"), size),
                screen(Pinchmaps.loadFont(assets, "Textures/Pinchmap/Roboto.fnt"), size));
    }

    /** More than fills the screen. */
    private static Spatial screen(BitmapFont font, int size) {
        BitmapText text = new BitmapText(font);
        text.setSize(size);
        String line = "The quick brown fox jumps over the lazy dog. ".repeat((63 + size) / size);
        text.setText((line + "\n").repeat(FrameClock.SIDE / size + 2));
        text.setQueueBucket(RenderQueue.Bucket.Transparent);
        return text.scale(1f / FrameClock.SIDE).move(0, 1, 0);
    }
}
