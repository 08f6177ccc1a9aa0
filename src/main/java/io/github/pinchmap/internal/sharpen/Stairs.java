package io.github.pinchmap.internal.sharpen;

/**
 * Gives an edge that was drawn without anti-aliasing the coverage that it would have had, so that it is fitted as a
 * slope and not as stairs. The slope runs through the middle of each riser, as in Alexander Reshetov, "Morphological
 * Antialiasing".
 */
final class Stairs {
    /** The longest tread that is followed, each way. A riser between longer ones is spread over this many texels. */
    private static final int LONGEST_TREAD = 48;
    /** How far into a tread a turn reaches, in lengths of the tread beyond it. */
    private static final int ROUND_TOP = 2;

    /** In steps of 1/255, summed over the channels. */
    private static final int LEAST_CONTRAST = 24;
    /** Texels have one colour if they differ by less than the contrast over this. */
    private static final int TOLERANCE = 12;
    /** What {@link #riser} gives for an edge that has anti-aliasing. */
    private static final int BLURRED = 2;

    private final Source source;
    private final boolean transposed;
    private int one;
    private int other;
    private int tolerance;

    private Stairs(Source source, boolean transposed) {
        this.source = source;
        this.transposed = transposed;
    }

    /** Changes what the texels of an area show. */
    static void antiAlias(Source source, Area area, int[] texels, float[] shown) {
        Stairs level = new Stairs(source, false);
        Stairs upright = new Stairs(source, true);
        int width = area.width();
        for (int row = 1; row < area.height() - 1; row++) {
            for (int column = 1; column < width - 1; column++) {
                int at = row * width + column;
                int x = area.left() + column;
                int y = area.top() + row;
                float most = 0;
                int neighbour = 0;
                for (int way = -1; way <= 1; way += 2) {
                    int above = texels[at + way * width];
                    float share = above == texels[at] ? 0 : level.share(x, y, way, texels[at], above);
                    if (share > most) {
                        most = share;
                        neighbour = above;
                    }
                    int beside = texels[at + way];
                    share = beside == texels[at] ? 0 : upright.share(y, x, way, texels[at], beside);
                    if (share > most) {
                        most = share;
                        neighbour = beside;
                    }
                }
                if (most > 0) {
                    blend(source, neighbour, most, shown, 4 * at);
                }
            }
        }
    }

    private static void blend(Source source, int packed, float share, float[] shown, int at) {
        float[] rgba = new float[4];
        source.shown(packed, rgba, 0);
        for (int channel = 0; channel < 4; channel++) {
            shown[at + channel] += share * (rgba[channel] - shown[at + channel]);
        }
    }

    /** The share of a texel that belongs to its neighbour, which lies a step of {@code way} across the tread. */
    private float share(int along, int across, int way, int own, int neighbour) {
        int contrast = difference(own, neighbour);
        if (contrast < LEAST_CONTRAST) {
            return 0;
        }
        one = own;
        other = neighbour;
        tolerance = contrast / TOLERANCE;
        if (!is(one, along, across - way) && !is(other, along, across + 2 * way)) {
            return 0;
        }
        int back = tread(along, across, way, -1);
        int on = tread(along, across, way, 1);
        int first = riser(along - back - 1, across, way);
        int last = first == BLURRED ? BLURRED : riser(along + on + 1, across, way);
        if (last == BLURRED) {
            return 0;
        }
        float length = back + on + 1;
        float place = (back + 0.5f) / length;
        if (length == 1 && first == -last && first != 0) {
            // The slope cuts off this texel's corner.
            return 0.125f;
        }
        float height;
        if (first == -last) {
            height = 0.5f * first * (1 - 2 * place);
        } else {
            // A lone riser, or two that face each other, leave the middle of the tread where it is.
            float half = Math.min(length, LONGEST_TREAD) / 2;
            float fromFirst = Math.min(half, turnReach(along - back - 1, across - first * way, way, -1));
            float fromLast = Math.min(half, turnReach(along + on + 1, across - last * way, way, 1));
            height = 0.5f * first * Math.max(0, 1 - (back + 0.5f) / fromFirst)
                    + 0.5f * last * Math.max(0, 1 - (on + 0.5f) / fromLast);
        }
        return Math.max(0, height);
    }

    /** A circle's top is a few times as long as its next tread. A longer one is a flat side, and stays flat. */
    private int turnReach(int along, int across, int way, int direction) {
        return ROUND_TOP * (1 + tread(along, across, way, direction));
    }

    /** How many more texels the tread has in one direction. */
    private int tread(int along, int across, int way, int direction) {
        int count = 0;
        while (count < LONGEST_TREAD && isTread(along + (count + 1) * direction, across, way)) {
            count++;
        }
        return count;
    }

    /**
     * What ends a tread: 1 if the edge steps into this row and goes on, -1 if it steps away, 0 for a corner or another
     * colour, and {@link #BLURRED} for a mix of the two colours, which shows that the edge has anti-aliasing.
     */
    private int riser(int along, int across, int way) {
        if (isMix(texel(along, across)) || isMix(texel(along, across + way))) {
            return BLURRED;
        }
        if (isTread(along, across - way, way)) {
            return 1;
        }
        return isTread(along, across + way, way) ? -1 : 0;
    }

    private boolean isMix(int texel) {
        int toOne = difference(texel, one);
        int toOther = difference(texel, other);
        return Math.min(toOne, toOther) > tolerance && toOne + toOther <= difference(one, other) + tolerance;
    }

    private boolean isTread(int along, int across, int way) {
        return is(one, along, across) && is(other, along, across + way);
    }

    private boolean is(int color, int along, int across) {
        return difference(color, texel(along, across)) <= tolerance;
    }

    private int texel(int along, int across) {
        return transposed ? source.packed(across, along) : source.packed(along, across);
    }

    private int difference(int first, int second) {
        int firstAlpha = source.isBlended() ? first >>> 24 : 255;
        int secondAlpha = source.isBlended() ? second >>> 24 : 255;
        int sum = 0;
        for (int channel = 0; channel < 3; channel++) {
            sum += Math.abs(
                    Source.channel(first, channel) * firstAlpha - Source.channel(second, channel) * secondAlpha);
        }
        return sum / 255 + Math.abs((first >>> 24) - (second >>> 24));
    }
}
