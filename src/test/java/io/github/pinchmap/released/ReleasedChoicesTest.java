package io.github.pinchmap.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.github.pinchmap.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every word that a release took as a flag's value is still taken, and an unknown one is not. */
class ReleasedChoicesTest {
    private static final String OPEN = "<svg xmlns='http://www.w3.org/2000/svg' width='32' height='32'>";

    @TempDir
    Path folder;

    private final StringWriter messages = new StringWriter();

    @BeforeEach
    void draw() throws IOException {
        String disc = "<circle cx='16' cy='16' r='8' fill='white'/></svg>";
        Files.writeString(folder.resolve("art.svg"), OPEN + disc);
        Files.writeString(folder.resolve("mask.svg"), OPEN + "<rect width='32' height='32'/>" + disc);
    }

    @ParameterizedTest
    @CsvSource({
        "--method, pinchmap silmap bilevel curves vector auto",
        "--rigid @mask.svg --method, stretch",
        "--rigid @mask.svg --model, rigid spring",
        "--kind, color normal",
        "--mask, auto alpha",
        "--wrap, clamp repeat mirror",
        "--signal-scale, 1 2 4 8",
        "--method curves --profile, groove ridge round bevel",
        "--material, unshaded lighting pbr"
    })
    void bakeTakesItsWords(String flag, String words) {
        String command = "bake @art.svg --max-bytes 32k -o @";
        for (String word : words.split(" ", -1)) {
            assertEquals(0, run(command + word + " " + flag + " " + word), () -> word + ": " + messages);
        }
        assertNotEquals(0, run(command + "other " + flag + " unknown"));
    }

    /** The file is missing, so that no window opens: status 1 says that the usage was good. */
    @ParameterizedTest
    @CsvSource({"quad, 1", "sphere, 1", "box, 1", "unknown, 2"})
    void viewTakesItsShapes(String shape, int status) {
        assertEquals(status, run("view @missing.pinchmap --shape " + shape), messages::toString);
    }

    /** An {@code @} marks a file in the test's folder. */
    private int run(String command) {
        String[] words = Arrays.stream(command.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        PrintWriter out = new PrintWriter(messages, true);
        return Main.run(out, out, words);
    }
}
