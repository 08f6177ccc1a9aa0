package io.github.pinchmap.bake;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Scalars;

/**
 * A texel grid laid over a picture. Picture UVs run from 0 at the top left to 1 at the bottom right; in texel
 * coordinates, texel {@code i} spans {@code i..i+1}.
 */
public record Grid(Size size, Content content, Wrap wrap) {
    /** A grid that hides {@code margin} texels on each side when it is clamped, and none when it repeats. */
    public static Grid of(Size size, Wrap wrap, int margin) {
        int hidden = wrap == Wrap.CLAMP ? margin : 0;
        return new Grid(size, new Content(hidden, hidden, size.width() - 2 * hidden, size.height() - 2 * hidden), wrap);
    }

    /** The grid that a bake was made on. */
    public static Grid of(Bake bake) {
        return new Grid(bake.size(), bake.layout().content(), bake.layout().wrap());
    }

    /** That of a bake's signal. With no margin, the two need not have the same proportions. */
    public static Grid ofSignal(Bake bake) {
        Size signal = bake.image(Layer.SIGNAL).size();
        return bake.layout().content().equals(Content.whole(bake.size()))
                ? of(signal, bake.layout().wrap(), 0)
                : of(bake).finer(signal.width() / bake.size().width());
    }

    /** The texels in a row, margin included. */
    public int width() {
        return size.width();
    }

    /** The texels in a column, margin included. */
    public int height() {
        return size.height();
    }

    /** The number of texels. */
    public int count() {
        return size.width() * size.height();
    }

    /** Where texel (x, y), wrapped or clamped into the grid, lies in a row-major array. */
    public int index(int x, int y) {
        return wrap.index(y, size.height()) * size.width() + wrap.index(x, size.width());
    }

    /** Whether (x, y) is a texel of its own, as every one is when the grid repeats. */
    public boolean has(int x, int y) {
        return wrap == Wrap.REPEAT || (x >= 0 && y >= 0 && x < size.width() && y < size.height());
    }

    /** Whether texel (x, y) shows part of the picture. */
    public boolean shows(int x, int y) {
        return wrap == Wrap.REPEAT
                || (x >= content.x()
                        && y >= content.y()
                        && x < content.x() + content.width()
                        && y < content.y() + content.height());
    }

    /** The same grid with each texel split into {@code factor} by {@code factor}. */
    public Grid finer(int factor) {
        return new Grid(
                new Size(size.width() * factor, size.height() * factor),
                new Content(
                        content.x() * factor,
                        content.y() * factor,
                        content.width() * factor,
                        content.height() * factor),
                wrap);
    }

    /** The texel coordinate of a picture U. */
    public float texelX(float u) {
        return content.x() + u * content.width();
    }

    /** The texel coordinate of a picture V. */
    public float texelY(float v) {
        return content.y() + v * content.height();
    }

    /** The texel coordinate at which a shader reads a picture U. */
    public float heldX(float u) {
        return texelX(held(u));
    }

    /** The same for a picture V. */
    public float heldY(float v) {
        return texelY(held(v));
    }

    /** The texels across a pixel that is {@code du} of the picture wide. */
    public float spanX(float du) {
        return du * content.width();
    }

    /** The texels down a pixel that is {@code dv} of the picture high. */
    public float spanY(float dv) {
        return dv * content.height();
    }

    /** The picture U of a texel coordinate; outside 0..1 in the margin. */
    float u(float texelX) {
        return (texelX - content.x()) / content.width();
    }

    /** The picture V of a texel coordinate; outside 0..1 in the margin. */
    float v(float texelY) {
        return (texelY - content.y()) / content.height();
    }

    private float held(float coordinate) {
        return wrap == Wrap.REPEAT ? coordinate : Scalars.clamp(coordinate, 0, 1);
    }
}
