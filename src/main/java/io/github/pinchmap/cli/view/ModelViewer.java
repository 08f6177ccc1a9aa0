package io.github.pinchmap.cli.view;

import com.jme3.input.KeyInput;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.internal.method.Slot;
import io.github.pinchmap.internal.model.LoadedModel;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.internal.output.ModelRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows a model as it is, and flips between a baked or sharpened one and the model that it was made from. */
final class ModelViewer extends CaptionedDisplay {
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

    private int current;

    ModelViewer(List<Exhibit> exhibits, @Nullable Path screenshot) {
        super(screenshot);
        this.exhibits = exhibits;
    }

    /** A model, and then its original if it is a bake whose original is still there. */
    static List<Exhibit> read(Path file, Consumer<String> warnings) throws BadFileException {
        ModelRecord record = ModelRecord.of(file);
        boolean isBake = record.files().contains(file);
        LoadedModel model = LoadedModel.read(file, isBake ? record.root().orElse(null) : null);
        model.missingTextures().forEach(name -> warnings.accept(file + ": its texture " + name + " is missing"));
        List<Exhibit> exhibits = new ArrayList<>(List.of(Exhibit.of(model, isBake ? role(model) : "")));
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

    private static String role(LoadedModel result) {
        boolean isSharpened = Scenes.geometries(result.scene()).stream()
                .anyMatch(geometry -> Arrays.stream(Slot.values())
                        .anyMatch(slot -> geometry.getMaterial().getParam(slot.sharpenedParameter()) != null));
        return isSharpened ? "Sharpened, " : "Baked, ";
    }

    @Override
    void open() {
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
    void advance(float seconds) {
        ModelStage.lightFor(exhibits.get(current).stage(), cam);
    }

    @Override
    String title() {
        return exhibits.get(current).title() + "\n";
    }

    @Override
    String keys() {
        return exhibits.size() > 1 ? "Space\tResult or original\n" : "";
    }
}
