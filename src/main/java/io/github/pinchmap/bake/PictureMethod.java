package io.github.pinchmap.bake;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import java.util.Optional;

/** A method that bakes a picture at a size. */
public interface PictureMethod {
    /** What {@link Bake#bytes()} comes to at this size of the grid layer. */
    long bytes(Size size);

    /** How many of the largest sizes within a budget to try. How corners fall on the grid can matter by decibels. */
    default int sizesToTry() {
        return 1;
    }

    /** With no size given, the side of the square that is tried first. */
    default int usualSide() {
        return 256;
    }

    /** The signal's texels along one of the grid's. */
    default int signalScale() {
        return 1;
    }

    /** Whether the method can show all of this picture's colours. */
    default boolean suits(Artwork artwork) {
        return true;
    }

    /** Bakes with a grid layer of this size, margin included. The same arguments give the same bytes. */
    Bake bake(Artwork artwork, Size size, Job job);

    /** A bake that keeps the picture's own pixels, and so is nowhere worse, if the method has one. */
    default Optional<Bake> verbatim(Artwork artwork, Job job) {
        return Optional.empty();
    }

    /** A bake that draws each of the picture's pixels as a square, if the method has one. */
    default Optional<Bake> squares(Artwork artwork) {
        return Optional.empty();
    }
}
