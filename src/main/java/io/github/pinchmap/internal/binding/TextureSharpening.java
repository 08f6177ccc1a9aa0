package io.github.pinchmap.internal.binding;

import static io.github.pinchmap.internal.words.Refusals.require;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.method.Placement;
import io.github.pinchmap.internal.sharpen.FreeTexels;
import io.github.pinchmap.internal.sharpen.Islands;
import io.github.pinchmap.internal.sharpen.Sharpener;
import io.github.pinchmap.internal.sharpen.Source;
import io.github.pinchmap.internal.texture.EngineImages;
import io.github.pinchmap.internal.texture.TextureFiles;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/** Fits a pinchmap to a texture that a game has loaded. */
public final class TextureSharpening {
    /** All of a texture that its fit depends on. A game may paint on an image, so its identity would not do. */
    record Contents(long checksum, Size size, Wrap alongU, Wrap alongV, boolean isBlended, boolean isFlipped) {}

    private record Fit(Contents contents, long islands, long maxBytes) {}

    /** The fits that some material still holds; empty where a texture had nothing to gain. */
    private static final Map<Fit, Optional<WeakReference<Image>>> FITTED = new ConcurrentHashMap<>();

    private TextureSharpening() {}

    /** See {@link Pinchmaps#sharpen(Texture, Kind)}. */
    public static BakeParts of(Texture texture, Kind kind) {
        if (!(texture instanceof Texture2D flat) || !hasPixels(texture)) {
            throw new IllegalArgumentException(title(texture) + ": it is not a 2D texture with pixels in memory");
        }
        Placement own = new Placement(
                KeptTextures.isFlipped(flat),
                Placements.wrap(flat, Texture.WrapAxis.S),
                Placements.wrap(flat, Texture.WrapAxis.T));
        Map<Layer, Texture2D> textures = new EnumMap<>(Layer.class);
        textures.put(Layer.SIGNAL, (Texture2D) flat.clone());
        pinchMap(flat, contents(flat, kind == Kind.COLOR), Islands.NONE, Long.MAX_VALUE, fraction -> {})
                .ifPresent(pinch -> textures.put(Layer.PINCH, pinch));
        return BakeParts.sharpened(layout(flat, kind), textures, own, own.flipY());
    }

    /** A texture that a game renders into has none. */
    static boolean hasPixels(Texture texture) {
        Image image = texture.getImage();
        return image != null && !image.getData().isEmpty() && image.getData(0) != null;
    }

    static Layout layout(Texture texture, Kind kind) {
        Wrap wrap = Placements.wrap(texture, Texture.WrapAxis.S);
        return new Layout(
                Method.SHARPENED,
                kind,
                wrap == Placements.wrap(texture, Texture.WrapAxis.T) ? wrap : Wrap.CLAMP,
                Content.whole(KeptTextures.size(texture.getImage())));
    }

    /**
     * What tells a texture from those that need another pinchmap.
     *
     * @throws IllegalArgumentException that names the texture, if it is damaged, too large or of an unknown format
     */
    static Contents contents(Texture2D texture, boolean isBlended) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the sharpening was interrupted");
        }
        check(texture);
        Source source = source(texture, false, isBlended);
        return new Contents(
                checksum(source.texels()),
                source.texels().size(),
                source.alongU(),
                source.alongV(),
                isBlended,
                KeptTextures.isFlipped(texture));
    }

    /** A pinchmap that lies as the texture's image does, unless it has nothing to gain. */
    static Optional<Texture2D> pinchMap(
            Texture2D texture, Contents contents, Islands islands, long maxBytes, DoubleConsumer progress) {
        if (texture.getMagFilter() == Texture.MagFilter.Nearest) {
            return Optional.empty();
        }
        boolean isFlipped = contents.isFlipped;
        Fit key = new Fit(contents, islands.checksum(), maxBytes);
        Optional<WeakReference<Image>> earlier = FITTED.get(key);
        if (earlier != null && !earlier.isPresent()) {
            return Optional.empty();
        }
        Image image = earlier == null ? null : earlier.get().get();
        if (image == null) {
            image = Sharpener.sharpen(source(texture, isFlipped, contents.isBlended), islands, maxBytes, progress)
                    .pinch()
                    .map(pinch -> isFlipped ? FreeTexels.upsideDown(pinch) : pinch)
                    .map(pinch -> LayerTextures.image(List.of(pinch), ColorSpace.Linear))
                    .orElse(null);
            FITTED.values().removeIf(fit -> fit.isPresent() && fit.get().get() == null);
            FITTED.put(key, Optional.ofNullable(image).map(WeakReference::new));
        }
        return Optional.ofNullable(image).map(pinch -> lyingAs(texture, pinch));
    }

    /** A pinchmap that moves nothing, for a shader that expects one. */
    public static Texture2D idlePinchMap(Texture signal) {
        return lyingAs(signal, LayerTextures.image(List.of(FreeTexels.idle(new Size(1, 1))), ColorSpace.Linear));
    }

    static Source source(Texture texture, boolean lastRowFirst, boolean isBlended) {
        return new Source(
                KeptTextures.texels(texture.getImage(), lastRowFirst),
                Placements.wrap(texture, Texture.WrapAxis.S),
                Placements.wrap(texture, Texture.WrapAxis.T),
                isBlended);
    }

    static void check(Texture texture) {
        Image image = texture.getImage();
        try {
            TextureFiles.checkSize(image.getWidth(), image.getHeight());
        } catch (IOException refusal) {
            throw new IllegalArgumentException(title(texture) + ": " + refusal.getMessage(), refusal);
        }
        require(
                EngineImages.canRead(image.getFormat()),
                title(texture) + ": " + TextureFiles.formatRefusal(image.getFormat()));
        require(
                image.getData(0).capacity() >= EngineImages.length(image),
                title(texture) + ": it is damaged, since its image has "
                        + image.getData(0).capacity() + " bytes, and its size and format need "
                        + EngineImages.length(image));
    }

    private static Texture2D lyingAs(Texture signal, Image pinch) {
        Texture2D texture = new Texture2D(pinch);
        texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
        texture.setAnisotropicFilter(1);
        for (Texture.WrapAxis axis : List.of(Texture.WrapAxis.S, Texture.WrapAxis.T)) {
            boolean repeats = Placements.wrap(signal, axis) == Wrap.REPEAT;
            texture.setWrap(axis, repeats ? Texture.WrapMode.Repeat : Texture.WrapMode.EdgeClamp);
        }
        return texture;
    }

    private static long checksum(Texels texels) {
        long sum = 0;
        for (Checksum half : List.of(new CRC32(), new Adler32())) {
            half.update(texels.bytes(), 0, texels.bytes().length);
            sum = sum << Integer.SIZE | half.getValue();
        }
        return sum;
    }

    private static String title(Texture texture) {
        return texture.getName() != null ? texture.getName() : "the texture " + texture;
    }
}
