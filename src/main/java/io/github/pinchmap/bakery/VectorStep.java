package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.vector.VectorBaker;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.svg.SvgShapes;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Bakes the shapes of an SVG as they are.
 *
 * @param reference the SVG as a picture, if the bake is to be measured
 */
record VectorStep(
        Drawing drawing, BakeryOptions options, @Nullable Picture reference) implements BakeStep {
    static VectorStep read(SourceReading reading) throws BadFileException {
        if (!Pictures.isSvg(reading.source())) {
            throw new BadFileException(
                    reading.source(),
                    "it is a raster picture, and the vector method needs an SVG's curves; use --method "
                            + OptionRules.methodNames(MethodDescription::isForAnyPicture, ", ") + " or auto");
        }
        Drawing drawing = SvgShapes.read(reading.source(), reading.warnings()::add);
        drawing.approximations().stream()
                .filter(approximation -> !reading.warnings().contains(approximation))
                .forEach(reading.warnings()::add);
        Picture reference = reading.options().measured ? Pictures.read(reading.source()) : null;
        return new VectorStep(drawing, reading.options(), reference);
    }

    @Override
    public void run(Outcome outcome, BakeMonitor monitor) {
        take(bake(options.budgetBeforeStretch(), monitor), reference, outcome);
        monitor.progress(1);
    }

    VectorBaker.Result bake(long budget, BakeMonitor monitor) {
        return VectorBaker.bake(drawing, options.wrap, budget, new Job(monitor));
    }

    static void take(VectorBaker.Result result, @Nullable Picture against, Outcome outcome) {
        outcome.take(result.bake(), VectorBaker.cells(result.bake()));
        outcome.segments = OptionalInt.of(result.curves());
        outcome.measured = Optional.empty();
        if (against != null) {
            outcome.measure(against);
        }
        outcome.notes.addAll(result.notes());
        outcome.warnings.addAll(result.warnings());
    }
}
