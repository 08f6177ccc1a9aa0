package io.github.pinchmap.internal.maps;

import com.jme3.texture.Texture;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.binding.Placements;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.raster.Scalars;

/** Magnifies texels as a map's own texture does: with its wrap along each axis, and its filter. */
record FilteredTexels(Texels texels, Wrap across, Wrap down, boolean nearest) implements Decoder {
    static FilteredTexels like(ModelMap map, Texels texels) {
        Texture texture = map.texture();
        return new FilteredTexels(
                texels,
                Placements.wrap(texture, Texture.WrapAxis.S),
                Placements.wrap(texture, Texture.WrapAxis.T),
                texture.getMagFilter() == Texture.MagFilter.Nearest);
    }

    /** The wrap to fit texels with. Each axis still wraps in its own way when they are drawn. */
    Wrap wrap() {
        return across == Wrap.REPEAT && down == Wrap.REPEAT ? Wrap.REPEAT : Wrap.CLAMP;
    }

    @Override
    public void decode(float u, float v, float du, float dv, float[] rgba) {
        int width = texels.size().width();
        int height = texels.size().height();
        float x = nearest ? Scalars.floor(u * width) : u * width - 0.5f;
        float y = nearest ? Scalars.floor(v * height) : v * height - 0.5f;
        int column = Scalars.floor(x);
        int row = Scalars.floor(y);
        int channels = texels.channels();
        int left = channels * across.index(column, width);
        int right = channels * across.index(column + 1, width);
        int top = channels * width * down.index(row, height);
        int bottom = channels * width * down.index(row + 1, height);
        byte[] bytes = texels.bytes();
        for (int channel = 0; channel < channels; channel++) {
            float upper =
                    Scalars.mix(bytes[top + left + channel] & 0xFF, bytes[top + right + channel] & 0xFF, x - column);
            float lower = Scalars.mix(
                    bytes[bottom + left + channel] & 0xFF, bytes[bottom + right + channel] & 0xFF, x - column);
            rgba[channel] = Scalars.mix(upper, lower, y - row) * (1f / 255);
        }
        if (channels == 1) {
            rgba[1] = rgba[0];
            rgba[2] = rgba[0];
            rgba[3] = 1;
        }
    }
}
