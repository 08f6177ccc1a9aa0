package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.SampleSources;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line in this JVM, on files in a temporary folder. */
abstract class CliCase {
    /** An orange disc, off centre, over a half-transparent blue band. */
    static final String DISC = "<svg viewBox='0 0 64 64'><path d='M0 48H64V64H0z' fill='#1e3cc8' fill-opacity='.5'/>"
            + "<circle cx='24' cy='22' r='16' fill='#e68c14'/></svg>";

    @TempDir
    Path folder;

    record Outcome(int status, String out, String err) {
        Outcome succeeded() {
            assertEquals(0, status, err);
            return this;
        }

        /** The status, and one line that holds all the parts and a remedy. */
        void failed(int expected, String... parts) {
            List<String> errors =
                    err.lines().filter(line -> !line.startsWith("warning: ")).toList();
            assertEquals(expected, status, err);
            assertEquals(1, errors.size(), err);
            assertTrue(
                    errors.get(0).matches("error: .+; .+") && Stream.of(parts).allMatch(errors.get(0)::contains), err);
        }
    }

    /** Words are split at spaces, and a leading {@code ~} stands for the folder. */
    Outcome run(String line) {
        return run(words(line));
    }

    String[] words(String line) {
        return Arrays.stream(line.split(" "))
                .map(word -> word.startsWith("~") ? folder + word.substring(1) : word)
                .toArray(String[]::new);
    }

    static Outcome run(String[] arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
        return new Outcome(status, out.toString(), err.toString());
    }

    Path file(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return file;
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(file(name), text);
    }

    Path write(String name, Picture picture) throws IOException {
        return Files.write(file(name), Renderings.png(picture));
    }

    /** Saves the 64x48 sample picture. */
    Path sample(String name) throws IOException {
        return Files.copy(SampleSources.file("opaque.png"), file(name));
    }

    Bake bake(String name) throws IOException {
        return BakeFiles.load(folder.resolve(name + ".pinchmap"));
    }

    /** The files under a folder whose names end so. */
    List<String> names(String under, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(under))) {
            return files.filter(Files::isRegularFile)
                    .map(file ->
                            folder.resolve(under).relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
