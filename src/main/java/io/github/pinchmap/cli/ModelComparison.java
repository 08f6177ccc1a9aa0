package io.github.pinchmap.cli;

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
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Renders a model and its saved result under one light, and beside a bake the model with its maps scaled down alike.
 *
 * @param bytes what the scaled maps may take; empty for a sharpened model
 */
record ModelComparison(Task task, @Nullable Path sourceRoot, Path resultRoot, OptionalLong bytes) {
    private static final int SIDE = 400;

    /**
     * One view of the original, the result and any scaled maps, with squared errors.
     *
     * @param harm the result's error once sharper edges are allowed for
     */
    private record View(List<Picture> pictures, double error, double harm, double scaledError) {}

    /** Writes the sheet, and returns a line on what the views measured. */
    String write(OffscreenEngine engine) throws BadFileException {
        List<LoadedModel> models = new ArrayList<>(List.of(
                LoadedModel.read(task.input(), sourceRoot),
                LoadedModel.read(task.output(ModelJob.ENDING), resultRoot)));
        if (bytes.isPresent()) {
            models.add(LoadedModel.read(task.input(), sourceRoot));
            Downscale.all(models.get(2).maps(), bytes.getAsLong());
        }
        List<Spatial> scenes =
                models.stream().map(model -> ModelStage.of(model.scene())).toList();
        List<View> close = CloseView.all(scenes.get(0)).stream()
                .map(place -> view(engine, scenes, place))
                .toList();
        View worst = Collections.max(close, Comparator.comparingDouble(View::harm));
        View best = close.stream()
                .filter(view -> !view.equals(worst))
                .max(Comparator.comparingDouble(
                        view -> (bytes.isPresent() ? view.scaledError : view.error) - view.harm))
                .orElse(worst);
        ComparisonSheet sheet = new ComparisonSheet(new Size(SIDE, SIDE), SIDE);
        List<View> shown = List.of(view(engine, scenes, CloseView.WHOLE), best, worst);
        List<String> titles = List.of("Original", "Where the result gains most", "Where the result differs most");
        for (int row = 0; row < shown.size(); row++) {
            put(sheet, row, shown.get(row), titles.get(row));
        }
        Path file = task.output(Comparison.ENDING);
        WholeFiles.write(Map.of(file, Renderings.png(sheet.picture())));
        return file + ": in " + close.size() + " close views, " + summary(close, View::error)
                + "; allowing for sharper edges, " + summary(close, View::harm)
                + (bytes.isPresent() ? "; with the maps scaled down alike, " + summary(close, View::scaledError) : "");
    }

    private static String summary(List<View> views, ToDoubleFunction<View> error) {
        return decibels(views.stream().mapToDouble(error).average().orElseThrow()) + " (worst "
                + decibels(views.stream().mapToDouble(error).max().orElseThrow()) + ")";
    }

    private static String decibels(double error) {
        return ModelTables.decibels(Difference.psnr(error));
    }

    private void put(ComparisonSheet sheet, int row, View view, String title) {
        Picture original = view.pictures.get(0);
        Picture result = view.pictures.get(1);
        sheet.put(0, row, original, title);
        if (bytes.isPresent()) {
            sheet.put(1, row, result, "Baked: " + decibels(view.harm));
            sheet.put(2, row, view.pictures.get(2), "Maps scaled down: " + decibels(view.scaledError));
            return;
        }
        Picture changes = Picture.painted(SIDE, SIDE, (x, y, rgba) -> {
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] = Math.min(1, 4 * Math.abs(result.get(x, y, channel) - original.get(x, y, channel)));
            }
            rgba[3] = 1;
        });
        sheet.put(1, row, result, "Sharpened");
        sheet.put(2, row, changes, "What changed, four times as bright");
    }

    private static View view(OffscreenEngine engine, List<Spatial> scenes, CloseView place) {
        Camera camera = place.camera(SIDE);
        List<Picture> pictures = new ArrayList<>();
        for (Spatial scene : scenes) {
            ModelStage.lightFor(scene, camera);
            pictures.add(engine.render(scene, camera, view -> {}));
        }
        Picture original = pictures.get(0);
        double error = ViewErrors.plain(original, pictures.get(1));
        return new View(
                pictures,
                error,
                error == 0 ? 0 : ViewErrors.allowingSharper(original, pictures.get(1), place.magnification(SIDE)),
                ViewErrors.plain(original, pictures.get(pictures.size() - 1)));
    }
}
