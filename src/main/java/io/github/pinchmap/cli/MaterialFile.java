package io.github.pinchmap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.MaterialText;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The .j3m for one bake. It names its textures from the game's asset root, so that has to be found. */
final class MaterialFile {
    static final String ENDING = "j3m";

    /** The material definitions. */
    enum Definition {
        UNSHADED,
        LIGHTING,
        PBR
    }

    private final Definition definition;
    private final Task task;
    private final Path root;
    private final String assetFolder;

    MaterialFile(Definition definition, Task task, @Nullable Path output, @Nullable Path assetRoot)
            throws BadFileException {
        this.definition = definition;
        this.task = task;
        Path folder = absolute(task.folder());
        root = assetRoot != null ? absolute(assetRoot) : guessedRoot(output == null ? folder : absolute(output));
        if (!folder.startsWith(root)) {
            throw new BadFileException(
                    task.descriptor(), "it is not under the asset root " + root + "; change -o or --asset-root");
        }
        StringBuilder path = new StringBuilder();
        for (int at = root.getNameCount(); at < folder.getNameCount(); at++) {
            path.append(folder.getName(at)).append('/');
        }
        assetFolder = path.toString();
    }

    byte[] contents(Bake bake) {
        String matDef =
                switch (definition) {
                    case UNSHADED -> Pinchmaps.UNSHADED;
                    case LIGHTING -> Pinchmaps.LIGHTING;
                    case PBR -> Pinchmaps.PBR;
                };
        return MaterialText.write(Descriptor.of(bake, BakeFiles.stem(task.input())), assetFolder, matDef)
                .getBytes(UTF_8);
    }

    String advice() {
        return "load the material as " + assetFolder + task.output(ENDING).getFileName() + ", with " + root
                + " as an asset root";
    }

    /** All that the file's contents depend on, beside the bake. */
    @Override
    public String toString() {
        return definition + " " + assetFolder;
    }

    private static Path guessedRoot(Path output) {
        for (Path folder = output; folder != null; folder = folder.getParent()) {
            if (folder.endsWith("assets") || folder.endsWith("resources")) {
                return folder;
            }
        }
        return output;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
