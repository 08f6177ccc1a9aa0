package io.github.pinchmap.baker;

import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Sizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a user should know of a finished bake.
 *
 * @param source the source's size
 * @param ordinaryPsnr that of an ordinary texture of the bake's bytes
 */
record Advice(Trial trial, BakeOptions options, Size source, double ordinaryPsnr) {
    /** A bake that wins fewer decibels than this is not worth its shader, unless it is all but exact anyway. */
    private static final double WORTHWHILE = 1;

    private static final double EXACT = 48;

    Optional<String> flaws() {
        return keepsEdges() && trial.fidelity().flawCount() > 0
                ? Optional.of("close up it has " + trial.fidelity().flawSummary())
                : Optional.empty();
    }

    List<String> warnings() {
        Size size = trial.size();
        if (options.size != null
                && (exceeds(size.width(), source.width()) || exceeds(size.height(), source.height()))) {
            return List.of("the source, " + source + ", is smaller than the bake, " + size
                    + ", so edges follow its pixels; use a larger source or an SVG");
        }
        if (!keepsEdges()) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        if (!trial.fidelity().looksRight() && trial.fidelity().losesDetail()) {
            warnings.add("detail is lost at " + size + "; " + remedy());
        }
        if (trial.fidelity().psnr() < Math.min(ordinaryPsnr + WORTHWHILE, EXACT)) {
            warnings.add("an ordinary texture of the same bytes is about as good, or better; keep an ordinary texture"
                    + (options.method == null ? "" : ", or try the method auto"));
        }
        return warnings;
    }

    /** No grid is thinner than the least side, whatever the source is. */
    private static boolean exceeds(int texels, int pixels) {
        return texels > Math.max(pixels, Layout.MIN_SIDE);
    }

    private boolean keepsEdges() {
        return Methods.keepsEdges(trial.bake().layout().method());
    }

    private String remedy() {
        int side = Sizes.longerSide(trial.size());
        int useful = Math.min(
                Layout.MAX_SIDE / options.signalScale, Sizes.longerSide(source) / SizeChoice.LEAST_PIXELS_PER_TEXEL);
        int enough = side * (trial.fidelity().shortfall() > 8 ? 4 : 2);
        return useful > side
                ? "try the size " + GridSizes.withLongerSide(source, Math.min(enough, useful))
                : "use a larger source, or an ordinary texture for so fine a picture";
    }
}
