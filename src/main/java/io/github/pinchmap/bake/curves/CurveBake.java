package io.github.pinchmap.bake.curves;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import java.util.List;

/**
 * Baked feature curves.
 *
 * @param bake what goes onto a material or to disk
 * @param size the size in texels
 * @param segments how many segments the texels hold in all
 * @param warnings what the baker had to change, a sentence each
 */
public record CurveBake(Bake bake, Size size, int segments, List<String> warnings) {
    /** Copies the warnings. */
    public CurveBake {
        warnings = List.copyOf(warnings);
    }
}
