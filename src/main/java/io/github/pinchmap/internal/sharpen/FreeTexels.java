package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Scalars;
import java.util.stream.IntStream;

/** How a free pinchmap's values are stored and read; see FreePinch.glsllib. */
public final class FreeTexels {
    /** The longest shift along an axis, in the texture's texels. */
    public static final float LONGEST_SHIFT = 2;

    /** The values of a texel that is being fitted: the shift's x and y, then phi. */
    public static final int VALUES = Field.VALUES;

    public static final int PHI = Field.PHI;

    private static final int ZERO = 127;
    private static final int MARK = 255;
    /** In pixels: half the width over which a shift turns round. */
    public static final float TURN = 0.75f;

    private FreeTexels() {}

    /** A pinchmap that moves nothing. */
    public static Texels idle(Size size) {
        Texels texels = new Texels(size, 4);
        byte[] bytes = texels.bytes();
        for (int at = 0; at < bytes.length; at++) {
            bytes[at] = (byte) (at % 4 == 3 ? MARK : ZERO);
        }
        return texels;
    }

    /** A pinchmap of these {@link #VALUES}, in reading order. */
    public static Texels of(float[] values, Size size, Wrap wrap) {
        Area whole = new Area(0, 0, size.width(), size.height());
        Texels pinch = idle(size);
        store(values, whole, whole, pinch);
        clearIdlePhi(new Source(pinch, wrap, wrap, false), whole);
        return pinch;
    }

    /** A pinchmap's {@link #VALUES}, in reading order. */
    public static float[] values(Texels pinch) {
        float[] values = new float[VALUES * (int) pinch.size().area()];
        for (int at = 0; at < values.length; at++) {
            int stored = pinch.bytes()[4 * (at / VALUES) + at % VALUES] & 0xFF;
            values[at] = (at % VALUES == PHI ? 1 : LONGEST_SHIFT) * (stored - ZERO) / ZERO;
        }
        return values;
    }

    /** Whether a texel has a shift. */
    public static boolean moves(Texels pinch, int x, int y) {
        return pinch.get(x, y, 0) != ZERO || pinch.get(x, y, 1) != ZERO;
    }

    /** The pinchmap of the same texture with its rows in the other order. */
    public static Texels upsideDown(Texels pinch) {
        Texels turned = new Texels(pinch.size(), 4);
        int height = pinch.size().height();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < pinch.size().width(); x++) {
                for (int channel = 0; channel < 4; channel++) {
                    int value = pinch.get(x, y, channel);
                    turned.set(x, height - 1 - y, channel, channel == 1 ? 2 * ZERO - value : value);
                }
            }
        }
        return turned;
    }

    /**
     * Writes the shift, in the texture's texels, of a pixel that lies at a UV and is {@code du} by {@code dv} large.
     */
    public static void shift(Source pinch, float u, float v, float du, float dv, float[] shift) {
        float x = u * pinch.size().width() - 0.5f;
        float y = v * pinch.size().height() - 0.5f;
        int column = Scalars.floor(x);
        int row = Scalars.floor(y);
        int topLeft = pinch.packed(column, row);
        int topRight = pinch.packed(column + 1, row);
        int bottomLeft = pinch.packed(column, row + 1);
        int bottomRight = pinch.packed(column + 1, row + 1);
        float side = 0;
        for (int channel = Field.PHI; channel >= 0; channel--) {
            int topStep = Source.channel(topRight, channel) - Source.channel(topLeft, channel);
            int bottomStep = Source.channel(bottomRight, channel) - Source.channel(bottomLeft, channel);
            float top = Source.channel(topLeft, channel) + topStep * (x - column);
            float bottom = Source.channel(bottomLeft, channel) + bottomStep * (x - column);
            float value = Scalars.mix(top, bottom, y - row) - ZERO;
            if (channel == Field.PHI) {
                float perPixel = Scalars.length(
                        Scalars.mix(topStep, bottomStep, y - row)
                                * du
                                * pinch.size().width(),
                        (bottom - top) * dv * pinch.size().height());
                side = Scalars.clamp(value / (TURN * perPixel + 1e-5f), -1, 1);
            } else {
                shift[channel] = side * value * LONGEST_SHIFT / ZERO;
            }
        }
    }

    /** Stores a tile of the values of an area. */
    static void store(float[] values, Area area, Area tile, Texels pinch) {
        for (int y = tile.top(); y < tile.bottom(); y++) {
            for (int x = tile.left(); x < tile.right(); x++) {
                int at = Field.VALUES * area.index(x, y);
                pinch.set(x, y, 0, stored(values[at] / LONGEST_SHIFT));
                pinch.set(x, y, 1, stored(values[at + 1] / LONGEST_SHIFT));
                pinch.set(x, y, Field.PHI, stored(values[at + Field.PHI]));
            }
        }
    }

    static boolean movesAnywhere(Texels pinch) {
        int width = pinch.size().width();
        return IntStream.range(0, (int) pinch.size().area()).anyMatch(at -> moves(pinch, at % width, at / width));
    }

    /** Takes the shift from some texels. */
    static void release(Source pinch, Area area) {
        for (int at = 0; at < area.count(); at++) {
            int x = pinch.alongU()
                    .index(area.left() + at % area.width(), pinch.size().width());
            int y = pinch.alongV()
                    .index(area.top() + at / area.width(), pinch.size().height());
            pinch.texels().set(x, y, 0, ZERO);
            pinch.texels().set(x, y, 1, ZERO);
        }
    }

    /** Makes phi idle wherever it shares no cell with a shift. */
    static void clearIdlePhi(Source pinch, Area tile) {
        int still = ZERO << 8 | ZERO;
        for (int y = tile.top(); y < tile.bottom(); y++) {
            for (int x = tile.left(); x < tile.right(); x++) {
                boolean matters = pinch.texels().get(x, y, Field.PHI) == ZERO;
                for (int near = 0; near < 9 && !matters; near++) {
                    matters = (pinch.packed(x + near % 3 - 1, y + near / 3 - 1) & 0xFFFF) != still;
                }
                if (!matters) {
                    pinch.texels().set(x, y, Field.PHI, ZERO);
                }
            }
        }
    }

    private static int stored(float value) {
        return ZERO + Math.round(ZERO * Scalars.clamp(value, -1, 1));
    }
}
