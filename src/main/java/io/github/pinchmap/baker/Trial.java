package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** One method's bake at one size, measured with its own decoder. */
record Trial(PictureMethod method, Bake bake, Fidelity fidelity, List<String> warnings) {
    static Trial of(PictureMethod method, Artwork artwork, Size size, BakeOptions options, Job job) {
        Job baking = job.part(0, 0.9);
        Bake bake = method.bake(artwork, size, baking);
        job.reached(0.9);
        return new Trial(method, bake, Fidelity.of(Methods.decoder(bake, options), artwork), baking.warnings());
    }

    static Trial of(PictureMethod method, Bake bake, Artwork artwork, BakeOptions options) {
        return new Trial(method, bake, Fidelity.of(Methods.decoder(bake, options), artwork), List.of());
    }

    /** The one with the least error. */
    static Trial best(List<Trial> trials) {
        return Collections.max(
                trials, Comparator.comparingDouble(trial -> trial.fidelity().psnr()));
    }

    Size size() {
        return bake.size();
    }

    String summary() {
        Texels signal = bake.images().get(Layer.SIGNAL);
        return String.format(
                Locale.ROOT,
                "%s %s%s, %d bytes, %.1f dB",
                Keys.of(bake.layout().method()),
                size(),
                signal == null || signal.size().equals(size()) ? "" : " with a " + signal.size() + " signal",
                bake.bytes(),
                fidelity.psnr());
    }
}
