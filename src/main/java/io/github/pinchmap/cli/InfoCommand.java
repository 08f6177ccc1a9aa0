package io.github.pinchmap.cli;

import static io.github.pinchmap.internal.words.Escapes.quoted;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Descriptor.ImageFile;
import io.github.pinchmap.format.KeptChecksum;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.method.MethodDescription;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code info} verb. */
@Command(name = "info", sortOptions = false, header = "Checks a bake and its images, and says what it holds.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class InfoCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.pinchmap", description = "The bake's descriptor.")
    private Path file;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws BadFileException {
        Descriptor descriptor = BakeFiles.describe(file);
        Bake bake = BakeFiles.load(file);
        Terminal terminal = new Terminal(spec.commandLine());
        (json ? List.of(json(bake, descriptor)) : table(bake, descriptor)).forEach(terminal::say);
        KeptChecksum.warning(file).ifPresent(warning -> terminal.warn(file, warning));
        return Main.SUCCESS;
    }

    private List<String> table(Bake bake, Descriptor descriptor) {
        Layout layout = bake.layout();
        Size cells = layout.method().cells(layout.content());
        boolean hasMargin = !layout.content().equals(Content.whole(bake.size()));
        List<String> lines = new ArrayList<>(List.of(
                file.toString(),
                row("method", Keys.of(layout.method())),
                row("kind", Keys.of(layout.kind())),
                row("wrap", Keys.of(layout.wrap())),
                row("size", hasMargin ? bake.size() + ", of which " + cells + " show the picture" : cells.toString()),
                row("bytes", Long.toString(bake.bytes()))));
        layout.settings()
                .forEach((setting, values) -> lines.add(row(
                        Keys.of(setting), values.stream().map(String::valueOf).collect(Collectors.joining(" ")))));
        MethodDescription.of(layout.method())
                .figures(bake)
                .forEach((name, figure) -> lines.add(row(name, figure.toString())));
        descriptor
                .files()
                .forEach((layer, image) -> lines.add(
                        row(Keys.of(layer), image.name() + ", " + image.size() + form(layout, layer, image))));
        return lines;
    }

    private static String form(Layout layout, Layer layer, ImageFile image) {
        if (isKept(layout, layer)) {
            return ", kept as it is, not counted";
        }
        return (image.channels() == 1 ? " grey" : " RGBA")
                + (isLowerMips(layout, layer) ? ", lower mip levels, not counted" : "");
    }

    private static boolean isKept(Layout layout, Layer layer) {
        return MethodDescription.of(layout.method()).isKept(layer);
    }

    private static boolean isLowerMips(Layout layout, Layer layer) {
        return MethodDescription.of(layout.method()).isLowerMips(layer);
    }

    private static String row(String name, String value) {
        return String.format(Locale.ROOT, "  %-14s %s", name, value);
    }

    private static String json(Bake bake, Descriptor descriptor) {
        Layout layout = bake.layout();
        Content content = layout.content();
        List<String> textures = new ArrayList<>();
        List<String> farTextures = new ArrayList<>();
        List<String> keptTextures = new ArrayList<>();
        descriptor
                .files()
                .forEach((layer, image) -> (isKept(layout, layer)
                                ? keptTextures
                                : isLowerMips(layout, layer) ? farTextures : textures)
                        .add(json(layer, image)));
        String settings = layout.settings().entrySet().stream()
                .map(setting -> quoted(Keys.of(setting.getKey())) + ": " + setting.getValue())
                .collect(Collectors.joining(", "));
        String figures = MethodDescription.of(layout.method()).figures(bake).entrySet().stream()
                .map(figure -> quoted(figure.getKey()) + ": " + figure.getValue())
                .collect(Collectors.joining(", "));
        return String.format(
                Locale.ROOT,
                "{\"method\": %s, \"kind\": %s, \"wrap\": %s, \"bytes\": %d,"
                        + " \"content\": {\"x\": %d, \"y\": %d, \"width\": %d, \"height\": %d},"
                        + " \"settings\": {%s}, \"figures\": {%s}, \"textures\": %s, \"farTextures\": %s%s}",
                quoted(Keys.of(layout.method())),
                quoted(Keys.of(layout.kind())),
                quoted(Keys.of(layout.wrap())),
                bake.bytes(),
                content.x(),
                content.y(),
                content.width(),
                content.height(),
                settings,
                figures,
                textures,
                farTextures,
                keptTextures.isEmpty() ? "" : ", \"keptTextures\": " + keptTextures);
    }

    private static String json(Layer layer, ImageFile image) {
        return String.format(
                Locale.ROOT,
                "{\"layer\": %s, \"file\": %s, \"width\": %d, \"height\": %d, \"bytesPerTexel\": %d}",
                quoted(Keys.of(layer)),
                quoted(image.name()),
                image.size().width(),
                image.size().height(),
                image.channels());
    }
}
