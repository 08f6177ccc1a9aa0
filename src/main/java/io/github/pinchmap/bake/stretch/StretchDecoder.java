package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Mirroring;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Scalars;
import java.util.List;

/** Draws another decoder's picture as it lies on a stretched surface, over the surface's UVs from 0 to 1. */
public final class StretchDecoder implements Decoder {
    private final StretchInverse inverse;
    private final Decoder picture;
    private final Decoder stretched;

    /**
     * Stretches a picture by the bake's stretch map; 1 is the rest length.
     *
     * @throws IllegalArgumentException if the bake has no stretch map, or a stretch is not positive and finite
     */
    public StretchDecoder(Bake bake, Decoder picture, float stretchU, float stretchV) {
        if (!(stretchU > 0 && stretchV > 0 && Float.isFinite(stretchU) && Float.isFinite(stretchV))) {
            throw new IllegalArgumentException(
                    "a stretch must be positive and finite, not " + stretchU + "x" + stretchV);
        }
        this.inverse = new StretchInverse(
                bake.image(Layer.STRETCH), Mirroring.ofImages(bake.layout().wrap()), range(bake), stretchU, stretchV);
        this.picture = picture;
        this.stretched =
                bake.layout().wrap() == Wrap.MIRROR ? Mirroring.folding(this::decodeUnfolded) : this::decodeUnfolded;
    }

    /** The stretch along U and V below which the elastic parts have no more to give, and rigid parts shrink too. */
    public static float[] leastStretch(Bake bake) {
        List<Float> range = range(bake);
        return new float[] {range.get(2), range.get(3)};
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        stretched.decode(u, v, du, dv, rgba);
    }

    private void decodeUnfolded(float u, float v, float du, float dv, float[] rgba) {
        // Like a GPU, this takes the footprint from the neighbouring pixels' UVs.
        float[] here = inverse.uv(u, v, du, dv);
        float[] right = inverse.uv(u + du, v, du, dv);
        float[] below = inverse.uv(u, v + dv, du, dv);
        float across = Scalars.length(right[0] - here[0], right[1] - here[1]);
        float down = Scalars.length(below[0] - here[0], below[1] - here[1]);
        picture.decode(here[0], here[1], across, down, rgba);
    }

    static List<Float> range(Bake bake) {
        return bake.layout().settings().getOrDefault(Setting.STRETCH_RANGE, List.of(0f, 0f, 0f, 0f));
    }
}
