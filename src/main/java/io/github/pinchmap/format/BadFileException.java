package io.github.pinchmap.format;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that cannot be read, used or written. The message is {@code file: cause; remedy}, fit to show a user. */
public final class BadFileException extends IOException {
    private static final long serialVersionUID = 1;

    /** The problem should read {@code cause; remedy}. */
    public BadFileException(Path file, String problem) {
        this(file, problem, null);
    }

    /** As above, with the failure that lies behind it. */
    public BadFileException(Path file, String problem, @Nullable Throwable failure) {
        super(file + ": " + problem, failure);
    }

    /** Words a failure to read. The remedy serves where the file opened, but its contents are wrong. */
    public static BadFileException reading(Path file, IOException failure, String remedy) {
        if (failure instanceof BadFileException worded) {
            return worded;
        }
        String problem;
        if (failure instanceof NoSuchFileException) {
            problem = "there is no such file; check the path";
        } else if (failure instanceof AccessDeniedException) {
            problem = "permission to read it is denied; change its permissions";
        } else if (Files.isDirectory(file)) {
            problem = "it is a folder; name a file in it";
        } else if (failure instanceof FileSystemException) {
            problem = "it cannot be read (" + reason(failure) + "); check the path";
        } else {
            problem = reason(failure).contains("; ") ? reason(failure) : reason(failure) + "; " + remedy;
        }
        return new BadFileException(file, problem, failure);
    }

    /** Words a failure to write a file or to make a folder. */
    public static BadFileException writing(Path file, IOException failure) {
        if (failure instanceof BadFileException worded) {
            return worded;
        }
        return new BadFileException(
                file,
                "it cannot be written (" + reason(failure) + "); choose a folder that is writable and has room",
                failure);
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "nothing can be created there";
        }
        if (failure instanceof FileAlreadyExistsException obstacle) {
            return obstacle.getFile() + " is a file, not a folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
    }
}
