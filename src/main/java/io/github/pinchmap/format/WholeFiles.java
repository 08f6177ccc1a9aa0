package io.github.pinchmap.format;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/** Writes a set of files so that all of them change, or none. */
public final class WholeFiles {
    /** The step that puts a file in its place. */
    @FunctionalInterface
    interface Mover {
        void move(Path from, Path to) throws IOException;
    }

    @FunctionalInterface
    private interface Change {
        void make() throws IOException;
    }

    /** Each wait is twice the last, which comes to about 1.3 seconds. */
    private static final long FIRST_WAIT_MILLIS = 10;

    private static final long LAST_WAIT_MILLIS = 640;

    private final Map<Path, Path> drafts = new HashMap<>();
    private final Map<Path, Path> backups = new HashMap<>();
    private final List<Path> placed = new ArrayList<>();

    private WholeFiles() {}

    /**
     * Writes every file under a temporary name, then renames them in the map's order. A failure puts back what was
     * there, and a JVM that is told to stop waits for the end. Missing folders are made.
     */
    public static void write(Map<Path, byte[]> files) throws BadFileException {
        write(files, (from, to) -> Files.move(from, to, ATOMIC_MOVE, REPLACE_EXISTING));
    }

    static void write(Map<Path, byte[]> files, Mover mover) throws BadFileException {
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Thread delay = new Thread(ended::join, "finish writing files");
        if (!isAllowed(() -> Runtime.getRuntime().addShutdownHook(delay))) {
            throw new BadFileException(
                    files.keySet().iterator().next(), "it was not written, since the program is ending");
        }
        WholeFiles change = new WholeFiles();
        try {
            change.make(files, mover);
        } finally {
            change.drafts.values().forEach(WholeFiles::discard);
            change.backups.values().forEach(WholeFiles::discard);
            ended.complete(true);
            isAllowed(() -> Runtime.getRuntime().removeShutdownHook(delay));
        }
    }

    private void make(Map<Path, byte[]> files, Mover mover) throws BadFileException {
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            try {
                prepare(file.getKey(), file.getValue());
            } catch (IOException failure) {
                throw BadFileException.writing(file.getKey(), failure);
            }
        }
        for (Path file : files.keySet()) {
            try {
                Path draft = Objects.requireNonNull(drafts.get(file));
                patiently(() -> mover.move(draft, file));
                placed.add(file);
            } catch (IOException failure) {
                undo(failure, mover);
                throw BadFileException.writing(file, failure);
            }
        }
    }

    private void prepare(Path file, byte[] contents) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadFileException(file, "a folder has that name; move it, or write somewhere else");
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try (FileChannel draft =
                FileChannel.open(temporary(file, drafts), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer rest = ByteBuffer.wrap(contents);
            while (rest.hasRemaining()) {
                draft.write(rest);
            }
            draft.force(false);
        }
        if (Files.exists(file, NOFOLLOW_LINKS)) {
            Files.copy(file, temporary(file, backups), NOFOLLOW_LINKS);
        }
    }

    private void undo(IOException failure, Mover mover) {
        for (Path file : placed) {
            // Taken off the list first, so that a backup that cannot be put back is not deleted either.
            Path backup = backups.remove(file);
            try {
                if (backup == null) {
                    patiently(() -> Files.delete(file));
                } else {
                    patiently(() -> mover.move(backup, file));
                }
            } catch (IOException another) {
                failure.addSuppressed(another);
            }
        }
    }

    /** On Windows a file cannot be renamed or replaced while a virus scanner or a viewer holds it. */
    private static void patiently(Change change) throws IOException {
        for (long wait = FIRST_WAIT_MILLIS; ; wait *= 2) {
            try {
                change.make();
                return;
            } catch (FileSystemException failure) {
                boolean mayBeHeld =
                        failure instanceof AccessDeniedException || failure.getClass() == FileSystemException.class;
                if (!mayBeHeld || wait > LAST_WAIT_MILLIS) {
                    throw failure;
                }
                LockSupport.parkNanos(wait * 1_000_000);
            }
        }
    }

    private static Path temporary(Path file, Map<Path, Path> list) {
        Path temporary = file.resolveSibling(
                ".pinchmap-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        list.put(file, temporary);
        return temporary;
    }

    /** Deletes a file that is no longer needed, and tells whether it could. One left behind does no harm. */
    static boolean discard(Path file) {
        try {
            return Files.deleteIfExists(file);
        } catch (IOException failure) {
            return false;
        }
    }

    /** Hooks cannot be changed once the JVM has begun to stop. */
    private static boolean isAllowed(Runnable hookChange) {
        try {
            hookChange.run();
            return true;
        } catch (IllegalStateException stopping) {
            return false;
        }
    }
}
