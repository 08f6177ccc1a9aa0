package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.BakeMonitor;

/** A part of the work whose files are read already. The first makes the bake, and any later one adds to it. */
interface Step {
    void run(Outcome outcome, BakeMonitor monitor);
}
