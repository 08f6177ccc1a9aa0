package io.github.pinchmap.bakery;

import java.util.ArrayList;
import io.github.pinchmap.internal.drawing.Drawing;
import java.util.List;
import org.jspecify.annotations.Nullable;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.ReadOptions;
import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.vector.VectorBaker;
import io.github.pinchmap.bake.vector.map.TooIntricate;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.baker.Fidelity;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.svg.SvgShapes;
import io.github.pinchmap.source.Pictures;
import java.util.Locale;

/**
 * Sets the shapes of an SVG against the bake of its picture.
 *
 * @param closeUp the SVG drawn finer than the picture, where something sharp in the shapes is pixels
 */
record VectorChoice(VectorStep shapes, PictureStep picture, @Nullable Picture closeUp) {

    /** In decibels. Texels blur when they are magnified further than they are measured, so they must win by this. */
    private static final double MARGIN = 1;

    private static final int CLOSE_UP_SIDE = 2048;
    /** Adds to the step for an SVG's picture: under auto it weighs the shapes too, and otherwise it offers them. */
    static BakeStep beside(PictureStep picture, SourceReading reading) throws BadFileException {
        BakeryOptions options = reading.options();
        boolean applies = (options.method == null || options.method == Baker.DEFAULT_METHOD)
                && !options.isNormal()
                && !options.isMasked()
                && options.size == null
                && options.longerSide == null;
        if (!applies || !Pictures.isSvg(reading.source())) {
            return picture;
        }
        try {
            // Reading the picture has given nearly all the same warnings.
            List<String> warnings = new ArrayList<>();
            VectorStep shapes = new VectorStep(SvgShapes.read(reading.source(), warnings::add), options, null);
            if (options.method == null && warnings.contains(Drawing.THEME_LOST)) {
                reading.warnings().add(Drawing.THEME_LOST);
            }
            Picture closeUp = options.method == null && !shapes.drawing().approximations().isEmpty()
                    ? Pictures.read(reading.source(), ReadOptions.color().withSvgSide(CLOSE_UP_SIDE))
                    : null;
            VectorChoice choice = new VectorChoice(shapes, picture, closeUp);
            return options.method == null ? choice::weigh : choice::offer;
        } catch (BadFileException pastItsLimits) {
            return picture;
        }
    }

    private void weigh(Outcome outcome, BakeMonitor monitor) {
        VectorBaker.Result result = null;
        String against = "";
        try {
            result = shapes.bake(shapes.options().budgetBeforeStretch(), BakeStep.cancellingOnly(monitor));
        } catch (IllegalArgumentException refusal) {
            against = refusal instanceof TooIntricate limit ? limit.problem() : String.valueOf(refusal.getMessage());
        }
        if (result != null && result.isExact()) {
            VectorStep.take(result, shapes.options().measured ? picture.source() : null, outcome);
            outcome.notes.add("took the vector method, which keeps its outlines exact");
            monitor.progress(1);
            return;
        }
        int warningsBefore = outcome.warnings.size();
        picture.run(outcome, monitor);
        BakeResult texels = outcome.measured.orElseThrow();
        if (result == null) {
            outcome.notes.add("passed over the vector method: " + against);
            return;
        }
        Picture reference = closeUp == null ? texels.reference() : closeUp;
        double psnr = Fidelity.of(Baker.decoder(result.bake()), reference).psnr();
        double rival = closeUp == null ? texels.psnr() : Fidelity.of(outcome.decoder.get(), closeUp).psnr();
        if (psnr + MARGIN > rival) {
            outcome.notes.clear();
            outcome.warnings.subList(warningsBefore, outcome.warnings.size()).clear();
            VectorStep.take(result, texels.reference(), outcome);
            shapes.drawing().approximations().stream().filter(it -> !outcome.warnings.contains(it)).forEach(outcome.warnings::add);
        }
        outcome.notes.add(String.format(
                Locale.ROOT, "the vector method gives %.1f dB, and the best of the others %.1f dB", psnr, rival));
    }

    private void offer(Outcome outcome, BakeMonitor monitor) {
        picture.run(outcome, monitor);
        if (Fidelity.of(outcome.decoder.get(), outcome.measured.orElseThrow().reference())
                .looksRight()) {
            return;
        }
        try {
            VectorBaker.Result result = shapes.bake(0, BakeStep.cancellingOnly(monitor));
            outcome.notes.add("--method vector would draw " + (result.isExact() ? "it" : "its shapes") + " exactly, in "
                    + result.bake().bytes() + " bytes");
        } catch (IllegalArgumentException pastItsLimits) {
            outcome.notes.add("it is too intricate for --method vector");
        }
    }
}
