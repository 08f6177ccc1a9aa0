package io.github.pinchmap.cli;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.BakeryResult;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.internal.font.FontContainer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The {@code bake} verb's work on pictures, drawings and fonts.
 *
 * @param flags the options as a fingerprint takes them
 */
record PictureJob(BakeryOptions options, String flags, boolean compare) {
    Batch.Report bake(Task task, BakeOutput output, BakeMonitor monitor) throws BadFileException {
        Batch.Report report = new Batch.Report();
        MaterialFile j3m = output.material();
        boolean isFont = FontContainer.isFont(task.input());
        if (isFont && (j3m != null || compare)) {
            throw new BadFileException(
                    task.input(),
                    "a font brings its own material, and has no picture to compare;"
                            + " leave out --material and --compare");
        }
        if (output.skips(options.files(), flags, report)) {
            return report;
        }
        output.checkRoom(earlier -> isFont ? earlier.couldBePage() : !earlier.isFont());
        Map<Path, byte[]> files = new LinkedHashMap<>();
        BakeryResult result = Bakery.read(task.input(), options).bake(monitor);
        report.lines().add(task.descriptor() + ": " + summary(result));
        result.notes().forEach(note -> report.lines().add("  " + note));
        report.warnings().addAll(result.warnings());
        if (j3m != null) {
            files.put(task.output(MaterialFile.ENDING), j3m.contents(result.bake()));
            report.lines().add("  " + j3m.advice());
        }
        if (compare) {
            files.put(
                    task.output(Comparison.ENDING),
                    Renderings.png(Comparison.draw(result.measured().orElseThrow(), result.decoder())));
        }
        files.putAll(result.files(task.descriptor()));
        output.save(files, report);
        return report;
    }

    private static String summary(BakeryResult result) {
        Bake bake = result.bake();
        StringBuilder line = new StringBuilder(
                Keys.of(bake.layout().method()) + " " + result.size() + ", " + bake.bytes() + " bytes");
        result.segments().ifPresent(count -> line.append(", " + count + " segments"));
        result.measured()
                .ifPresent(measured -> line.append(String.format(
                        Locale.ROOT,
                        ", PSNR %.1f dB (an ordinary texture of those bytes: %.1f dB)",
                        measured.psnr(),
                        measured.ordinaryPsnr())));
        return line.toString();
    }
}
