package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Scalars;

/**
 * A texture as a graphics card reads it.
 *
 * @param texels with four channels
 * @param isBlended whether alpha is transparency, which hides the colour under it, and not a channel like the others
 */
public record Source(Texels texels, Wrap alongU, Wrap alongV, boolean isBlended) {
    /** Fills the bilinear value at a UV, from 0 to 1. */
    public void filter(float u, float v, float[] rgba) {
        float x = u * size().width() - 0.5f;
        float y = v * size().height() - 0.5f;
        int column = Scalars.floor(x);
        int row = Scalars.floor(y);
        int topLeft = packed(column, row);
        int topRight = packed(column + 1, row);
        int bottomLeft = packed(column, row + 1);
        int bottomRight = packed(column + 1, row + 1);
        for (int channel = 0; channel < 4; channel++) {
            float top = Scalars.mix(channel(topLeft, channel), channel(topRight, channel), x - column);
            float bottom = Scalars.mix(channel(bottomLeft, channel), channel(bottomRight, channel), x - column);
            rgba[channel] = Scalars.mix(top, bottom, y - row) / 255;
        }
    }

    /** Whether red, green and blue are alike everywhere, but for what compression does to them. */
    public boolean isGrey() {
        byte[] bytes = texels.bytes();
        for (int at = 0; at < bytes.length; at += 4) {
            int red = bytes[at] & 0xFF;
            if (Math.abs(red - (bytes[at + 1] & 0xFF)) > 8 || Math.abs(red - (bytes[at + 2] & 0xFF)) > 8) {
                return false;
            }
        }
        return true;
    }

    /** The bilinear value as it shows: with its colour multiplied by alpha, if that blends. */
    void filterShown(float u, float v, float[] rgba) {
        filter(u, v, rgba);
        for (int channel = 0; channel < 3 && isBlended; channel++) {
            rgba[channel] *= rgba[3];
        }
    }

    static int channel(int packed, int channel) {
        return (packed >> (8 * channel)) & 0xFF;
    }

    /** The part of an area that has texels of its own. Past a clamped border lie only streaks, which are no edges. */
    Area within(Area area) {
        int left = alongU == Wrap.REPEAT ? area.left() : Math.max(area.left(), 0);
        int top = alongV == Wrap.REPEAT ? area.top() : Math.max(area.top(), 0);
        int right = alongU == Wrap.REPEAT ? area.right() : Math.min(area.right(), size().width());
        int bottom = alongV == Wrap.REPEAT ? area.bottom() : Math.min(area.bottom(), size().height());
        return new Area(left, top, right - left, bottom - top);
    }

    Size size() {
        return texels.size();
    }

    /** A texel's channels, red in the lowest byte. Any place will do, since it wraps. */
    int packed(int x, int y) {
        byte[] bytes = texels.bytes();
        int at = 4 * (alongV.index(y, size().height()) * size().width() + alongU.index(x, size().width()));
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF) << 16 | bytes[at + 3] << 24;
    }

    /** Writes a packed texel as it shows: from 0 to 1, and with its colour multiplied by alpha if that blends. */
    void shown(int packed, float[] rgba, int at) {
        float alpha = (packed >>> 24) * (1f / 255);
        float scale = (isBlended ? alpha : 1) * (1f / 255);
        for (int channel = 0; channel < 3; channel++) {
            rgba[at + channel] = channel(packed, channel) * scale;
        }
        rgba[at + 3] = alpha;
    }
}
