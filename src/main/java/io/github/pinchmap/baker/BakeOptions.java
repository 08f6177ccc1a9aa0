package io.github.pinchmap.baker;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.bake.Mask;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.method.Input;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Picture;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to bake a picture. Immutable: each {@code with} method checks its argument and returns a changed copy. */
public final class BakeOptions {
    /** Null for the method that measures best. */
    @Nullable
    Method method = Methods.DEFAULT;

    Kind kind = Kind.COLOR;
    Wrap wrap = Wrap.CLAMP;
    Mask mask = Mask.AUTO;

    @Nullable
    Size size;

    /** 0 for no budget. */
    long maxBytes;

    int signalScale = 1;
    boolean singleFetch;

    /** 0 where the source is no height map. */
    float heightDepth;

    boolean greenFlipped;

    boolean isDrawing;
    Map<MapRole, Picture> maps = Map.of();

    private BakeOptions() {}

    /** A clamped colour pinchmap, with its edges and its size found from the picture. */
    public static BakeOptions defaults() {
        return new BakeOptions();
    }

    /** Any method that is baked from a picture, and not from paths. */
    public BakeOptions withMethod(Method method) {
        require(MethodDescription.of(method).input() != Input.TEXTURE, "a texture is sharpened by Pinchmaps.sharpen");
        require(
                MethodDescription.of(method).input() == Input.PICTURE,
                "feature curves are baked from paths, with CurveBaker");
        return changed(copy -> copy.method = method);
    }

    /** Tries each method that suits the picture, at the size or within the budget, and keeps the closest. */
    public BakeOptions withAutoMethod() {
        return changed(copy -> copy.method = null);
    }

    /** Whether the picture holds colours, normals or data. */
    public BakeOptions withKind(Kind kind) {
        return changed(copy -> copy.kind = kind);
    }

    /** Whether the picture tiles, or mirrors. */
    public BakeOptions withWrap(Wrap wrap) {
        return changed(copy -> copy.wrap = wrap);
    }

    /** Where the sharp edges come from. */
    public BakeOptions withMask(Mask mask) {
        return changed(copy -> copy.mask = mask);
    }

    /** The size in texels, hidden margin included, from 4 to 2,048 a side. It replaces a byte budget. */
    public BakeOptions withSize(Size size) {
        require(
                Sizes.suitsGrid(size),
                "a bake's sides must be from " + Layout.MIN_SIDE + " to " + Layout.MAX_SIDE + ", not " + size);
        return changed(copy -> {
            copy.size = size;
            copy.maxBytes = 0;
        });
    }

    /** The most texture memory to use, not counting lower mip levels. It replaces a size. */
    public BakeOptions withMaxBytes(long maxBytes) {
        require(maxBytes > 0, "the byte budget must be positive, not " + maxBytes);
        return changed(copy -> {
            copy.size = null;
            copy.maxBytes = maxBytes;
        });
    }

    /** Makes a pinchmap's signal texture 1, 2, 4 or 8 times finer than the pinchmap, for detail between edges. */
    public BakeOptions withSignalScale(int scale) {
        require(Integer.bitCount(scale) == 1 && scale > 0 && scale <= 8, "the signal scale must be 1, 2, 4 or 8");
        return changed(copy -> copy.signalScale = scale);
    }

    /** Keeps a pinchmap to what a material's {@code SingleFetch} can draw, at the price of more blur at junctions. */
    public BakeOptions withSingleFetch() {
        return changed(copy -> copy.singleFetch = true);
    }

    /**
     * Takes the picture as a height map, and bakes its normals, green up.
     *
     * @param depth how far white stands above black, as a fraction of the picture's width
     */
    public BakeOptions withHeightSource(float depth) {
        require(depth > 0 && Float.isFinite(depth), "the height's depth must be positive, not " + depth);
        return changed(copy -> {
            copy.heightDepth = depth;
            copy.kind = Kind.NORMAL;
        });
    }

    /** Inverts the green of normals, which turns one convention into the other. */
    public BakeOptions withGreenFlipped() {
        return changed(copy -> copy.greenFlipped = true);
    }

    /**
     * Says that the picture was drawn from shapes, and has no pixels of its own to keep. With no size given, its bake
     * then stays small even where that costs a few tips and junctions.
     */
    public BakeOptions withDrawnSource() {
        return changed(copy -> copy.isDrawing = true);
    }

    BakeOptions withMaps(Map<MapRole, Picture> further) {
        return changed(copy -> copy.maps = further);
    }

    boolean isUnasked() {
        return size == null && maxBytes == 0;
    }

    /** What a method's bake takes at a size, with the further maps. */
    long bytes(PictureMethod baker, Size grid) {
        long texels = grid.area() * baker.signalScale() * baker.signalScale();
        return baker.bytes(grid) + texels * FurtherMaps.bytesPerTexel(maps.keySet());
    }

    private BakeOptions changed(Consumer<BakeOptions> change) {
        BakeOptions copy = new BakeOptions();
        copy.method = method;
        copy.kind = kind;
        copy.wrap = wrap;
        copy.mask = mask;
        copy.size = size;
        copy.maxBytes = maxBytes;
        copy.signalScale = signalScale;
        copy.singleFetch = singleFetch;
        copy.heightDepth = heightDepth;
        copy.greenFlipped = greenFlipped;
        copy.isDrawing = isDrawing;
        copy.maps = maps;
        change.accept(copy);
        return copy;
    }
}
