package io.github.pinchmap.cli;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.BakeryResult;
import io.github.pinchmap.cli.Batch.Report;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.internal.font.FontContainer;
import io.github.pinchmap.internal.model.ModelFolder;
import io.github.pinchmap.internal.text.FontSheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code bake} verb. */
@Command(
        name = "bake",
        sortOptions = false,
        abbreviateSynopsis = true,
        header = "Bakes pictures, drawings and fonts into .pinchmap files, and models into .j3o.",
        footer = {
            "",
            "Examples:",
            "  pinchmap bake logo.svg",
            "  pinchmap bake art -o assets/Textures --method auto --max-bytes 32k --skip-unchanged",
            "  pinchmap bake map.svg --method vector",
            "  pinchmap bake Title.ttf --charset ascii --outline 0.05 -o assets/Fonts",
            "  pinchmap bake tank.glb -o assets/Models --max-bytes 2m --compare",
            "  pinchmap bake coin.png --from-height --size 128 --material lighting",
            "  pinchmap bake seams.svg --method curves --profile round --width 0.01"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class BakeCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|DIR",
            description = "PNG, SVG, JPEG, TGA, TIFF, BMP, GIF, WebP or PSD files, or folders of them;"
                    + " TTF, OTF or WOFF fonts; or glTF, GLB, OBJ, Ogre or .j3o models.")
    private List<Path> sources;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            order = 0,
            description = "The folder to write to. Default: beside each source.")
    private @Nullable Path output;

    @Mixin
    private BakeFlags flags;

    @Option(
            names = "--material",
            paramLabel = "NAME",
            order = 30,
            description = "Also write a .j3m: unshaded, lighting or pbr.")
    private MaterialFile.@Nullable Definition material;

    @Option(
            names = "--asset-root",
            paramLabel = "DIR",
            order = 31,
            description = "The folder that a .j3m's or a model's paths start from."
                    + " Default: the nearest folder named 'assets' or"
                    + " 'resources' that holds the output, or else the output folder.")
    private @Nullable Path assetRoot;

    @Option(
            names = "--compare",
            order = 32,
            description = "Also write NAME.compare.png: the source, the bake and an ordinary texture of the same"
                    + " bytes, whole and zoomed, and where the error lies.")
    private boolean compare;

    @Option(
            names = "--skip-unchanged",
            order = 33,
            description = "Leave a bake alone if it was made with this flag from the same contents and options.")
    private boolean skipUnchanged;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 40,
            description = "Show this help.")
    boolean help;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        boolean hasModel = sources.stream().anyMatch(ModelFolder::isModel);
        BakeryOptions options;
        try {
            options = flags.options();
            require(!compare || flags.method.hasPicture(), "--compare needs a source picture, and curves have none");
            require(
                    assetRoot == null || material != null || hasModel,
                    "--asset-root goes with --material, or with a model");
        } catch (IllegalArgumentException misuse) {
            throw new ParameterException(spec.commandLine(), misuse.getMessage(), misuse);
        }
        OptionalInt relaunched = compare && hasModel ? Relaunch.forGraphics(true) : OptionalInt.empty();
        if (relaunched.isPresent()) {
            return relaunched.getAsInt();
        }
        Terminal terminal = new Terminal(spec.commandLine());
        Batch batch = new Batch(terminal);
        ModelJob models = new ModelJob(options, assetRoot, compare, skipUnchanged);
        List<Task> found = SourceFolders.tasks(sources, output, options.files(), batch::fail);
        List<Task> tasks = Clashes.without(found, options.files(), BakeCommand::outputs, batch::fail);
        batch.run(tasks, (task, monitor) -> {
            if (!task.isModel()) {
                return bake(task, compare ? options.withMeasuring() : options, monitor);
            }
            require(material == null, "a model brings its own materials; leave out --material");
            return models.bake(task, monitor);
        });
        models.compare(tasks, terminal, batch::fail);
        return batch.status();
    }

    private static List<Path> outputs(Task task) {
        if (task.isModel()) {
            return ModelJob.outputs(task);
        }
        List<Path> outputs = new ArrayList<>(List.of(task.descriptor(), task.output(MaterialFile.ENDING)));
        SourceFolders.PICTURE_ENDINGS.forEach(ending -> outputs.add(task.output(ending)));
        return outputs;
    }

    private Report bake(Task task, BakeryOptions options, BakeMonitor monitor) throws BadFileException {
        Report report = new Report();
        MaterialFile j3m = material == null ? null : new MaterialFile(material, task, output, assetRoot);
        List<Path> extras = new ArrayList<>();
        if (j3m != null) {
            extras.add(task.output(MaterialFile.ENDING));
        }
        if (FontContainer.isFont(task.input())) {
            if (j3m != null || compare) {
                throw new BadFileException(
                        task.input(),
                        "a font brings its own material, and has no picture to compare;"
                                + " leave out --material and --compare");
            }
            extras.add(task.output(FontSheet.EXTENSION));
        }
        if (compare) {
            extras.add(task.output(Comparison.ENDING));
        }
        Fingerprint fingerprint =
                skipUnchanged ? Fingerprint.of(task.input(), options.files(), flags + " " + j3m + " " + compare) : null;
        if (fingerprint != null && fingerprint.isUpToDate(task.descriptor(), extras)) {
            report.lines().add(task.descriptor() + ": up to date");
            return report;
        }
        task.checkWritable();

        Map<Path, byte[]> files = new LinkedHashMap<>();
        BakeryResult result = Bakery.read(task.input(), options).bake(monitor);
        report.lines().add(task.descriptor() + ": " + summary(result));
        result.notes().forEach(note -> report.lines().add("  " + note));
        report.warnings().addAll(result.warnings());
        if (j3m != null) {
            files.put(task.output(MaterialFile.ENDING), j3m.contents(result.bake()));
            report.lines().add("  " + j3m.advice());
        }
        if (compare) {
            files.put(
                    task.output(Comparison.ENDING),
                    Renderings.png(Comparison.draw(result.measured().orElseThrow(), result.decoder())));
        }
        files.putAll(result.files(task.descriptor()));
        if (fingerprint != null) {
            files.computeIfPresent(task.descriptor(), (path, text) -> fingerprint.stamped(text));
        }
        BakeFiles.replace(task.descriptor(), files);
        return report;
    }

    private static String summary(BakeryResult result) {
        Bake bake = result.bake();
        StringBuilder line = new StringBuilder(
                Keys.of(bake.layout().method()) + " " + result.size() + ", " + bake.bytes() + " bytes");
        result.segments().ifPresent(count -> line.append(", " + count + " segments"));
        result.measured()
                .ifPresent(measured -> line.append(String.format(
                        Locale.ROOT,
                        ", PSNR %.1f dB (an ordinary texture of those bytes: %.1f dB)",
                        measured.psnr(),
                        measured.ordinaryPsnr())));
        return line.toString();
    }
}
