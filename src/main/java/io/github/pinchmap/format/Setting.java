package io.github.pinchmap.format;

import java.util.List;

/** Numbers that a method needs beside its images. The descriptor key is the lower-case name, with dots. */
public enum Setting {
    /** The sRGB colour and straight alpha above the level layer's threshold. */
    FOREGROUND(4, 0, 1),
    /** The sRGB colour and straight alpha below the level layer's threshold. */
    BACKGROUND(4, 0, 1),
    /** The distance from a feature curve at which its effect ends, as a fraction of the texture's width. */
    CURVE_WIDTH(1, 0, 1),
    /** What the stretch layer's stored values span. */
    STRETCH_RANGE(4, -16, 16),
    /** The source's width over its height, which the cells have only roughly. Any bake may have it. */
    ASPECT(1, 1e-6f, 1e6f),
    /**
     * What a drawing is painted with: 1 for white alone, 2 for flat colours, 3 with gradients, 4 with pictures, 5 with
     * pictures of one colour or with colours that follow the material's foreground.
     */
    VECTOR_PAINTS(1, 1, 5),
    /**
     * Says that a pinchmap is a free one: 1 if its signal is the source's own pixels, 2 if that was shrunk, and 3 if
     * it was shrunk so far that it needs exact fetches.
     */
    FREE_PINCH(1, 1, 3);

    private final int count;
    private final float least;
    private final float most;

    Setting(int count, float least, float most) {
        this.count = count;
        this.least = least;
        this.most = most;
    }

    void check(List<Float> values) {
        if (values.size() != count || !values.stream().allMatch(value -> value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    Keys.of(this) + " must be " + count + " number(s) from " + least + " to " + most);
        }
    }
}
