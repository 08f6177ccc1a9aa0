package io.github.pinchmap.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Programs in a JVM of their own. */
public final class Processes {
    private Processes() {}

    /** The command that runs a main class on the tests' class path. The options are split at spaces. */
    public static ProcessBuilder java(String options, Class<?> main, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(options.split(" ")));
        command.add(main.getName());
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command);
    }

    /** Runs a short program, asserts its status, and gives all that it said. */
    public static String run(int status, Class<?> main, Object... arguments) throws IOException, InterruptedException {
        Process process = java("-XX:TieredStopAtLevel=1", main, arguments)
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(status, process.waitFor(), said);
        return said;
    }
}
