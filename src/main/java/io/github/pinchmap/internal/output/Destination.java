package io.github.pinchmap.internal.output;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.internal.text.FontSheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The one rule for writing a result. A file is replaced only if an earlier run wrote it, from this source or from one
 * that is gone, or if the new contents hold all that it holds.
 *
 * @param earlier what is there now under the result's name
 * @param inputs the {@link FileIdentity identities} of all the files that are read
 * @param force whether other files give way too; an input never does
 */
public record Destination(Path source, OutputRecord earlier, Set<String> inputs, boolean force) {
    private static final String REMEDY = "choose another folder with -o, or add --force";

    /** One run must not delete or take a file between another's check and its writing. */
    private static final Object TURN = new Object();

    /** Refuses now what is sure to be refused after the work is done, these files included. */
    public void checkRoom(List<Path> files) throws BadFileException {
        checkNotRead(earlier.head());
        checkSource();
        for (Path file : files) {
            checkFile(file, new byte[0]);
        }
    }

    /** Refuses files that may not be written. */
    public void check(Map<Path, byte[]> files) throws BadFileException {
        checkRoom(List.of());
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            checkFile(file.getKey(), file.getValue());
        }
    }

    /** Writes all of the files or none, in their order, and then deletes those that only the earlier result had. */
    public void save(Map<Path, byte[]> files) throws BadFileException {
        synchronized (TURN) {
            Destination now =
                    new Destination(source, OutputRecord.in(earlier.file()).orElse(earlier), inputs, force);
            now.check(files);
            Leftovers.replace(now.earlier, files, inputs);
        }
    }

    /** Makes a result that is still right name its source, which may have moved. */
    public void adopt() throws BadFileException {
        checkRoom(List.of());
        if (earlier.source().filter(made -> FileIdentity.isSame(made, source)).isEmpty()) {
            Notes.put(earlier.file(), Notes.SOURCE, Notes.wayToSource(earlier.file(), source));
        }
    }

    /** The refusal to replace something, which these words describe. */
    public BadFileException refusal(Path file, String which) {
        return new BadFileException(source, "it would replace " + file + ", which " + which + "; " + REMEDY);
    }

    private void checkNotRead(Path file) throws BadFileException {
        if (inputs.contains(FileIdentity.of(file)) || FileIdentity.isSame(file, source)) {
            throw new BadFileException(
                    source,
                    "it would write over " + file
                            + ", which is an input; rename that, or choose another folder with -o");
        }
    }

    private void checkSource() throws BadFileException {
        Optional<Path> other = earlier.source().filter(made -> !FileIdentity.isGone(made) && !isThisSource(made));
        if (!force && other.isPresent() && Files.exists(earlier.head())) {
            throw new BadFileException(
                    source,
                    "it would replace " + earlier.head() + ", which was made from " + other.get()
                            + "; give it another name with --name, " + REMEDY);
        }
    }

    /** A texture and the copy of it that lies beside its descriptor are one source. */
    private boolean isThisSource(Path made) {
        if (FileIdentity.isSame(made, source)) {
            return true;
        }
        try {
            return earlier.needs().stream()
                            .anyMatch(kept -> FileIdentity.isSame(kept, source) || FileIdentity.isSame(kept, made))
                    && Files.mismatch(made, source) < 0;
        } catch (IOException unreadable) {
            return false;
        }
    }

    private void checkFile(Path file, byte[] contents) throws BadFileException {
        checkNotRead(file);
        // No folder is ever replaced, and the writer says so.
        if (force
                || !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                || Files.isDirectory(file)
                || begins(contents, file)) {
            return;
        }
        if (earlier.isEdited(file)) {
            throw refusal(file, "has been changed since it was written");
        }
        List<Path> own = earlier.files();
        boolean isListed = FileIdentity.isAmong(own, file);
        Optional<OutputRecord> owner = OutputRecord.around(file).stream()
                .filter(other -> isRival(other, own, isListed) && FileIdentity.isAmong(other.files(), file))
                .min(Comparator.comparing(other -> other.source().isEmpty()));
        if (owner.isPresent()) {
            if (owner.get().source().filter(FileIdentity::isGone).isEmpty()) {
                throw refusal(file, "is a part of " + owner.get().head());
            }
        } else if (!isListed
                && !FileIdentity.isAmong(earlier.strays(), file)
                && !FileIdentity.isAmong(earlier.extras(), file)) {
            throw refusal(file, whose(file));
        }
    }

    /** A font's pages and a model's maps are descriptors too, which name no source. One that does has the last word. */
    private boolean isRival(OutputRecord other, List<Path> own, boolean isListed) {
        boolean isOuter = BakeFiles.stem(other.head()).length()
                < BakeFiles.stem(earlier.head()).length();
        return !FileIdentity.isSame(other.file(), earlier.file())
                && !(other.source().isEmpty() && FileIdentity.isAmong(own, other.file()))
                && !(isOuter && isListed && earlier.source().isPresent());
    }

    private String whose(Path file) {
        if (FileIdentity.isAmong(earlier.needs(), file)) {
            return earlier.head() + " keeps";
        }
        return file.toString().endsWith("." + FontSheet.EXTENSION)
                ? "is a bitmap font, not an earlier bake"
                : "is not from an earlier bake";
    }

    /** Nothing is lost with a file that is the same, or empty, or the same but cut short. */
    private static boolean begins(byte[] contents, Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > contents.length) {
                return false;
            }
            byte[] there = Files.readAllBytes(file);
            return there.length <= contents.length && Arrays.equals(there, 0, there.length, contents, 0, there.length);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
