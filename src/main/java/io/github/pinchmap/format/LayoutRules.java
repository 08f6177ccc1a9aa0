package io.github.pinchmap.format;

import java.util.Map;
import java.util.Objects;

/** What must hold between a layout and its images' sizes, in memory and on disk alike. */
final class LayoutRules {
    private LayoutRules() {}

    static void check(Layout layout, Map<Layer, Size> sizes) {
        for (Layer layer : layout.method().requiredLayers()) {
            require(sizes.containsKey(layer), "the key '" + Keys.of(layer) + "' is missing");
        }
        Size grid = Objects.requireNonNull(sizes.get(layout.method().gridLayer()));
        Content content = layout.content();
        require(
                content.width() <= grid.width() - content.x() && content.height() <= grid.height() - content.y(),
                "the content rectangle does not fit in " + grid + " texels");
        require(
                layout.wrap() == Wrap.CLAMP || content.equals(Content.whole(grid)),
                "a repeating bake cannot have a margin");
        if (layout.method() == Method.PINCHMAP) {
            checkPinchmap(grid, Objects.requireNonNull(sizes.get(Layer.SIGNAL)));
        } else if (layout.method() == Method.CURVES) {
            checkCurves(layout, grid, Objects.requireNonNull(sizes.get(Layer.DISTANCE)));
        }
    }

    private static void checkPinchmap(Size grid, Size signal) {
        int scale = signal.width() / grid.width();
        require(
                Integer.bitCount(scale) == 1
                        && scale <= 8
                        && signal.equals(new Size(grid.width() * scale, grid.height() * scale)),
                "a " + signal + " signal is not 1, 2, 4 or 8 times a " + grid + " pinchmap");
    }

    /** A cell takes three by two texels of segments, and a corner two texels of distance. */
    private static void checkCurves(Layout layout, Size segments, Size distances) {
        require(layout.kind() == Kind.NORMAL, "feature curves must be of the kind normal");
        layout.setting(Setting.CURVE_WIDTH);
        require(
                segments.width() % 3 == 0
                        && segments.height() % 2 == 0
                        && distances.equals(new Size(2 * (segments.width() / 3 + 1), segments.height() / 2 + 1)),
                "a " + distances + " distance image does not go with " + segments + " curves");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
