package io.github.pinchmap.internal.model;

/** A problem already worded as {@code cause; remedy}, on its way out through the engine's loaders. */
final class ModelRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    ModelRefusal(String problem) {
        super(problem);
    }

    /** The innermost failure, which the loaders wrap many times. */
    static Throwable root(Throwable failure) {
        return failure.getCause() == null ? failure : root(failure.getCause());
    }

    /** What the innermost failure says, on one line. */
    static String reason(Throwable failure) {
        Throwable root = root(failure);
        boolean isWorded = root.getMessage() != null
                && !root.getMessage().startsWith("Error occurred while loading asset")
                && !(root instanceof NullPointerException
                        || root instanceof NegativeArraySizeException
                        || root instanceof IndexOutOfBoundsException
                        || root instanceof ClassCastException);
        return isWorded
                ? String.valueOf(root.getMessage()).lines().findFirst().orElse("")
                : "a part is missing or damaged";
    }
}
