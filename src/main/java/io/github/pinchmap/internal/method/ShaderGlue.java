package io.github.pinchmap.internal.method;

import java.util.function.Function;

/**
 * The GLSL that reads a slot by one method, as statements of {@code slots_read(uv)}, which fills {@code slots}. In
 * them {@code $slot}, {@code $Slot} and {@code $SLOT} stand for the slot's name, {@code $signal} for its signal,
 * {@code $at} for its folded UV, {@code $maps} for the samplers of the method's other layers, and {@code $place} for
 * its transform and whether it repeats.
 *
 * @param define set, after the slot's name, where the method fills the slot
 * @param library the file under Shaders/Pinchmap/Material that holds the functions
 * @param lookUp what runs first, whether or not there is a signal
 * @param fill what gives the slot its value
 * @param overlay what runs last, for the first slot that the method fills
 */
public record ShaderGlue(String define, String library, Function<Slot, String> lookUp, String fill, String overlay) {
    ShaderGlue(String define, String library, String fill) {
        this(define, library, slot -> "", fill, "");
    }
}
