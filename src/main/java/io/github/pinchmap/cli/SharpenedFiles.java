package io.github.pinchmap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.DescriptorText;
import io.github.pinchmap.format.KeptChecksum;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.internal.files.GameTexture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The files of one sharpened texture. The textures that it keeps are copied beside its descriptor unless they lie
 * there. Their names are the user's, so nothing is written over a file that an earlier run did not write.
 */
final class SharpenedFiles {
    static final String PINCH_ENDING = Keys.of(Layer.PINCH) + ".png";

    private final Task task;
    private final Map<Layer, GameTexture> kept;
    private final boolean force;
    private final Map<Path, byte[]> files = new LinkedHashMap<>();
    private final Map<String, byte[]> checksummed = new LinkedHashMap<>();

    SharpenedFiles(Task task, Map<Layer, GameTexture> kept, boolean force) {
        this.task = task;
        this.kept = kept;
        this.force = force;
    }

    /** Refuses, before any work is done, where a texture cannot be put beside the descriptor. */
    void checkRoom() throws BadFileException {
        Map<String, GameTexture> byName = new HashMap<>();
        for (Map.Entry<Layer, GameTexture> entry : kept.entrySet()) {
            GameTexture texture = entry.getValue();
            Path copy = task.folder().resolve(texture.name());
            GameTexture rival = byName.put(OutputClashes.identity(copy), texture);
            if (texture.name().contains("\\")) {
                throw new BadFileException(texture.file(), "a texture's name cannot hold a backslash; rename it");
            }
            if ((rival != null && !Arrays.equals(rival.contents(), texture.contents()))
                    || SharpenJob.outputs(task).contains(copy)) {
                throw new BadFileException(
                        texture.file(), "another of " + task.descriptor() + "'s files has that name; rename it");
            }
            if (!OutputClashes.identity(copy).equals(OutputClashes.identity(texture.file()))) {
                boolean isEarlierCopy = KeptFiles.isCopy(task.descriptor(), entry.getKey(), copy);
                boolean isThere = holds(copy, texture.contents());
                if (!isThere) {
                    refuseUnless(isEarlierCopy, copy);
                    files.put(copy, texture.contents());
                }
                // An equal file that was there before may be the user's own.
                if (!isThere || isEarlierCopy) {
                    checksummed.put(KeptFiles.copyKey(entry.getKey()), texture.contents());
                }
            }
        }
        // A bake of this name may come from a master that is gone, or from a drawing beside the texture.
        refuseUnless(
                earlier().filter(it -> it.layout().method() == Method.SHARPENED).isPresent(), task.descriptor());
    }

    /** Adds a .j3m or a comparison. */
    void add(Path file, byte[] contents) throws BadFileException {
        refuseUnless(Renderings.isRendering(file) || MaterialFile.isGenerated(file) || holds(file, contents), file);
        files.put(file, contents);
    }

    Descriptor descriptor(Bake bake) {
        Map<Layer, Descriptor.ImageFile> named = new EnumMap<>(
                Descriptor.of(bake, BakeFiles.stem(task.descriptor())).files());
        kept.forEach((layer, texture) -> named.put(
                layer, new Descriptor.ImageFile(texture.name(), texture.texels().size(), 4)));
        return new Descriptor(bake.layout(), named);
    }

    void write(Bake bake, @Nullable Fingerprint fingerprint) throws BadFileException {
        if (bake.images().containsKey(Layer.PINCH)) {
            Path pinch = task.output(PINCH_ENDING);
            byte[] png = PngWriter.encode(bake.image(Layer.PINCH));
            refuseUnless(
                    earlier().filter(it -> it.files().containsKey(Layer.PINCH)).isPresent() || holds(pinch, png),
                    pinch);
            files.put(pinch, png);
        }
        checksummed.put(
                KeptChecksum.SIGNAL,
                Objects.requireNonNull(kept.get(Layer.SIGNAL)).contents());
        byte[] text = KeptChecksum.added(DescriptorText.write(descriptor(bake)), checksummed)
                .getBytes(UTF_8);
        files.put(task.descriptor(), fingerprint == null ? text : fingerprint.stamped(text));
        BakeFiles.replace(task.descriptor(), files);
    }

    /** Whether the images, or the way they are drawn, differ from the earlier descriptor's. */
    boolean changes(Bake bake) {
        return earlier().filter(descriptor(bake)::equals).isEmpty();
    }

    private Optional<Descriptor> earlier() {
        try {
            return Optional.of(BakeFiles.describe(task.descriptor()));
        } catch (BadFileException none) {
            return Optional.empty();
        }
    }

    private static boolean holds(Path file, byte[] contents) {
        try {
            return Files.size(file) == contents.length && Arrays.equals(Files.readAllBytes(file), contents);
        } catch (IOException none) {
            return false;
        }
    }

    private void refuseUnless(boolean isOurs, Path file) throws BadFileException {
        if (!isOurs && !force && Files.exists(file)) {
            throw new BadFileException(
                    task.input(),
                    "it would replace " + file + ", which sharpen did not write; choose another folder with -o,"
                            + " or add --force");
        }
    }
}
