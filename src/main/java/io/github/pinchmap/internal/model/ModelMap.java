package io.github.pinchmap.internal.model;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.image.ColorSpace;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One image of a model, with every use that its materials make of it. */
public final class ModelMap {
    private final String name;
    private final Image image;
    private final boolean flipped;
    private final List<MapUse> uses = new ArrayList<>();
    private @Nullable String leftBecause;

    ModelMap(String name, Image image, boolean flipped) {
        this.name = name;
        this.image = image;
        this.flipped = flipped;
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
    boolean isFlipped() {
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
        Optional<Kind> kind = uses.get(0).kind();
        return uses.stream().allMatch(use -> use.kind().equals(kind))
                        && isLinear() == kind.equals(Optional.of(Kind.NORMAL))
                ? kind
                : Optional.empty();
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
