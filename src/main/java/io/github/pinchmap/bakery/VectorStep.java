package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.vector.VectorBaker;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.baker.Fidelity;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.svg.SvgShapes;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Bakes the shapes of an SVG as they are.
 *
 * @param reference the SVG as a picture, if the bake is to be measured
 */
record VectorStep(
        Drawing drawing, BakeryOptions options, @Nullable Picture reference) implements Step {
    static VectorStep read(Reading reading) throws BadFileException {
        if (!Pictures.isSvg(reading.source())) {
            throw new BadFileException(
                    reading.source(),
                    "it is a raster picture, and the vector method needs an SVG's curves; use --method "
                            + BakeryOptions.pictureMethodNames() + " or auto");
        }
        Drawing drawing = SvgShapes.read(reading.source(), reading.warnings()::add);
        drawing.approximations().stream()
                .filter(approximation -> !reading.warnings().contains(approximation))
                .forEach(reading.warnings()::add);
        Picture reference = reading.options().measured ? Pictures.read(reading.source()) : null;
        return new VectorStep(drawing, reading.options(), reference);
    }

    /** Adds to the step for an SVG's picture: under auto it weighs the shapes too, and otherwise it offers them. */
    static Step beside(PictureStep picture, Reading reading) throws BadFileException {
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
            return options.method == null
                    ? (outcome, monitor) -> shapes.weigh(picture, outcome, monitor)
                    : (outcome, monitor) -> shapes.offer(picture, outcome, monitor);
        } catch (BadFileException pastItsLimits) {
            return picture;
        }
    }

    @Override
    public void run(Outcome outcome, BakeMonitor monitor) {
        take(bake(options.budgetBeforeStretch(), monitor), reference, outcome);
        monitor.progress(1);
    }

    private void weigh(PictureStep picture, Outcome outcome, BakeMonitor monitor) {
        VectorBaker.Result result = null;
        String against = String.join("; ", drawing.approximations());
        try {
            result = against.isEmpty() ? bake(options.budgetBeforeStretch(), Step.cancellingOnly(monitor)) : null;
        } catch (IllegalArgumentException refusal) {
            against = String.valueOf(refusal.getMessage()).replaceFirst("; simplify.*", "");
        }
        if (result != null && result.isExact()) {
            take(result, options.measured ? picture.source() : null, outcome);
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
        double psnr = measure(result.bake(), texels.reference()).psnr();
        if (psnr > texels.psnr()) {
            outcome.notes.clear();
            outcome.warnings.subList(warningsBefore, outcome.warnings.size()).clear();
            take(result, texels.reference(), outcome);
        }
        outcome.notes.add(String.format(
                Locale.ROOT,
                "the vector method gives %.1f dB, and the best of the others %.1f dB",
                psnr,
                texels.psnr()));
    }

    private void offer(Step picture, Outcome outcome, BakeMonitor monitor) {
        picture.run(outcome, monitor);
        Picture source = outcome.measured.orElseThrow().reference();
        if (Fidelity.of(outcome.decoder.get(), source, options.wrap).looksRight()) {
            return;
        }
        try {
            VectorBaker.Result result = bake(0, Step.cancellingOnly(monitor));
            outcome.notes.add("--method vector would draw " + (result.isExact() ? "it" : "its shapes") + " exactly, in "
                    + result.bake().bytes() + " bytes");
        } catch (IllegalArgumentException pastItsLimits) {
            outcome.notes.add("it is too intricate for --method vector");
        }
    }

    private VectorBaker.Result bake(long budget, BakeMonitor monitor) {
        return VectorBaker.bake(drawing, options.wrap, budget, new Job(monitor));
    }

    private void take(VectorBaker.Result result, @Nullable Picture against, Outcome outcome) {
        Bake bake = result.bake();
        outcome.bake = bake;
        outcome.size = VectorBaker.cells(bake);
        outcome.decoder = () -> Baker.decoder(bake);
        outcome.segments = OptionalInt.of(result.curves());
        outcome.measured = Optional.ofNullable(against).map(picture -> measure(bake, picture));
        outcome.notes.addAll(result.notes());
        outcome.warnings.addAll(result.warnings());
    }

    private BakeResult measure(Bake bake, Picture picture) {
        double psnr = Fidelity.of(Baker.decoder(bake), picture, options.wrap).psnr();
        Decoder ordinary = Baker.ordinary(picture, bake.bytes(), options.wrap);
        return new BakeResult(
                bake,
                picture,
                psnr,
                Fidelity.of(ordinary, picture, options.wrap).psnr(),
                List.of(),
                List.of());
    }
}
