package io.github.pinchmap.bake.pinch.polish;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Picture;
import java.util.SplittableRandom;

/** Random changes to one texel, for {@link Polish} to keep or take back. */
final class RandomChanges {
    private final PinchTexels pinch;
    private final byte[] signal;
    private final SplittableRandom random;
    private final float[] colour = new float[4];

    RandomChanges(PinchTexels pinch, Texels signal, SplittableRandom random) {
        this.pinch = pinch;
        this.signal = signal.bytes();
        this.random = random;
    }

    void repinch(int texel) {
        float k = pinch.k(texel);
        float phi = pinch.phi(texel);
        float side = phi > 0 ? 1 : -1;
        switch (random.nextInt(9)) {
            case 0, 1 -> pinch.setSide(texel, k, phi + within(0.3f));
            case 2 -> {
                float factor = 1 + within(0.5f);
                float scaled = phi * factor * factor;
                pinch.setSide(texel, Math.abs(scaled) > 1 ? side : k, scaled);
            }
            case 3 -> {
                float anywhere = within(PinchTexels.SLOPE);
                pinch.setSide(texel, k * anywhere < 0 ? 0 : k, anywhere);
            }
            case 4 -> pinch.setSide(texel, k == 0 ? side : 0, phi);
            case 5 -> {
                pinch.setDirection(texel, step(), step());
                pinch.setSide(texel, k == 0 && random.nextBoolean() ? 0 : -side, -side * 0.6f * random.nextFloat());
            }
            case 6 -> {
                // Straight onto the centre of one signal texel.
                pinch.setDirection(texel, 2 * random.nextInt(2) - 1, 2 * random.nextInt(2) - 1);
                pinch.setSide(texel, side, phi);
            }
            default -> pinch.setDirection(texel, step(), step());
        }
    }

    /** Gives a signal texel a neighbour's colour, or moves it toward that of one of these patches. */
    void recolour(int x, int y, float[] patches) {
        Grid grid = pinch.grid();
        int at = 4 * grid.index(x, y);
        if (random.nextBoolean()) {
            System.arraycopy(signal, 4 * grid.index(x + step(), y + step()), signal, at, 4);
            return;
        }
        System.arraycopy(
                patches, SourcePatches.VALUES * random.nextInt(SourcePatches.SIDE * SourcePatches.SIDE), colour, 0, 4);
        Picture.unpremultiply(colour);
        float share = random.nextBoolean() ? 1 : 0.4f;
        for (int channel = colour[3] > 0 ? 0 : 3; channel < 4; channel++) {
            float value = mix(signal[at + channel] & 0xFF, 255 * clamp(colour[channel], 0, 1), share);
            signal[at + channel] = (byte) Math.round(value);
        }
    }

    private int step() {
        return random.nextInt(3) - 1;
    }

    private float within(float reach) {
        return reach * (2 * random.nextFloat() - 1);
    }
}
