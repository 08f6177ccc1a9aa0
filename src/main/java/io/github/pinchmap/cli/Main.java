package io.github.pinchmap.cli;

import io.github.pinchmap.bake.stretch.StretchModel;
import io.github.pinchmap.cli.view.ViewCommand;
import io.github.pinchmap.format.DescriptorText;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Wrap;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line's entry point. */
@Command(
        name = "pinchmap",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        description = "Keeps textures sharp at any zoom, for jMonkeyEngine.",
        footer = {
            "",
            "Start with:  pinchmap sharpen assets/Textures/livery.png",
            "        or:  pinchmap bake logo.svg -o assets/Textures",
            "'pinchmap COMMAND --help' lists a command's options.",
            "Exit status: 0 success, 1 a bad or unreadable input, 2 bad usage."
        })
public final class Main {
    static final int SUCCESS = 0;
    static final int BAD_INPUT = 1;
    static final int BAD_USAGE = 2;

    private Main() {}

    /** Runs a command and ends the JVM with its status. */
    public static void main(String[] arguments) {
        // On macOS, AWT's window system hangs beside GLFW.
        System.setProperty("java.awt.headless", "true");
        if (!Terminal.DEBUG) {
            LogManager.getLogManager().reset();
        }
        OptionalInt relaunched = AsciiLocale.escape(arguments);
        if (relaunched.isPresent()) {
            System.exit(relaunched.getAsInt());
        }
        Relaunch.remember(arguments);
        String[] words = AsciiLocale.decoded(arguments);
        System.exit(commandLine(words).execute(words));
    }

    /** Runs a command in this JVM, and returns its status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return commandLine(arguments).setOut(out).setErr(err).execute(arguments);
    }

    /** The release, or "development" outside a jar. */
    static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "development");
    }

    private static CommandLine commandLine(String[] arguments) {
        Map<String, Supplier<Object>> verbs = new LinkedHashMap<>();
        verbs.put("sharpen", SharpenCommand::new);
        verbs.put("bake", BakeCommand::new);
        verbs.put("render", RenderCommand::new);
        verbs.put("info", InfoCommand::new);
        verbs.put("view", ViewCommand::new);
        // Reading a command's annotations is slow, so only the one that is called for is set up.
        if (arguments.length > 0 && verbs.containsKey(arguments[0])) {
            verbs.keySet().removeIf(verb -> !verb.equals(arguments[0]));
        }
        CommandLine line = new CommandLine(new Main());
        line.getCommandSpec().version("Pinchmap " + version() + ", file format " + DescriptorText.VERSION);
        verbs.forEach((verb, command) -> line.addSubcommand(verb, command.get()));
        CommandLine bake = line.getSubcommands().get("bake");
        if (bake != null) {
            MethodChoice.describe(bake.getCommandSpec());
        }
        line.registerConverter(Path.class, Main::path);
        spell(line, Kind.class);
        spell(line, Wrap.class);
        line.registerConverter(MethodChoice.class, MethodChoice::parse);
        spell(line, StretchModel.class);
        spell(line, MaterialFile.Definition.class);
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(24)
                .setParameterExceptionHandler((misuse, words) -> reportMisuse(misuse, words))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    new Terminal(command).error(failure, null);
                    return BAD_INPUT;
                });
    }

    /** An unset shell variable gives an empty word, which Java would take for the whole current folder. */
    private static Path path(String word) {
        if (word.isEmpty()) {
            throw new TypeConversionException("the file name is empty");
        }
        return Path.of(word);
    }

    /** Makes an error list an option's choices in lower case, as the help does. */
    private static <E extends Enum<E>> void spell(CommandLine line, Class<E> choices) {
        line.registerConverter(choices, word -> {
            try {
                return Keys.parse(choices, word);
            } catch (IllegalArgumentException unknown) {
                throw new TypeConversionException(unknown.getMessage());
            }
        });
    }

    private static boolean isFileWithDash(String word, CommandLine command) {
        return word.startsWith("-")
                && command.getCommandSpec().findOption(word.split("=", 2)[0]) == null
                && (word.matches("-.*\\.[A-Za-z]+") || new File(word).exists());
    }

    private static int reportMisuse(ParameterException misuse, String[] words) {
        CommandLine command = misuse.getCommandLine();
        if (words.length == 0) {
            command.usage(command.getErr());
            return BAD_USAGE;
        }
        String help = "; see '" + command.getCommandSpec().qualifiedName() + " --help'";
        if (misuse instanceof UnmatchedArgumentException || misuse instanceof MissingParameterException) {
            for (String word : words) {
                if (isFileWithDash(word, command)) {
                    new Terminal(command)
                            .error("'" + word + "' is taken for an option; if it is a file, write ./" + word + help);
                    return BAD_USAGE;
                }
            }
        }
        String guess = misuse instanceof UnmatchedArgumentException unknown
                        && !unknown.getSuggestions().isEmpty()
                ? " (did you mean " + String.join(" or ", unknown.getSuggestions()) + "?)"
                : "";
        new Terminal(command).error(misuse.getMessage() + guess + help);
        return BAD_USAGE;
    }
}
