package io.github.pinchmap.cli;

import com.jme3.texture.Image;
import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.baker.NormalMaps;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.files.GameTexture;
import io.github.pinchmap.internal.sharpen.SharedEdges;
import io.github.pinchmap.internal.sharpen.Sharpener;
import io.github.pinchmap.internal.sharpen.Source;
import io.github.pinchmap.raster.Picture;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code sharpen} verb's work on one texture. */
final class SharpenJob {
    /** The side of the sample by which a normal map is told. */
    private static final int SAMPLED_SIDE = 256;

    /** What was asked for. With no kind, the texture's looks decide. */
    record Options(@Nullable Kind kind, Wrap wrap, Map<MapRole, Path> maps, long maxBytes, boolean compare) {}

    private final Task task;
    private final Options options;
    private final BakeOutput output;
    private final Batch.Report report = new Batch.Report();

    SharpenJob(Task task, Options options, BakeOutput output) {
        this.task = task;
        this.options = options;
        this.output = output;
    }

    Batch.Report run(BakeMonitor monitor) throws BadFileException {
        if (output.skips(List.copyOf(options.maps.values()), optionsText(), report)) {
            return report;
        }
        output.checkRoom(earlier -> earlier.isOf(Method.SHARPENED));
        Map<Layer, GameTexture> kept = read();
        GameTexture texture = Objects.requireNonNull(kept.get(Layer.SIGNAL));
        SharpenedFiles files = new SharpenedFiles(task, kept);
        Kind kind = kind(texture);
        Sharpener.Result result = Sharpener.sharpen(
                new Source(texture.texels(), options.wrap, options.wrap, kind == Kind.COLOR),
                options.maxBytes,
                monitor::progress);
        Map<Layer, Texels> images = new EnumMap<>(Layer.class);
        kept.forEach((layer, map) -> images.put(layer, map.texels()));
        result.pinch().ifPresent(pinch -> images.put(Layer.PINCH, pinch));
        Size size = texture.texels().size();
        Bake bake = new Bake(new Layout(Method.SHARPENED, kind, options.wrap, Content.whole(size)), images);
        describe(bake, texture, result);
        result.pinch().ifPresent(pinch -> checkFollowers(kept, pinch, size));
        MaterialFile j3m = output.material();
        if (j3m != null) {
            files.add(task.output(MaterialFile.ENDING), j3m.contents(bake, files.descriptor(bake)));
            report.lines().add("  " + j3m.advice());
        }
        if (options.compare) {
            files.add(task.output(Comparison.ENDING), Renderings.png(SharpenedComparison.draw(bake)));
        }
        output.save(files.contents(bake), report);
        return report;
    }

    private String optionsText() {
        List<String> names = options.maps.entrySet().stream()
                .map(map -> map.getKey() + "=" + map.getValue().getFileName())
                .toList();
        return Arrays.asList("sharpen", task.input().getFileName(), options.kind, options.wrap, names, options.maxBytes)
                .toString();
    }

    private Map<Layer, GameTexture> read() throws BadFileException {
        Map<Layer, GameTexture> kept = new EnumMap<>(Layer.class);
        kept.put(Layer.SIGNAL, GameTexture.read(task.input(), report.warnings()::add));
        for (Map.Entry<MapRole, Path> map : options.maps.entrySet()) {
            Path file = map.getValue();
            kept.put(
                    map.getKey().layer(),
                    GameTexture.read(file, warning -> report.warnings().add(file + ": " + warning)));
        }
        return kept;
    }

    private Kind kind(GameTexture texture) {
        Texels texels = texture.texels();
        int width = Math.min(texels.size().width(), SAMPLED_SIDE);
        int height = Math.min(texels.size().height(), SAMPLED_SIDE);
        boolean hasTwoChannels = texture.format() == Image.Format.RGTC2;
        boolean looksNormal = hasTwoChannels
                || NormalMaps.looksLikeOne(Picture.painted(width, height, (x, y, rgba) -> {
                    for (int channel = 0; channel < 4; channel++) {
                        rgba[channel] = texels.get(
                                        x * texels.size().width() / width,
                                        y * texels.size().height() / height,
                                        channel)
                                / 255f;
                    }
                }));
        Kind kind = options.kind != null ? options.kind : looksNormal ? Kind.NORMAL : Kind.COLOR;
        if (looksNormal && kind == Kind.COLOR) {
            report.warnings().add("it looks like a normal map; if it is one, sharpen it with --kind normal");
        }
        if (hasTwoChannels && kind == Kind.NORMAL) {
            report.warnings()
                    .add("it has no blue, and like the stock materials ours do not work out a normal's z;"
                            + " use it in a shader of your own, or save it with three channels");
        }
        return kind;
    }

    private void describe(Bake bake, GameTexture texture, Sharpener.Result result) {
        String subject = task.descriptor() + ": " + texture.name() + ", " + bake.size() + " "
                + Keys.of(bake.layout().kind()) + ", is kept as it is";
        report.lines()
                .add(result.pinch()
                        .map(pinch -> String.format(
                                Locale.ROOT,
                                "%s; added a %s pinchmap of %d bytes to its %d",
                                subject,
                                pinch.size(),
                                bake.bytes(),
                                texture.memory()))
                        .orElse(subject + "; added nothing, since "
                                + (result.wantedBytes() > 0
                                        ? "no pinchmap that helps fits in " + options.maxBytes + " bytes"
                                        : "it has no clean, hard edges that would gain")));
        if (result.wantedBytes() > 0) {
            report.lines().add("  it may be sharper with --max-bytes " + result.wantedBytes());
        }
    }

    private void checkFollowers(Map<Layer, GameTexture> kept, Texels pinch, Size size) {
        kept.forEach((layer, map) -> {
            Source source = new Source(map.texels(), options.wrap, options.wrap, false);
            if (layer != Layer.SIGNAL && SharedEdges.losesByFollowing(source, pinch, size)) {
                report.warnings()
                        .add("the " + Keys.of(layer) + " map does not have the texture's edges, and following them"
                                + " distorts it; leave it out of --with, and keep it as an ordinary texture");
            }
            if (layer == Layer.OCCLUSION && !source.isGrey()) {
                report.warnings().add(map.file() + " is in colour, and only its red is read as occlusion");
            }
        });
    }
}
