package io.github.pinchmap.cli;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.MethodDescription;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code sharpen} verb. */
@Command(
        name = "sharpen",
        sortOptions = false,
        abbreviateSynopsis = true,
        header = "Keeps a game's textures and models as they are, and adds pinchmaps that keep edges sharp close up.",
        footer = {
            "",
            "Examples:",
            "  pinchmap sharpen assets/Textures/livery.png",
            "  pinchmap sharpen assets/Textures --skip-unchanged",
            "  pinchmap sharpen tank.glb -o assets/Models --compare",
            "  pinchmap sharpen hull.dds --with roughness=hull-rough.dds --material pbr --compare"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class SharpenCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|DIR",
            description = "PNG, JPEG, TGA, BMP, GIF or DDS (BC1 to BC5) textures, or folders of them;"
                    + " or glTF, GLB, OBJ, Ogre or .j3o models.")
    private List<Path> sources;

    @Mixin
    private OutputFlags output;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            order = 1,
            description = "color, normal, or data for four independent channels. Default: normal for what is plainly"
                    + " a normal map, and color for the rest.")
    private @Nullable Kind kind;

    @Option(
            names = "--wrap",
            paramLabel = "MODE",
            order = 2,
            description = "clamp (default), repeat for a tile, or mirror.")
    private @Nullable Wrap wrap;

    @Option(
            names = "--with",
            paramLabel = "ROLE=FILE",
            order = 3,
            description = "A map that shares the texture's edges: metallic, roughness, metallic.roughness, occlusion,"
                    + " specular or emissive. Repeat it for each.")
    private List<String> with = new ArrayList<>();

    @Option(
            names = "--max-bytes",
            paramLabel = "N",
            order = 4,
            description = "Add at most this much texture memory to each texture or model, such as 262144 or 256k.")
    private @Nullable String maxBytes;

    @Option(
            names = "--compare",
            order = 32,
            description = "Also write NAME.compare.png: the texture or model before and after, whole and zoomed.")
    private boolean compare;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        SharpenJob.Options options;
        try {
            options = options();
        } catch (IllegalArgumentException misuse) {
            throw new ParameterException(spec.commandLine(), misuse.getMessage(), misuse);
        }
        return new Run(spec.commandLine(), sources, output, compare)
                .of(
                        SourceFolders.Wanted.TEXTURES,
                        options.maps().values(),
                        (task, saver, monitor) -> new SharpenJob(task, options, saver).run(monitor),
                        (task, models, monitor) -> {
                            require(
                                    kind == null && wrap == null && with.isEmpty() && output.material == null,
                                    "a model settles each map's kind, wrap and material for itself;"
                                            + " leave out --kind, --wrap, --with and --material");
                            return models.sharpen(task, options.maxBytes(), monitor);
                        });
    }

    private SharpenJob.Options options() {
        Map<MapRole, Path> maps = OptionWords.maps(with);
        require(maps.isEmpty() || kind == null || kind == Kind.COLOR, "--with goes with colours");
        FurtherMap.check(FurtherMap.of(maps.keySet()), MethodDescription.of(Method.SHARPENED), Kind.COLOR);
        require(
                output.material == null || kind != Kind.DATA,
                "--material does not go with --kind data, which is for a game's own shader");
        output.check(sources);
        return new SharpenJob.Options(
                maps.isEmpty() ? kind : Kind.COLOR,
                wrap == null ? Wrap.CLAMP : wrap,
                maps,
                maxBytes == null ? Long.MAX_VALUE : OptionWords.bytes("--max-bytes", maxBytes),
                compare);
    }
}
