package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.vector.VectorBaker;
import io.github.pinchmap.bake.vector.map.TooIntricate;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.baker.Fidelity;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.svg.SvgShapes;
import io.github.pinchmap.source.Pictures;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Sets the shapes of an SVG against the bake of its picture, which is drawn only if it is needed. */
record VectorChoice(VectorStep shapes, Supplier<PictureStep> picture) {

    /** In decibels. Texels blur when they are magnified further than they are measured, so they must win by this. */
    private static final double MARGIN = 1;

    /** The step for a picture. For an SVG under auto it weighs the shapes too, and otherwise it offers them. */
    static BakeStep read(SourceReading reading) throws BadFileException {
        BakeryOptions options = reading.options();
        boolean applies = (options.method == null || options.method == Baker.DEFAULT_METHOD)
                && !options.isNormal()
                && options.kind != Kind.DATA
                && !options.isMasked()
                && options.size == null
                && options.longerSide == null;
        if (!applies || !Pictures.isSvg(reading.source())) {
            return PictureStep.read(reading);
        }
        List<String> warnings = new ArrayList<>();
        Drawing drawing;
        try {
            drawing = SvgShapes.read(reading.source(), warnings::add);
        } catch (BadFileException pastItsLimits) {
            return PictureStep.read(reading);
        }
        VectorStep shapes = new VectorStep(drawing, options, null);
        if (options.method == null && drawing.approximations().isEmpty() && !options.measured) {
            reading.warnings().addAll(warnings);
            return new VectorChoice(shapes, () -> PictureStep.of(PictureReader.drawn(drawing, options), options))
                    ::weigh;
        }
        PictureStep picture = PictureStep.read(reading);
        if (options.method == null) {
            warnings.stream().filter(it -> !reading.warnings().contains(it)).forEach(reading.warnings()::add);
        }
        VectorChoice choice = new VectorChoice(shapes, () -> picture);
        return options.method == null ? choice::weigh : choice::offer;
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
            VectorStep.take(result, shapes.options().measured ? picture.get().source() : null, outcome);
            outcome.notes.add("took the vector method, which keeps its outlines exact");
            monitor.progress(1);
            return;
        }
        int warningsBefore = outcome.warnings.size();
        picture.get().run(outcome, monitor);
        BakeResult texels = outcome.measured.orElseThrow();
        if (result == null) {
            outcome.notes.add("passed over the vector method: " + against);
            return;
        }
        double psnr =
                Fidelity.of(Baker.decoder(result.bake()), texels.reference()).psnr();
        double rival = texels.psnr();
        if (psnr + MARGIN > rival) {
            outcome.notes.clear();
            outcome.warnings.subList(warningsBefore, outcome.warnings.size()).clear();
            VectorStep.take(result, texels.reference(), outcome);
            shapes.drawing().approximations().stream()
                    .filter(it -> !outcome.warnings.contains(it))
                    .forEach(outcome.warnings::add);
        }
        outcome.notes.add(String.format(
                Locale.ROOT, "the vector method gives %.1f dB, and the best of the others %.1f dB", psnr, rival));
    }

    private void offer(Outcome outcome, BakeMonitor monitor) {
        picture.get().run(outcome, monitor);
        Fidelity fidelity = Fidelity.of(
                outcome.decoder.get(), outcome.measured.orElseThrow().reference());
        if (fidelity.looksRight() && fidelity.flawCount() == 0) {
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
