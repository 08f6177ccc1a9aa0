package io.github.pinchmap.cli;

import io.github.pinchmap.bake.stretch.StretchBaker;
import io.github.pinchmap.bake.stretch.StretchOptions;
import io.github.pinchmap.bake.stretch.StretchResult;
import io.github.pinchmap.cli.Batch.Report;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.raster.Picture;

/** The command line's side of stretch maps. */
final class StretchBaking {
    private StretchBaking() {}

    /** Adds a stretch map, within what the bake has left of the budget. */
    static Bake addTo(Bake bake, Picture rigid, BakeFlags flags, Report report) {
        StretchOptions options = StretchOptions.defaults();
        options = flags.model == null ? options : options.withModel(flags.model);
        options = flags.budget() == 0 ? options : options.withMaxBytes(flags.budget() - bake.bytes());
        StretchResult result = StretchBaker.addTo(bake, rigid, options);
        report.lines()
                .add("  with its " + result.bake().image(Layer.STRETCH).size() + " stretch map it takes "
                        + result.bake().bytes() + " bytes");
        result.notes().forEach(note -> report.lines().add("  " + note));
        report.warnings().addAll(result.warnings());
        return result.bake();
    }
}
