package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Sampler;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Mipmaps;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.method.FreeForm;
import io.github.pinchmap.internal.sharpen.FreeTexels;
import io.github.pinchmap.internal.sharpen.Source;
import io.github.pinchmap.raster.Scalars;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a bake with a free pinchmap as FreePinch.glsllib does with exact fetches. */
public final class FreeDecoder implements Decoder {
    private final Wrap wrap;
    private final Grid grid;
    private final FreeForm form;
    private final Texels map;
    private final @Nullable Texels far;
    private final @Nullable Source pinch;
    private final Source top;
    /** Made only for a view from afar, since those of a large texture take long. */
    private volatile @Nullable List<Source> levels;

    /** Draws the texture itself. */
    public FreeDecoder(Bake bake) {
        this(bake, Layer.SIGNAL);
    }

    /** Draws it, or a map that follows it. */
    public FreeDecoder(Bake bake, Layer layer) {
        wrap = bake.layout().wrap();
        grid = Grid.ofSignal(bake);
        form = FreeForm.of(bake.layout()).orElse(FreeForm.SHARPENED);
        far = bake.images().get(Layer.FAR);
        map = bake.image(layer);
        top = filtered(map);
        pinch = bake.images().containsKey(Layer.PINCH) ? filtered(bake.image(Layer.PINCH)) : null;
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        read(
                grid.heldX(u) / grid.width(),
                grid.heldY(v) / grid.height(),
                grid.spanX(du) / grid.width(),
                grid.spanY(dv) / grid.height(),
                rgba);
    }

    /** The place and the pixel's size are in the UVs of the whole images. */
    private void read(float u, float v, float du, float dv, float[] rgba) {
        float[] shift = new float[2];
        if (pinch != null) {
            FreeTexels.shift(pinch, u, v, du, dv, shift);
            shift[0] *= fade(du * grid.width(), dv * grid.height()) / grid.width();
            shift[1] *= fade(dv * grid.height(), du * grid.width()) / grid.height();
        }
        float lod =
                Sampler.lod(Math.max(du * map.size().width(), dv * map.size().height()));
        if (lod == 0) {
            top.filter(u + shift[0], v + shift[1], rgba);
            return;
        }
        List<Source> mips = levels();
        int fine = Math.min((int) lod, mips.size() - 1);
        float[] coarse = new float[4];
        mips.get(fine).filter(u + shift[0], v + shift[1], rgba);
        mips.get(Math.min(fine + 1, mips.size() - 1)).filter(u + shift[0], v + shift[1], coarse);
        for (int channel = 0; channel < 4; channel++) {
            rgba[channel] = Scalars.mix(rgba[channel], coarse[channel], lod % 1);
        }
    }

    /** Of the shift along an axis, given the pixel's reach along that and along the other. */
    private float fade(float reach, float other) {
        return Scalars.clamp(form.lasting() - form.fading() * Math.max(reach, form.sideways() * other), 0, 1);
    }

    private List<Source> levels() {
        List<Source> made = levels;
        if (made == null) {
            synchronized (this) {
                made = levels == null
                        ? (far == null
                                        ? Mipmaps.generated(map).stream()
                                        : Stream.concat(Stream.of(map), Mipmaps.from(far).stream()))
                                .map(this::filtered)
                                .toList()
                        : levels;
                levels = made;
            }
        }
        return made;
    }

    private Source filtered(Texels texels) {
        return new Source(texels, wrap, wrap, false);
    }
}
