package io.github.pinchmap.cli;

import static io.github.pinchmap.cli.Words.require;

import io.github.pinchmap.bake.stretch.StretchModel;
import io.github.pinchmap.format.CurveProfile;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code bake} that decide what is in a bake. A null field is an option that was not given. */
final class BakeFlags {
    private static final float DEFAULT_HEIGHT_DEPTH = 0.05f;

    /** The methods, and the choice of none. */
    enum MethodChoice {
        PINCHMAP,
        SILMAP,
        BILEVEL,
        CURVES,
        STRETCH,
        AUTO
    }

    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 1,
            description = {
                "pinchmap (default): smooth outlines between shaded regions.",
                "silmap: art with corners and junctions.",
                "bilevel: two-colour signs and lettering, at a byte a texel.",
                "curves: grooves and seams from an SVG's paths.",
                "stretch: an ordinary texture with --rigid parts.",
                "auto: whichever of the first three measures best."
            })
    MethodChoice method = MethodChoice.PINCHMAP;

    @Option(names = "--kind", paramLabel = "KIND", order = 2, description = "color (default) or normal.")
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

    @Option(names = "--wrap", paramLabel = "MODE", order = 6, description = "clamp (default), or repeat for a tile.")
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

    /** Throws {@link IllegalArgumentException} for a value out of range, or options that do not go together. */
    void check() {
        require(!mask.isEmpty() && !"".equals(profile), "the value of --mask or --profile is empty");
        require(size == null || maxBytes == null, "--size and --max-bytes both set the size, so give only one");
        require(
                signalScale > 0 && signalScale <= 8 && Integer.bitCount(signalScale) == 1,
                "--signal-scale must be 1, 2, 4 or 8");
        require(signalScale == 1 || method == MethodChoice.PINCHMAP, "--signal-scale goes with --method pinchmap");
        require(!singleFetch || method == MethodChoice.PINCHMAP, "--single-fetch goes with --method pinchmap");
        if (size != null) {
            Words.size("--size", size, Layout.MIN_SIDE, Layout.MAX_SIDE / signalScale);
        }
        if (maxBytes != null) {
            Words.bytes("--max-bytes", maxBytes);
        }
        require(heightDepth == null || fromHeight, "--height-depth goes with --from-height");
        require(depth() > 0 && Float.isFinite(depth()), "--height-depth must be a positive number");
        require(kind != Kind.COLOR || !isNormal(), "--kind color does not go with heights or curves");
        require(!flipGreen || isNormal(), "--flip-green goes with --kind normal");
        require(rigid != null || method != MethodChoice.STRETCH, "--method stretch needs --rigid MASK");
        require(rigid != null || model == null, "--model goes with --rigid MASK");
        if (isCurves()) {
            require(
                    isMask("auto") && !fromHeight,
                    "--mask and --from-height do not go with --method curves, which bakes paths");
            require(!flipGreen || base != null, "with --method curves, --flip-green applies to --base only");
            require(width == null || (width > 0 && width <= 1), "--width must be above 0 and at most 1");
        } else {
            require(
                    profile == null && width == null && base == null && !straight,
                    "--profile, --width, --base and --straight go with --method curves");
        }
    }

    boolean isCurves() {
        return method == MethodChoice.CURVES;
    }

    boolean isNormal() {
        return kind == Kind.NORMAL || fromHeight || isCurves();
    }

    boolean isMask(String word) {
        return mask.equalsIgnoreCase(word);
    }

    /** The method, or null for auto. */
    @Nullable
    Method method() {
        return method == MethodChoice.AUTO ? null : Method.valueOf(method.name());
    }

    float depth() {
        return Objects.requireNonNullElse(heightDepth, DEFAULT_HEIGHT_DEPTH);
    }

    /** The byte budget, or 0 for none. */
    long budget() {
        return maxBytes == null ? 0 : Words.bytes("--max-bytes", maxBytes);
    }

    /** The size asked for, for a source of these proportions; or null. */
    @Nullable
    Size size(double sourceWidth, double sourceHeight) {
        if (size == null) {
            return null;
        }
        Size asked = Size.parse(size);
        if (!size.strip().matches("\\d+")) {
            return asked;
        }
        double scale = asked.width() / Math.max(sourceWidth, sourceHeight);
        return new Size(
                Math.max(Layout.MIN_SIDE, (int) Math.round(sourceWidth * scale)),
                Math.max(Layout.MIN_SIDE, (int) Math.round(sourceHeight * scale)));
    }

    @Nullable
    Path maskFile() {
        return isMask("auto") || isMask("alpha") ? null : Path.of(mask);
    }

    @Nullable
    Path profileFile() {
        return profile == null || CurveProfile.named(profile).isPresent() ? null : Path.of(profile);
    }

    /** The files that options name. */
    List<Path> files() {
        return Stream.of(maskFile(), profileFile(), base, rigid)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Every option's value. Files count only as given or not, since where they lie makes no difference. */
    @Override
    public String toString() {
        return Arrays.toString(new Object[] {
            method,
            isNormal(),
            size,
            budget(),
            maskFile() == null ? mask : "file",
            wrap,
            signalScale,
            singleFetch,
            fromHeight,
            depth(),
            flipGreen,
            profileFile() == null ? profile : "file",
            width,
            base != null,
            straight,
            rigid != null,
            model
        });
    }
}
