package io.github.pinchmap.format;

import java.util.ArrayList;
import java.util.List;

/** Mip levels as drivers make them: each a bilinear reduction of the last, which is a box where a side is even. */
public final class Mipmaps {
    private Mipmaps() {}

    /** The size of the next mip level. */
    public static Size halved(Size size) {
        return new Size(Math.max(1, size.width() / 2), Math.max(1, size.height() / 2));
    }

    /** The image itself, then every level below it down to one texel. */
    public static List<Texels> from(Texels top) {
        List<Texels> levels = new ArrayList<>(List.of(top));
        Texels level = top;
        while (level.size().area() > 1) {
            level = reduced(level);
            levels.add(level);
        }
        return levels;
    }

    private static Texels reduced(Texels fine) {
        Size from = fine.size();
        Size to = halved(from);
        Texels half = new Texels(to, fine.channels());
        for (int y = 0; y < to.height(); y++) {
            float row = (y + 0.5f) * from.height() / to.height() - 0.5f;
            for (int x = 0; x < to.width(); x++) {
                float column = (x + 0.5f) * from.width() / to.width() - 0.5f;
                for (int channel = 0; channel < fine.channels(); channel++) {
                    half.set(x, y, channel, Math.round(bilinear(fine, column, row, channel)));
                }
            }
        }
        return half;
    }

    private static float bilinear(Texels texels, float column, float row, int channel) {
        float sum = 0;
        for (int tap = 0; tap < 4; tap++) {
            int left = (int) column + (tap & 1);
            int top = (int) row + (tap >> 1);
            float weight = (1 - Math.abs(column - left)) * (1 - Math.abs(row - top));
            sum += weight > 0 ? weight * texels.get(left, top, channel) : 0;
        }
        return sum;
    }
}
