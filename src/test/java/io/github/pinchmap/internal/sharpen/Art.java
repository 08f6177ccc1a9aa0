package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** Small textures whose edges are known exactly. Places are in texels, from the top left corner. */
final class Art {
    static final int SIDE = 64;
    static final double SLOPE = Math.tan(Math.toRadians(3));
    /** Each is the signed distance from an edge, positive on its bright side. */
    static final DoubleBinaryOperator DISC = (x, y) -> 20.3 - Math.hypot(x - 31.7, y - 32.4);

    static final DoubleBinaryOperator LINE = (x, y) -> (y - 30.2 - SLOPE * x) * Math.cos(Math.atan(SLOPE));

    private Art() {}

    /** White on black, with so many samples along each side of a texel. */
    static Texels drawn(DoubleBinaryOperator shape, int side, int samples) {
        return grey(side, (x, y) -> {
            double sum = 0;
            for (int sample = 0; sample < samples * samples; sample++) {
                double inX = (sample % samples + 0.5) / samples;
                double inY = (sample / samples + 0.5) / samples;
                sum += shape.applyAsDouble(x + inX, y + inY) > 0 ? 1 : 0;
            }
            return sum / (samples * samples);
        });
    }

    static Texels drawn(DoubleBinaryOperator shape) {
        return drawn(shape, SIDE, 32);
    }

    static Texels grey(int side, DoubleBinaryOperator value) {
        Texels texels = new Texels(new Size(side, side), 4);
        for (int at = 0; at < side * side; at++) {
            int level = (int) Math.round(255 * value.applyAsDouble(at % side, at / side));
            for (int channel = 0; channel < 4; channel++) {
                texels.set(at % side, at / side, channel, channel == 3 ? 255 : level);
            }
        }
        return texels;
    }

    static Sharpener.Result sharpen(Texels texels, Wrap wrap, long maxBytes) {
        return Sharpener.sharpen(new Source(texels, wrap, wrap, true), maxBytes, fraction -> {});
    }

    static Optional<Texels> pinch(Texels texels) {
        return sharpen(texels, Wrap.CLAMP, Long.MAX_VALUE).pinch();
    }

    static Bake bake(Texels texels, Optional<Texels> pinch, Wrap wrap) {
        Map<Layer, Texels> images = new EnumMap<>(Map.of(Layer.SIGNAL, texels));
        pinch.ifPresent(it -> images.put(Layer.PINCH, it));
        return new Bake(new Layout(Method.SHARPENED, Kind.COLOR, wrap, Content.whole(texels.size())), images);
    }

    static Bake sharpened(Texels texels) {
        return bake(texels, pinch(texels), Wrap.CLAMP);
    }

    /** The red at a place, from very close. */
    static float seen(Bake bake, double x, double y) {
        float[] rgba = new float[4];
        Baker.decoder(bake)
                .decode((float) x / bake.size().width(), (float) y / bake.size().height(), 1e-6f, 1e-6f, rgba);
        return rgba[0];
    }
}
