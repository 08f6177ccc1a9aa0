package io.github.pinchmap.cli.view;

import io.github.pinchmap.cli.Relaunch;
import io.github.pinchmap.cli.Renderings;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.KeptChecksum;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.model.ModelFolder;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.internal.words.Escapes;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code view} verb. */
@Command(
        name = "view",
        sortOptions = false,
        description = "Shows a model; or bakes, lit, on a shape or a model, reloaded when they change on disk.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ViewCommand implements Callable<Integer> {
    private static final String TITLE = "Pinchmap viewer";
    private static final int LEAST_SIDE = 16;
    private static final int MOST_SIDE = 8192;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE.pinchmap|MODEL",
            description = "Bakes to show. A colour bake and a normal bake show together; Space steps through more."
                    + " Or one baked or sharpened model, which Space flips with its original.")
    private List<Path> files;

    @Option(names = "--shape", paramLabel = "NAME", description = "quad (default), sphere or box.")
    private Subject.Shape shape = Subject.Shape.QUAD;

    @Option(names = "--model", paramLabel = "FILE", description = "A glTF, GLB, OBJ or .j3o model with UVs.")
    private @Nullable Path model;

    @Option(names = "--flip-v", description = "Turn the bakes over on the model, as for a .j3o made from glTF.")
    private boolean flipV;

    @Option(names = "--screenshot", paramLabel = "FILE", description = "Write a PNG and exit; needs no display.")
    private @Nullable Path screenshot;

    @Option(names = "--size", paramLabel = "N|WxH", description = "Of the window or screenshot; 1024x768 by default.")
    private String size = "1024x768";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** For picocli. */
    public ViewCommand() {}

    @Override
    public Integer call() throws BadFileException {
        Size pixels = checkedSize();
        List<WatchedBake> bakes = new ArrayList<>();
        boolean isModel = files.stream().anyMatch(ModelFolder::isModel);
        if (isModel && (files.size() > 1 || model != null || flipV || shape != Subject.Shape.QUAD)) {
            throw new ParameterException(
                    spec.commandLine(), "a model is shown alone; name only it, or put bakes on it with --model");
        }
        for (Path file : isModel ? List.<Path>of() : files) {
            bakes.add(new WatchedBake(file));
        }
        if (screenshot != null && Files.exists(screenshot) && !Renderings.isRendering(screenshot)) {
            throw new BadFileException(screenshot, "this exists, and is no earlier screenshot; choose another name");
        }
        OptionalInt relaunched = Relaunch.forGraphics(screenshot != null);
        if (relaunched.isPresent()) {
            return relaunched.getAsInt();
        }
        PrintWriter err = spec.commandLine().getErr();
        Consumer<String> warnings = warning -> {
            err.println("warning: " + Escapes.oneLine(warning));
            err.flush();
        };
        for (WatchedBake bake : bakes) {
            KeptChecksum.warning(bake.descriptor()).ifPresent(warnings);
        }
        // A variable of their common type would load the engine for every command.
        if (isModel) {
            new ModelViewer(ModelViewer.read(files.get(0), warnings), screenshot)
                    .run(TITLE, pixels, screenshot == null);
        } else {
            new Viewer(bakes, shape, model == null ? null : new Viewer.ModelFile(model, flipV), screenshot, warnings)
                    .run(TITLE, pixels, screenshot == null);
        }
        return 0;
    }

    private Size checkedSize() {
        try {
            Size pixels = Size.parse(size);
            if (Sizes.isWithin(pixels, LEAST_SIDE, MOST_SIDE)) {
                return pixels;
            }
        } catch (IllegalArgumentException malformed) {
            throw new ParameterException(spec.commandLine(), "--size: " + malformed.getMessage(), malformed);
        }
        throw new ParameterException(
                spec.commandLine(), "--size must be from " + LEAST_SIDE + " to " + MOST_SIDE + " a side, not " + size);
    }
}
