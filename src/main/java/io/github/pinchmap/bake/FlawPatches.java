package io.github.pinchmap.bake;

import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Gathers a drawing's wrong pixels into flaws. */
final class FlawPatches {
    /** How far from each pixel the picture's colour may lie, in a flaw that is only a blunt tip or a junction. */
    private static final int DEEPEST = 8;

    /** A patch of so many times the least flaw's pixels is more than that, however shallow. */
    private static final int LARGEST = 8;

    private final Decoder decoder;
    private final Picture picture;
    private final Visibility visibility;
    private final List<Flaw> flaws = new ArrayList<>();
    private boolean losesShape;

    /** Takes the wrong pixels, a set for each row, and clears them. */
    FlawPatches(BitSet[] wrong, Decoder decoder, Picture picture, Visibility visibility) {
        this.decoder = decoder;
        this.picture = picture;
        this.visibility = visibility;
        for (int y = 0; y < wrong.length; y++) {
            for (int x = wrong[y].nextSetBit(0); x >= 0; x = wrong[y].nextSetBit(x)) {
                add(patch(wrong, x, y));
            }
        }
        flaws.sort(Comparator.comparingInt(Flaw::pixels).reversed());
    }

    /** The largest first. */
    List<Flaw> flaws() {
        return List.copyOf(flaws);
    }

    /** Whether any is a part that was lost or made up, and not just moved by a few pixels. */
    boolean losesShape() {
        return losesShape;
    }

    private int[] patch(BitSet[] wrong, int firstX, int firstY) {
        int width = picture.width();
        int[] pixels = {firstY * width + firstX};
        int count = 1;
        wrong[firstY].clear(firstX);
        for (int at = 0; at < count; at++) {
            for (int around = 0; around < 9; around++) {
                int x = pixels[at] % width + around % 3 - 1;
                int y = pixels[at] / width + around / 3 - 1;
                if (x >= 0 && y >= 0 && y < wrong.length && wrong[y].get(x)) {
                    wrong[y].clear(x);
                    pixels = count < pixels.length ? pixels : Arrays.copyOf(pixels, 2 * count);
                    pixels[count++] = y * width + x;
                }
            }
        }
        return Arrays.copyOf(pixels, count);
    }

    private void add(int[] pixels) {
        if (pixels.length < visibility.leastFlaw()) {
            return;
        }
        int width = picture.width();
        double sumX = 0;
        double sumY = 0;
        for (int pixel : pixels) {
            int row = pixel / width;
            sumX += pixel % width + 0.5;
            sumY += row + 0.5;
        }
        flaws.add(new Flaw(
                (float) (sumX / pixels.length / width),
                (float) (sumY / pixels.length / picture.height()),
                pixels.length));
        losesShape = losesShape
                || pixels.length > LARGEST * visibility.leastFlaw()
                || Arrays.stream(pixels).anyMatch(pixel -> isDeep(pixel % width, pixel / width));
    }

    private boolean isDeep(int x, int y) {
        int reach = Math.round(DEEPEST * visibility.leniency());
        int side = 2 * reach + 1;
        float[] colours = new float[8 * side * side];
        int[] near = new int[side * side];
        float[] rgba = new float[4];
        for (int at = 0; at < near.length; at++) {
            near[at] = 8 * at;
            int column = Scalars.clamp(x + at % side - reach, 0, picture.width() - 1);
            int row = Scalars.clamp(y + at / side - reach, 0, picture.height() - 1);
            Inspection.draw(decoder, picture, column, row, rgba, colours, near[at]);
        }
        return isForeign(colours, near, visibility.threshold());
    }

    /**
     * Whether either picture has a colour in the middle of some pixels that the other has in none of them.
     *
     * @param near where each pixel's drawn colour lies, with its true one after it
     */
    static boolean isForeign(float[] colours, int[] near, float threshold) {
        for (int value = 0; value < 8; value++) {
            float own = colours[near[near.length / 2] + value];
            int above = 0;
            int below = 0;
            for (int other : near) {
                float gap = own - colours[other + (value ^ 4)];
                above += gap > threshold ? 1 : 0;
                below += -gap > threshold ? 1 : 0;
            }
            if (above == near.length || below == near.length) {
                return true;
            }
        }
        return false;
    }
}
