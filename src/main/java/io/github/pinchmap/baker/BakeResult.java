package io.github.pinchmap.baker;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.raster.Picture;
import java.util.List;

/**
 * A bake, and how well it came out.
 *
 * @param reference what the bake should look like: the source with its mask taken out and heights turned into
 *     normals, reduced if it was far finer than the bake
 * @param psnr the bake against the reference, in decibels
 * @param ordinaryPsnr an ordinary RGBA texture of the same bytes against the reference, in decibels
 * @param notes the choices that the baker made, and why
 * @param warnings what the user may want to put right
 */
public record BakeResult(
        Bake bake, Picture reference, double psnr, double ordinaryPsnr, List<String> notes, List<String> warnings) {
    /** Copies the lists. */
    public BakeResult {
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }
}
