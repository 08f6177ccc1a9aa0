package io.github.pinchmap.internal.model;

import com.jme3.texture.Texture;

/** What a texture shows beyond the unit square, along one axis. */
public enum Tiling {
    /** Its border. */
    CLAMP,
    /** Itself again. */
    REPEAT,
    /** Itself, reflected each time. */
    MIRROR;

    /** That of an engine texture. */
    public static Tiling of(Texture.WrapMode mode) {
        return mode == Texture.WrapMode.Repeat ? REPEAT : mode == Texture.WrapMode.MirroredRepeat ? MIRROR : CLAMP;
    }

    /** The texel in {@code 0..count-1} that any index stands for. */
    public int index(int index, int count) {
        if (index >= 0 && index < count) {
            return index;
        }
        int turn = Math.floorMod(index, 2 * count);
        return switch (this) {
            case CLAMP -> index < 0 ? 0 : count - 1;
            case REPEAT -> turn % count;
            case MIRROR -> Math.min(turn, 2 * count - 1 - turn);
        };
    }

    /** The coordinate in 0..1 that any stands for. */
    public float fold(double coordinate) {
        return (float)
                switch (this) {
                    case CLAMP -> Math.max(0, Math.min(1, coordinate));
                    case REPEAT -> coordinate - Math.floor(coordinate);
                    case MIRROR -> Math.abs(coordinate - 2 * Math.rint(coordinate / 2));
                };
    }
}
