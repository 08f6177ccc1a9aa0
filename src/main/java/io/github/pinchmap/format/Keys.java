package io.github.pinchmap.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How constants are spelled in descriptors and on the command line. */
public final class Keys {
    private Keys() {}

    /** The lower-case name, with dots between words. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    /** The constant spelled so, in any case, or an {@link IllegalArgumentException} that lists the choices. */
    public static <E extends Enum<E>> E parse(Class<E> type, String text) {
        return parse(Arrays.asList(type.getEnumConstants()), text);
    }

    /** The same, among some of a type's constants. */
    public static <E extends Enum<E>> E parse(List<E> choices, String text) {
        for (E choice : choices) {
            if (of(choice).equalsIgnoreCase(text)) {
                return choice;
            }
        }
        throw new IllegalArgumentException(
                "'" + text + "' is not one of " + choices.stream().map(Keys::of).collect(Collectors.joining(", ")));
    }
}
