package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.font.FontContainer;
import io.github.pinchmap.internal.model.LoadedModel;
import io.github.pinchmap.internal.model.ModelFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Bakes a file of any kind by any method, as the command line's {@code bake} does. The same files and options give the
 * same bytes on any number of threads.
 */
public final class Bakery {
    private final List<BakeStep> steps;
    private final List<String> readingWarnings;

    private Bakery(List<BakeStep> steps, List<String> readingWarnings) {
        this.steps = steps;
        this.readingWarnings = readingWarnings;
    }

    /** Reads and bakes a file, with no monitor. Nothing is written until {@link BakeryResult#save}. */
    public static BakeryResult bake(Path source, BakeryOptions options) throws BadFileException {
        return read(source, options).bake(BakeMonitor.NONE);
    }

    /** Reads and bakes a model, with no monitor and no display. Nothing is written until {@link ModelResult#save}. */
    public static ModelResult bakeModel(Path model, ModelOptions options) throws BadFileException {
        return readModel(model, options).bake(BakeMonitor.NONE);
    }

    /**
     * Reads a glTF, GLB, OBJ, Ogre or .j3o model and its textures. It needs jme3-desktop and jme3-plugins.
     *
     * @throws BadFileException if it cannot be read whole, or is past the limits
     */
    public static ModelBakery readModel(Path model, ModelOptions options) throws BadFileException {
        return new ModelBakery(LoadedModel.read(model, options.assetRoot), options);
    }

    /**
     * Reads a source and the files that the options name, ready to {@link #bake(BakeMonitor) bake}.
     *
     * @throws IllegalArgumentException if the options fail their {@link BakeryOptions#check check}
     * @throws BadFileException if a file cannot be read, or does not suit the options
     */
    public static Bakery read(Path source, BakeryOptions options) throws BadFileException {
        options.check();
        if (ModelFolder.isModel(source)) {
            throw new BadFileException(source, "it is a model; bake it with Bakery.bakeModel");
        }
        SourceReading reading = new SourceReading(source, options, new ArrayList<>());
        if (FontContainer.isFont(source)) {
            return new Bakery(List.of(FontStep.read(reading)), reading.warnings());
        }
        if (options.font != null && Files.exists(source)) {
            throw new BadFileException(
                    source, "it is not a font; bake it without --charset and the other font options");
        }
        BakeStep stretch = options.rigid == null ? null : StretchStep.read(options.rigid, reading);
        BakeStep first =
                switch (options.input()) {
                    case PICTURE -> picture(reading);
                    case DRAWING -> VectorStep.read(reading);
                    case TEXTURE -> throw new IllegalArgumentException("a texture is sharpened, not baked");
                    case PATHS -> CurveStep.read(reading);
                };
        return new Bakery(stretch == null ? List.of(first) : List.of(first, stretch), reading.warnings());
    }

    private static BakeStep picture(SourceReading reading) throws BadFileException {
        return reading.options().maps.isEmpty()
                ? VectorChoice.read(reading)
                : FurtherMapsStep.read(PictureStep.read(reading), reading);
    }

    /**
     * Bakes what was read, opening no file.
     *
     * @throws IllegalArgumentException where the options do not suit the source, such as a budget that nothing fits
     * @throws java.util.concurrent.CancellationException if the monitor cancels, or the thread is interrupted
     */
    public BakeryResult bake(BakeMonitor monitor) {
        Outcome outcome = new Outcome();
        outcome.warnings.addAll(readingWarnings);
        for (BakeStep step : steps) {
            step.run(outcome, monitor);
        }
        return new BakeryResult(outcome);
    }
}
