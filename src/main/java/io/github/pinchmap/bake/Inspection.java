package io.github.pinchmap.bake;

import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A decoder's drawing against a picture, at the picture's size. Up to 256 by 256 every pixel is drawn. In a larger
 * picture, so is every pixel near a visible change or beside a wrong one, and one in 16 of the rest.
 */
public final class Inspection {
    /** A multiple of the block. */
    private static final int TILE = 64;

    private static final int SPAN = TILE + 2;
    private static final int SMALL_PICTURE = 256 * 256;

    private final Decoder decoder;
    private final Picture picture;
    private final Visibility visibility;
    private final boolean seeksFlaws;
    private final int width;
    private final int height;
    private final int blockColumns;
    private final float[] blockErrors;

    /** The wrong pixels of each row. */
    private final BitSet[] wrong;

    private final FlawPatches patches;

    /** Draws and compares. */
    public Inspection(Decoder decoder, Picture picture, Visibility visibility) {
        this(decoder, picture, visibility, true);
    }

    private Inspection(Decoder decoder, Picture picture, Visibility visibility, boolean seeksFlaws) {
        this.seeksFlaws = seeksFlaws;
        this.decoder = decoder;
        this.picture = picture;
        this.visibility = visibility;
        width = picture.width();
        height = picture.height();
        blockColumns = (width + Visibility.BLOCK - 1) / Visibility.BLOCK;
        blockErrors = new float[blockColumns * ((height + Visibility.BLOCK - 1) / Visibility.BLOCK)];
        wrong = Stream.generate(BitSet::new).limit(height).toArray(BitSet[]::new);
        Parallel.forEach((height + TILE - 1) / TILE, row -> {
            Tile tile = new Tile();
            for (int left = 0; left < width; left += TILE) {
                tile.inspect(left, TILE * row);
            }
        });
        patches = new FlawPatches(wrong, decoder, picture, visibility);
    }

    /** Only the PSNR, which is much quicker where there are many flaws. */
    public static double psnr(Decoder decoder, Picture picture, Visibility visibility) {
        return new Inspection(decoder, picture, visibility, false).psnr();
    }

    /** The peak signal-to-noise ratio, in decibels. */
    public double psnr() {
        return Difference.psnr(errors(Math.max(width, height))[0] / width / height);
    }

    /** The flaws, the largest first. */
    public List<Flaw> flaws() {
        return patches.flaws();
    }

    /** Whether a flaw is more than a blunt tip or a blurred junction. */
    public boolean losesShape() {
        return patches.losesShape();
    }

    /** The share of the picture that has {@link Harm}. It draws the doubtful blocks again. */
    public double harmedShare() {
        int[] harmed = new int[blockErrors.length / blockColumns];
        Parallel.forEach(harmed.length, row -> {
            Harm harm = new Harm(decoder, picture, visibility);
            for (int column = 0; column < blockColumns; column++) {
                float error = blockErrors[row * blockColumns + column];
                harmed[row] += harm.isIn(Visibility.BLOCK * column, Visibility.BLOCK * row, error) ? 1 : 0;
            }
        });
        return Arrays.stream(harmed).sum() / (double) blockErrors.length;
    }

    /** The sums of the squared error per channel, over squares of about this side, row by row. */
    public double[] errors(int side) {
        int across = (width + side - 1) / side;
        double[] sums = new double[across * ((height + side - 1) / side)];
        for (int block = 0; block < blockErrors.length; block++) {
            int x = block % blockColumns * Visibility.BLOCK;
            int y = block / blockColumns * Visibility.BLOCK;
            sums[y / side * across + x / side] += blockErrors[block];
        }
        return sums;
    }

    /** Writes a pixel's drawn colour and then its true one, premultiplied. */
    static void draw(Decoder decoder, Picture picture, int x, int y, float[] spare, float[] colours, int at) {
        float du = 1f / picture.width();
        float dv = 1f / picture.height();
        decoder.decode((x + 0.5f) * du, (y + 0.5f) * dv, du, dv, spare);
        Picture.premultiply(spare);
        System.arraycopy(spare, 0, colours, at, 4);
        picture.premultiplied(x, y, colours, at + 4);
    }

    /** One tile at a time, with a rim of a pixel. Each pixel is drawn when it is first asked for. */
    private final class Tile {
        /** Per pixel, premultiplied: the drawn colour, then the true one. */
        private final float[] colours = new float[8 * SPAN * SPAN];

        private final boolean[] drawn = new boolean[SPAN * SPAN];
        private final boolean[] judged = new boolean[SPAN * SPAN];
        private final int[] waiting = new int[TILE * TILE];
        private final Decoder scan = ScanningDecoder.scanOf(decoder);
        private final int[] near = new int[9];
        private final float[] rgba = new float[4];
        private int count;
        private int left;
        private int top;

        void inspect(int tileLeft, int tileTop) {
            left = tileLeft;
            top = tileTop;
            Arrays.fill(drawn, false);
            Arrays.fill(judged, false);
            for (int y = top; y < Math.min(top + TILE, height); y += Visibility.BLOCK) {
                for (int x = left; x < Math.min(left + TILE, width); x += Visibility.BLOCK) {
                    blockErrors[y / Visibility.BLOCK * blockColumns + x / Visibility.BLOCK] = blockError(x, y);
                }
            }
            while (count > 0) {
                int pixel = waiting[--count];
                int x = left + pixel % SPAN - 1;
                int y = top + pixel / SPAN - 1;
                if (isWrong(x, y)) {
                    wrong[y].set(x);
                    for (int around = 0; around < 9; around++) {
                        suspect(x + around % 3 - 1, y + around / 3 - 1);
                    }
                }
            }
        }

        private float blockError(int x, int y) {
            int across = Math.min(Visibility.BLOCK, width - x);
            int down = Math.min(Visibility.BLOCK, height - y);
            if ((long) width * height > SMALL_PICTURE && !visibility.isBusy(x, y)) {
                // Scattered, so that no pattern of the grid's is always met or always missed.
                int dice = (x * 0x9E3779B1 + y * 0x85EBCA77) * 0x2C1B3C6D;
                return across * down * error(x + (dice >>> 30) % across, y + (dice >>> 28 & 3) % down);
            }
            float sum = 0;
            for (int row = y; row < y + down; row++) {
                for (int column = x; column < x + across; column++) {
                    sum += error(column, row);
                }
            }
            return sum;
        }

        private float error(int x, int y) {
            int at = colourAt(x, y);
            float squared = Difference.squaredDistance(colours, at, colours, at + 4);
            if (seeksFlaws && squared > visibility.threshold() * visibility.threshold()) {
                suspect(x, y);
            }
            return squared / 4;
        }

        private void suspect(int x, int y) {
            if (x >= left && y >= top && x < Math.min(left + TILE, width) && y < Math.min(top + TILE, height)) {
                int pixel = (y - top + 1) * SPAN + x - left + 1;
                if (!judged[pixel]) {
                    judged[pixel] = true;
                    waiting[count++] = pixel;
                }
            }
        }

        /** Whether either picture has a colour here that the other has nowhere within a pixel. */
        private boolean isWrong(int x, int y) {
            for (int around = 0; around < 9; around++) {
                near[around] = colourAt(
                        Scalars.clamp(x + around % 3 - 1, 0, width - 1),
                        Scalars.clamp(y + around / 3 - 1, 0, height - 1));
            }
            return FlawPatches.isForeign(colours, near, visibility.threshold());
        }

        private int colourAt(int x, int y) {
            int pixel = (y - top + 1) * SPAN + x - left + 1;
            if (!drawn[pixel]) {
                drawn[pixel] = true;
                draw(scan, picture, x, y, rgba, colours, 8 * pixel);
            }
            return 8 * pixel;
        }
    }
}
