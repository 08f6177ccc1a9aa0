package io.github.pinchmap.bake;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Wrap;
import java.util.function.Function;

/** A bake that mirrors is made and read as a clamped one; only the UV is folded first, as in Fold.glsllib. */
public final class Mirroring {
    private Mirroring() {}

    /** The wrap that a bake's images are made for. */
    public static Wrap ofImages(Wrap wrap) {
        return wrap == Wrap.MIRROR ? Wrap.CLAMP : wrap;
    }

    /** The bake as its images alone are: clamped, if it mirrors. */
    public static Bake unfolded(Bake bake) {
        Layout layout = bake.layout();
        return layout.wrap() != Wrap.MIRROR
                ? bake
                : new Bake(
                        new Layout(layout.method(), layout.kind(), Wrap.CLAMP, layout.content(), layout.settings()),
                        bake.images());
    }

    /** A bake's decoder, given how to make one for a bake that does not mirror. */
    public static Decoder decoder(Bake bake, Function<Bake, Decoder> ofUnfolded) {
        Decoder decoder = ofUnfolded.apply(unfolded(bake));
        return bake.layout().wrap() == Wrap.MIRROR ? folding(decoder) : decoder;
    }

    /** Draws a clamped picture as a mirrored one. */
    public static Decoder folding(Decoder clamped) {
        return (u, v, du, dv, rgba) -> clamped.decode(folded(u), folded(v), du, dv, rgba);
    }

    /** The coordinate in 0..1 that a mirrored one stands for. */
    public static float folded(float coordinate) {
        return Math.abs(coordinate - 2 * (float) Math.rint(coordinate / 2));
    }
}
