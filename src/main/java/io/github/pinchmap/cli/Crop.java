package io.github.pinchmap.cli;

import static io.github.pinchmap.internal.words.Refusals.require;

import com.jme3.scene.Mesh;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.internal.offscreen.Quads;
import java.util.Arrays;

/** A part of a picture, in fractions from its top left. */
record Crop(double left, double top, double width, double height) {
    static final Crop WHOLE = new Crop(0, 0, 1, 1);

    /** Less is finer than a UV's floats can tell apart. */
    private static final double LEAST_SIDE = 1e-6;

    /** Fractions such as 0.1 and 0.9 may add up to a little over 1. */
    private static final double ROUNDING = 1e-6;

    /** Reads X,Y,W,H, or throws {@link IllegalArgumentException}. */
    static Crop parse(String text) {
        String number = "\\s*" + OptionWords.DECIMAL + "([eE][-+]?\\d+)?\\s*";
        require(
                text.matches("(" + number + ",){3}" + number),
                "--crop: '" + text + "' is not four fractions X,Y,W,H such as 0.25,0.5,0.1,0.1");
        double[] values = Arrays.stream(text.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Crop crop = new Crop(values[0], values[1], values[2], values[3]);
        require(Math.min(crop.width, crop.height) >= LEAST_SIDE, "--crop: W and H must be at least 0.000001");
        require(
                Math.max(crop.left + crop.width, crop.top + crop.height) <= 1 + ROUNDING,
                "--crop: " + text + " reaches past the picture, whose sides are 1");
        return crop;
    }

    /** Draws this part as a whole. */
    Decoder of(Decoder decoder) {
        return (u, v, du, dv, rgba) -> decoder.decode(
                (float) (left + u * width),
                (float) (top + v * height),
                (float) (du * width),
                (float) (dv * height),
                rgba);
    }

    boolean holds(double u, double v) {
        return u >= left && u <= left + width && v >= top && v <= top + height;
    }

    /** Makes a stock quad show this part. */
    void showOn(Mesh quad) {
        Quads.show(quad, (float) left, (float) (1 - top - height), (float) (left + width), (float) (1 - top));
    }
}
