package io.github.pinchmap;

import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A bi-level texture as one image: its level layer on top, and its far layer's true coverage in the mip levels. */
final class LevelMipmaps {
    private LevelMipmaps() {}

    static Image of(Texels level, Texels far) {
        List<Texels> mips = new ArrayList<>(List.of(level, far));
        while (mips.get(mips.size() - 1).size().area() > 1) {
            mips.add(halved(mips.get(mips.size() - 1)));
        }
        int[] lengths = mips.stream().mapToInt(mip -> mip.bytes().length).toArray();
        ByteBuffer bytes = BufferUtils.createByteBuffer(
                mips.stream().mapToInt(mip -> mip.bytes().length).sum());
        mips.forEach(mip -> bytes.put(mip.bytes()));
        Size size = level.size();
        return new Image(
                Image.Format.Luminance8, size.width(), size.height(), bytes.flip(), lengths, ColorSpace.Linear);
    }

    /** A bilinear reduction, as drivers make it for a .j3m's far map: a box where a side is even. */
    private static Texels halved(Texels fine) {
        Size from = fine.size();
        Texels half = new Texels(from.halved(), 1);
        for (int y = 0; y < half.size().height(); y++) {
            for (int x = 0; x < half.size().width(); x++) {
                float column = (x + 0.5f) * from.width() / half.size().width() - 0.5f;
                float row = (y + 0.5f) * from.height() / half.size().height() - 0.5f;
                float sum = 0;
                for (int tap = 0; tap < 4; tap++) {
                    int left = (int) column + (tap & 1);
                    int top = (int) row + (tap >> 1);
                    float weight = (1 - Math.abs(column - left)) * (1 - Math.abs(row - top));
                    sum += weight > 0 ? weight * fine.get(left, top, 0) : 0;
                }
                half.set(x, y, 0, Math.round(sum));
            }
        }
        return half;
    }
}
