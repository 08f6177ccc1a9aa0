package io.github.pinchmap.cli;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.model.ModelFolder;
import io.github.pinchmap.internal.output.FileIdentity;
import io.github.pinchmap.internal.output.OutputRecord;
import io.github.pinchmap.internal.output.Pruning;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** One call of {@code bake} or {@code sharpen}, from the sources named to the exit status. */
final class Run implements Pruning.Listener {
    /** A verb's work on one source, which it saves through an {@code S}. */
    @FunctionalInterface
    interface Work<S> {
        Batch.Report on(Task task, S saver, BakeMonitor monitor) throws BadFileException;
    }

    private final List<Path> sources;
    private final OutputFlags flags;
    private final boolean compare;
    private final Terminal terminal;
    private final Batch batch;

    Run(CommandLine line, List<Path> sources, OutputFlags flags, boolean compare) {
        this.sources = sources;
        this.flags = flags;
        this.compare = compare;
        terminal = new Terminal(line);
        batch = new Batch(terminal);
    }

    /** Returns the exit status. The {@code helpers} are the files that options name. */
    int of(SourceFolders.Wanted wanted, Collection<Path> helpers, Work<BakeOutput> picture, Work<ModelJob> model) {
        boolean drawsModels = compare && sources.stream().anyMatch(ModelFolder::isModel);
        OptionalInt relaunched = drawsModels ? Relaunch.forGraphics(true) : OptionalInt.empty();
        if (relaunched.isPresent()) {
            return relaunched.getAsInt();
        }
        List<Task> found = flags.named(SourceFolders.tasks(sources, flags, helpers, wanted, batch::fail));
        List<Task> tasks = OutputClashes.without(found, Task::head, batch::fail);
        List<Path> read =
                Stream.concat(helpers.stream(), found.stream().map(Task::input)).toList();
        Set<String> inputs = identities(read.stream());
        ModelJob models = new ModelJob(tasks, read, flags, compare);
        batch.run(
                tasks,
                (task, monitor) -> task.isModel()
                        ? model.on(task, models, monitor)
                        : picture.on(task, new BakeOutput(task, flags, compare, inputs), monitor));
        models.compare(tasks, terminal, batch::fail);
        if (flags.prune) {
            List<Path> folders = sources.stream().filter(Files::isDirectory).toList();
            Pruning pruning =
                    new Pruning(folders, inputs, identities(tasks.stream().map(Task::head)), this);
            (flags.folder == null ? folders : List.of(flags.folder))
                    .stream().filter(Files::isDirectory).forEach(pruning::prune);
        }
        return batch.status();
    }

    private static Set<String> identities(Stream<Path> files) {
        return files.map(FileIdentity::of).collect(Collectors.toSet());
    }

    @Override
    public void deleted(OutputRecord result) {
        terminal.say(result.head() + ": deleted, since " + result.source().orElseThrow() + " is gone");
    }

    @Override
    public void left(Path file) {
        terminal.warn(file, "its source is gone, but it has been changed since it was written, so it is left");
    }

    @Override
    public void failed(BadFileException failure) {
        batch.fail(failure);
    }
}
