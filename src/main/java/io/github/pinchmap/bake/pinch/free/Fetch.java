package io.github.pinchmap.bake.pinch.free;

/** One bilinear fetch from a signal that is being fitted, and the way back from its colour. For one thread. */
final class Fetch {
    /** The premultiplied colour. */
    final float[] shown = new float[4];

    /** After {@link #blame}: the loss's change with the fetch's place. */
    float perX;

    float perY;

    private final float[] straight = new float[4];
    private final float[] slopesX = new float[4];
    private final float[] slopesY = new float[4];
    private final Corners corners = new Corners();

    /** Texel centres lie at whole numbers. */
    void read(Unknowns signal, float x, float y) {
        Corners at = corners.round(signal, x, y);
        float[] values = signal.values;
        for (int channel = 0; channel < 4; channel++) {
            float topStep = values[at.topRight + channel] - values[at.topLeft + channel];
            float bottomStep = values[at.bottomRight + channel] - values[at.bottomLeft + channel];
            float top = values[at.topLeft + channel] + at.x * topStep;
            float down = values[at.bottomLeft + channel] + at.x * bottomStep - top;
            straight[channel] = top + at.y * down;
            slopesX[channel] = topStep + at.y * (bottomStep - topStep);
            slopesY[channel] = down;
        }
        shown[0] = straight[0] * straight[3];
        shown[1] = straight[1] * straight[3];
        shown[2] = straight[2] * straight[3];
        shown[3] = straight[3];
    }

    /** Passes a share of the loss's change with the shown colour on to the signal's gradient. */
    void blame(Unknowns signal, float[] perShown, float share) {
        float red = share * straight[3] * perShown[0];
        float green = share * straight[3] * perShown[1];
        float blue = share * straight[3] * perShown[2];
        float alpha = share
                * (perShown[3] + perShown[0] * straight[0] + perShown[1] * straight[1] + perShown[2] * straight[2]);
        perX = red * slopesX[0] + green * slopesX[1] + blue * slopesX[2] + alpha * slopesX[3];
        perY = red * slopesY[0] + green * slopesY[1] + blue * slopesY[2] + alpha * slopesY[3];
        corners.spread(signal.gradient, 0, red);
        corners.spread(signal.gradient, 1, green);
        corners.spread(signal.gradient, 2, blue);
        corners.spread(signal.gradient, 3, alpha);
    }
}
