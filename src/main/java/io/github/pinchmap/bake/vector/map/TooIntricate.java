package io.github.pinchmap.bake.vector.map;

/** The refusal of a drawing that would take too long or too much memory. */
public final class TooIntricate extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String problem;

    private TooIntricate(String problem) {
        super(problem + "; simplify it, or bake it with --method auto");
        this.problem = problem;
    }

    /** Throws one with the cause, unless a limit holds. */
    public static void unless(boolean holds, String cause) {
        if (!holds) {
            throw new TooIntricate("it is past the vector method's limits: " + cause);
        }
    }

    /** The message without its remedy. */
    public String problem() {
        return problem;
    }
}
