package io.github.pinchmap.cli;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.cli.Batch.Report;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;

/** The command line's side of feature curves. */
final class CurveBaking {
    private CurveBaking() {}

    static boolean isNamedProfile(String word) {
        return word.matches("groove|ridge|round|bevel");
    }

    @SuppressWarnings("DoNotCallSuggester")
    static Bake bake(Task task, BakeFlags flags, long budget, Report report, BakeMonitor monitor)
            throws BadFileException {
        throw new BadFileException(task.input(), "there is no baker for curves yet");
    }
}
