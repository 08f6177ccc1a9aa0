package io.github.pinchmap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * In Linux's C locale, usual on build servers, Java cannot open a file with an accent in its name, and has lost the
 * accents in its arguments before {@code main} runs. The way out is a new JVM in a UTF-8 locale.
 */
final class AsciiLocale {
    private static final String ENCODED = "pinchmap.encodedArguments";
    private static final Path OWN_COMMAND = Path.of("/proc/self/cmdline");

    private AsciiLocale() {}

    /** The status of the JVM that did the work, or nothing where this one can do it. */
    static OptionalInt escape(String[] arguments) {
        if (!System.getProperty("sun.jnu.encoding", "").matches("ANSI_X3\\.4-1968|US-ASCII")
                || Boolean.getBoolean(ENCODED)
                || !meetsAccents(arguments)) {
            return OptionalInt.empty();
        }
        String[] words;
        try {
            words = new String(Files.readAllBytes(OWN_COMMAND), UTF_8).split("\0", -1);
        } catch (IOException notLinux) {
            return OptionalInt.empty();
        }
        // The last word ends in a zero too. Arguments that came from an @file are not there to be recovered.
        int first = words.length - 1 - arguments.length;
        String[] encoded = new String[arguments.length];
        for (int at = 0; at < arguments.length; at++) {
            if (first < 1 || !asciiOf(words[first + at]).equals(asciiOf(arguments[at]))) {
                return OptionalInt.empty();
            }
            encoded[at] = URLEncoder.encode(words[first + at], UTF_8);
        }
        Relaunch.Launch launch = new Relaunch.Launch(List.of(), List.of("-D" + ENCODED + "=true"));
        return OptionalInt.of(Relaunch.run(launch, Map.of("LC_ALL", "C.UTF-8"), Main.class, encoded));
    }

    /** The arguments as the user typed them. */
    static String[] decoded(String[] arguments) {
        return Boolean.getBoolean(ENCODED)
                ? Arrays.stream(arguments)
                        .map(word -> URLDecoder.decode(word, UTF_8))
                        .toArray(String[]::new)
                : arguments;
    }

    private static boolean meetsAccents(String[] arguments) {
        if (hasAccents(System.getProperty("user.dir", "") + String.join("", arguments))) {
            return true;
        }
        for (int at = 1; at < arguments.length; at++) {
            boolean isOutput = arguments[at - 1].equals("-o") || arguments[at - 1].equals("--output");
            if (!isOutput && !arguments[at].isEmpty() && holdsAccents(Path.of(arguments[at]))) {
                return true;
            }
        }
        return false;
    }

    private static boolean holdsAccents(Path folder) {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.anyMatch(file -> hasAccents(file.toString()));
        } catch (IOException | UncheckedIOException unknown) {
            return true;
        }
    }

    private static boolean hasAccents(String text) {
        return text.chars().anyMatch(letter -> letter > 127);
    }

    private static String asciiOf(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }
}
