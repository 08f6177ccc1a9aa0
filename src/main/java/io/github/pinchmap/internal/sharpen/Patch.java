package io.github.pinchmap.internal.sharpen;

/** An area of a source as numbers, four to a texel. */
final class Patch {
    final Area area;
    /** What a card filters. */
    final float[] stored;
    /** What each texel should show on average: as {@link Source#shown}, and with stairs anti-aliased. */
    final float[] shown;
    /** Whether a filtered colour must be multiplied by its alpha to be compared with {@link #shown}. */
    final boolean isBlended;
    /** Whether alpha is under 1 anywhere. */
    final boolean hasAlpha;

    Patch(Source source, Area area) {
        this.area = area;
        stored = new float[4 * area.count()];
        shown = new float[stored.length];
        int[] texels = new int[area.count()];
        int leastAlpha = 255;
        for (int y = area.top(), at = 0; y < area.bottom(); y++) {
            for (int x = area.left(); x < area.right(); x++, at++) {
                int packed = source.packed(x, y);
                texels[at] = packed;
                leastAlpha = Math.min(leastAlpha, packed >>> 24);
                source.shown(packed, shown, 4 * at);
                for (int channel = 0; channel < 4; channel++) {
                    stored[4 * at + channel] = Source.channel(packed, channel) * (1f / 255);
                }
            }
        }
        isBlended = source.isBlended();
        hasAlpha = leastAlpha < 255;
        Stairs.antiAlias(source, area, texels, shown);
    }

    /** Whether the texels of a rectangle, with its right and bottom, show one colour to within a step of eight bits. */
    boolean isFlat(int left, int top, int right, int bottom) {
        if (!area.holds(left, top) || !area.holds(right, bottom)) {
            return false;
        }
        int first = area.index(left, top);
        for (int y = top; y <= bottom; y++) {
            for (int at = area.index(left, y); at <= area.index(right, y); at++) {
                if (dot(first, at, first, at) > 4f / (255 * 255)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The diagonal of the box that holds the colours within two texels of one. */
    float contrastRound(int texel) {
        float sum = 0;
        for (int channel = 0; channel < (hasAlpha ? 4 : 3); channel++) {
            float least = 1;
            float most = 0;
            for (int row = -2; row <= 2; row++) {
                for (int column = -2; column <= 2; column++) {
                    float value = shown[4 * (texel + row * area.width() + column) + channel];
                    least = value < least ? value : least;
                    most = value > most ? value : most;
                }
            }
            sum += (most - least) * (most - least);
        }
        return (float) Math.sqrt(sum);
    }

    /** The change of luma, as JPEG weighs it, from one texel to another. */
    float brightening(int from, int to) {
        return 0.299f * (shown[4 * to] - shown[4 * from])
                + 0.587f * (shown[4 * to + 1] - shown[4 * from + 1])
                + 0.114f * (shown[4 * to + 2] - shown[4 * from + 2]);
    }

    /** The dot product of two differences between texels. */
    float dot(int from, int to, int otherFrom, int otherTo) {
        float sum = 0;
        for (int channel = 0; channel < 4; channel++) {
            sum += (shown[4 * to + channel] - shown[4 * from + channel])
                    * (shown[4 * otherTo + channel] - shown[4 * otherFrom + channel]);
        }
        return sum;
    }
}
