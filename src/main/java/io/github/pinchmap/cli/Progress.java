package io.github.pinchmap.cli;

import io.github.pinchmap.bake.BakeMonitor;
import java.io.Console;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** One bar for a whole batch. It shows on a terminal only, and only once the work has proved slow. */
final class Progress implements AutoCloseable {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int STEPS_PER_FILE = 100;
    private static final int COLUMNS = 78;

    private final long start = System.nanoTime();
    private final boolean shown = isTerminal();
    private final Terminal terminal;
    private final int[] steps;
    private long total;
    private @Nullable ProgressBar bar;

    Progress(Terminal terminal, int files) {
        this.terminal = terminal;
        this.steps = new int[files];
    }

    BakeMonitor monitor(int file) {
        return shown ? fraction -> advance(file, (int) (fraction * STEPS_PER_FILE)) : BakeMonitor.NONE;
    }

    private synchronized void advance(int file, int reached) {
        total += Math.max(0, reached - steps[file]);
        steps[file] = Math.max(steps[file], reached);
        if (bar == null && System.nanoTime() - start > QUIET_NANOS) {
            bar = new ProgressBarBuilder()
                    .setInitialMax((long) steps.length * STEPS_PER_FILE)
                    .setUnit(" files", STEPS_PER_FILE)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(terminal::status, COLUMNS))
                    .build();
        }
        if (bar != null) {
            bar.stepTo(total);
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            terminal.status("");
        }
    }

    /** From Java 22 there may be a console even when the output is redirected, and a new method tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
