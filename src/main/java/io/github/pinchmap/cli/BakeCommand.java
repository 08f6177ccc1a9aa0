package io.github.pinchmap.cli;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.bakery.BakeryOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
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

    @Mixin
    private OutputFlags output;

    @Mixin
    private BakeFlags flags;

    @Option(
            names = "--compare",
            order = 32,
            description = "Also write NAME.compare.png: the source, the bake and an ordinary texture of the same"
                    + " bytes, whole and zoomed, and where the error lies.")
    private boolean compare;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        BakeryOptions options;
        try {
            options = flags.options();
            require(!compare || flags.method.hasPicture(), "--compare needs a source picture, and curves have none");
            output.check(sources);
        } catch (IllegalArgumentException misuse) {
            throw new ParameterException(spec.commandLine(), misuse.getMessage(), misuse);
        }
        PictureJob pictures = new PictureJob(compare ? options.withMeasuring() : options, flags.toString(), compare);
        return new Run(spec.commandLine(), sources, output, compare)
                .of(SourceFolders.Wanted.PICTURES, options.files(), pictures::bake, (task, models, monitor) -> {
                    require(output.material == null, "a model brings its own materials; leave out --material");
                    return models.bake(task, options, monitor);
                });
    }
}
