package io.github.pinchmap.bake.edges;

import static io.github.pinchmap.raster.Difference.squaredDistance;
import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A picture's sharp edges, to a fraction of a pixel. Gradients, noise and dither have none. All colours are
 * premultiplied RGBA, and pixels outside the picture wrap or clamp.
 */
public final class EdgeMap {
    /** Fewer connected pixels than this are a speck: a dot of two by two pixels has twelve. */
    private static final int LEAST_PIXELS = 14;

    private static final int BLOCK = 8;

    /** Ringing has less than this share of the contrast of the edge that causes it. */
    private static final float RINGING = 0.1f;

    private static final float STEEPEST_SHADING = 0.07f;
    private static final float MOST_ROUGH = 0.6f;
    /** Whole blocks, so that each is one thread's. */
    private static final int ROWS_PER_TASK = 4 * BLOCK;

    private final Picture picture;
    private final Wrap wrap;
    private final @Nullable ColourStep[][] steps;
    private final int blockColumns;

    /** For each block, the greatest contrast that was found in it. Most have none, and are passed over. */
    private final float[] strongest;

    private final List<EdgePoint> points = new ArrayList<>();
    private int roughPoints;

    /** Analyses a picture. */
    public EdgeMap(Picture picture, Wrap wrap) {
        this.picture = picture;
        this.wrap = wrap;
        this.steps = new ColourStep[picture.height()][picture.width()];
        blockColumns = (picture.width() + BLOCK - 1) / BLOCK;
        strongest = new float[blockColumns * ((picture.height() + BLOCK - 1) / BLOCK)];
        Parallel.forEach((picture.height() + ROWS_PER_TASK - 1) / ROWS_PER_TASK, this::probeRows);
        forEachStep(this::eraseIfRinging);
        collectPoints();
    }

    /** The picture that was analysed. */
    public Picture picture() {
        return picture;
    }

    /** The edges, as points about a pixel apart, row by row. */
    public List<EdgePoint> points() {
        return Collections.unmodifiableList(points);
    }

    /** Whether most edges have steady colours beside them, as in drawn art and not in a painting or a photograph. */
    public boolean isClean() {
        return roughPoints <= MOST_ROUGH * points.size();
    }

    /** Whether a pixel lies on an edge or right beside one. */
    public boolean isOnEdge(int x, int y) {
        return step(x, y) != null;
    }

    /** Whether neighbouring pixels differ too much for shading. At a corner or a tip, that may be all an edge shows. */
    public static boolean isJump(float[] colours, int first, int second) {
        return squaredDistance(colours, first, colours, second) > STEEPEST_SHADING * STEEPEST_SHADING;
    }

    /** Fills {@code out[0..3]} with the colour behind a point, and {@code out[4..7]} with that along its normal. */
    public void sides(EdgePoint point, float[] out) {
        ColourStep step = step(point.column(), point.row());
        if (step == null) {
            throw new IllegalArgumentException("the point is not one of this map's");
        }
        System.arraycopy(step.colours, 0, out, 0, 8);
    }

    /** A pixel's colour with no anti-aliasing: that of the side on which its centre lies. */
    public void crisp(int x, int y, float[] out, int offset) {
        ColourStep step = step(x, y);
        if (step == null) {
            picture.premultiplied(wrap.index(x, picture.width()), wrap.index(y, picture.height()), out, offset);
        } else {
            System.arraycopy(step.colours, step.offset >= 0 ? 4 : 0, out, offset, 4);
        }
    }

    /** The colour with no anti-aliasing at any position, in source pixels. */
    public void crispAt(float x, float y, float[] out, int offset) {
        int column = floor(x);
        int row = floor(y);
        ColourStep step = step(column, row);
        if (step == null) {
            crisp(column, row, out, offset);
        } else {
            float ahead = step.distance() + step.normalX * (x - column - 0.5f) + step.normalY * (y - row - 0.5f);
            System.arraycopy(step.colours, ahead >= 0 ? 4 : 0, out, offset, 4);
        }
    }

    /**
     * A pixel's colour if every edge were a straight ramp two pixels wide. Interpolated between pixels, this is half
     * way exactly on the edge, which anti-aliased colours miss by up to a tenth of a pixel.
     */
    public void ramped(int x, int y, float[] out, int offset) {
        ColourStep step = step(x, y);
        if (step == null) {
            crisp(x, y, out, offset);
            return;
        }
        float ahead = clamp(0.5f + step.distance() / 2, 0, 1);
        for (int channel = 0; channel < 4; channel++) {
            out[offset + channel] = mix(step.colours[channel], step.colours[4 + channel], ahead);
        }
    }

    private @Nullable ColourStep step(int x, int y) {
        return steps[wrap.index(y, picture.height())][wrap.index(x, picture.width())];
    }

    /** Probes only the pixels whose neighbours differ, which in most art are a few in a hundred. */
    private void probeRows(int task) {
        StepProbe probe = new StepProbe(picture, wrap);
        int first = task * ROWS_PER_TASK;
        float least = StepProbe.LEAST_CONTRAST * StepProbe.LEAST_CONTRAST / 4;
        int last = Math.min(first + ROWS_PER_TASK, picture.height());
        float[] near = new float[16];
        for (int left = 0; left < picture.width(); left += ROWS_PER_TASK) {
            int right = Math.min(left + ROWS_PER_TASK, picture.width());
            boolean inside = left > 0 && first > 0 && right < picture.width() && last < picture.height();
            if (inside && picture.isUniform(left - 1, first - 1, right + 1, last + 1)) {
                continue;
            }
            for (int y = first; y < last; y++) {
                for (int x = left; x < right; x++) {
                    picture.premultiplied(wrap.index(x - 1, picture.width()), y, near, 0);
                    picture.premultiplied(wrap.index(x + 1, picture.width()), y, near, 4);
                    picture.premultiplied(x, wrap.index(y - 1, picture.height()), near, 8);
                    picture.premultiplied(x, wrap.index(y + 1, picture.height()), near, 12);
                    if (squaredDistance(near, 0, near, 4) + squaredDistance(near, 8, near, 12) > least) {
                        keep(x, y, probe.at(x, y));
                    }
                }
            }
        }
    }

    private void keep(int x, int y, @Nullable ColourStep step) {
        if (step != null) {
            steps[y][x] = step;
            int block = y / BLOCK * blockColumns + x / BLOCK;
            strongest[block] = Math.max(strongest[block], step.contrast());
        }
    }

    /** JPEG leaves faint ripples and block borders for a block or two round every strong edge. */
    private void eraseIfRinging(int x, int y, ColourStep step) {
        for (int around = 0; around < 9 && step.rough; around++) {
            int row = wrap.index(y / BLOCK + around / 3 - 1, strongest.length / blockColumns);
            int column = wrap.index(x / BLOCK + around % 3 - 1, blockColumns);
            if (step.contrast() < RINGING * strongest[row * blockColumns + column]) {
                steps[y][x] = null;
            }
        }
    }

    /** In reading order. */
    private void forEachStep(StepVisitor visitor) {
        for (int y = 0; y < steps.length; y++) {
            for (int column = 0; column < blockColumns; column++) {
                if (strongest[y / BLOCK * blockColumns + column] > 0) {
                    for (int x = BLOCK * column; x < Math.min(BLOCK * (column + 1), picture.width()); x++) {
                        ColourStep step = steps[y][x];
                        if (step != null) {
                            visitor.visit(x, y, step);
                        }
                    }
                }
            }
        }
    }

    private interface StepVisitor {
        void visit(int x, int y, ColourStep step);
    }

    private void collectPoints() {
        BitSet seen = new BitSet(picture.width() * picture.height());
        forEachStep((x, y, step) -> {
            if (!seen.get(y * picture.width() + x)) {
                eraseIfSpeck(y * picture.width() + x, seen);
            }
            if (steps[y][x] != null && step.holdsEdge()) {
                points.add(step.point(x, y));
                roughPoints += step.rough ? 1 : 0;
            }
        });
    }

    private void eraseIfSpeck(int start, BitSet seen) {
        int width = picture.width();
        List<Integer> firstFew = new ArrayList<>();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        seen.set(start);
        while (!waiting.isEmpty()) {
            int pixel = waiting.pop();
            if (firstFew.size() < LEAST_PIXELS) {
                firstFew.add(pixel);
            }
            for (int neighbour = 0; neighbour < 9; neighbour++) {
                int x = wrap.index(pixel % width + neighbour % 3 - 1, width);
                int y = wrap.index(pixel / width + neighbour / 3 - 1, picture.height());
                if (steps[y][x] != null && !seen.get(y * width + x)) {
                    seen.set(y * width + x);
                    waiting.push(y * width + x);
                }
            }
        }
        if (firstFew.size() < LEAST_PIXELS) {
            firstFew.forEach(pixel -> steps[pixel / width][pixel % width] = null);
        }
    }
}
