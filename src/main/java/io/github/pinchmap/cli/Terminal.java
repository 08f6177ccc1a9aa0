package io.github.pinchmap.cli;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.words.Escapes;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What the user sees: results on standard output; warnings, errors and progress on standard error, a line each. */
final class Terminal {
    /** Shows stack traces and the libraries' logs. */
    static final boolean DEBUG = System.getenv("PINCHMAP_DEBUG") != null;

    private final PrintWriter out;
    private final PrintWriter err;
    private int statusLength;

    Terminal(CommandLine command) {
        this.out = command.getOut();
        this.err = command.getErr();
    }

    void say(String line) {
        print(out, line);
    }

    void warn(Path file, String warning) {
        print(err, "warning: " + file + ": " + warning);
    }

    void error(String message) {
        print(err, "error: " + message);
    }

    /** Reports a failure, under the name of the file that was being worked on unless it names one itself. */
    void error(Throwable failure, @Nullable Path file) {
        error(failure instanceof BadFileException || file == null ? cause(failure) : file + ": " + cause(failure));
        if (DEBUG) {
            failure.printStackTrace(err);
            err.flush();
        }
    }

    /** Shows a line that the next one replaces. */
    synchronized void status(String line) {
        if (statusLength > 0 || !line.isEmpty()) {
            err.print("\r" + " ".repeat(statusLength) + "\r" + line);
            err.flush();
        }
        statusLength = line.length();
    }

    /** A fork-join pool may wrap what one of its threads threw. */
    static boolean isOutOfMemory(@Nullable Throwable failure) {
        return failure != null && (failure instanceof OutOfMemoryError || isOutOfMemory(failure.getCause()));
    }

    private static String cause(Throwable failure) {
        if (isOutOfMemory(failure) && !(failure instanceof BadFileException)) {
            return "it needs more than Java's " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB of memory; use a smaller size, or give Java more with -Xmx";
        }
        boolean worded = failure instanceof BadFileException
                || failure instanceof IllegalArgumentException
                || failure instanceof IllegalStateException;
        return worded && failure.getMessage() != null
                ? failure.getMessage()
                : "Pinchmap failed (" + failure + "); set PINCHMAP_DEBUG=1 for details, and please report it";
    }

    /** File names and the text in files may hold line breaks and escape codes. */
    private synchronized void print(PrintWriter stream, String line) {
        status("");
        stream.println(Escapes.oneLine(line));
        stream.flush();
    }
}
