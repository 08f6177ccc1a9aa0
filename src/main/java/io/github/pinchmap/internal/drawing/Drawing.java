package io.github.pinchmap.internal.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page of filled outlines. All coordinates are the page's, from its top left with y down, and may lie outside it.
 *
 * @param items from the bottom up
 * @param approximations what is not drawn exactly, each named for a user: painted from pixels, or left out
 */
public record Drawing(double width, double height, List<Item> items, List<String> approximations) {
    /** The most curves that a drawing may have, once its strokes are outlined. */
    public static final int MAX_CURVES = 200_000;

    /** The most stops that the vector method takes in a gradient. */
    public static final int MAX_STOPS = 0xFFFF;

    /** The warning for a themed colour that had to be fixed. */
    public static final String THEME_LOST =
            "where currentColor is blurred or blended with another colour, it does not follow the"
                    + " material's Foreground";

    /** Something drawn. */
    public sealed interface Item {}

    /** A painted outline. Strokes, markers and text have all become these. */
    public record Fill(Outline outline, Paint paint) implements Item {}

    /**
     * Items that are blended with each other first, and then with what lies below.
     *
     * @param clip if given, the group shows only where these cover the page, whatever their paint and opacity
     */
    public record Group(
            List<Item> items, float opacity, @Nullable List<Item> clip) implements Item {}

    /**
     * Items that are blended with each other, and then mixed with all that lies before them in the same list. Outside
     * their outlines the mixer must change nothing.
     */
    public record Mixed(List<Item> items, Mixer mixer) implements Item {}
}
