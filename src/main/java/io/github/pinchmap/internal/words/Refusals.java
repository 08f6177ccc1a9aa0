package io.github.pinchmap.internal.words;

/** Refuses an argument in words that are fit to show a user. */
public final class Refusals {
    private Refusals() {}

    /** Throws {@link IllegalArgumentException} with the message, unless the condition holds. */
    public static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
