package io.github.pinchmap.demo;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Checkbox;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.DefaultRangedValueModel;
import com.simsilica.lemur.FillMode;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.Slider;
import com.simsilica.lemur.component.IconComponent;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.component.SpringGridLayout;
import com.simsilica.lemur.core.VersionedReference;
import io.github.pinchmap.Pinchmaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;

/** The scene list and the scene's knobs. */
final class SideBar extends Node {
    private static final float WIDTH = 250;
    private static final float MARGIN = 14;
    /** A lower window shrinks the bar. */
    private static final float FULL_HEIGHT = 720;

    private final Container column = new Container(new SpringGridLayout(Axis.Y, Axis.X, FillMode.None, FillMode.Even));
    private final Container knobs = new Container(new SpringGridLayout(Axis.Y, Axis.X, FillMode.None, FillMode.Even));
    private final Panel ground = new Panel(WIDTH, 1, Palette.PANEL);
    private final List<Button> entries = new ArrayList<>();
    private final List<Runnable> polls = new ArrayList<>();

    SideBar(AssetManager assets, IntConsumer onScene) {
        Material gold = new Material(assets, Pinchmaps.UNSHADED);
        Pinchmaps.load(assets, Stage.FOLDER + "wordmark.pinchmap").applyTo(gold);
        gold.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
        attachChild(new Geometry("wordmark", new Quad(176, 33), gold).move(MARGIN - 4, -50, 1));
        attachChild(ground);
        attachChild(column.move(MARGIN, -62, 1));
        for (int at = 0; at < Scene.ALL.size(); at++) {
            int index = at;
            Button entry = column.addChild(button(Scene.ALL.get(at).title(), () -> onScene.accept(index)));
            entries.add(entry);
        }
        column.addChild(knobs).setInsets(new Insets3f(10, 0, 0, 0));
    }

    void show(int scene, List<Knob> sceneKnobs) {
        for (int at = 0; at < entries.size(); at++) {
            entries.get(at).setColor(at == scene ? Palette.ACCENT : Palette.QUIET);
            entries.get(at).setBackground(fill(at == scene ? Palette.RAISED : Palette.PANEL));
        }
        knobs.clearChildren();
        polls.clear();
        Label blurb = knobs.addChild(label(Scene.ALL.get(scene).blurb()));
        blurb.setPreferredSize(new Vector3f(WIDTH - 2 * MARGIN, 52, 0));
        for (Knob knob : sceneKnobs) {
            if (knob instanceof Knob.Range range) {
                addSlider(range);
            } else if (knob instanceof Knob.Toggle toggle) {
                addCheckbox(toggle);
            } else if (knob instanceof Knob.Choice choice) {
                addChoice(choice);
            }
        }
    }

    /** Passes on what the user changed, fits the bar to the window, and returns its width in pixels. */
    float update(int windowWidth, int windowHeight) {
        polls.forEach(Runnable::run);
        float scale = Math.min(1, Math.min(windowHeight / FULL_HEIGHT, 0.4f * windowWidth / WIDTH));
        scale *= Math.max(1, windowHeight / 900);
        setLocalScale(scale, scale, 1);
        setLocalTranslation(0, windowHeight, 50);
        ground.setPreferredSize(new Vector3f(WIDTH + 1, windowHeight / scale, 0));
        return WIDTH * scale;
    }

    private void addSlider(Knob.Range range) {
        Label label = knobs.addChild(label(""));
        label.setInsets(new Insets3f(5, 0, 1, 0));
        Slider slider =
                knobs.addChild(new Slider(new DefaultRangedValueModel(range.least(), range.most(), range.first())));
        slider.setDelta((range.most() - range.least()) / 20);
        slider.setBackground(fill(Palette.RAISED));
        for (Button end : List.of(slider.getDecrementButton(), slider.getIncrementButton())) {
            end.setBackground(fill(Palette.RAISED));
            end.setColor(Palette.QUIET);
        }
        slider.getRangePanel().setBackground(null);
        slider.getRangePanel().setPreferredSize(new Vector3f(10, 12, 0));
        slider.getThumbButton().setText("");
        slider.getThumbButton().setPreferredSize(new Vector3f(12, 20, 1));

        slider.getThumbButton().setBackground(fill(Palette.ACCENT));
        slider.getThumbButton().setSize(new Vector3f(12, 20, 1));
        VersionedReference<Double> value = slider.getModel().createReference();
        Runnable name = () -> label.setText(String.format(Locale.ROOT, "%s: %.3g", range.label(), value.get()));
        name.run();
        polls.add(() -> {
            if (value.update()) {
                range.setter().set(value.get().floatValue());
                name.run();
            }
        });
    }

    private void addCheckbox(Knob.Toggle toggle) {
        Checkbox box = knobs.addChild(new Checkbox(toggle.label()));
        box.setChecked(toggle.first());
        box.setOnView(tick(Palette.ACCENT));
        box.setOffView(tick(Palette.RAISED));
        style(box);
        box.setInsets(new Insets3f(4, 0, 0, 0));
        VersionedReference<Boolean> checked = box.getModel().createReference();
        polls.add(() -> {
            if (checked.update()) {
                toggle.setter().accept(checked.get());
            }
        });
    }

    private static IconComponent tick(ColorRGBA colour) {
        Image white = new Image(
                Image.Format.Luminance8, 1, 1, BufferUtils.createByteBuffer(new byte[] {-1}), ColorSpace.Linear);
        IconComponent icon = new IconComponent(new Texture2D(white), new Vector2f(13, 13), 6, 0, 0.01f, false);
        icon.setColor(colour);
        return icon;
    }

    private void addChoice(Knob.Choice choice) {
        int[] chosen = {0};
        Button button = knobs.addChild(button("", () -> {
            chosen[0] = (chosen[0] + 1) % choice.names().size();
            choice.setter().accept(chosen[0]);
        }));
        button.setBackground(fill(Palette.RAISED));
        button.setInsets(new Insets3f(6, 0, 2, 0));
        polls.add(() -> button.setText(choice.label() + ": " + choice.names().get(chosen[0]) + "  >"));
    }

    @SuppressWarnings("unchecked") // Lemur takes commands as a generic array.
    private static Button button(String text, Runnable action) {
        Button button = new Button(text);
        style(button);
        button.addClickCommands(source -> action.run());
        return button;
    }

    private static void style(Button button) {
        button.setColor(Palette.TEXT);
        button.setHighlightColor(ColorRGBA.White);
        button.setFocusColor(null);
        button.setShadowColor(ColorRGBA.BlackNoAlpha);
        button.setBackground(fill(Palette.PANEL));
    }

    private static Label label(String text) {
        Label label = new Label(text);
        label.setColor(Palette.TEXT);
        return label;
    }

    private static QuadBackgroundComponent fill(ColorRGBA colour) {
        return new QuadBackgroundComponent(colour, 6, 1);
    }
}
