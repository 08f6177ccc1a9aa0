package io.github.pinchmap.cli;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.curves.CurveBake;
import io.github.pinchmap.bake.curves.CurveBaker;
import io.github.pinchmap.bake.curves.CurveOptions;
import io.github.pinchmap.cli.Batch.Report;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.CurveProfile;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Curves;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ProfileFiles;
import io.github.pinchmap.source.SvgPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The command line's side of feature curves. */
final class CurveBaking {
    private CurveBaking() {}

    static Bake bake(Task task, BakeFlags flags, long budget, Report report, BakeMonitor monitor)
            throws BadFileException {
        Curves curves = SvgPaths.read(task.input(), report.warnings()::add);
        Size size = flags.size(curves.width(), curves.height());
        CurveOptions options = CurveOptions.defaults().withWrap(flags.wrap);
        options = size != null ? options.withSize(size) : budget > 0 ? options.withMaxBytes(budget) : options;
        options = flags.width == null ? options : options.withWidth(flags.width);
        options = flags.profile == null ? options : options.withProfile(profile(flags.profile));
        options = flags.base == null ? options : options.withBase(base(flags.base, flags.flipGreen, report));
        CurveBake result = CurveBaker.bake(curves, flags.straight ? options.withStraightSegments() : options, monitor);
        report.lines()
                .add(task.descriptor() + ": curves " + result.size() + ", "
                        + result.bake().bytes() + " bytes, " + result.segments() + " segments");
        report.warnings().addAll(result.warnings());
        return result.bake();
    }

    private static CurveProfile profile(String word) throws BadFileException {
        Optional<CurveProfile> named = CurveProfile.named(word);
        if (named.isEmpty() && !Files.exists(Path.of(word))) {
            throw new BadFileException(
                    Path.of(word), "there is no such profile; use groove, ridge, round, bevel or a file of heights");
        }
        return named.isPresent() ? named.get() : ProfileFiles.read(Path.of(word));
    }

    private static Picture base(Path file, boolean flipGreen, Report report) throws BadFileException {
        Picture normals = Pictures.read(file, Baking.helperOptions(file, report));
        if (flipGreen) {
            for (int y = 0; y < normals.height(); y++) {
                for (int x = 0; x < normals.width(); x++) {
                    normals.set(x, y, 1, 1 - normals.get(x, y, 1));
                }
            }
        }
        return normals;
    }
}
