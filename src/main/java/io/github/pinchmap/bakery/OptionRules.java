package io.github.pinchmap.bakery;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.internal.method.Choice;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.Input;
import io.github.pinchmap.internal.method.MethodDescription;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    private void checkLookup() {
        int scale = options.signalScale;
        require(scale > 0 && scale <= 8 && Integer.bitCount(scale) == 1, "--signal-scale must be 1, 2, 4 or 8");
        requireTaken(scale != 1, Choice.SIGNAL_SCALE, "--signal-scale goes");
        requireTaken(options.singleFetch, Choice.SINGLE_FETCH, "--single-fetch goes");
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
        requireTaken(!options.maps.isEmpty(), Choice.FURTHER_MAPS, "--with goes");
        require(options.maps.isEmpty() || !options.isNormal(), "--with goes with colours, not with normals or heights");
        options.candidates()
                .forEach(method -> FurtherMap.check(FurtherMap.of(options.maps.keySet()), method, Kind.COLOR));
    }

    private void checkNormals() {
        Float depth = options.heightDepth;
        require(depth == null || (depth > 0 && Float.isFinite(depth)), "--height-depth must be a positive number");
        require(options.kind != Kind.COLOR || !options.isNormal(), "--kind color does not go with heights or curves");
        require(
                options.kind != Kind.NORMAL
                        || options.candidates().stream()
                                .anyMatch(method ->
                                        method.kinds().contains(Kind.NORMAL) || method.input() == Input.PICTURE),
                "--kind normal does not go with " + methodFlag() + ", which bakes colours");
        require(!options.greenFlipped || options.isNormal(), "--flip-green goes with --kind normal");
    }

    private void checkStretch() {
        if (options.rigid == null) {
            require(
                    options.candidates().stream()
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
                (!options.isMasked() || takes(Choice.MASK)) && (options.heightDepth == null || takes(Choice.HEIGHTS)),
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
                Choice.PROFILE,
                "--profile, --width, --base and --straight go");
        Float width = options.width;
        require(width == null || (width > 0 && width <= 1), "--width must be above 0 and at most 1");
    }

    private boolean takes(Choice choice) {
        return options.candidates().stream().allMatch(method -> method.takes(choice));
    }

    private void requireTaken(boolean given, Choice choice, String subject) {
        if (given && !takes(choice)) {
            throw new IllegalArgumentException(subject + " with --method "
                    + Stream.of(Method.values())
                            .filter(method -> MethodDescription.of(method).takes(choice))
                            .map(Keys::of)
                            .collect(Collectors.joining(" or ")));
        }
    }

    private String methodFlag() {
        return "--method " + (options.method == null ? "auto" : Keys.of(options.method));
    }
}
