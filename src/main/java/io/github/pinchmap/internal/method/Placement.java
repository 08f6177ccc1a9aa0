package io.github.pinchmap.internal.method;

import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Wrap;
import java.util.List;

/** How a picture lies on a mesh's UVs: which way up, and what is outside the unit square along each axis. */
public record Placement(boolean flipY, Wrap alongU, Wrap alongV) {
    /** In the order of the modes of Fold.glsllib, from 1. */
    private static final List<Wrap> MODES = List.of(Wrap.CLAMP, Wrap.REPEAT, Wrap.MIRROR);

    /** With the wrap that a bake was made for. */
    public static Placement of(Layout layout, boolean flipY) {
        return new Placement(flipY, layout.wrap(), layout.wrap());
    }

    /** The one that a slot's parameters stand for. */
    public static Placement ofParameters(boolean flipY, boolean repeats, int fold) {
        return new Placement(flipY, wrap(fold / 10, repeats), wrap(fold % 10, repeats));
    }

    /** What the shader must do to the UV for a bake: U's mode in the tens and V's in the units, each 0 for nothing. */
    public int fold(Layout layout) {
        return 10 * mode(alongU, layout) + mode(alongV, layout);
    }

    /** The wrap in words. */
    public String wrapText() {
        return alongU == alongV ? Keys.of(alongU) : Keys.of(alongU) + " along U and " + Keys.of(alongV) + " along V";
    }

    /** A mirroring bake's images are those of a clamped one, so it is always folded. */
    private static int mode(Wrap wanted, Layout layout) {
        return wanted == layout.wrap() && wanted != Wrap.MIRROR ? 0 : 1 + MODES.indexOf(wanted);
    }

    private static Wrap wrap(int mode, boolean repeats) {
        return mode >= 1 && mode <= MODES.size() ? MODES.get(mode - 1) : repeats ? Wrap.REPEAT : Wrap.CLAMP;
    }
}
