package io.github.pinchmap.bakery;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.maps.MapChoice;
import io.github.pinchmap.internal.model.MapForm;
import io.github.pinchmap.internal.model.MapUse;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.raster.Difference;
import java.util.List;
import java.util.Optional;

/**
 * What one of a model's maps became. Errors are taken over the texels that UVs reach, and are 100 dB where there is
 * none.
 *
 * @param name its file's name, or the loader's for an embedded image
 * @param parameters the material parameters that hold it
 * @param became its new form in words, such as "pinchmap 64x64", "texture 256x256" or "original"
 * @param bake its bake, if it became one
 * @param bytesBefore its texture memory, without lower mip levels
 * @param bytes the same now
 * @param psnr its new form against the original, in decibels
 * @param downscalePsnr the original scaled down plainly to the same bytes, against the original
 */
public record MapReport(
        String name,
        List<String> parameters,
        String became,
        Optional<Bake> bake,
        long bytesBefore,
        long bytes,
        double psnr,
        double downscalePsnr) {
    /** Copies the list. */
    public MapReport {
        parameters = List.copyOf(parameters);
    }

    static MapReport of(MapChoice choice) {
        ModelMap map = choice.map();
        MapForm form = choice.chosen().form();
        return new MapReport(
                map.name(),
                map.uses().stream().map(MapUse::parameter).distinct().toList(),
                words(map, form),
                form instanceof MapForm.Baked baked ? Optional.of(baked.bake()) : Optional.empty(),
                map.bytes(),
                form.bytes(),
                Difference.psnr(choice.chosen().error().mean()),
                Difference.psnr(choice.plainError().mean()));
    }

    private static String words(ModelMap map, MapForm form) {
        if (form instanceof MapForm.Baked baked) {
            Bake bake = baked.bake();
            Texels signal = bake.images().get(Layer.SIGNAL);
            return Keys.of(bake.layout().method()) + " " + bake.size()
                    + (signal == null || signal.size().equals(bake.size()) ? "" : ", signal " + signal.size());
        }
        if (form instanceof MapForm.Following following) {
            return "follows the colour, " + following.texels().size();
        }
        if (form instanceof MapForm.Smaller smaller) {
            return "texture " + smaller.texels().size();
        }
        if (form instanceof MapForm.LowerMip lower) {
            return "compressed texture " + lower.size();
        }
        return "original" + map.leftBecause().map(reason -> " (" + reason + ")").orElse("");
    }
}
