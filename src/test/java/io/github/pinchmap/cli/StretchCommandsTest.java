package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.testing.Rivets;
import java.awt.Color;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StretchCommandsTest {
    @Test
    void theManualsCommandsDrawRoundRivets(@TempDir Path folder) throws Exception {
        Files.write(folder.resolve("panel.png"), Renderings.png(Rivets.CLAMPED.picture(Color.RED, Color.BLACK)));
        Files.write(folder.resolve("rivets.png"), Renderings.png(Rivets.CLAMPED.mask()));
        List<String> commands = Files.readAllLines(Path.of("docs/variable-stretch.md")).stream()
                .filter(line -> line.startsWith("./run "))
                .toList();
        for (String command : commands) {
            String[] words = command.substring("./run ".length()).split(" ", -1);
            for (int at = 1; at < words.length; at++) {
                boolean isPath = words[at].contains(".") || words[at - 1].equals("-o");
                words[at] = isPath ? folder.resolve(words[at]).toString() : words[at];
            }
            StringWriter errors = new StringWriter();
            int status = Main.run(new PrintWriter(new StringWriter()), new PrintWriter(errors), words);
            assertEquals(0, status, command + ": " + errors);
            assertEquals(command.contains("spring"), errors.toString().contains("spring model"), errors.toString());
        }
        assertTrue(Files.exists(folder.resolve("plain/panel.stretch.png")));
        Picture wide = Pictures.read(folder.resolve("wide/panel.png"));
        assertEquals(2 * wide.height(), wide.width());
        Rivets.CLAMPED.assertKept(wide, wide.height(), Rivets.Ink.RED, "rendered");
    }
}
