package io.github.pinchmap.cli;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.output.FileIdentity;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds the tasks that would write over each other's outputs. */
final class OutputClashes {
    private OutputClashes() {}

    /**
     * The tasks that are safe, each once.
     *
     * @param output the file after which a task's others are named
     */
    static List<Task> without(List<Task> tasks, Function<Task, Path> output, Consumer<BadFileException> refusals) {
        Map<String, Map<String, Task>> byOutput = new LinkedHashMap<>();
        for (Task task : tasks) {
            try {
                byOutput.computeIfAbsent(FileIdentity.of(output.apply(task)), unused -> new LinkedHashMap<>())
                        .putIfAbsent(FileIdentity.of(task.input()), task);
            } catch (InvalidPathException badName) {
                refusals.accept(new BadFileException(task.input(), "its name is not text in this locale; rename it"));
            }
        }
        List<Task> safe = new ArrayList<>();
        for (Map<String, Task> rivals : byOutput.values()) {
            List<Task> group = List.copyOf(rivals.values());
            Task first = group.get(0);
            if (group.size() == 1) {
                safe.add(first);
                continue;
            }
            List<String> others =
                    group.stream().skip(1).map(task -> task.input().toString()).toList();
            refusals.accept(new BadFileException(
                    first.input(),
                    "it would write " + output.apply(first) + ", and so would " + String.join(" and ", others)
                            + "; rename one, or give each a folder of its own"));
        }
        return safe;
    }
}
