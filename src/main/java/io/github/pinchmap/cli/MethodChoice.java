package io.github.pinchmap.cli;

import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.internal.method.Input;
import io.github.pinchmap.internal.method.MethodDescription;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --method}: a method, or null for whichever measures best. */
record MethodChoice(@Nullable Method method) {
    private static final String AUTO = "auto";

    static MethodChoice parse(String word) {
        try {
            return new MethodChoice(word.equalsIgnoreCase(AUTO) ? null : Keys.parse(MethodDescription.baked(), word));
        } catch (IllegalArgumentException unknown) {
            throw new TypeConversionException(unknown.getMessage() + ", " + AUTO);
        }
    }

    boolean hasPicture() {
        return method == null || MethodDescription.of(method).input() != Input.PATHS;
    }

    @Override
    public String toString() {
        return method == null ? AUTO : Keys.of(method);
    }

    /** Gives the option a line of help for each method, which an annotation could not. */
    static void describe(CommandSpec command) {
        List<String> lines = new ArrayList<>();
        List<String> automatic = new ArrayList<>();
        for (Method method : MethodDescription.baked()) {
            MethodDescription description = MethodDescription.of(method);
            lines.add(
                    Keys.of(method) + (method == Baker.DEFAULT_METHOD ? " (default): " : ": ") + description.summary());
            if (description.isAutomatic()) {
                automatic.add(Keys.of(method));
            }
        }
        lines.add(AUTO + ": whichever of " + String.join(", ", automatic) + " measures best.");
        OptionSpec option = command.findOption("--method");
        command.remove(option);
        command.addOption(
                option.toBuilder().description(lines.toArray(String[]::new)).build());
    }
}
