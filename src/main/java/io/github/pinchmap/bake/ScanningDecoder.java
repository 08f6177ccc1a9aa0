package io.github.pinchmap.bake;

/** A decoder that is quicker over neighbouring pixels if it may remember the last one's cell. */
public interface ScanningDecoder extends Decoder {
    /** Draws the same, for one thread, and only until the bake changes. */
    Decoder scan();

    @Override
    default void decode(float u, float v, float du, float dv, float[] rgba) {
        scan().decode(u, v, du, dv, rgba);
    }

    /** Any decoder's {@link #scan}. */
    static Decoder scanOf(Decoder decoder) {
        return decoder instanceof ScanningDecoder scanning ? scanning.scan() : decoder;
    }
}
