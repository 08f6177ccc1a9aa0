package io.github.pinchmap.format;

/** What lies outside the unit square of UVs. */
public enum Wrap {
    /** The picture's border. */
    CLAMP,
    /** The picture again. */
    REPEAT,
    /** The picture again, every other time mirrored. Such a bake's images are those of a clamped one. */
    MIRROR;

    /** The texel in {@code 0..count-1} that any index stands for. */
    public int index(int index, int count) {
        if (index >= 0 && index < count) {
            return index;
        }
        if (this == MIRROR) {
            int inPair = Math.floorMod(index, 2 * count);
            return Math.min(inPair, 2 * count - 1 - inPair);
        }
        return this == REPEAT ? Math.floorMod(index, count) : index < 0 ? 0 : count - 1;
    }
}
