package io.github.pinchmap.internal.words;

import java.util.Locale;
import java.util.Optional;

/** Advice for someone who names a source where its bake is wanted. */
public final class Sources {
    private static final String NO_BAKE = ", not a Pinchmap descriptor; run ";

    private Sources() {}

    /** The cause and the remedy, if a file's name is that of a source. */
    public static Optional<String> advice(String path) {
        String name = path.replaceFirst("(?s).*[/\\\\]", "");
        String bake = name.replaceFirst("[^.]*$", "pinchmap");
        String ending = name.toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
        return Optional.ofNullable(
                switch (ending) {
                    case "png", "jpg", "jpeg", "tga", "bmp", "gif" ->
                        "it is a picture" + NO_BAKE + "'pinchmap sharpen' or 'pinchmap bake' on it, and name " + bake;
                    case "dds" -> "it is a texture" + NO_BAKE + "'pinchmap sharpen' on it, and name " + bake;
                    case "svg", "svgz", "tif", "tiff", "webp", "psd" ->
                        "it is a picture" + NO_BAKE + "'pinchmap bake' on it, and name " + bake;
                    default -> null;
                });
    }
}
