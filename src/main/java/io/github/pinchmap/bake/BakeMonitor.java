package io.github.pinchmap.bake;

/** Follows a bake and can stop it. Both methods may be called from any thread. */
public interface BakeMonitor {
    /** Hears nothing and never cancels. */
    BakeMonitor NONE = fraction -> {};

    /** Hears how much of the work is done, from 0 to 1. */
    void progress(double fraction);

    /** Whether the bake should end with a {@link java.util.concurrent.CancellationException}. */
    default boolean isCancelled() {
        return false;
    }
}
