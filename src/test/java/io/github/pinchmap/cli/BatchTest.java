package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class BatchTest {
    private final StringWriter said = new StringWriter();
    private final Batch batch = new Batch(new Terminal(
            new CommandLine(CommandSpec.create()).setOut(new PrintWriter(said)).setErr(new PrintWriter(said))));
    private final List<Task> tasks = List.of(Task.of(Path.of("a"), null), Task.of(Path.of("b"), null));

    @Test
    void aFileThatRanOutOfMemoryInCompanyIsTriedAlone() {
        boolean hasCompany = Runtime.getRuntime().availableProcessors() > 1;
        AtomicInteger calls = new AtomicInteger();
        batch.run(tasks, (task, monitor) -> {
            if (calls.getAndIncrement() == 0) {
                throw new OutOfMemoryError();
            }
            return new Batch.Report();
        });
        assertEquals(hasCompany ? Main.SUCCESS : Main.BAD_INPUT, batch.status());
        assertEquals(hasCompany ? 3 : 2, calls.get());
    }

    @Test
    void evenAnUnforeseenFailureIsOneLineThatNamesTheFile() {
        batch.run(tasks, (task, monitor) -> {
            throw new ArithmeticException("first line\nsecond line");
        });
        List<String> lines = said.toString().lines().toList();
        assertEquals(2, lines.size());
        assertTrue(lines.get(1).startsWith("error: b: Pinchmap failed"), lines::toString);
    }
}
