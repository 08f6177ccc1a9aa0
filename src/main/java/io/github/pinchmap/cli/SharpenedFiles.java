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
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.internal.files.GameTexture;
import io.github.pinchmap.internal.output.FileIdentity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The files of one sharpened texture. The textures that it keeps are copied beside its descriptor unless they lie
 * there.
 */
final class SharpenedFiles {
    private static final String PINCH_ENDING = Keys.of(Layer.PINCH) + ".png";

    private final Task task;
    private final Map<Layer, GameTexture> kept;
    private final Map<Path, byte[]> files = new LinkedHashMap<>();

    /** Refuses textures whose names cannot lie beside the descriptor. */
    SharpenedFiles(Task task, Map<Layer, GameTexture> kept) throws BadFileException {
        this.task = task;
        this.kept = kept;
        List<Path> taken = List.of(task.output(PINCH_ENDING), task.output(Comparison.ENDING));
        Map<String, GameTexture> byName = new HashMap<>();
        for (GameTexture texture : kept.values()) {
            Path copy = task.folder().resolve(texture.name());
            GameTexture rival = byName.put(FileIdentity.of(copy), texture);
            if (texture.name().contains("\\")) {
                throw new BadFileException(texture.file(), "a texture's name cannot hold a backslash; rename it");
            }
            if ((rival != null && !Arrays.equals(rival.contents(), texture.contents())) || taken.contains(copy)) {
                throw new BadFileException(
                        texture.file(), "another of " + task.descriptor() + "'s files has that name; rename it");
            }
            if (!holds(copy, texture.contents())) {
                files.put(copy, texture.contents());
            }
        }
    }

    /** Adds a .j3m or a comparison. */
    void add(Path file, byte[] contents) {
        files.put(file, contents);
    }

    Descriptor descriptor(Bake bake) {
        Map<Layer, Descriptor.ImageFile> named = new EnumMap<>(
                Descriptor.of(bake, BakeFiles.stem(task.descriptor())).files());
        kept.forEach((layer, texture) -> named.put(
                layer, new Descriptor.ImageFile(texture.name(), texture.texels().size(), 4)));
        return new Descriptor(bake.layout(), named);
    }

    /** All that is to be written, with the descriptor last. */
    Map<Path, byte[]> contents(Bake bake) {
        if (bake.images().containsKey(Layer.PINCH)) {
            files.put(task.output(PINCH_ENDING), PngWriter.encodeBaked(bake.image(Layer.PINCH)));
        }
        byte[] signal = Objects.requireNonNull(kept.get(Layer.SIGNAL)).contents();
        String text = KeptChecksum.added(DescriptorText.write(descriptor(bake)), Map.of(KeptChecksum.SIGNAL, signal));
        files.put(task.descriptor(), text.getBytes(UTF_8));
        return files;
    }

    private static boolean holds(Path file, byte[] contents) {
        try {
            return Files.size(file) == contents.length && Arrays.equals(Files.readAllBytes(file), contents);
        } catch (IOException none) {
            return false;
        }
    }
}
