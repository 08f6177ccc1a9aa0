package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Mirroring;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the steps in order: further maps beside a picture, then a stretch map, then mirroring. */
final class Steps {
    private Steps() {}

    /** The first step for a source that is baked as a picture. */
    static Step picture(Reading reading) throws BadFileException {
        PictureStep picture = PictureStep.read(reading);
        return reading.options().maps.isEmpty()
                ? VectorStep.beside(picture, reading)
                : FurtherMapsStep.read(picture, reading);
    }

    /** The first step, and those that add to its bake. */
    static List<Step> after(Step first, @Nullable Step stretch, BakeryOptions options) {
        Step mirror = options.mirrored ? (outcome, monitor) -> mirror(outcome) : null;
        return Stream.of(first, stretch, mirror).filter(Objects::nonNull).toList();
    }

    private static void mirror(Outcome outcome) {
        Bake bake = outcome.bake.mirrored();
        Supplier<Decoder> clamped = outcome.decoder;
        outcome.bake = bake;
        outcome.decoder = () -> Mirroring.folding(clamped.get());
        outcome.measured = outcome.measured.map(BakeResult::mirrored);
    }
}
