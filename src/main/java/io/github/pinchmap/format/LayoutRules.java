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
        switch (layout.method()) {
            case PINCHMAP -> checkPinchmap(grid, Objects.requireNonNull(sizes.get(Layer.SIGNAL)));
            case SILMAP -> checkSilmap(layout, grid, Objects.requireNonNull(sizes.get(Layer.SILHOUETTE)));
            case BILEVEL -> checkBilevel(layout, grid, Objects.requireNonNull(sizes.get(Layer.FAR)));
            case CURVES -> checkCurves(layout, grid, Objects.requireNonNull(sizes.get(Layer.PROFILE)));
            case STRETCH -> {}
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

    /** A silhouette texel packs two cells. */
    private static void checkSilmap(Layout layout, Size grid, Size silhouette) {
        require(
                silhouette.equals(new Size((grid.width() + 1) / 2, grid.height())),
                "a " + silhouette + " silhouette image does not go with a " + grid + " signal");
        require(
                layout.wrap() == Wrap.REPEAT || !layout.content().equals(Content.whole(grid)),
                "a clamped silhouette map must have a margin");
    }

    private static void checkBilevel(Layout layout, Size level, Size far) {
        require(
                far.equals(Mipmaps.halved(level)),
                "a " + far + " far image is not half of a " + level + " level image");
        require(layout.kind() == Kind.COLOR, "a bi-level texture must be of the kind color");
        layout.setting(Setting.FOREGROUND);
        layout.setting(Setting.BACKGROUND);
    }

    /** Each cell takes two by three texels, and there is one more row and column of them than of cells. */
    private static void checkCurves(Layout layout, Size curves, Size profile) {
        require(layout.kind() == Kind.NORMAL, "feature curves must be of the kind normal");
        layout.setting(Setting.CURVE_WIDTH);
        require(
                curves.width() % 2 == 0 && curves.height() % 3 == 0 && curves.width() >= 4 && curves.height() >= 6,
                "a " + curves + " image cannot hold feature curves");
        require(layout.content().equals(Content.whole(curves)), "feature curves cannot have a margin");
        require(profile.equals(new Size(512, 8)), "a profile image must be 512x8, not " + profile);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
