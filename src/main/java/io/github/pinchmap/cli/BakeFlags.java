package io.github.pinchmap.cli;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.bake.Mask;
import io.github.pinchmap.bake.stretch.StretchModel;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.format.CurveProfile;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code bake} that decide what is in a bake. A null field is an option that was not given. */
final class BakeFlags {
    private static final float DEFAULT_HEIGHT_DEPTH = 0.05f;

    /** {@link MethodChoice#describe} describes it. */
    @Option(names = "--method", paramLabel = "NAME", order = 1)
    MethodChoice method = new MethodChoice(Baker.DEFAULT_METHOD);

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            order = 2,
            description = "color (default), normal, or data: four channels of their own, as in a splat map.")
    @Nullable
    Kind kind;

    @Option(
            names = "--size",
            paramLabel = "N|WxH",
            order = 3,
            description = "Texels along the longer side, or both sides; 4 to 2048. Default: the smallest that looks"
                    + " right.")
    @Nullable
    String size;

    @Option(
            names = "--max-bytes",
            paramLabel = "N",
            order = 4,
            description = "Stay within this much texture memory, such as 32768 or 32k.")
    @Nullable
    String maxBytes;

    @Option(
            names = "--mask",
            paramLabel = "auto|alpha|FILE",
            order = 5,
            description = "Where the edges come from: found in the picture (default), the two regions that its alpha"
                    + " marks (the result is opaque), or a black and white picture of the same size.")
    String mask = "auto";

    @Option(
            names = "--wrap",
            paramLabel = "MODE",
            order = 6,
            description = "clamp (default), repeat for a tile, or mirror.")
    Wrap wrap = Wrap.CLAMP;

    @Option(
            names = "--signal-scale",
            paramLabel = "1|2|4|8",
            order = 7,
            description = "Make a pinchmap's colours this many times finer than its edges' grid. Default: 1.")
    int signalScale = 1;

    @Option(
            names = "--single-fetch",
            order = 8,
            description = "Bake a pinchmap for materials with SingleFetch on. Junctions blur more.")
    boolean singleFetch;

    @Option(
            names = "--with",
            paramLabel = "ROLE=FILE",
            order = 9,
            description = "A map that shares the picture's edges: metallic, roughness, metallic.roughness, occlusion,"
                    + " specular or emissive. Repeat it for each.")
    List<String> with = new ArrayList<>();

    @Option(names = "--from-height", order = 10, description = "The source is a height map; bake its normals.")
    boolean fromHeight;

    @Option(
            names = "--height-depth",
            paramLabel = "D",
            order = 11,
            description = "How far white stands above black, as a fraction of the width. Default: "
                    + DEFAULT_HEIGHT_DEPTH + ".")
    @Nullable
    Float heightDepth;

    @Option(
            names = "--flip-green",
            order = 12,
            description = "Invert the green of normals: DirectX's convention to OpenGL's, or back.")
    boolean flipGreen;

    @Option(
            names = "--profile",
            paramLabel = "NAME|FILE",
            order = 15,
            description = "Curves: the cross-section. groove (default), ridge, round, bevel, or a file of heights.")
    @Nullable
    String profile;

    @Option(
            names = "--width",
            paramLabel = "W",
            order = 16,
            description = "Curves: how far the effect reaches from a curve, as a fraction of the width. Default: 0.02.")
    @Nullable
    Float width;

    @Option(
            names = "--base",
            paramLabel = "FILE",
            order = 17,
            description = "Curves: a normal map for the surface between them.")
    @Nullable
    Path base;

    @Option(names = "--straight", order = 18, description = "Curves: use straight segments, which bake faster.")
    boolean straight;

    @Option(
            names = "--rigid",
            paramLabel = "MASK",
            order = 20,
            description = "Add a stretch map, in which the mask's white parts keep their size.")
    @Nullable
    Path rigid;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            order = 21,
            description = "How --rigid is solved: rigid (default), or spring, where greys are partly stiff.")
    @Nullable
    StretchModel model;

    @Mixin
    FontFlags font = new FontFlags();

    /** Throws {@link IllegalArgumentException} for a value that cannot be read, or options that fail their check. */
    BakeryOptions options() {
        require(!mask.isEmpty() && !"".equals(profile), "the value of --mask or --profile is empty");
        require(heightDepth == null || fromHeight, "--height-depth goes with --from-height");
        Method named = method.method();
        BakeryOptions options = BakeryOptions.defaults().withWrap(wrap).withSignalScale(signalScale);
        options = named == null ? options.withAutoMethod() : options.withMethod(named);
        options = kind == null ? options : options.withKind(kind);
        options = size == null ? options : sized(options, size);
        options = maxBytes == null ? options : options.withMaxBytes(OptionWords.bytes("--max-bytes", maxBytes));
        options = masked(options);
        for (Map.Entry<MapRole, Path> map : OptionWords.maps(with).entrySet()) {
            options = options.withMap(map.getKey(), map.getValue());
        }
        options = singleFetch ? options.withSingleFetch() : options;
        options = fromHeight
                ? options.withHeightSource(Objects.requireNonNullElse(heightDepth, DEFAULT_HEIGHT_DEPTH))
                : options;
        options = flipGreen ? options.withGreenFlipped() : options;
        options = profile == null ? options : profiled(options, profile);
        options = width == null ? options : options.withWidth(width);
        options = base == null ? options : options.withBase(base);
        options = straight ? options.withStraightSegments() : options;
        options = rigid == null ? options : options.withRigidMask(rigid);
        options = model == null ? options : options.withStretchModel(model);
        options = font.areGiven() ? options.withFont(font.options()) : options;
        options.check();
        return options;
    }

    private static BakeryOptions sized(BakeryOptions options, String text) {
        Size asked = OptionWords.size("--size", text);
        return text.strip().matches("\\d+") ? options.withLongerSide(asked.width()) : options.withSize(asked);
    }

    private BakeryOptions masked(BakeryOptions options) {
        return switch (mask.toLowerCase(Locale.ROOT)) {
            case "auto" -> options;
            case "alpha" -> options.withMask(Mask.ALPHA);
            default -> options.withMask(Path.of(mask));
        };
    }

    private static BakeryOptions profiled(BakeryOptions options, String word) {
        return CurveProfile.named(word).map(options::withProfile).orElseGet(() -> options.withProfile(Path.of(word)));
    }

    /** Every option's value. Files count only as given or not, since where they lie makes no difference. */
    @Override
    public String toString() {
        return Arrays.toString(new Object[] {
                    font.options(),
                    method,
                    kind == Kind.NORMAL,
                    size,
                    maxBytes == null ? 0 : OptionWords.bytes("--max-bytes", maxBytes),
                    mask.matches("(?i)auto|alpha") ? mask : "file",
                    wrap,
                    signalScale,
                    singleFetch,
                    fromHeight,
                    Objects.requireNonNullElse(heightDepth, DEFAULT_HEIGHT_DEPTH),
                    flipGreen,
                    profile == null || CurveProfile.named(profile).isPresent() ? profile : "file",
                    width,
                    base != null,
                    straight,
                    rigid != null,
                    model
                })
                + (with.isEmpty() ? "" : OptionWords.maps(with).keySet());
    }
}
