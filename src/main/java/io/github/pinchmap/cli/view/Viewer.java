package io.github.pinchmap.cli.view;

import com.jme3.input.KeyInput;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.KeptChecksum;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.Slot;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows bakes on a shape or a model: one colour bake and one normal bake at a time. */
@SuppressWarnings("NullAway.Init") // Made in open.
final class Viewer extends CaptionedDisplay {
    private static final float SECONDS_BETWEEN_POLLS = 0.4f;

    /** A model, and whether its V runs against the custom of its format. */
    record ModelFile(Path path, boolean flipV) {}

    private final List<WatchedBake> bakes;
    private final Subject.Shape firstShape;
    private final @Nullable ModelFile model;

    private final Consumer<String> warnings;
    private final Map<Slot, WatchedBake> shown = new TreeMap<>();
    private final DirectionalLight lamp = new DirectionalLight(new Vector3f(0.5f, -0.5f, -1).normalizeLocal());
    private Subject subject;

    private String problem = "";

    private boolean onQuad;
    private int current;

    private float sincePoll;

    Viewer(
            List<WatchedBake> bakes,
            Subject.Shape firstShape,
            @Nullable ModelFile model,
            @Nullable Path screenshot,
            Consumer<String> warnings) {
        super(screenshot);
        this.bakes = bakes;
        this.firstShape = firstShape;
        this.model = model;

        this.warnings = warnings;
        bakes.forEach(bake -> shown.putIfAbsent(Slot.of(bake.bake().layout().kind()), bake));
    }

    @Override
    void open() {
        lamp.setColor(ColorRGBA.White.mult(0.45f));
        rootNode.addLight(lamp);
        rootNode.addLight(Studio.probe());
        controls().onKey(KeyInput.KEY_SPACE, this::showNextBake);
        for (Subject.Shape shape : Subject.Shape.values()) {
            controls()
                    .onKey(
                            KeyInput.KEY_1
                                    + Arrays.asList(Subject.Shape.values()).indexOf(shape),
                            () -> show(shape));
        }
        if (model == null) {
            show(firstShape);
            return;
        }
        try {
            Subject loaded = Subject.load(model.path(), model.flipV(), assetManager);
            loaded.warnings().forEach(warnings);
            controls().onKey(KeyInput.KEY_4, () -> show(loaded, false));
            show(loaded, false);
        } catch (BadFileException failure) {
            throw new IllegalStateException(failure.getMessage(), failure);
        }
    }

    private void show(Subject.Shape shape) {
        Layout layout = bakes.get(current).bake().layout();
        show(Subject.of(shape, layout.aspect(), assetManager), shape == Subject.Shape.QUAD);
    }

    private void show(Subject next, boolean flat) {
        subject = next;
        onQuad = flat;
        rootNode.detachAllChildren();
        rootNode.attachChild(next.spatial());
        float turn = flat ? 0 : 0.35f;
        orbit().setHome(new OrbitCamera.Pose(Vector3f.ZERO, flat ? 1.15f : 1.8f, turn, turn));
        dress();
    }

    private void showNextBake() {
        current = (current + 1) % bakes.size();
        shown.put(Slot.of(bakes.get(current).bake().layout().kind()), bakes.get(current));
        if (onQuad) {
            // The next picture may have other proportions.
            show(Subject.Shape.QUAD);
        } else {
            dress();
        }
    }

    private void dress() {
        for (WatchedBake watched : shown.values()) {
            Pinchmaps.of(watched.bake(), subject.flipY()).applyTo(subject.spatial());
            boolean colour = watched.bake().layout().kind() == Kind.COLOR;
            for (Geometry geometry : ((Node) subject.spatial()).descendantMatches(Geometry.class)) {
                Material material = geometry.getMaterial();
                if (MethodDescription.of(watched.bake().layout().method()).isKept(Layer.SIGNAL)) {
                    // The viewer zooms further than a filtered fetch stays smooth.
                    material.setBoolean("ExactFetch", true);
                }
                if (colour) {
                    material.setColor("BaseColor", ColorRGBA.White);
                    material.setFloat("AlphaDiscardThreshold", 0.02f);
                    material.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
                    geometry.setQueueBucket(RenderQueue.Bucket.Transparent);
                }
            }
        }
    }

    @Override
    void advance(float seconds) {
        lamp.setDirection(ModelStage.overShoulder(cam));
        sincePoll += seconds;
        if (sincePoll > SECONDS_BETWEEN_POLLS) {
            sincePoll = 0;
            bakes.forEach(this::refresh);
        }
    }

    private void refresh(WatchedBake watched) {
        try {
            if (watched.refresh()) {
                problem = KeptChecksum.warning(watched.descriptor())
                        .map(warning -> warning + "\n")
                        .orElse("");
                dress();
            }
        } catch (BadFileException failure) {
            problem = failure.getMessage() + "\n";
            warnings.accept(String.valueOf(failure.getMessage()));
        }
    }

    @Override
    String title() {
        StringBuilder text = new StringBuilder();
        for (WatchedBake watched : shown.values()) {
            Bake bake = watched.bake();
            text.append(String.format(
                    Locale.ROOT,
                    "%s: %s, %,d bytes\n",
                    watched.descriptor().getFileName(),
                    Keys.of(bake.layout().method()),
                    bake.bytes()));
        }
        return text + problem;
    }

    @Override
    String keys() {
        return "1 2 3\tQuad, sphere, box" + (model == null ? "" : " (4: model)") + "\nSpace\tNext bake\n";
    }
}
