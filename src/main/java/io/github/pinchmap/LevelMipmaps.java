package io.github.pinchmap;

import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.format.Mipmaps;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A bi-level texture as one image: its level layer on top, and its far layer's true coverage in the mip levels. */
final class LevelMipmaps {
    private LevelMipmaps() {}

    static Image of(Texels level, Texels far) {
        List<Texels> mips = new ArrayList<>(List.of(level));
        mips.addAll(Mipmaps.from(far));
        int[] lengths = mips.stream().mapToInt(mip -> mip.bytes().length).toArray();
        ByteBuffer bytes = BufferUtils.createByteBuffer(Arrays.stream(lengths).sum());
        mips.forEach(mip -> bytes.put(mip.bytes()));
        Size size = level.size();
        return new Image(
                Image.Format.Luminance8, size.width(), size.height(), bytes.flip(), lengths, ColorSpace.Linear);
    }
}
