package io.github.pinchmap.bake;

import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * A decoder's drawing against a picture, at the picture's size. Up to 256 by 256 every pixel is drawn. In a larger
 * picture, so is every pixel near a visible change or beside a wrong one, and one in 16 of the rest.
 */
public final class Inspection {
    /** A multiple of the block, and no more than a long has bits. */
    private static final int TILE = 64;

    private static final int SPAN = TILE + 2;
    private static final int SMALL_PICTURE = 256 * 256;

    /** Fewer wrong pixels than this go unnoticed, unless the picture is so small that it is always magnified. */
    private static final int FLAW_PIXELS = 8;

    private static final int PIXELS_OF_SIDE_PER_FLAW_PIXEL = 32;

    private final Decoder decoder;
    private final Picture picture;
    private final Visibility visibility;
    private final boolean seeksFlaws;
    private final int width;
    private final int height;
    private final int columns;
    private final int blockColumns;
    private final float[] blockErrors;

    /** A bit for each wrong pixel, and a word for each row of a tile. */
    private final long[] wrong;

    private final List<Flaw> flaws = new ArrayList<>();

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
        columns = (width + TILE - 1) / TILE;
        blockColumns = (width + Visibility.BLOCK - 1) / Visibility.BLOCK;
        blockErrors = new float[blockColumns * ((height + Visibility.BLOCK - 1) / Visibility.BLOCK)];
        wrong = new long[columns * height];
        Parallel.forEach((height + TILE - 1) / TILE, row -> {
            Tile tile = new Tile();
            for (int column = 0; column < columns; column++) {
                tile.inspect(TILE * column, TILE * row);
            }
        });
        collectFlaws();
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
        return List.copyOf(flaws);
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

    private void collectFlaws() {
        int least = Scalars.clamp(Math.max(width, height) / PIXELS_OF_SIDE_PER_FLAW_PIXEL, 1, FLAW_PIXELS);
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int word = 0; word < wrong.length; word++) {
            while (wrong[word] != 0) {
                take(word % columns * TILE + Long.numberOfTrailingZeros(wrong[word]), word / columns, waiting);
                double sumX = 0;
                double sumY = 0;
                int pixels = 0;
                for (; !waiting.isEmpty(); pixels++) {
                    int pixel = waiting.pop();
                    int x = pixel % width;
                    int y = pixel / width;
                    sumX += x + 0.5;
                    sumY += y + 0.5;
                    for (int around = 0; around < 9; around++) {
                        take(x + around % 3 - 1, y + around / 3 - 1, waiting);
                    }
                }
                if (pixels >= least) {
                    flaws.add(new Flaw((float) (sumX / pixels / width), (float) (sumY / pixels / height), pixels));
                }
            }
        }
        flaws.sort(Comparator.comparingInt(Flaw::pixels).reversed());
    }

    private void take(int x, int y, Deque<Integer> waiting) {
        if (x >= 0 && y >= 0 && x < width && y < height && (wrong[y * columns + x / TILE] >>> (x % TILE) & 1) != 0) {
            wrong[y * columns + x / TILE] ^= 1L << (x % TILE);
            waiting.push(y * width + x);
        }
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
                    wrong[y * columns + x / TILE] |= 1L << (x % TILE);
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
            for (int value = 0; value < 8; value++) {
                float own = colours[near[4] + value];
                int above = 0;
                int below = 0;
                for (int other : near) {
                    float gap = own - colours[other + (value ^ 4)];
                    above += gap > visibility.threshold() ? 1 : 0;
                    below += -gap > visibility.threshold() ? 1 : 0;
                }
                if (above == near.length || below == near.length) {
                    return true;
                }
            }
            return false;
        }

        private int colourAt(int x, int y) {
            int pixel = (y - top + 1) * SPAN + x - left + 1;
            if (!drawn[pixel]) {
                drawn[pixel] = true;
                scan.decode((x + 0.5f) / width, (y + 0.5f) / height, 1f / width, 1f / height, rgba);
                Picture.premultiply(rgba);
                System.arraycopy(rgba, 0, colours, 8 * pixel, 4);
                picture.premultiplied(x, y, colours, 8 * pixel + 4);
            }
            return 8 * pixel;
        }
    }
}
