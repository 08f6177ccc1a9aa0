package io.github.pinchmap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.MaterialText;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.binding.FollowingMaps;
import io.github.pinchmap.internal.files.AssetPaths;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.raster.Picture;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The .j3m for one bake. It names its textures from the game's asset root, so that has to be found. */
final class MaterialFile {
    static final String ENDING = "j3m";

    private static final float OPAQUE = 0.98f;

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
    private boolean blends;
    private String leftOut = "";

    MaterialFile(Definition definition, Task task, @Nullable Path output, @Nullable Path assetRoot)
            throws BadFileException {
        this.definition = definition;
        this.task = task;
        Path folder = AssetPaths.absolute(task.folder());
        root = assetRoot != null
                ? AssetPaths.absolute(assetRoot)
                : AssetPaths.guessedRoot(output == null ? folder : AssetPaths.absolute(output));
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
        return contents(bake, Descriptor.of(bake, BakeFiles.stem(task.descriptor())));
    }

    byte[] contents(Bake bake, Descriptor descriptor) {
        String matDef =
                switch (definition) {
                    case UNSHADED -> Pinchmaps.UNSHADED;
                    case LIGHTING -> Pinchmaps.LIGHTING;
                    case PBR -> Pinchmaps.PBR;
                };
        blends = hasTransparency(bake);
        List<FurtherMap> shown = FollowingMaps.shownBy(bake.images().keySet(), matDef);
        leftOut = FurtherMap.among(bake.images().keySet()).stream()
                .filter(map -> !shown.contains(map))
                .map(map -> Keys.of(map.role()))
                .collect(Collectors.joining(" or "));
        String text = blends
                ? MaterialText.writeBlended(descriptor, assetFolder, matDef)
                : MaterialText.write(descriptor, assetFolder, matDef);
        return text.getBytes(UTF_8);
    }

    /** A fitted edge can leave alpha a little short in a picture that is opaque. */
    private static boolean hasTransparency(Bake bake) {
        if (bake.layout().kind() != Kind.COLOR) {
            return false;
        }
        if (bake.layout().method() == Method.SHARPENED) {
            // A small hole in a large texture would be lost in a smaller drawing of it.
            byte[] rgba = bake.image(Layer.SIGNAL).bytes();
            return IntStream.range(0, rgba.length / 4).anyMatch(at -> (rgba[4 * at + 3] & 255) < 255 * OPAQUE);
        }
        int side = 512;
        Picture drawn = Baker.decoder(bake).render(new Size(side, side));
        return IntStream.range(0, side * side).anyMatch(at -> drawn.get(at % side, at / side, 3) < OPAQUE);
    }

    String advice() {
        return "load the material as " + assetFolder + task.output(ENDING).getFileName() + ", with " + root
                + " as an asset root" + (blends ? "; it blends, so put its geometry in the Transparent bucket" : "")
                + (leftOut.isEmpty() ? "" : "; it has no place for the " + leftOut + " map");
    }

    /** All that the file's contents depend on, beside the bake. */
    @Override
    public String toString() {
        return definition + " " + assetFolder;
    }
}
