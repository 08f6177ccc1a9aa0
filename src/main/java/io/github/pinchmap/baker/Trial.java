package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.pixels.Sizes;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** One method's bake at one size, measured with its own decoder. */
record Trial(Bake bake, Fidelity fidelity, List<String> warnings) {
    /** Below this side, a margin takes a share of the texels that shows in the error. */
    private static final int DEAR_MARGIN = 100;

    /** A method that was asked for keeps its edges, and its widened hairlines, down to this side. */
    private static final int RUINOUS_MARGIN = 24;

    static Trial of(PictureMethod method, Artwork artwork, Size size, BakeOptions options, Job job) {
        Job baking = job.part(0, 0.9);
        Bake bake = method.bake(artwork, size, baking);
        job.reached(0.9);
        Trial trial = new Trial(bake, Fidelity.of(Methods.decoder(bake, options), artwork), baking.warnings());
        // Where few edges could be kept, their margin may cost more than they win.
        boolean doubtful = !artwork.isMasked()
                && trial.fidelity().losesDetail()
                && Sizes.shorterSide(size) < (options.method == null ? DEAR_MARGIN : RUINOUS_MARGIN);
        return doubtful
                ? method.smooth(artwork, size)
                        .map(smooth -> best(List.of(trial, of(smooth, artwork, options))))
                        .orElse(trial)
                : trial;
    }

    static Trial of(Bake bake, Artwork artwork, BakeOptions options) {
        return new Trial(bake, Fidelity.of(Methods.decoder(bake, options), artwork), List.of());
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
