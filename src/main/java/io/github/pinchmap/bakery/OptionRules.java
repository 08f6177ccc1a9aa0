package io.github.pinchmap.bakery;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.Input;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.MethodOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which values and combinations of options make sense. What a method takes comes from its description. */
final class OptionRules {
    private final BakeryOptions options;

    private OptionRules(BakeryOptions options) {
        this.options = options;
    }

    static void check(BakeryOptions options) {
        OptionRules rules = new OptionRules(options);
        rules.checkLookup();
        rules.checkSize();
        rules.checkFurtherMaps();
        rules.checkNormals();
        rules.checkStretch();
        rules.checkPaths();
    }

    /** The method, or under auto those that any picture can take. */
    static List<MethodDescription> candidates(BakeryOptions options) {
        List<Method> methods = options.method != null
                ? List.of(options.method)
                : MethodDescription.where(method -> method.isForAnyPicture()
                        && (options.maps.isEmpty() || method.takes(MethodOption.FURTHER_MAPS)));
        return methods.stream().map(MethodDescription::of).toList();
    }

    /** Whether nothing is asked for that a font has no use for. */
    static boolean suitsFont(BakeryOptions options) {
        return asksOnlyFor(
                options,
                options.input() == Input.DRAWING ? Set.of("maxBytes", "font", "method") : Set.of("maxBytes", "font"));
    }

    /** The same for a model. */
    static boolean suitsModel(BakeryOptions options) {
        return asksOnlyFor(options, Set.of("maxBytes"));
    }

    /** The names of the methods that pass a test, for a message. */
    static String methodNames(Predicate<MethodDescription> test, String separator) {
        return MethodDescription.baked().stream()
                .filter(method -> test.test(MethodDescription.of(method)))
                .map(Keys::of)
                .collect(Collectors.joining(separator));
    }

    /** The auto method and the colour kind ask for nothing that would not happen anyway. */
    private static boolean asksOnlyFor(BakeryOptions options, Set<String> names) {
        Map<String, @Nullable Object> given = OptionValues.given(options);
        given.remove("method", null);
        given.remove("kind", Kind.COLOR);
        return names.containsAll(given.keySet());
    }

    private void checkLookup() {
        require(
                options.input() != Input.TEXTURE,
                "a texture is sharpened by Pinchmaps.sharpen, or the sharpen command");
        require(
                options.kind != Kind.DATA || (options.input() == Input.PICTURE && !options.isNormal()),
                "--kind data goes with --method pinchmap, and not with heights");
        int scale = options.signalScale;
        require(scale > 0 && scale <= 8 && Integer.bitCount(scale) == 1, "--signal-scale must be 1, 2, 4 or 8");
        requireTaken(scale != 1, MethodOption.SIGNAL_SCALE, "--signal-scale goes");
        requireTaken(options.singleFetch, MethodOption.SINGLE_FETCH, "--single-fetch goes");
    }

    private void checkSize() {
        require(
                options.maxBytes == null || (options.size == null && options.longerSide == null),
                "--size and --max-bytes both set the size, so give only one");
        require(
                options.input() != Input.DRAWING || (options.size == null && options.longerSide == null),
                "--size does not go with " + methodFlag() + ", which is exact at any size; --max-bytes limits it");
        if (options.size != null) {
            checkSide(options.size.width(), options.size);
            checkSide(options.size.height(), options.size);
        }
        if (options.longerSide != null) {
            checkSide(options.longerSide, options.longerSide);
        }
        require(options.maxBytes == null || options.maxBytes > 0, "--max-bytes must be positive");
        require(options.svgSide == null || options.svgSide > 0, "an SVG's side must be at least 1 pixel");
    }

    private void checkSide(int side, Object asked) {
        int most = Layout.MAX_SIDE / options.signalScale;
        require(
                side >= Layout.MIN_SIDE && side <= most,
                "--size must be from " + Layout.MIN_SIDE + " to " + most + " a side, not " + asked);
    }

    private void checkFurtherMaps() {
        requireTaken(!options.maps.isEmpty(), MethodOption.FURTHER_MAPS, "--with goes");
        require(options.maps.isEmpty() || !options.isNormal(), "--with goes with colours, not with normals or heights");
        candidates(options)
                .forEach(method -> FurtherMap.check(FurtherMap.of(options.maps.keySet()), method, Kind.COLOR));
    }

    private void checkNormals() {
        Float depth = options.heightDepth;
        require(depth == null || (depth > 0 && Float.isFinite(depth)), "--height-depth must be a positive number");
        require(options.kind != Kind.COLOR || !options.isNormal(), "--kind color does not go with heights or curves");
        require(
                options.kind != Kind.NORMAL
                        || candidates(options).stream()
                                .anyMatch(method ->
                                        method.kinds().contains(Kind.NORMAL) || method.input() == Input.PICTURE),
                "--kind normal does not go with " + methodFlag() + ", which bakes colours");
        require(!options.greenFlipped || options.isNormal(), "--flip-green goes with --kind normal");
    }

    private void checkStretch() {
        if (options.rigid == null) {
            require(
                    candidates(options).stream()
                            .noneMatch(method -> method.requiredLayers().contains(Layer.STRETCH)),
                    methodFlag() + " needs --rigid MASK");
            require(options.stretchModel == null, "--model goes with --rigid MASK");
        }
        require(
                options.stretchSize == null || (options.rigid != null && options.maxBytes == null),
                "a stretch map's size goes with a rigid mask and no byte budget");
    }

    private void checkPaths() {

        boolean paths = options.input() == Input.PATHS;
        require(
                (!options.isMasked() || takes(MethodOption.MASK))
                        && (options.heightDepth == null || takes(MethodOption.HEIGHTS)),
                "--mask and --from-height do not go with " + methodFlag() + (paths ? ", which bakes paths" : ""));
        require(
                !paths || !options.greenFlipped || options.base != null,
                "with " + methodFlag() + ", --flip-green applies to --base only");
        requireTaken(
                options.profile != null
                        || options.profileFile != null
                        || options.width != null
                        || options.base != null
                        || options.straight,
                MethodOption.PROFILE,
                "--profile, --width, --base and --straight go");
        Float width = options.width;
        require(width == null || (width > 0 && width <= 1), "--width must be above 0 and at most 1");
    }

    private boolean takes(MethodOption choice) {
        return candidates(options).stream().allMatch(method -> method.takes(choice));
    }

    private void requireTaken(boolean given, MethodOption choice, String subject) {
        require(
                !given || takes(choice),
                subject + " with --method " + methodNames(method -> method.takes(choice), " or "));
    }

    private String methodFlag() {
        return "--method " + (options.method == null ? "auto" : Keys.of(options.method));
    }
}
