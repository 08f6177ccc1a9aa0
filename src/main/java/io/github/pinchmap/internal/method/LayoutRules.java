package io.github.pinchmap.internal.method;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Mipmaps;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What must hold between a layout and its images' sizes, in memory and on disk alike. */
public final class LayoutRules {
    private LayoutRules() {}

    /** Throws {@link IllegalArgumentException} with the first rule that is broken. */
    public static void check(Layout layout, Map<Layer, Size> sizes) {
        MethodDescription method = MethodDescription.of(layout.method());
        for (Layer layer : method.requiredLayers()) {
            require(sizes.containsKey(layer), "the key '" + Keys.of(layer) + "' is missing");
        }
        Size grid = Objects.requireNonNull(sizes.get(layout.method().gridLayer()));
        Content content = layout.content();
        require(
                content.width() <= grid.width() - content.x() && content.height() <= grid.height() - content.y(),
                "the content rectangle does not fit in " + grid + " texels");
        require(
                layout.wrap() != Wrap.REPEAT || content.equals(Content.whole(grid)),
                "a repeating bake cannot have a margin");
        require(
                method.kinds().contains(layout.kind()),
                method.title() + " must be of the kind "
                        + method.kinds().stream().map(Keys::of).collect(Collectors.joining(" or ")));
        method.settings().forEach(layout::setting);
        method.check(layout, layer -> Objects.requireNonNull(sizes.get(layer)));
        checkFurtherMaps(layout, sizes);
        Size far = sizes.get(Layer.FAR);
        if (far != null && method.takesFarSignal()) {
            Size signal = Objects.requireNonNull(sizes.get(Layer.SIGNAL));
            require(
                    far.equals(Mipmaps.halved(signal)),
                    "a " + far + " far image is not half of a " + signal + " signal");
        }
    }

    /** The oldest format version that can express a bake. */
    public static int version(Layout layout, Set<Layer> layers) {
        boolean needsTwo =
                layout.wrap() == Wrap.MIRROR || !FurtherMap.among(layers).isEmpty();
        return Math.max(MethodDescription.of(layout.method()).version(layout), needsTwo ? 2 : 1);
    }

    private static void checkFurtherMaps(Layout layout, Map<Layer, Size> sizes) {
        List<FurtherMap> maps = FurtherMap.among(sizes.keySet());
        FurtherMap.check(maps, MethodDescription.of(layout.method()), layout.kind());
        for (FurtherMap map : maps) {
            Size size = Objects.requireNonNull(sizes.get(map.role().layer()));
            require(
                    size.equals(sizes.get(Layer.SIGNAL))
                            || MethodDescription.of(layout.method())
                                    .isKept(map.role().layer()),
                    "a " + size + " " + Keys.of(map.role()) + " image does not go with a " + sizes.get(Layer.SIGNAL)
                            + " signal");
        }
    }
}
