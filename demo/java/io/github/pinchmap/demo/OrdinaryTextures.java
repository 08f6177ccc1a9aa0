package io.github.pinchmap.demo;

import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.raster.Picture;
import java.nio.ByteBuffer;

/** The ordinary RGBA textures that bakes are shown against. */
final class OrdinaryTextures {
    private OrdinaryTextures() {}

    /** The size that comes nearest to so many bytes, in given proportions. */
    static Size size(long bytes, double aspect) {
        double height = Math.sqrt(bytes / 4.0 / aspect);
        return new Size((int) Math.round(height * aspect), (int) Math.round(height));
    }

    /** For a bake that has no source picture: what it shows, averaged down to its own bytes. */
    static Texture of(Bake bake, double aspect) {
        Size size = size(bake.bytes(), aspect);
        Picture picture = Baker.decoder(bake).render(size);
        ColorSpace space = bake.layout().kind() == Kind.COLOR ? ColorSpace.sRGB : ColorSpace.Linear;
        Picture flipped = Picture.painted(size.width(), size.height(), (x, y, rgba) -> {
            picture.get(x, size.height() - 1 - y, rgba);
            // What is clear takes a neighbour's colour, as an artist's tool would give it, so that filtering leaves no
            // fringe.
            for (int around = 0; around < 9 && rgba[3] == 0; around++) {
                int column = Wrap.CLAMP.index(x + around % 3 - 1, size.width());
                int row = Wrap.CLAMP.index(size.height() - 2 - y + around / 3, size.height());
                for (int channel = 0; channel < 3 && picture.get(column, row, 3) > 0; channel++) {
                    rgba[channel] = picture.get(column, row, channel);
                }
            }
        });
        ByteBuffer bytes =
                BufferUtils.createByteBuffer(Conversions.texels(flipped).bytes());
        Texture texture = new Texture2D(new Image(Image.Format.RGBA8, size.width(), size.height(), bytes, space));
        texture.setMinFilter(Texture.MinFilter.Trilinear);
        return texture;
    }
}
