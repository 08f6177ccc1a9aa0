package io.github.pinchmap.cli;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.internal.model.ModelFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An input, and the folder in which files named after it, or by {@code name}, are to be written. */
record Task(Path input, Path folder, @Nullable String name) {
    /** A task that writes to the chosen folder, or with none chosen beside its input. */
    static Task of(Path input, @Nullable Path chosen) {
        return new Task(
                input, chosen != null ? chosen : Objects.requireNonNullElse(input.getParent(), Path.of("")), null);
    }

    /** The output whose name is the input's, with this in place of the extension. */
    Path output(String ending) {
        if (name != null) {
            return folder.resolve(name + "." + ending);
        }
        return folder.resolve((isModel() ? ModelFolder.name(input) : BakeFiles.stem(input)) + "." + ending);
    }

    boolean isModel() {
        return ModelFolder.isModel(input);
    }

    Path descriptor() {
        return output(Descriptor.EXTENSION);
    }

    /** The file that a game loads. */
    Path head() {
        return isModel() ? output(ModelJob.ENDING) : descriptor();
    }

    /** Fails now where writing would fail after the work is done. */
    void checkWritable() throws BadFileException {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            String cause = Files.isDirectory(existing) ? " is not writable" : " is a file, not a folder";
            throw new BadFileException(
                    input, "nothing can be written, since " + existing + cause + "; choose another folder with -o");
        }
    }
}
