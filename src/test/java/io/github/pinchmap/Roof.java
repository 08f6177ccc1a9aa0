package io.github.pinchmap;

import io.github.pinchmap.raster.Picture;

/** A crease to light. It is apart from {@link Samples}, whose initialiser would deadlock with its painting threads. */
final class Roof {
    private Roof() {}

    /** The normals of a roof whose ridge runs at a slant, each side tilted by 30 degrees. */
    static Picture normals(int side) {
        return Picture.painted(side, side, (x, y, rgba) -> {
            float pixelsFromRidge = 0.8f * (x + 0.5f) + 0.6f * (y + 0.5f) - 0.66f * side;
            float tilt = Math.max(-0.5f, Math.min(0.5f, pixelsFromRidge));
            rgba[0] = 0.5f + 0.5f * 0.8f * tilt;
            rgba[1] = 0.5f - 0.5f * 0.6f * tilt;
            rgba[2] = 0.5f + 0.5f * 0.866f;
            rgba[3] = 1;
        });
    }
}
