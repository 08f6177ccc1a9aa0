package io.github.pinchmap.bake;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** A running bake's way back to its caller: progress, cancellation and warnings. */
public final class Job {
    private final BakeMonitor monitor;
    private final double from;
    private final double to;
    private final List<String> warnings = new ArrayList<>();

    /** A job that stands for all of the work. */
    public Job(BakeMonitor monitor) {
        this(monitor, 0, 1);
    }

    private Job(BakeMonitor monitor, double from, double to) {
        this.monitor = monitor;
        this.from = from;
        this.to = to;
    }

    /** A job for a stretch of this one. It has warnings of its own, since a trial may be thrown away. */
    public Job part(double start, double end) {
        return new Job(monitor, overall(start), overall(end));
    }

    /** A job for one of so many equal steps of this one. */
    public Job step(int index, int count) {
        return part(index / (double) count, (index + 1.0) / count);
    }

    /** Reports progress in 0..1, and stops here if the bake was cancelled. */
    public void reached(double fraction) {
        checkCancelled();
        monitor.progress(overall(fraction));
    }

    /** Stops here if the bake was cancelled or its thread interrupted. */
    public void checkCancelled() {
        if (monitor.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the bake was cancelled");
        }
    }

    /** The monitor for a bake inside this job. */
    public BakeMonitor asMonitor() {
        return new BakeMonitor() {
            @Override
            public void progress(double fraction) {
                reached(fraction);
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
    }

    /** Tells the user of something that did not stop the bake. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** The warnings so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private double overall(double fraction) {
        return from + (to - from) * fraction;
    }
}
