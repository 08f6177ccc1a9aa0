package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import java.util.ArrayList;
import java.util.List;

/** A rectangle of texels, which may reach past its texture's border. */
record Area(int left, int top, int width, int height) {
    /** Cuts a texture into nearly equal tiles, in reading order, whose sides are at most the one given. */
    static List<Area> tiles(Size size, int side) {
        int across = (size.width() + side - 1) / side;
        int down = (size.height() + side - 1) / side;
        List<Area> tiles = new ArrayList<>();
        for (int row = 0; row < down; row++) {
            int top = row * size.height() / down;
            for (int column = 0; column < across; column++) {
                int left = column * size.width() / across;
                tiles.add(new Area(
                        left,
                        top,
                        (column + 1) * size.width() / across - left,
                        (row + 1) * size.height() / down - top));
            }
        }
        return tiles;
    }

    int right() {
        return left + width;
    }

    int bottom() {
        return top + height;
    }

    int count() {
        return width * height;
    }

    Area grown(int margin) {
        return new Area(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
    }

    /** The texels of a grid of another size that lie over this area. */
    Area scaled(Size from, Size to) {
        int newLeft = left * to.width() / from.width();
        int newTop = top * to.height() / from.height();
        return new Area(
                newLeft,
                newTop,
                right() * to.width() / from.width() - newLeft,
                bottom() * to.height() / from.height() - newTop);
    }

    boolean holds(int x, int y) {
        return x >= left && x < right() && y >= top && y < bottom();
    }

    /** A texel's place in the reading order of this area. */
    int index(int x, int y) {
        return (y - top) * width + x - left;
    }
}
