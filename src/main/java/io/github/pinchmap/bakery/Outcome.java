package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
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

    @FunctionalInterface
    interface FurtherFiles {
        Map<Path, byte[]> beside(Path descriptor) throws BadFileException;
    }
}
