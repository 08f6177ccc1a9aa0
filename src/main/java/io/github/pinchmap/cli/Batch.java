package io.github.pinchmap.cli;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.format.BadFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Works on many files at once, and reports on them in their order. One that fails does not stop the rest. */
final class Batch {
    /** About what a source of the usual size needs while it is baked. */
    private static final long HEAP_PER_WORKER = 256L << 20;

    /** What to say about a file that went well. */
    record Report(List<String> lines, List<String> warnings) {
        Report() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    /** The work on one file. */
    @FunctionalInterface
    interface Work {
        Report on(Task task, BakeMonitor monitor) throws BadFileException;
    }

    private final Terminal terminal;
    private boolean failed;

    Batch(Terminal terminal) {
        this.terminal = terminal;
    }

    void fail(BadFileException failure) {
        terminal.error(failure, null);
        failed = true;
    }

    int status() {
        return failed ? Main.BAD_INPUT : Main.SUCCESS;
    }

    void run(List<Task> tasks, Work work) {
        Runtime runtime = Runtime.getRuntime();
        long workers = Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_WORKER);
        List<Task> crowdedOut = run(tasks, work, (int) Math.max(1, Math.min(workers, tasks.size())));
        run(crowdedOut, work, 1);
    }

    /** Returns the tasks that ran out of memory beside others, and may yet fit alone. */
    private List<Task> run(List<Task> tasks, Work work, int workers) {
        List<Task> crowdedOut = new ArrayList<>();
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try (Progress progress = new Progress(terminal, tasks.size())) {
            List<Future<Report>> reports = new ArrayList<>();
            for (Task task : tasks) {
                BakeMonitor monitor = progress.monitor(reports.size());
                reports.add(pool.submit(() -> {
                    try {
                        return work.on(task, monitor);
                    } finally {
                        monitor.progress(1);
                    }
                }));
            }
            for (int at = 0; at < tasks.size(); at++) {
                Task task = tasks.get(at);
                try {
                    Report report = reports.get(at).get();
                    report.lines().forEach(terminal::say);
                    report.warnings().forEach(warning -> terminal.warn(task.input(), warning));
                } catch (ExecutionException wrapper) {
                    if (workers > 1 && Terminal.isOutOfMemory(wrapper)) {
                        crowdedOut.add(task);
                    } else {
                        terminal.error(wrapper.getCause() == null ? wrapper : wrapper.getCause(), task.input());
                        failed = true;
                    }
                }
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            terminal.error("interrupted; the files that were not reported are as they were");
            failed = true;
            crowdedOut.clear();
        } finally {
            pool.shutdownNow();
        }
        return crowdedOut;
    }
}
