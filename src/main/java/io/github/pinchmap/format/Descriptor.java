package io.github.pinchmap.format;

import io.github.pinchmap.internal.method.LayoutRules;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** What a {@code .pinchmap} file says: a layout, and the images that lie beside it. */
public record Descriptor(Layout layout, Map<Layer, ImageFile> files) {
    /** The extension of a descriptor's name, without the dot. */
    public static final String EXTENSION = "pinchmap";

    /** One image: its name in the descriptor's folder, its size, and its bytes per texel. */
    public record ImageFile(String name, Size size, int channels) {
        /** Checks that the name stays in the folder. */
        public ImageFile {
            if (name.isEmpty() || name.contains("/") || name.contains("\\") || name.contains("\0")) {
                throw new IllegalArgumentException("'" + name + "' is not the name of a file beside the descriptor");
            }
            if (channels != 1 && channels != 4) {
                throw new IllegalArgumentException("'" + name + "' must have 1 or 4 channels, not " + channels);
            }
        }
    }

    /** Checks that the images fit the layout. */
    public Descriptor {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
        Map<Layer, Size> sizes = new TreeMap<>();
        files.forEach((layer, file) -> sizes.put(layer, file.size()));
        LayoutRules.check(layout, sizes);
    }

    /** Describes a bake whose images are named {@code stem.signal.png} and so on. */
    public static Descriptor of(Bake bake, String stem) {
        Map<Layer, ImageFile> files = new TreeMap<>();
        bake.images()
                .forEach((layer, texels) -> files.put(
                        layer, new ImageFile(stem + "." + Keys.of(layer) + ".png", texels.size(), texels.channels())));
        return new Descriptor(bake.layout(), files);
    }
}
