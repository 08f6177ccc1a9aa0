package io.github.pinchmap.cli;

import io.github.pinchmap.format.BadFileException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds the tasks that would write over each other's outputs, or over a file that is being read. */
final class OutputClashes {
    private static final boolean NAMES_IGNORE_CASE =
            System.getProperty("os.name", "").matches("(Windows|Mac).*");

    private OutputClashes() {}

    /**
     * The tasks that are safe, each once.
     *
     * @param alsoRead the files that are read besides the tasks' inputs
     * @param outputs all that a task may write or delete; tasks that share any output share the first
     */
    static List<Task> without(
            List<Task> tasks,
            Collection<Path> alsoRead,
            Function<Task, List<Path>> outputs,
            Consumer<BadFileException> refusals) {
        Map<String, Path> inputs = new HashMap<>();
        alsoRead.forEach(file -> inputs.put(identity(file), file));
        Map<String, Map<String, Task>> byOutput = new LinkedHashMap<>();
        for (Task task : tasks) {
            inputs.put(identity(task.input()), task.input());
            try {
                byOutput.computeIfAbsent(identity(outputs.apply(task).get(0)), unused -> new LinkedHashMap<>())
                        .putIfAbsent(identity(task.input()), task);
            } catch (InvalidPathException badName) {
                refusals.accept(new BadFileException(task.input(), "its name is not text in this locale; rename it"));
            }
        }
        List<Task> safe = new ArrayList<>();
        for (Map<String, Task> rivals : byOutput.values()) {
            List<Task> group = List.copyOf(rivals.values());
            Task first = group.get(0);
            List<Path> written = outputs.apply(first);
            List<Path> overwritten = written.stream()
                    .filter(file -> inputs.containsKey(identity(file)))
                    .toList();
            if (group.size() > 1) {
                List<String> others = group.stream()
                        .skip(1)
                        .map(task -> task.input().toString())
                        .toList();
                refusals.accept(new BadFileException(
                        first.input(),
                        "it would write " + written.get(0) + ", and so would " + String.join(" and ", others)
                                + "; rename one, or give each a folder of its own"));
            } else if (!overwritten.isEmpty()) {
                refusals.accept(new BadFileException(
                        first.input(),
                        "it would write over " + overwritten.get(0)
                                + ", which is an input; rename that, or choose another folder with -o"));
            } else {
                safe.add(first);
            }
        }
        return safe;
    }

    /** The same text for every spelling of a path, whether or not the file exists yet. */
    static String identity(Path file) {
        String real = real(file.toAbsolutePath()).toString();
        return NAMES_IGNORE_CASE
                ? Normalizer.normalize(real, Normalizer.Form.NFC).toLowerCase(Locale.ROOT)
                : real;
    }

    private static Path real(Path absolute) {
        try {
            return absolute.toRealPath();
        } catch (IOException absent) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
