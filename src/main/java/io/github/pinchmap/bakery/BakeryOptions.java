package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.Mask;
import io.github.pinchmap.bake.stretch.StretchModel;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.CurveProfile;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.method.Input;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.pixels.Sizes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How {@link Bakery} bakes a file. Immutable: each {@code with} method returns a changed copy. They may come in any
 * order, so values are checked together, by {@link #check}.
 */
public final class BakeryOptions {
    // Null is an option that was not given; for the method, it is whichever measures best.
    @Nullable
    Method method = Baker.DEFAULT_METHOD;

    @Nullable
    Kind kind;

    Wrap wrap = Wrap.CLAMP;

    Map<MapRole, Path> maps = Map.of();

    @Nullable
    Size size;

    @Nullable
    Integer longerSide;

    @Nullable
    Long maxBytes;

    @Nullable
    Integer svgSide;

    Mask mask = Mask.AUTO;

    @Nullable
    Path maskFile;

    int signalScale = 1;
    boolean singleFetch;

    @Nullable
    Float heightDepth;

    boolean greenFlipped;

    @Nullable
    CurveProfile profile;

    @Nullable
    Path profileFile;

    @Nullable
    Float width;

    @Nullable
    Path base;

    boolean straight;
    boolean measured;

    @Nullable
    FontOptions font;

    @Nullable
    Path rigid;

    @Nullable
    StretchModel stretchModel;

    @Nullable
    Size stretchSize;

    private BakeryOptions() {}

    /** A clamped colour bake by {@link Baker#DEFAULT_METHOD}, with its edges and its size found from the source. */
    public static BakeryOptions defaults() {
        return new BakeryOptions();
    }

    /** The method to bake by. */
    public BakeryOptions withMethod(Method method) {
        return changed(copy -> copy.method = method);
    }

    /** Tries each method that suits the source, at the size or within the budget, and keeps the closest. */
    public BakeryOptions withAutoMethod() {
        return changed(copy -> copy.method = null);
    }

    /** Whether the source holds colours or normals. Without this it is colour, unless other options mean normals. */
    public BakeryOptions withKind(Kind kind) {
        return changed(copy -> copy.kind = kind);
    }

    /** Whether the source tiles, or mirrors. */
    public BakeryOptions withWrap(Wrap wrap) {
        return changed(copy -> copy.wrap = wrap);
    }

    /** Adds a map that follows the picture's edges, in place of any other of its role. A budget is for all of them. */
    public BakeryOptions withMap(MapRole role, Path file) {
        return changed(copy -> {
            copy.maps = new TreeMap<>(maps);
            copy.maps.put(role, file);
        });
    }

    /** The size in texels, hidden margin included, from 4 to 2,048 a side. It replaces a longer side. */
    public BakeryOptions withSize(Size size) {
        return changed(copy -> {
            copy.size = size;
            copy.longerSide = null;
        });
    }

    /** The texels along the longer side, in the source's proportions. It replaces a size. */
    public BakeryOptions withLongerSide(int texels) {
        return changed(copy -> {
            copy.longerSide = texels;
            copy.size = null;
        });
    }

    /** The most texture memory to use, in place of a size. With a rigid mask the picture gets half. */
    public BakeryOptions withMaxBytes(long bytes) {
        return changed(copy -> copy.maxBytes = bytes);
    }

    /** Draws SVG pictures with so many pixels along the longer side, and not as the size of the bake suggests. */
    public BakeryOptions withSvgSide(int pixels) {
        return changed(copy -> copy.svgSide = pixels);
    }

    /** Where the sharp edges come from. */
    public BakeryOptions withMask(Mask mask) {
        return changed(copy -> {
            copy.mask = mask;
            copy.maskFile = null;
        });
    }

    /** Takes the edges from a black and white picture of the source's size; an SVG is drawn at the other's size. */
    public BakeryOptions withMask(Path file) {
        return changed(copy -> {
            copy.maskFile = file;
            copy.mask = Mask.AUTO;
        });
    }

    /** Makes the colours 1, 2, 4 or 8 times finer than the grid of edges. */
    public BakeryOptions withSignalScale(int scale) {
        return changed(copy -> copy.signalScale = scale);
    }

    /** Bakes for a material with {@code SingleFetch} on, and measures the bake as that draws it. */
    public BakeryOptions withSingleFetch() {
        return changed(copy -> copy.singleFetch = true);
    }

    /** Bakes the normals of a height map whose white stands {@code depth} times its width above black. */
    public BakeryOptions withHeightSource(float depth) {
        return changed(copy -> copy.heightDepth = depth);
    }

    /** Inverts the green of normals: those of the source, or with paths those of the base. */
    public BakeryOptions withGreenFlipped() {
        return changed(copy -> copy.greenFlipped = true);
    }

    /** The cross-section that paths are given. */
    public BakeryOptions withProfile(CurveProfile profile) {
        return changed(copy -> {
            copy.profile = profile;
            copy.profileFile = null;
        });
    }

    /** The same, from a file of heights. */
    public BakeryOptions withProfile(Path file) {
        return changed(copy -> {
            copy.profileFile = file;
            copy.profile = null;
        });
    }

    /** How far the cross-section reaches from a path, as a fraction of the source's width: above 0, up to 1. */
    public BakeryOptions withWidth(float fraction) {
        return changed(copy -> copy.width = fraction);
    }

    /** A normal map for the surface between the paths. */
    public BakeryOptions withBase(Path file) {
        return changed(copy -> copy.base = file);
    }

    /** Follows paths with straight segments, which bake faster. */
    public BakeryOptions withStraightSegments() {
        return changed(copy -> copy.straight = true);
    }

    /** Adds a stretch map, in which the mask's white parts keep their size. */
    public BakeryOptions withRigidMask(Path file) {
        return changed(copy -> copy.rigid = file);
    }

    /** How the rigid mask is solved. */
    public BakeryOptions withStretchModel(StretchModel model) {
        return changed(copy -> copy.stretchModel = model);
    }

    /** The stretch map's size in texels, which is otherwise chosen from the mask and the budget. */
    public BakeryOptions withStretchSize(Size size) {
        return changed(copy -> copy.stretchSize = size);
    }

    /** What to bake of a source that is a font. */
    public BakeryOptions withFont(FontOptions options) {
        return changed(copy -> copy.font = options);
    }

    /** Measures a bake of an SVG's shapes against its picture, which takes longer than baking them. */
    public BakeryOptions withMeasuring() {
        return changed(copy -> copy.measured = true);
    }

    /**
     * Checks the options, opening no file. Baking does so too.
     *
     * @throws IllegalArgumentException for a value out of range, or options that do not go together; its message calls
     *     them by the command line's flags
     */
    public void check() {
        OptionRules.check(this);
    }

    /** The files that the options name. */
    public List<Path> files() {
        return Stream.concat(
                        Stream.of(maskFile, profileFile, base, rigid),
                        Stream.concat(font == null ? Stream.empty() : font.files().stream(), maps.values().stream()))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The options that differ from the defaults. */
    @Override
    public String toString() {
        return OptionValues.given(this).entrySet().stream()
                .map(option -> option.getKey() + "=" + Objects.toString(option.getValue(), "auto"))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    boolean isMasked() {
        return maskFile != null || !(mask instanceof Mask.Auto);
    }

    Input input() {
        return method == null ? Input.PICTURE : MethodDescription.of(method).input();
    }

    boolean isNormal() {
        return kind == Kind.NORMAL
                || heightDepth != null
                || OptionRules.candidates(this).stream()
                        .noneMatch(candidate -> candidate.kinds().contains(Kind.COLOR));
    }

    /** The bytes for the bake without its stretch map, which may take up to half; 0 for no budget. */
    long budgetBeforeStretch() {
        return maxBytes == null ? 0 : rigid == null ? maxBytes : maxBytes - maxBytes / 2;
    }

    /** The size asked for, for a source of these proportions; or null. */
    @Nullable
    Size sizeFor(double sourceWidth, double sourceHeight) {
        return longerSide == null ? size : Sizes.grid(sourceWidth, sourceHeight, longerSide);
    }

    private BakeryOptions changed(Consumer<BakeryOptions> change) {
        BakeryOptions copy = new BakeryOptions();
        copy.method = method;
        copy.kind = kind;
        copy.wrap = wrap;

        copy.maps = maps;
        copy.size = size;
        copy.longerSide = longerSide;
        copy.maxBytes = maxBytes;
        copy.svgSide = svgSide;
        copy.mask = mask;
        copy.maskFile = maskFile;
        copy.signalScale = signalScale;
        copy.singleFetch = singleFetch;
        copy.heightDepth = heightDepth;
        copy.greenFlipped = greenFlipped;
        copy.profile = profile;
        copy.profileFile = profileFile;
        copy.width = width;
        copy.base = base;
        copy.straight = straight;
        copy.measured = measured;
        copy.font = font;
        copy.rigid = rigid;
        copy.stretchModel = stretchModel;
        copy.stretchSize = stretchSize;
        change.accept(copy);
        return copy;
    }
}
