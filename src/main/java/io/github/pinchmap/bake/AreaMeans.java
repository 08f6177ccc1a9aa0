package io.github.pinchmap.bake;

import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;

/** A picture as an ordinary texture: each texel is the mean of its area, with colour bled under transparency. */
public final class AreaMeans {
    private AreaMeans() {}

    /** The texels of a grid. Those in its margin repeat the picture's border. */
    public static Texels of(Picture picture, Grid grid) {
        Content content = grid.content();
        Picture means = Resampling.box(picture, content.width(), content.height());
        float[] colours = new float[3 * grid.count()];
        float[] alphas = new float[grid.count()];
        float[] rgba = new float[4];
        for (int texel = 0; texel < alphas.length; texel++) {
            means.get(
                    Wrap.CLAMP.index(texel % grid.width() - content.x(), content.width()),
                    Wrap.CLAMP.index(texel / grid.width() - content.y(), content.height()),
                    rgba);
            System.arraycopy(rgba, 0, colours, 3 * texel, 3);
            alphas[texel] = rgba[3];
        }
        return SignalFit.texels(grid, colours, alphas.clone(), alphas);
    }
}
