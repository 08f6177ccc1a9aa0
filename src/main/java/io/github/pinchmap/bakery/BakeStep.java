package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.BakeMonitor;

/** A part of the work whose files are read already. The first makes the bake, and any later one adds to it. */
interface BakeStep {
    void run(Outcome outcome, BakeMonitor monitor);

    /** For work beside the step that reports the progress, which must not run backward. */
    static BakeMonitor cancellingOnly(BakeMonitor monitor) {
        return new BakeMonitor() {
            @Override
            public void progress(double fraction) {}

            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
    }
}
