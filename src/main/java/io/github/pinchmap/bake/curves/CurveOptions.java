package io.github.pinchmap.bake.curves;

import io.github.pinchmap.format.CurveProfile;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Curves;
import io.github.pinchmap.raster.Picture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to bake feature curves. Immutable; a bad value gets an {@link IllegalArgumentException} at once. */
public final class CurveOptions {
    private static final long PROFILE_BYTES = 4 * CurveProfile.SIZE.area();
    private static final long LEAST_CURVE_BYTES = curveBytes(new Size(Layout.MIN_SIDE, Layout.MIN_SIDE));

    private @Nullable Size size;
    private int longerSide = 128;
    private long maxBytes = Long.MAX_VALUE;
    private Wrap wrap = Wrap.CLAMP;
    private float width = 0.02f;
    private CurveProfile profile = CurveProfile.GROOVE;
    private @Nullable Picture base;
    private boolean straight;

    private CurveOptions() {}

    /** 128 texels on the longer side, clamped, a groove of width 0.02 on a flat base, curved segments. */
    public static CurveOptions defaults() {
        return new CurveOptions();
    }

    /** Exactly this many texels, from 4 to 2,048 a side. The canvas is stretched to fit. */
    public CurveOptions withSize(Size texels) {
        requireSide(texels.width());
        requireSide(texels.height());
        return sized(texels, 0, Long.MAX_VALUE);
    }

    /** From 4 to 2,048 texels on the canvas's longer side, and the other in proportion. */
    public CurveOptions withLongerSide(int texels) {
        requireSide(texels);
        return sized(null, texels, Long.MAX_VALUE);
    }

    /** The largest bake in the canvas's proportions whose images all fit these bytes. A base map shrinks to half. */
    public CurveOptions withMaxBytes(long bytes) {
        long least = PROFILE_BYTES + 2 * LEAST_CURVE_BYTES;
        if (bytes < least) {
            throw new IllegalArgumentException("feature curves need at least " + least + " bytes, not " + bytes);
        }
        return sized(null, Layout.MAX_SIDE, bytes);
    }

    /** What lies outside the canvas. A repeating bake cuts the curves at the canvas's border and tiles the rest. */
    public CurveOptions withWrap(Wrap outside) {
        return changed(copy -> copy.wrap = outside);
    }

    /** The distance from a curve at which its effect ends, as a fraction of the texture's width: above 0, up to 1. */
    public CurveOptions withWidth(float fraction) {
        if (!(fraction > 0 && fraction <= 1)) {
            throw new IllegalArgumentException("the width is a fraction of the texture's width, above 0 and up to 1,"
                    + " such as 0.02; not " + fraction);
        }
        return changed(copy -> copy.width = fraction);
    }

    /** The curves' cross-section. */
    public CurveOptions withProfile(CurveProfile crossSection) {
        return changed(copy -> copy.profile = crossSection);
    }

    /** The green-up normal map to show between the curves. It is not copied, and its alpha is ignored. */
    public CurveOptions withBase(Picture normalMap) {
        return changed(copy -> copy.base = normalMap);
    }

    /** Turns curves into short lines and makes a coarser far map, which is fast enough for every frame. */
    public CurveOptions withStraightSegments() {
        return changed(copy -> copy.straight = true);
    }

    /** The size in texels for some curves. */
    Size size(Curves curves) {
        if (size != null) {
            return size;
        }
        long room = room();

        for (int side = longerSide; ; side--) {
            Size fitted = Sizes.grid(curves.width(), curves.height(), side);
            if (curveBytes(fitted) + 4 * farSize(fitted).area() <= room) {
                return fitted;
            }
        }
    }

    /** The far map takes no more bytes than the curves, and at most a third of what a budget leaves for the two. */
    Size farSize(Size grid) {
        return FarMap.size(
                grid, width, straight, Math.min(curveBytes(grid), Math.min(room() / 3, room() - LEAST_CURVE_BYTES)));
    }

    /** The bytes left for the curves and their far map. */
    private long room() {
        Size baseSize = baseSize();
        return maxBytes - PROFILE_BYTES - (baseSize == null ? 0 : 4 * baseSize.area());
    }

    /** The size at which the base map is stored, if there is one. */
    @Nullable
    Size baseSize() {
        if (base == null) {
            return null;
        }
        Size fitted = Sizes.of(base);
        while (Sizes.longerSide(fitted) > Layout.MAX_SIDE
                || 4 * fitted.area() > (maxBytes - PROFILE_BYTES) / 2 - FarMap.LEAST_BYTES) {
            fitted = new Size((fitted.width() + 1) / 2, (fitted.height() + 1) / 2);
        }
        return fitted;
    }

    @Nullable
    Picture base() {
        return base;
    }

    Wrap wrap() {
        return wrap;
    }

    float width() {
        return width;
    }

    CurveProfile profile() {
        return profile;
    }

    boolean isStraight() {
        return straight;
    }

    private CurveOptions sized(@Nullable Size exact, int side, long bytes) {
        return changed(copy -> {
            copy.size = exact;
            copy.longerSide = side;
            copy.maxBytes = bytes;
        });
    }

    private CurveOptions changed(Consumer<CurveOptions> change) {
        CurveOptions copy = new CurveOptions();
        copy.size = size;
        copy.longerSide = longerSide;
        copy.maxBytes = maxBytes;
        copy.wrap = wrap;
        copy.width = width;
        copy.profile = profile;
        copy.base = base;
        copy.straight = straight;
        change.accept(copy);
        return copy;
    }

    private static long curveBytes(Size size) {
        return CurveImage.BYTES_PER_CORNER * (size.width() + 1L) * (size.height() + 1);
    }

    private static void requireSide(int side) {
        if (side < Layout.MIN_SIDE || side > Layout.MAX_SIDE) {
            throw new IllegalArgumentException(
                    "a side must be from " + Layout.MIN_SIDE + " to " + Layout.MAX_SIDE + " texels, not " + side);
        }
    }
}
