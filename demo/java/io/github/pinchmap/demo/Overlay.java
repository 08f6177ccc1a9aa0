package io.github.pinchmap.demo;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import io.github.pinchmap.cli.view.OrbitControls;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What is written over the scene: the split's line and labels, captions, figures and help. */
final class Overlay extends Node {
    private static final float GAP = 10;
    private static final String HELP = "Drag the line\tMove the split\n" + OrbitControls.HELP
            + "\nPgUp PgDn\tChange scene\nM\tMip levels\nP\tPause\nH\tHelp";

    private final Panel line = new Panel(2, 1, Palette.ACCENT);
    private final Panel handle = new Panel(10, 44, Palette.ACCENT);
    private final Label ours = tag("");
    private final Label ordinary = tag("");
    private final Label figures = tag("");
    private final Label help = tag(HELP.replace("\t", ":  "));
    private final Label legend = tag("Mip level: blue magnified, green 0, yellow 1, orange 2, red 3, violet 4 up");
    private final List<Label> captions = new ArrayList<>();
    private boolean helpShown;

    Overlay() {
        List.of(line, handle, ours, ordinary, figures, help, legend).forEach(this::attachChild);
        ours.setColor(Palette.ACCENT);
    }

    void toggleHelp() {
        helpShown = !helpShown;
    }

    void show(Stage stage) {
        captions.forEach(Spatial::removeFromParent);
        captions.clear();
        for (Stage.Caption caption : stage.captions) {
            Label label = tag(caption.text());
            label.setTextHAlignment(HAlignment.Center);
            captions.add(label);
            attachChild(label);
        }
    }

    void update(Stage stage, Split split, Camera camera, float frameSeconds) {
        int height = camera.getHeight();
        float left = camera.getViewPortLeft() * camera.getWidth() + GAP;
        int column = split.column();
        String memory = String.format(Locale.ROOT, "%.1f KiB", stage.bytes / 1024f);
        ours.setText(stage.sharpened ? "Sharpened, " + memory + " added" : "Baked, " + memory);
        ordinary.setText(stage.sharpened ? "The same textures before" : "Ordinary, same bytes");
        line.setPreferredSize(new Vector3f(2, height, 0));
        place(line, stage.split, column - 1, height);
        place(handle, stage.split, column - 5, height / 2f + 22);
        place(ours, stage.split, column - GAP - ours.getPreferredSize().x, height - GAP);
        place(ordinary, stage.split, column + GAP, height - GAP);
        figures.setText(String.format(
                Locale.ROOT,
                "%s %s    %.1f ms a frame    zoom %.1fx    H: help",
                memory,
                stage.sharpened ? "added" : "of texture",
                1000 * frameSeconds,
                stage.camera.zoom()));
        float bottom = GAP + figures.getPreferredSize().y;
        place(figures, true, left, bottom);
        place(legend, split.showsLevels(), left, 2 * bottom - GAP / 2);
        place(help, helpShown, left, height - 5 * GAP);
        for (int at = 0; at < captions.size(); at++) {
            Vector3f point = camera.getScreenCoordinates(stage.captions.get(at).at());
            place(captions.get(at), point.z < 1, point.x - captions.get(at).getPreferredSize().x / 2, point.y);
        }
    }

    /** On whole pixels, so that the panels have crisp sides. */
    private void place(Panel panel, boolean shown, float x, float y) {
        panel.setCullHint(shown ? CullHint.Inherit : CullHint.Always);
        panel.setLocalTranslation(Math.round(x), Math.round(y), panel instanceof Label ? 2 : 0);
    }

    private static Label tag(String text) {
        Label label = new Label(text);
        label.setColor(Palette.TEXT);
        label.setBackground(new QuadBackgroundComponent(Palette.PANEL.clone().setAlpha(0.93f), 8, 3));
        return label;
    }
}
