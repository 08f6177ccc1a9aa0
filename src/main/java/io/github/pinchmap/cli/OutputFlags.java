package io.github.pinchmap.cli;

import io.github.pinchmap.format.BadFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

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
                    + " Default: the nearest folder named 'assets' or"
                    + " 'resources' that holds the output, or else the output folder.")
    @Nullable
    Path assetRoot;

    @Option(
            names = "--skip-unchanged",
            order = 33,
            description = "Leave an output alone if it was made with this flag from the same contents and options.")
    boolean skipUnchanged;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 40,
            description = "Show this help.")
    boolean help;

    /** The .j3m for a task, if one is asked for. */
    @Nullable
    MaterialFile materialFile(Task task) throws BadFileException {
        return material == null ? null : new MaterialFile(material, task, folder, assetRoot);
    }
}
