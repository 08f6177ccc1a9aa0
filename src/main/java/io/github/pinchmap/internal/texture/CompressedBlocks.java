package io.github.pinchmap.internal.texture;

import com.jme3.texture.Image;
import io.github.pinchmap.raster.Scalars;
import java.nio.ByteBuffer;
import java.util.Set;

/** Decodes the block formats of DDS files, BC1 to BC5, as the Khronos Data Format Specification lays them out. */
final class CompressedBlocks {
    static final Set<Image.Format> FORMATS = Set.of(
            Image.Format.DXT1,
            Image.Format.DXT1A,
            Image.Format.DXT3,
            Image.Format.DXT5,
            Image.Format.RGTC1,
            Image.Format.RGTC2);

    private CompressedBlocks() {}

    static void decode(Image image, ByteBuffer data, byte[] texels) {
        Image.Format format = image.getFormat();
        int[] rgba = new int[4];
        for (int top = 0; top < image.getHeight(); top += 4) {
            for (int left = 0; left < image.getWidth(); left += 4) {
                long first = data.getLong();
                long last = format.getBitsPerPixel() == 8 ? data.getLong() : first;
                for (int y = top; y < Math.min(top + 4, image.getHeight()); y++) {
                    for (int x = left; x < Math.min(left + 4, image.getWidth()); x++) {
                        texel(format, first, last, 4 * (y - top) + x - left, rgba);
                        for (int channel = 0; channel < 4; channel++) {
                            texels[4 * (y * image.getWidth() + x) + channel] = (byte) rgba[channel];
                        }
                    }
                }
            }
        }
    }

    private static void texel(Image.Format format, long first, long last, int place, int[] rgba) {
        if (format == Image.Format.RGTC1 || format == Image.Format.RGTC2) {
            rgba[0] = ramp(first, place);
            rgba[1] = format == Image.Format.RGTC2 ? ramp(last, place) : 0;
            rgba[2] = 0;
            rgba[3] = 255;
            return;
        }
        boolean isClear = colour(last, place, format.getBitsPerPixel() == 4, rgba);
        rgba[3] = switch (format) {
            case DXT3 -> 17 * bits(first, 4 * place, 4);
            case DXT5 -> ramp(first, place);
            default -> isClear && format == Image.Format.DXT1A ? 0 : 255;
        };
    }

    /** Fills in the colour, and tells whether the texel is BC1's transparent black. */
    private static boolean colour(long block, int place, boolean mayBeClear, int[] rgba) {
        int index = bits(block, 32 + 2 * place, 2);
        boolean hasThree = mayBeClear && bits(block, 0, 16) <= bits(block, 16, 16);
        float share = index < 2 ? index : hasThree ? 0.5f : (index - 1) / 3f;
        boolean isClear = hasThree && index == 3;
        for (int channel = 0; channel < 3; channel++) {
            int width = channel == 1 ? 6 : 5;
            int start = channel == 0 ? 11 : channel == 1 ? 5 : 0;
            float value = Scalars.mix(bits(block, start, width), bits(block, 16 + start, width), share);
            rgba[channel] = isClear ? 0 : Math.round(255 * value / ((1 << width) - 1));
        }
        return isClear;
    }

    private static int ramp(long block, int place) {
        int from = bits(block, 0, 8);
        int to = bits(block, 8, 8);
        int index = bits(block, 16 + 3 * place, 3);
        if (from <= to && index >= 6) {
            return index == 6 ? 0 : 255;
        }
        return Math.round(Scalars.mix(from, to, index < 2 ? index : (index - 1) / (from > to ? 7f : 5f)));
    }

    private static int bits(long block, int start, int count) {
        return (int) (block >>> start) & ((1 << count) - 1);
    }
}
