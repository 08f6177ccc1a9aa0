package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Size;
import java.util.List;
import java.util.Locale;

/** One method baked at one size, and measured with its own decoder. */
record Trial(Bake bake, Size size, Fidelity fidelity, List<String> warnings) {
    static Trial of(PictureMethod method, Artwork artwork, Size size, BakeOptions options, Job job) {
        Job baking = job.part(0, 0.9);
        Bake bake = method.bake(artwork, size, baking);
        job.reached(0.9);
        return new Trial(bake, size, Fidelity.of(Methods.decoder(bake, options), artwork), baking.warnings());
    }

    String summary() {
        return String.format(
                Locale.ROOT,
                "%s %s, %d bytes, %.1f dB",
                Keys.of(bake.layout().method()),
                size,
                bake.bytes(),
                fidelity.psnr());
    }
}
