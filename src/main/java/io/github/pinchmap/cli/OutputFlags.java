package io.github.pinchmap.cli;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.model.ModelFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that {@code bake} and {@code sharpen} share, which say where to write and what else. */
final class OutputFlags {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            order = 0,
            description = "The folder to write to. Default: beside each source.")
    @Nullable
    Path folder;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            order = 0,
            description = "The output's name, for one source. Default: the source's.")
    @Nullable
    String name;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    @Option(
            names = "--material",
            paramLabel = "NAME",
            order = 30,
            description = "Also write a .j3m: unshaded, lighting or pbr.")
    MaterialFile.@Nullable Definition material;

    @Option(
            names = "--asset-root",
            paramLabel = "DIR",
            order = 31,
            description = "The folder that a .j3m's or a model's paths start from."
                    + " Default: the nearest assets, resources, target/classes or build/resources/main"
                    + " that holds the output, or else the output folder.")
    @Nullable
    Path assetRoot;

    @Option(
            names = "--skip-unchanged",
            order = 33,
            description = "Leave an output alone if it was made with this flag from the same contents and options.")
    boolean skipUnchanged;

    @Option(
            names = "--force",
            order = 34,
            description = "Replace files that are in the way: those that Pinchmap did not write, and the outputs of"
                    + " other sources. An input is never replaced.")
    boolean force;

    @Option(
            names = "--prune",
            order = 35,
            description = "Delete the outputs whose sources were in the folders named, and are gone.")
    boolean prune;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 40,
            description = "Show this help.")
    boolean help;

    void check(List<Path> sources) {
        require(
                !prune || !sources.stream().allMatch(Files::isRegularFile),
                "--prune goes with a folder of sources, whose deleted files it looks for");
        require(
                assetRoot == null || material != null || sources.stream().anyMatch(ModelFolder::isModel),
                "--asset-root goes with --material, or with a model");
    }

    /** The tasks, under the name that was asked for if there is one. */
    List<Task> named(List<Task> tasks) {
        if (name == null) {
            return tasks;
        }
        CommandLine line = Objects.requireNonNull(command).commandLine();
        if (tasks.size() > 1) {
            throw new ParameterException(line, "--name goes with one source, and there are " + tasks.size());
        }
        if (!name.matches("[^.\\s/\\\\:*?\"<>|\\p{Cntrl}][^/\\\\:*?\"<>|\\p{Cntrl}]*")) {
            throw new ParameterException(
                    line, "--name must be a plain file name, such as TitleBold; -o gives the folder");
        }
        String stem = name.replaceFirst("(?i)\\.(pinchmap|fnt|j3o)$", "");
        return tasks.stream()
                .map(task -> new Task(task.input(), task.folder(), stem))
                .toList();
    }

    /** The .j3m for a task, if one is asked for. */
    @Nullable
    MaterialFile materialFile(Task task) throws BadFileException {
        return material == null ? null : new MaterialFile(material, task, folder, assetRoot);
    }
}
