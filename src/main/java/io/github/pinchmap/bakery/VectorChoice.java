package io.github.pinchmap.bakery;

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

/** Sets the shapes of an SVG against the bake of its picture. */
record VectorChoice(VectorStep shapes, PictureStep picture) {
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
            // Reading the picture has given the same warnings.
            VectorStep shapes = new VectorStep(SvgShapes.read(reading.source(), warning -> {}), options, null);
            VectorChoice choice = new VectorChoice(shapes, picture);
            return options.method == null ? choice::weigh : choice::offer;
        } catch (BadFileException pastItsLimits) {
            return picture;
        }
    }

    private void weigh(Outcome outcome, BakeMonitor monitor) {
        VectorBaker.Result result = null;
        String against = String.join("; ", shapes.drawing().approximations());
        try {
            result = against.isEmpty()
                    ? shapes.bake(shapes.options().budgetBeforeStretch(), BakeStep.cancellingOnly(monitor))
                    : null;
        } catch (IllegalArgumentException refusal) {
            against = refusal instanceof TooIntricate limit ? limit.problem() : String.valueOf(refusal.getMessage());
        }
        if (result != null && result.isExact()) {
            VectorStep.take(result, shapes.options().measured ? picture.source() : null, outcome);
            outcome.notes.add("took the vector method, which is exact");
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
        double psnr =
                Fidelity.of(Baker.decoder(result.bake()), texels.reference()).psnr();
        if (psnr > texels.psnr()) {
            outcome.notes.clear();
            outcome.warnings.subList(warningsBefore, outcome.warnings.size()).clear();
            VectorStep.take(result, texels.reference(), outcome);
        }
        outcome.notes.add(String.format(
                Locale.ROOT,
                "the vector method gives %.1f dB, and the best of the others %.1f dB",
                psnr,
                texels.psnr()));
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
