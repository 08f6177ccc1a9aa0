package io.github.pinchmap.internal.model;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.image.ColorSpace;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.files.AssetPaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One image of a model, with every use that its materials make of it. */
public final class ModelMap {
    private final String name;
    private final Image image;
    private final boolean flipped;
    private final List<MapUse> uses = new ArrayList<>();
    private final @Nullable Path file;
    private @Nullable String leftBecause;
    private boolean isShared;

    ModelMap(String name, Image image, boolean flipped, @Nullable Path file) {
        this.name = name;
        this.image = image;
        this.flipped = flipped;
        this.file = file;
    }

    /** Its file's name, or for an embedded image the name that the loader gave it. */
    public String name() {
        return name;
    }

    /** The engine's image. */
    public Image image() {
        return image;
    }

    /** Whether the engine turned the file upside down, so that V runs up the picture. */
    public boolean isFlipped() {
        return flipped;
    }

    /** Where it is used. */
    public List<MapUse> uses() {
        return Collections.unmodifiableList(uses);
    }

    /** The first use's texture, whose filters and wrap modes stand for all. */
    public Texture texture() {
        return uses.get(0).texture();
    }

    /** Its size in texels. */
    public Size size() {
        return ImageTexels.size(image, 0);
    }

    /** The texture memory of its top level. */
    public long bytes() {
        return ImageTexels.bytes(image, 0);
    }

    /** The channels of an ordinary texture in its place: 1 or 4. */
    public int channels() {
        return image.getFormat() == Image.Format.Luminance8 ? 1 : 4;
    }

    /** Why it must stay as it is, if it must. */
    public Optional<String> leftBecause() {
        return Optional.ofNullable(leftBecause);
    }

    /** Whether the colour under zero alpha is never seen. Elsewhere alpha is a channel like any other. */
    public boolean hidesColour() {
        return uses.stream().allMatch(MapUse::hidesColour);
    }

    /** The most maps that any of its materials has. */
    public long mapsOnMaterial() {
        return uses.stream().mapToLong(MapUse::mapsOnMaterial).max().orElse(1);
    }

    /** The kind of bake that could stand in all of its uses. */
    public Optional<Kind> kind() {
        Optional<Kind> kind = leadingUses().get(0).kind();
        return leadingUses().stream().allMatch(use -> use.kind().equals(kind))
                        && isLinear() == kind.equals(Optional.of(Kind.NORMAL))
                ? kind
                : Optional.empty();
    }

    /** Whether a material has it both as its colour and as a map that can follow the colour, such as emission. */
    public boolean followsItself() {
        return leadingUses().size() < uses.size();
    }

    /** Its uses, but for those in which it would follow itself. */
    List<MapUse> leadingUses() {
        return uses.stream()
                .filter(use -> uses.stream().noneMatch(use::canEcho))
                .toList();
    }

    /** Whether other models use its file too, at UVs that are not known. */
    boolean isShared() {
        return isShared;
    }

    void shareIfAmong(Set<Path> files) {
        isShared = file != null && files.contains(AssetPaths.absolute(file));
    }

    /** Whether every use wraps it alike and blends its texels, as a bake would be drawn. */
    public boolean isSampledSmoothly() {
        return texture().getMagFilter() == Texture.MagFilter.Bilinear
                && uses.stream().allMatch(uses.get(0)::isSampledAs);
    }

    /** Whether the engine would read a PNG in its place in the same colour space. */
    boolean suitsPng() {
        return !isLinear() || uses.stream().anyMatch(MapUse::asksForLinear);
    }

    void add(MapUse use) {
        uses.add(use);
    }

    void leave(String reason) {
        leftBecause = leftBecause == null ? reason : leftBecause;
    }

    boolean isLinear() {
        return image.getColorSpace() == ColorSpace.Linear;
    }
}
