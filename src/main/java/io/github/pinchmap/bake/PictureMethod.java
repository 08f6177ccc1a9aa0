package io.github.pinchmap.bake;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;

/** A method that bakes a picture at a size. */
public interface PictureMethod {
    /** What {@link Bake#bytes()} comes to at this size of the grid layer. */
    long bytes(Size size);

    /** How many of the largest sizes within a budget to try. How corners fall on the grid can matter by decibels. */
    default int sizesToTry() {
        return 1;
    }

    /** Bakes with a grid layer of this size, margin included. The same arguments give the same bytes. */
    Bake bake(Artwork artwork, Size size, Job job);
}
