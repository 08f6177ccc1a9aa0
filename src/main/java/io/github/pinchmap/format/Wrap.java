package io.github.pinchmap.format;

/** What lies outside the unit square of UVs. */
public enum Wrap {
    /** The picture's border. */
    CLAMP,
    /** The picture again. */
    REPEAT;

    /** The texel in {@code 0..count-1} that any index stands for. */
    public int index(int index, int count) {
        if (index >= 0 && index < count) {
            return index;
        }
        return this == REPEAT ? Math.floorMod(index, count) : index < 0 ? 0 : count - 1;
    }
}
