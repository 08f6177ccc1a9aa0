package io.github.pinchmap.cli;

import com.jme3.collision.CollisionResults;
import com.jme3.math.FastMath;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import io.github.pinchmap.cli.view.ModelStage;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.internal.maps.Downscale;
import io.github.pinchmap.internal.model.LoadedModel;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Renders a model, its saved bake, and the model with its maps scaled down alike, under one light.
 *
 * @param bytes what the scaled maps may take
 */
record ModelComparison(Task task, @Nullable Path sourceRoot, Path bakeRoot, long bytes) {
    private static final int SIDE = 400;
    private static final int CLOSE_VIEWS = 24;
    private static final float FIELD_OF_VIEW = 35;

    /** In units of the model's reach. A close view then spans about a sixth of the model's length. */
    private static final float CLOSE = 0.5f;

    private static final float FAR = 5.4f;

    /** One view of the original, the bake and the scaled maps, with the last two's squared errors. */
    private record View(List<Picture> pictures, double bakeError, double scaledError) {}

    /** Writes the sheet, and returns a line on what the views measured. */
    String write(OffscreenEngine engine) throws BadFileException {
        LoadedModel scaled = LoadedModel.read(task.input(), sourceRoot);
        Downscale.all(scaled.maps(), bytes);
        List<Spatial> scenes = Stream.of(
                        LoadedModel.read(task.input(), sourceRoot),
                        LoadedModel.read(task.output(ModelJob.ENDING), bakeRoot),
                        scaled)
                .map(model -> ModelStage.of(model.scene()))
                .toList();
        View whole = view(engine, scenes, Vector3f.ZERO, new Vector3f(0.6f, 0.4f, 0.7f).normalizeLocal(), FAR);
        List<View> close = new ArrayList<>();
        for (int at = 0; at < CLOSE_VIEWS; at++) {
            Vector3f side = side(at);
            close.add(view(engine, scenes, surface(scenes.get(0), side, at), side, CLOSE));
        }
        View worst = Collections.max(close, Comparator.comparingDouble(View::bakeError));
        View best = close.stream()
                .filter(view -> !view.equals(worst))
                .max(Comparator.comparingDouble(view -> view.scaledError - view.bakeError))
                .orElse(worst);
        ComparisonSheet sheet = new ComparisonSheet(new Size(SIDE, SIDE), SIDE);
        put(sheet, 0, whole, "Original");
        put(sheet, 1, best, "Where the bake gains most");
        put(sheet, 2, worst, "Where the bake differs most");
        Path file = task.output(Comparison.ENDING);
        WholeFiles.write(Map.of(file, Renderings.png(sheet.picture())));
        return file + ": in " + CLOSE_VIEWS + " close views, " + summary(close, View::bakeError)
                + "; with the maps scaled down alike, " + summary(close, View::scaledError);
    }

    private static String summary(List<View> views, ToDoubleFunction<View> error) {
        return decibels(views.stream().mapToDouble(error).average().orElseThrow()) + " (worst "
                + decibels(views.stream().mapToDouble(error).max().orElseThrow()) + ")";
    }

    private static String decibels(double error) {
        return ModelJob.decibels(Difference.psnr(error));
    }

    private static void put(ComparisonSheet sheet, int row, View view, String title) {
        sheet.put(0, row, view.pictures.get(0), title);
        sheet.put(1, row, view.pictures.get(1), "Baked: " + decibels(view.bakeError));
        sheet.put(2, row, view.pictures.get(2), "Maps scaled down: " + decibels(view.scaledError));
    }

    /** Directions spread evenly over the sphere, along a spiral that turns by the golden angle. */
    private static Vector3f side(int index) {
        float height = 1 - (2 * index + 1f) / CLOSE_VIEWS;
        float radius = FastMath.sqrt(1 - height * height);
        float turn = index * FastMath.PI * (3 - FastMath.sqrt(5));
        return new Vector3f(radius * FastMath.cos(turn), height, radius * FastMath.sin(turn));
    }

    /** A point of the model that is in sight from a side. */
    private static Vector3f surface(Spatial scene, Vector3f side, int seed) {
        Random random = new Random(seed);
        for (int attempt = 0; attempt < 200; attempt++) {
            Vector3f aim = new Vector3f(random.nextFloat(), random.nextFloat(), random.nextFloat());
            CollisionResults hits = new CollisionResults();
            scene.collideWith(
                    new Ray(aim.multLocal(2).subtractLocal(1, 1, 1).addLocal(side.mult(FAR)), side.negate()), hits);
            if (hits.size() > 0) {
                return hits.getClosestCollision().getContactPoint();
            }
        }
        return Vector3f.ZERO;
    }

    private static View view(
            OffscreenEngine engine, List<Spatial> scenes, Vector3f target, Vector3f side, float distance) {
        Camera camera = new Camera(SIDE, SIDE);
        camera.setFrustumPerspective(FIELD_OF_VIEW, 1, distance / 20, 2 * FAR);
        camera.setLocation(target.add(side.mult(distance)));
        camera.lookAt(target, Vector3f.UNIT_Y);
        List<Picture> pictures = new ArrayList<>();
        for (Spatial scene : scenes) {
            ModelStage.lightFor(scene, camera);
            pictures.add(engine.render(scene, camera, view -> {}));
        }
        return new View(pictures, error(pictures.get(0), pictures.get(1)), error(pictures.get(0), pictures.get(2)));
    }

    /** Per colour channel, over the pixels that either picture draws. */
    private static double error(Picture first, Picture second) {
        double sum = 0;
        int drawn = 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                if (first.get(x, y, 3) + second.get(x, y, 3) > 0) {
                    drawn++;
                    for (int channel = 0; channel < 3; channel++) {
                        double difference = first.get(x, y, channel) - second.get(x, y, channel);
                        sum += difference * difference;
                    }
                }
            }
        }
        return sum / (3 * Math.max(1, drawn));
    }
}
