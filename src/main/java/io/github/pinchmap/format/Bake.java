package io.github.pinchmap.format;

import io.github.pinchmap.internal.method.LayoutRules;
import io.github.pinchmap.internal.method.MethodDescription;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A baked texture as plain data: what a baker makes, and what a descriptor and its images hold. */
public record Bake(Layout layout, Map<Layer, Texels> images) {
    /** Checks that the images fit the layout. They are shared, not copied. */
    public Bake {
        images = Collections.unmodifiableMap(new TreeMap<>(images));
        Map<Layer, Size> sizes = new TreeMap<>();
        images.forEach((layer, texels) -> sizes.put(layer, texels.size()));
        LayoutRules.check(layout, sizes);
        MethodDescription.of(layout.method()).checkImages(layout, images);
    }

    /** The image of a layer that must be there. */
    public Texels image(Layer layer) {
        Texels texels = images.get(layer);
        if (texels == null) {
            throw new IllegalArgumentException("this bake has no " + Keys.of(layer) + " image");
        }
        return texels;
    }

    /** The size of the method's grid layer, margin included. */
    public Size size() {
        return image(layout.method().gridLayer()).size();
    }

    /**
     * A clamped bake as one that mirrors, on the same images.
     *
     * @throws IllegalArgumentException if it repeats
     */
    public Bake mirrored() {
        if (layout.wrap() == Wrap.REPEAT) {
            throw new IllegalArgumentException("a repeating bake cannot mirror; bake it again with that wrap");
        }
        return new Bake(
                new Layout(layout.method(), layout.kind(), Wrap.MIRROR, layout.content(), layout.settings()), images);
    }

    /**
     * The texture memory of every image but those that are lower mip levels of another. For a sharpened texture it is
     * what was added to the game's own.
     */
    public long bytes() {
        MethodDescription method = MethodDescription.of(layout.method());
        return images.entrySet().stream()
                .filter(entry -> !method.isLowerMips(entry.getKey()) && !method.isKept(entry.getKey()))
                .mapToLong(entry -> entry.getValue().bytes().length)
                .sum();
    }
}
