package io.github.pinchmap.bake.vector.map;

/** The refusal of a drawing that would take too long or too much memory. */
public final class TooIntricate {
    private TooIntricate() {}

    /** Throws {@link IllegalArgumentException} with the cause and the remedy, unless a limit holds. */
    public static void unless(boolean holds, String cause) {
        if (!holds) {
            throw new IllegalArgumentException(
                    "it is past the vector method's limits: " + cause + "; simplify it, or bake it with --method auto");
        }
    }
}
