package io.github.pinchmap.internal.font;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which fonts a bake's glyphs come from.
 *
 * @param face the number or name of a font in a collection
 * @param axes the values of a variable font's axes, by their tags
 * @param fallbacks the fonts that give what those before them lack
 */
public record FontChoice(@Nullable String face, Map<String, Float> axes, List<Path> fallbacks) {
    /** The tag of the axis of weight. */
    public static final String WEIGHT = "wght";

    /** A file's first font, in its regular style. */
    public static final FontChoice PLAIN = new FontChoice(null, Map.of(), List.of());
}
