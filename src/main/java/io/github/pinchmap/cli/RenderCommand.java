package io.github.pinchmap.cli;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.stretch.StretchDecoder;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.cli.Batch.Report;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.KeptChecksum;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.internal.pixels.Sizes;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code render} verb. */
@Command(
        name = "render",
        sortOptions = false,
        abbreviateSynopsis = true,
        header = "Draws bakes to PNG files, through the engine and the Unshaded material.",
        description = "The pictures are upright RGBA with straight alpha. Normals are drawn as a normal map.",
        footer = {"", "Example:", "  pinchmap render logo.pinchmap -o preview --size 2048"})
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RenderCommand implements Callable<Integer> {
    private static final int DEFAULT_SIDE = 1024;
    private static final int MAX_SIDE = 8192;
    private static final float MAX_STRETCH = 100;

    @Parameters(arity = "1..*", paramLabel = "FILE.pinchmap", description = "The bakes' descriptors.")
    private List<Path> files;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder to write NAME.png to. Default: beside each bake; as NAME.rendered.png where a"
                    + " sharpened texture has the name.")
    private @Nullable Path output;

    @Option(
            names = "--size",
            paramLabel = "N|WxH",
            description = "A square of N pixels, or both sides; up to " + MAX_SIDE + ". Default: " + DEFAULT_SIDE
                    + " along the longer side.")
    private @Nullable String size;

    @Option(
            names = "--stretch",
            paramLabel = "UxV",
            description = "Draw a bake that has a stretch map as on a surface stretched so, such as 2x1.")
    private @Nullable String stretch;

    @Option(
            names = "--crop",
            paramLabel = "X,Y,W,H",
            description = "Draw only this part, in fractions of the picture from its top left.")
    private @Nullable String crop;

    @Option(names = "--no-gamma", description = "Run the engine with gamma correction off.")
    private boolean noGamma;

    @Option(names = "--cpu", description = "Use the CPU decoder, which needs no display and matches --no-gamma.")
    private boolean cpu;

    @Option(names = "--overwrite", description = "Replace a NAME.png even if it is not an earlier rendering.")
    private boolean overwrite;

    @Option(names = "--force", description = "The same as --overwrite.")
    private boolean force;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Spec
    private CommandSpec spec;

    private Crop part = Crop.WHOLE;
    private @Nullable Size askedSize;
    private float @Nullable [] factors;

    @Override
    public Integer call() {
        try {
            askedSize = size == null ? null : OptionWords.size("--size", size, 1, MAX_SIDE);
            part = crop == null ? Crop.WHOLE : Crop.parse(crop);
            factors = stretch == null ? null : OptionWords.factors("--stretch", stretch, MAX_STRETCH);
        } catch (IllegalArgumentException misuse) {
            throw new ParameterException(spec.commandLine(), misuse.getMessage(), misuse);
        }
        OptionalInt relaunched = cpu ? OptionalInt.empty() : Relaunch.forGraphics(true);
        if (relaunched.isPresent()) {
            return relaunched.getAsInt();
        }
        Batch batch = new Batch(new Terminal(spec.commandLine()));
        List<Task> named = files.stream().map(file -> Task.of(file, output)).toList();
        List<Task> tasks = OutputClashes.without(named, task -> task.output("png"), batch::fail);
        if (cpu) {
            batch.run(tasks, (task, monitor) -> render(task, null));
        } else {
            byGamma(tasks, batch)
                    .forEach((gamma, group) -> OffscreenEngine.run(gamma, engine -> {
                        batch.run(group, (task, monitor) -> render(task, engine));
                        return group;
                    }));
        }
        return batch.status();
    }

    /** Normals are data, and a gamma-correcting frame buffer would alter them. */
    private Map<Boolean, List<Task>> byGamma(List<Task> tasks, Batch batch) {
        Map<Boolean, List<Task>> groups = new TreeMap<>();
        for (Task task : tasks) {
            try {
                boolean color = BakeFiles.describe(task.input()).layout().kind() == Kind.COLOR;
                groups.computeIfAbsent(color && !noGamma, gamma -> new ArrayList<>())
                        .add(task);
            } catch (BadFileException failure) {
                batch.fail(failure);
            }
        }
        return groups;
    }

    private Report render(Task task, @Nullable OffscreenEngine engine) throws BadFileException {
        Bake bake = BakeFiles.load(task.input());
        Path target = target(task);
        boolean isTaken = Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(target);
        if (!overwrite && !force && isTaken && !Renderings.isRendering(target)) {
            throw new BadFileException(
                    target,
                    "it is not an earlier rendering, and may be the source; choose another folder with -o,"
                            + " or add --overwrite");
        }
        task.checkWritable();
        Report report = new Report();
        KeptChecksum.warning(task.input()).ifPresent(report.warnings()::add);
        checkStretch(task, bake, report);
        Size pixels = askedSize != null ? askedSize : defaultSize(bake.layout());
        byte[] png = engine == null
                ? Renderings.png(part.of(decoder(bake)).render(pixels))
                : Renderings.png(QuadView.draw(engine, task.input(), pixels, part, factors));
        WholeFiles.write(Map.of(target, png));
        report.lines().add(target + ": " + pixels);
        return report;
    }

    /** A sharpened texture is often NAME.png itself, and is never replaced. */
    private static Path target(Task task) throws BadFileException {
        Path plain = task.output("png");
        if (!isTexture(task, plain)) {
            return plain;
        }
        Path beside = task.output(Renderings.BESIDE_TEXTURE + ".png");
        if (isTexture(task, beside)) {
            throw new BadFileException(beside, "it is a sharpened texture; choose another folder with -o");
        }
        return beside;
    }

    /** In another folder, a file with the name of a kept texture is most likely what that was copied from. */
    private static boolean isTexture(Task task, Path file) throws BadFileException {
        if (KeptFiles.keeps(task.input(), file)
                || KeptFiles.keeps(file.resolveSibling(BakeFiles.stem(file) + "." + Descriptor.EXTENSION), file)) {
            return true;
        }
        return Files.isRegularFile(file)
                && !Renderings.isRendering(file)
                && (Renderings.isImageOf(BakeFiles.describe(task.input()), file) || KeptFiles.isKept(file));
    }

    private void checkStretch(Task task, Bake bake, Report report) throws BadFileException {
        if (factors == null) {
            return;
        }
        if (!bake.images().containsKey(Layer.STRETCH)) {
            throw new BadFileException(task.input(), "it has no stretch map; bake it with --rigid MASK");
        }
        float[] least = StretchDecoder.leastStretch(bake);
        if (factors[0] < least[0] || factors[1] < least[1]) {
            report.warnings()
                    .add(String.format(
                            Locale.ROOT,
                            "below a stretch of %.2fx%.2f its rigid parts shrink too",
                            least[0],
                            least[1]));
        }
    }

    private Decoder decoder(Bake bake) {
        Decoder plain = Baker.decoder(bake);
        return factors == null ? plain : new StretchDecoder(bake, plain, factors[0], factors[1]);
    }

    private Size defaultSize(Layout layout) {
        float width = (float) part.width() * layout.aspect() * (factors == null ? 1 : factors[0]);
        float height = (float) part.height() * (factors == null ? 1 : factors[1]);
        return Sizes.scaled(width, height, DEFAULT_SIDE, 1);
    }
}
