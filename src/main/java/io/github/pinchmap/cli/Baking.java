package io.github.pinchmap.cli;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Mask;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.cli.Batch.Report;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Bakes one source in memory, as the flags say, and fills in its report. */
final class Baking {
    /** The baker has no use for more source pixels along a texel than this. */
    private static final int PIXELS_PER_TEXEL = 16;

    private static final int MOST_SVG_ENLARGEMENT = 4;
    private static final int USUAL_BYTES_PER_TEXEL = 8;

    private final Task task;
    private final BakeFlags flags;
    private final Report report;
    private final BakeMonitor monitor;
    private @Nullable BakeResult measured;

    Baking(Task task, BakeFlags flags, Report report, BakeMonitor monitor) {
        this.task = task;
        this.flags = flags;
        this.report = report;
        this.monitor = monitor;
    }

    Bake bake() throws BadFileException {
        // A stretch map may take up to half of a budget.
        long budget = flags.rigid == null ? flags.budget() : (flags.budget() + 1) / 2;
        Picture rigid = flags.rigid == null ? null : Pictures.read(flags.rigid, helperOptions(flags.rigid, report));
        Bake bake = flags.isCurves() ? CurveBaking.bake(task, flags, budget, report, monitor) : bakePicture(budget);
        return rigid == null ? bake : StretchBaking.addTo(bake, rigid, flags, report);
    }

    /** The picture's bake with its error, once {@link #bake} has run for any method but curves. */
    BakeResult measured() {
        return Objects.requireNonNull(measured);
    }

    /** How to read a file that an option names. Its warnings say which file they are about. */
    static ReadOptions helperOptions(Path file, Report report) {
        return ReadOptions.data().withWarnings(warning -> report.warnings().add(file + ": " + warning));
    }

    private Bake bakePicture(long budget) throws BadFileException {
        ReadOptions reading = (flags.isNormal() ? ReadOptions.data() : ReadOptions.color())
                .withWarnings(report.warnings()::add)
                .withSvgSize(usual -> svgSize(usual, budget));
        Path maskFile = flags.maskFile();
        Picture source;
        Mask mask;
        if (maskFile == null) {
            source = Pictures.read(task.input(), reading);
            mask = flags.isMask("alpha") ? Mask.ALPHA : Mask.AUTO;
        } else if (Pictures.isSvg(maskFile)) {
            source = Pictures.read(task.input(), reading);
            mask = drawn(Pictures.read(maskFile, helperOptions(maskFile, report).withSvgSize(like(source))), source);
        } else {
            Picture marks = Pictures.read(maskFile, helperOptions(maskFile, report));
            source = Pictures.read(task.input(), reading.withSvgSize(like(marks)));
            mask = drawn(marks, source);
        }
        measured = Baker.bake(source, options(source, budget).withMask(mask), monitor);
        Bake bake = measured.bake();
        report.lines()
                .add(String.format(
                        Locale.ROOT,
                        "%s: %s %s, %d bytes, PSNR %.1f dB (an ordinary texture of those bytes: %.1f dB)",
                        task.descriptor(),
                        Keys.of(bake.layout().method()),
                        bake.size(),
                        bake.bytes(),
                        measured.psnr(),
                        measured.ordinaryPsnr()));
        measured.notes().forEach(note -> report.lines().add("  " + note));
        report.warnings().addAll(measured.warnings());
        return bake;
    }

    private BakeOptions options(Picture source, long budget) {
        Method method = flags.method();
        Size size = flags.size(source.width(), source.height());
        BakeOptions options = BakeOptions.defaults()
                .withKind(flags.isNormal() ? Kind.NORMAL : Kind.COLOR)
                .withWrap(flags.wrap)
                .withSignalScale(flags.signalScale);
        options = method == null ? options.withAutoMethod() : options.withMethod(method);
        options = size != null ? options.withSize(size) : budget > 0 ? options.withMaxBytes(budget) : options;
        options = flags.singleFetch ? options.withSingleFetch() : options;
        options = flags.fromHeight ? options.withHeightSource(flags.depth()) : options;
        return flags.flipGreen ? options.withGreenFlipped() : options;
    }

    private Mask drawn(Picture marks, Picture source) throws BadFileException {
        if (marks.width() != source.width() || marks.height() != source.height()) {
            throw new BadFileException(
                    task.input(),
                    "it is " + sizeOf(source) + ", but its mask " + flags.maskFile() + " is " + sizeOf(marks)
                            + "; save both at one size");
        }
        return new Mask.Drawn(marks);
    }

    /** Draws an SVG at another picture's size, if their proportions agree to within a pixel of either. */
    private static UnaryOperator<Size> like(Picture other) {
        return usual -> {
            long mismatch = Math.abs((long) usual.width() * other.height() - (long) usual.height() * other.width());
            int slack = Math.max(Math.max(usual.width(), usual.height()), Math.max(other.width(), other.height()));
            return mismatch <= slack ? sizeOf(other) : usual;
        };
    }

    /** A whole multiple of the usual size, with enough pixels for the bake that is asked for. */
    private Size svgSize(Size usual, long budget) {
        Size size = flags.size(usual.width(), usual.height());
        int bytesPerTexel = flags.method() == Method.BILEVEL ? 1 : USUAL_BYTES_PER_TEXEL;
        double texelsPerPixel = size == null
                ? Math.sqrt(budget / (double) bytesPerTexel / (double) usual.area())
                : flags.signalScale
                        * Math.max(size.width() / (double) usual.width(), size.height() / (double) usual.height());
        int factor = (int) Math.max(1, Math.min(MOST_SVG_ENLARGEMENT, Math.round(PIXELS_PER_TEXEL * texelsPerPixel)));
        return new Size(usual.width() * factor, usual.height() * factor);
    }

    private static Size sizeOf(Picture picture) {
        return new Size(picture.width(), picture.height());
    }
}
