package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Follower;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Sizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/**
 * What a user should know of a finished bake.
 *
 * @param source the source's size
 * @param ordinaryPsnr that of an ordinary texture of the bake's bytes
 */
record Advice(Trial trial, Artwork artwork, BakeOptions options, Size source, double ordinaryPsnr) {
    /** A bake that wins fewer decibels than this is not worth its shader, unless it is all but exact anyway. */
    private static final double WORTHWHILE = 1;

    private static final double EXACT = 48;

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (keepsEdges() && trial.fidelity().flawCount() > 0) {
            notes.add("close up it has " + trial.fidelity().flawSummary());
        }
        forEachMap((map, fidelity) -> {
            long bytes = OrdinaryTexture.bytes(trial.bake().image(map.layer()).size());
            notes.add(String.format(
                    Locale.ROOT,
                    "the %s map gives %.1f dB, and an ordinary texture of its size %.1f dB",
                    Keys.of(map.layer()),
                    fidelity.psnr(),
                    Fidelity.of(Baker.ordinary(map.picture(), bytes, options.wrap), map.picture())
                            .psnr()));
        });
        return notes;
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
        forEachMap((map, fidelity) -> {
            if (!fidelity.looksRight() && fidelity.losesDetail()) {
                warnings.add("the " + Keys.of(map.layer()) + " map loses detail at " + size
                        + "; give a larger --size, or keep it as an ordinary texture");
            }
        });
        return warnings;
    }

    private void forEachMap(BiConsumer<Follower, Fidelity> action) {
        for (int at = 0; at < trial.followers().size(); at++) {
            if (artwork.followers().get(at).part() != Follower.Part.ALPHA) {
                action.accept(artwork.followers().get(at), trial.followers().get(at));
            }
        }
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
                Layout.MAX_SIDE / options.signalScale, Sizes.longerSide(source) / SizeLadder.LEAST_PIXELS_PER_TEXEL);
        int enough = side * (trial.fidelity().shortfall() > 8 ? 4 : 2);
        return useful > side
                ? "try the size " + GridSizes.withLongerSide(source, Math.min(enough, useful))
                : "use a larger source, or an ordinary texture for so fine a picture";
    }
}
