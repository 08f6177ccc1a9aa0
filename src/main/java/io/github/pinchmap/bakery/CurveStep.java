package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.curves.CurveBake;
import io.github.pinchmap.bake.curves.CurveBaker;
import io.github.pinchmap.bake.curves.CurveOptions;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.CurveProfile;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.raster.Curves;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ProfileFiles;
import io.github.pinchmap.source.SvgPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/** Bakes the paths of an SVG as feature curves. */
record CurveStep(Curves curves, CurveOptions options) implements BakeStep {
    static CurveStep read(SourceReading reading) throws BadFileException {
        BakeryOptions asked = reading.options();
        Curves curves = SvgPaths.read(reading.source(), reading.warnings()::add);
        Size size = asked.sizeFor(curves.width(), curves.height());
        long budget = asked.budgetBeforeStretch();
        CurveOptions options = CurveOptions.defaults().withWrap(asked.wrap);
        options = size != null ? options.withSize(size) : budget > 0 ? options.withMaxBytes(budget) : options;
        options = asked.width == null ? options : options.withWidth(asked.width);
        options = asked.profile == null ? options : options.withProfile(asked.profile);
        options = asked.profileFile == null ? options : options.withProfile(profile(asked.profileFile));
        options = asked.base == null ? options : options.withBase(base(asked.base, reading));
        return new CurveStep(curves, asked.straight ? options.withStraightSegments() : options);
    }

    @Override
    public void run(Outcome outcome, BakeMonitor monitor) {
        CurveBake result = CurveBaker.bake(curves, options, monitor);
        outcome.take(result.bake(), result.size());
        outcome.segments = OptionalInt.of(result.segments());
        outcome.warnings.addAll(result.warnings());
    }

    private static CurveProfile profile(Path file) throws BadFileException {
        if (!Files.exists(file)) {
            throw new BadFileException(
                    file, "there is no such profile; use groove, ridge, round, bevel or a file of heights");
        }
        return ProfileFiles.read(file);
    }

    private static Picture base(Path file, SourceReading reading) throws BadFileException {
        Picture normals = Pictures.read(file, reading.ofHelper(file));
        return reading.options().greenFlipped ? Channels.greenFlipped(normals) : normals;
    }
}
