package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.stretch.StretchBaker;
import io.github.pinchmap.bake.stretch.StretchDecoder;
import io.github.pinchmap.bake.stretch.StretchOptions;
import io.github.pinchmap.bake.stretch.StretchResult;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Adds a stretch map to a bake, within what that has left of the budget. */
record StretchStep(Picture rigid, BakeryOptions asked) implements BakeStep {
    static StretchStep read(Path mask, SourceReading reading) throws BadFileException {
        return new StretchStep(Pictures.read(mask, reading.ofHelper(mask)), reading.options());
    }

    @Override
    public void run(Outcome outcome, BakeMonitor monitor) {
        StretchOptions options = StretchOptions.defaults();
        options = asked.stretchModel == null ? options : options.withModel(asked.stretchModel);
        options = asked.stretchSize == null ? options : options.withSize(asked.stretchSize);
        options = asked.maxBytes == null ? options : options.withMaxBytes(asked.maxBytes - outcome.bake.bytes());
        StretchResult result = StretchBaker.addTo(outcome.bake, rigid, options, BakeStep.cancellingOnly(monitor));
        Bake bake = result.bake();
        Supplier<Decoder> plain = outcome.decoder;
        outcome.bake = bake;
        outcome.decoder = () -> new StretchDecoder(bake, plain.get(), 1, 1);
        // The picture is now read through the map, and an ordinary texture gets the map's bytes too.
        outcome.measured.map(BakeResult::reference).ifPresent(outcome::measure);
        outcome.notes.add(
                "with its " + bake.image(Layer.STRETCH).size() + " stretch map it takes " + bake.bytes() + " bytes");
        outcome.notes.addAll(result.notes());
        outcome.warnings.addAll(result.warnings());
    }
}
