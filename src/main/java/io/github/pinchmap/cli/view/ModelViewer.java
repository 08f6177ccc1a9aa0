package io.github.pinchmap.cli.view;

import com.jme3.input.KeyInput;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.model.LoadedModel;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.internal.model.ModelRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows a model as it is, and flips between a baked one and the model that it was made from. */
@SuppressWarnings("NullAway.Init") // Made in setUp.
final class ModelViewer extends Display {
    /** A model on its stage, and the line that names it. */
    record Exhibit(Spatial stage, String title) {
        static Exhibit of(LoadedModel model, String role) {
            long bytes = model.maps().stream().mapToLong(ModelMap::bytes).sum();
            return new Exhibit(
                    ModelStage.of(model.scene()),
                    String.format(
                            Locale.ROOT,
                            "%s%s: %,d bytes of maps",
                            role,
                            model.source().getFileName(),
                            bytes));
        }
    }

    private final List<Exhibit> exhibits;
    private final @Nullable Path screenshot;
    private Caption caption;
    private boolean help = true;
    private int current;
    private int frames;

    ModelViewer(List<Exhibit> exhibits, @Nullable Path screenshot) {
        this.exhibits = exhibits;
        this.screenshot = screenshot;
    }

    /** A model, and then its original if it is a bake whose original is still there. */
    static List<Exhibit> read(Path file, Consumer<String> warnings) throws BadFileException {
        ModelRecord record = ModelRecord.of(file);
        boolean isBake = record.files().contains(file);
        LoadedModel model = LoadedModel.read(file, isBake ? record.root().orElse(null) : null);
        model.missingTextures().forEach(name -> warnings.accept(file + ": its texture " + name + " is missing"));
        List<Exhibit> exhibits = new ArrayList<>(List.of(Exhibit.of(model, isBake ? "Baked, " : "")));
        if (isBake && record.source().isPresent()) {
            try {
                exhibits.add(Exhibit.of(
                        LoadedModel.read(
                                record.source().get(), record.sourceRoot().orElse(null)),
                        "Original, "));
            } catch (BadFileException gone) {
                warnings.accept("there is no original to flip to: " + gone.getMessage());
            }
        }
        return exhibits;
    }

    @Override
    protected void setUp() {
        caption = new Caption(guiFont);
        if (screenshot == null) {
            guiNode.attachChild(caption);
        }
        controls().onKey(KeyInput.KEY_H, () -> help = !help);
        controls().onKey(KeyInput.KEY_SPACE, this::flip);
        orbit().setHome(new OrbitCamera.Pose(Vector3f.ZERO, 1.5f, 0.35f, 0.35f));
        rootNode.attachChild(exhibits.get(current).stage());
    }

    private void flip() {
        current = (current + 1) % exhibits.size();
        rootNode.detachAllChildren();
        rootNode.attachChild(exhibits.get(current).stage());
    }

    @Override
    public void simpleUpdate(float seconds) {
        orbit().update();
        ModelStage.lightFor(exhibits.get(current).stage(), cam);
        String keys = OrbitControls.HELP + (exhibits.size() > 1 ? "\nSpace\tBaked or original" : "") + "\nH\tHelp";
        caption.show(exhibits.get(current).title() + (help ? "\n\n" + keys.replace("\t", ": ") : ""), cam);
        if (screenshot != null && ++frames == 2) {
            saveFrame(screenshot);
            stop();
        }
    }
}
