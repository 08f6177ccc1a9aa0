package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.baker.Fidelity;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Picture;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** A result in the making, which the steps fill in. */
@SuppressWarnings("NullAway.Init") // The first step sets the bake, its size and its decoder.
final class Outcome {
    Bake bake;
    Size size;
    Supplier<Decoder> decoder;
    Optional<BakeResult> measured = Optional.empty();
    OptionalInt segments = OptionalInt.empty();
    final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    /** Files that go beside the bake's own, each made from the path of the descriptor, which it may have to name. */
    final List<FurtherFiles> furtherFiles = new ArrayList<>();

    /** Takes a bake that its method's usual decoder draws. */
    void take(Bake made, Size cells) {
        bake = made;
        size = cells;
        decoder = () -> Baker.decoder(made);
    }

    /** Takes a picture's bake, with its measures and what the baker said. */
    void take(BakeResult result, BakeOptions options) {
        bake = result.bake();
        size = result.bake().size();
        decoder = () -> Baker.decoder(result.bake(), options);
        measured = Optional.of(result);
        notes.addAll(result.notes());
        warnings.addAll(result.warnings());
    }

    /** Measures the bake as it now is, beside an ordinary texture of its bytes. */
    void measure(Picture reference) {
        Decoder ordinary = Baker.ordinary(reference, bake.bytes(), bake.layout().wrap());
        measured = Optional.of(new BakeResult(
                bake,
                reference,
                Fidelity.of(decoder.get(), reference).psnr(),
                Fidelity.of(ordinary, reference).psnr(),
                measured.map(BakeResult::notes).orElse(List.of()),
                measured.map(BakeResult::warnings).orElse(List.of())));
    }

    @FunctionalInterface
    interface FurtherFiles {
        Map<Path, byte[]> beside(Path descriptor) throws BadFileException;
    }
}
