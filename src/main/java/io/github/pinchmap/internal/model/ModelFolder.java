package io.github.pinchmap.internal.model;

import io.github.pinchmap.internal.files.AssetPaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The only files that a model may open: those in or below its own folder and the asset root. */
public final class ModelFolder {
    private static final Pattern MODEL = Pattern.compile("(?is).+\\.(gltf|glb|obj|j3o|scene|mesh\\.?xml)");

    private final Path model;
    private final Path folder;
    private final Path root;
    private final Path top;

    /** With no asset root given, it is {@link AssetPaths#guessedRoot guessed} from the model's folder. */
    ModelFolder(Path model, @Nullable Path assetRoot) {
        this.model = AssetPaths.absolute(model);
        folder = Objects.requireNonNull(this.model.getParent());
        root = assetRoot == null ? AssetPaths.guessedRoot(folder) : AssetPaths.absolute(assetRoot);
        top = folder.startsWith(root) ? root : folder;
    }

    /** Whether a file's name is that of a model. */
    public static boolean isModel(Path file) {
        return MODEL.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** A model's name: its file's, up to the first dot. */
    public static String name(Path model) {
        return String.valueOf(model.getFileName()).replaceFirst("(?s)(?<=.)\\..*", "");
    }

    /** The model's own asset name. */
    String modelKey() {
        return AssetPaths.way(top, model);
    }

    /** The file that an asset name stands for, from the asset root or the model's folder. */
    Optional<Path> find(String name) {
        if (name.equals(modelKey())) {
            return Optional.of(model);
        }
        String path = name.replace('\\', '/');
        Optional<Path> found = within(top, path).or(() -> within(root, path));
        // A name such as Models/Tank/tank.j3m starts from a root above the folder, which need not be known.
        for (int at = path.indexOf('/'); found.isEmpty() && at > 0; at = path.indexOf('/', at + 1)) {
            if (("/" + AssetPaths.way(Objects.requireNonNull(folder.getRoot()), folder))
                    .endsWith("/" + path.substring(0, at))) {
                found = within(folder, path.substring(at + 1));
            }
        }
        return found;
    }

    /** A file in the model's folder with the last part of a name, in any case: where exporters' stale paths lead. */
    Optional<Path> namesake(String name) {
        String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(last::equalsIgnoreCase)
                    .sorted(Comparator.comparing((String other) -> !other.equals(last))
                            .thenComparing(Comparator.naturalOrder()))
                    .findFirst()
                    .flatMap(other -> within(folder, other));
        } catch (IOException | UncheckedIOException unlisted) {
            return Optional.empty();
        }
    }

    private Optional<Path> within(Path start, String path) {
        try {
            Path file = start.resolve(path).normalize();
            // The first test keeps the file system out of it; the last sees through symbolic links.
            boolean allowed = (file.startsWith(folder) || file.startsWith(root))
                    && Files.isRegularFile(file)
                    && (isReallyUnder(file, folder) || isReallyUnder(file, root));
            return allowed ? Optional.of(file) : Optional.empty();
        } catch (IOException | InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    private static boolean isReallyUnder(Path file, Path above) throws IOException {
        return Files.isDirectory(above) && file.toRealPath().startsWith(above.toRealPath());
    }
}
