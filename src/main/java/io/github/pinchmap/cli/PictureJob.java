package io.github.pinchmap.cli;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.BakeryResult;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.internal.font.FontContainer;
import io.github.pinchmap.internal.text.FontSheet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code bake} verb's work on pictures, drawings and fonts.
 *
 * @param flags the options as a fingerprint takes them
 */
record PictureJob(BakeryOptions options, String flags, boolean compare, boolean skipUnchanged) {
    static List<Path> outputs(Task task) {
        List<Path> outputs = new ArrayList<>(List.of(task.descriptor(), task.output(MaterialFile.ENDING)));
        SourceFolders.PICTURE_ENDINGS.forEach(ending -> outputs.add(task.output(ending)));
        return outputs;
    }

    Batch.Report bake(Task task, @Nullable MaterialFile j3m, BakeMonitor monitor) throws BadFileException {
        Batch.Report report = new Batch.Report();
        List<Path> extras = extras(task, j3m != null);
        Fingerprint fingerprint =
                skipUnchanged ? Fingerprint.of(task.input(), options.files(), flags + " " + j3m + " " + compare) : null;
        if (fingerprint != null && fingerprint.isUpToDate(task.descriptor(), extras)) {
            report.lines().add(task.descriptor() + ": up to date");
            return report;
        }
        task.checkWritable();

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
        if (fingerprint != null) {
            files.computeIfPresent(task.descriptor(), (path, text) -> fingerprint.stamped(text));
        }
        checkSharpened(task, files, report);
        BakeFiles.replace(task.descriptor(), files);
        return report;
    }

    /** A bake may take a sharpened texture's place, but not that of the files which it keeps. */
    private static void checkSharpened(Task task, Map<Path, byte[]> files, Batch.Report report)
            throws BadFileException {
        if (KeptFiles.of(task.descriptor()).isEmpty()) {
            return;
        }
        for (Path file : files.keySet()) {
            if (Files.exists(file) && KeptFiles.keeps(task.descriptor(), file)) {
                throw new BadFileException(
                        task.input(),
                        "it would write over " + file + ", which " + task.descriptor()
                                + " keeps; choose another folder with -o");
            }
        }
        report.warnings().add(task.descriptor() + " was a sharpened texture, and is now a bake");
        if (!files.containsKey(task.output(MaterialFile.ENDING))) {
            MaterialFile.staleWarning(task).ifPresent(report.warnings()::add);
        }
    }

    /** The files that a whole bake has beside its descriptor and its images. */
    private List<Path> extras(Task task, boolean hasMaterial) throws BadFileException {
        List<Path> extras = new ArrayList<>();
        if (hasMaterial) {
            extras.add(task.output(MaterialFile.ENDING));
        }
        if (FontContainer.isFont(task.input())) {
            if (hasMaterial || compare) {
                throw new BadFileException(
                        task.input(),
                        "a font brings its own material, and has no picture to compare;"
                                + " leave out --material and --compare");
            }
            extras.add(task.output(FontSheet.EXTENSION));
        }
        if (compare) {
            extras.add(task.output(Comparison.ENDING));
        }
        return extras;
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
