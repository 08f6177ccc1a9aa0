package io.github.pinchmap.cli;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.KeptChecksum;
import io.github.pinchmap.internal.font.FontContainer;
import io.github.pinchmap.internal.output.BakeRecord;
import io.github.pinchmap.internal.output.Destination;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The place where one descriptor is saved, with its images and what was asked for beside them. */
final class BakeOutput {
    private final Task task;
    private final OutputFlags flags;
    private final boolean compare;
    private final @Nullable MaterialFile j3m;
    private final BakeRecord earlier;
    private final Destination destination;
    private @Nullable Fingerprint fingerprint;

    BakeOutput(Task task, OutputFlags flags, boolean compare, Set<String> inputs) throws BadFileException {
        this.task = task;
        this.flags = flags;
        this.compare = compare;
        j3m = flags.materialFile(task);
        earlier = BakeRecord.of(task.descriptor());
        destination = new Destination(task.input(), earlier, inputs, flags.force);
    }

    @Nullable
    MaterialFile material() {
        return j3m;
    }

    /** Whether {@code --skip-unchanged} leaves nothing to do for a source with these helpers and options. */
    boolean skips(List<Path> helpers, String options, Batch.Report report) throws BadFileException {
        if (!flags.skipUnchanged) {
            return false;
        }
        fingerprint = Fingerprint.of(task.input(), helpers, options + " " + j3m + " " + compare);
        boolean isWhole = earlier.files().stream().allMatch(Files::isRegularFile)
                && (j3m == null || Files.isRegularFile(task.output(MaterialFile.ENDING)))
                && (!compare || Files.isRegularFile(task.output(Comparison.ENDING)))
                && earlier.isFont() == FontContainer.isFont(task.input());
        if (!isWhole || !fingerprint.isIn(task.descriptor()) || !loads()) {
            return false;
        }
        destination.adopt();
        report.lines().add(task.descriptor() + ": up to date");
        return true;
    }

    private boolean loads() {
        try {
            for (Path file : earlier.files()) {
                if (file.toString().endsWith("." + Descriptor.EXTENSION)) {
                    BakeFiles.load(file);
                }
            }
            return KeptChecksum.warning(task.descriptor()).isEmpty();
        } catch (BadFileException damaged) {
            return false;
        }
    }

    /**
     * Refuses now what is sure to be refused after the work is done.
     *
     * @param isOfThisKind whether a bake that names no source, as those of earlier releases do not, could be this one's
     */
    void checkRoom(Predicate<BakeRecord> isOfThisKind) throws BadFileException {
        task.checkWritable();
        destination.checkRoom(
                compare ? List.of(task.descriptor(), task.output(Comparison.ENDING)) : List.of(task.descriptor()));
        if (!flags.force && earlier.source().isEmpty() && described().isPresent() && !isOfThisKind.test(earlier)) {
            throw destination.refusal(task.descriptor(), "was made from another kind of source");
        }
    }

    /** Saves the files, of which the descriptor is the last. */
    void save(Map<Path, byte[]> files, Batch.Report report) throws BadFileException {
        Optional<Descriptor> before = described();
        Path material = task.output(MaterialFile.ENDING);
        boolean leavesMaterial = j3m == null && (earlier.extras().contains(material) || earlier.isEdited(material));
        boolean keptTextures = !earlier.kept().isEmpty();
        Map<Path, byte[]> signed = earlier.signed(files, task.input());
        Fingerprint stamp = fingerprint;
        if (stamp != null) {
            signed.computeIfPresent(task.descriptor(), (path, text) -> stamp.stamped(text));
        }
        destination.save(signed);
        if (before.isPresent()
                && keptTextures == BakeRecord.of(task.descriptor()).kept().isEmpty()) {
            String change =
                    keptTextures ? "a sharpened texture, and is now a bake" : "a bake, and is now a sharpened texture";
            report.warnings().add(task.descriptor() + " was " + change);
        }
        if (leavesMaterial && !before.equals(described())) {
            report.warnings().add(material + " was written for the earlier images; add --material to write it again");
        }
    }

    private Optional<Descriptor> described() {
        try {
            return Files.isRegularFile(task.descriptor())
                    ? Optional.of(BakeFiles.describe(task.descriptor()))
                    : Optional.empty();
        } catch (BadFileException damaged) {
            return Optional.empty();
        }
    }
}
