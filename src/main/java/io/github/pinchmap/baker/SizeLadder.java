package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Sizes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the smallest size at which a method looks right. Error falls about with the cube of the size, so each bake
 * tells how far to go for the next. A <em>side</em> here is that of a square of the grid's area.
 */
final class SizeLadder {
    /** With fewer source pixels along a texel, a larger bake has nothing more to learn about an edge. */
    static final int LEAST_PIXELS_PER_TEXEL = 2;

    /** With more, eight bits cannot place an edge as well as the source does. */
    private static final int MOST_PIXELS_PER_TEXEL = 32;

    private static final double SMALLEST_SIDE = 16;

    /** A step is this large at least, or two bakes would differ by luck alone; and at most. */
    private static final double LEAST_STEP = 1.2;

    private static final double MOST_STEP = 3;

    /** A line that is held well at one size may be lost at half of it, with no warning in the error. */
    private static final double MOST_STEP_DOWN = 1.6;

    /** How much further than the forecast a step aims, since a bake that just fails costs another. */
    private static final double CAUTION = 1.08;

    /** How far past its usual side a drawing's bake may grow: to three times the bytes. */
    private static final double MOST_GROWTH = 1.75;

    /** From this side on, the busiest part of the picture is tried first. It is one in so many of each side. */
    private static final double DEAR_SIDE = 96;

    private static final int PARTS = 6;

    private final Artwork artwork;
    private final BakeOptions options;
    private final PictureMethod method;
    private final Size shape;
    private final double coarsest;
    private final double finest;
    private final Job job;
    private double done;
    private @Nullable Artwork busiest;

    /** Only bakes of fewer than so many bytes are tried. */
    SizeLadder(Artwork artwork, BakeOptions options, PictureMethod method, long bytes, Job job) {
        this.artwork = artwork;
        this.options = options;
        this.method = method;
        this.job = job;
        shape = artwork.finestSize();
        double pixels = Math.sqrt((double) shape.area()) / method.signalScale();
        double most = Math.min(
                pixels / LEAST_PIXELS_PER_TEXEL,
                options.isDrawing ? MOST_GROWTH * method.usualSide() : Layout.MAX_SIDE);
        while (most > Layout.MIN_SIDE && options.bytes(method, size(most)) >= bytes) {
            most /= Math.sqrt(LEAST_STEP);
        }
        finest = most;
        coarsest = Math.min(finest, Math.max(SMALLEST_SIDE, pixels / MOST_PIXELS_PER_TEXEL));
    }

    /** The smallest bake that was found to look right. */
    Optional<Trial> right() {
        return climb(false);
    }

    /** That, or else the largest that is worth its bytes. */
    Trial nearest() {
        return climb(true).orElseThrow();
    }

    private Optional<Trial> climb(boolean takesAny) {
        double first = Math.max(coarsest, Math.min(method.usualSide(), finest / Math.sqrt(LEAST_PIXELS_PER_TEXEL)));
        for (double side = first; ; ) {
            double excess = takesAny || side < DEAR_SIDE ? 0 : excessOfBusiestPart(side);
            if (excess <= 1) {
                Trial trial = bake(side);
                if (passes(trial, side)) {
                    return Optional.of(side == first && isFlawless(trial) ? descended(trial, side) : trial);
                }
                if (takesAny && (side >= finest || isAllItCanHold(trial))) {
                    return Optional.of(trial);
                }
                excess = excess(trial);
            }
            double next = side * Math.max(LEAST_STEP, Math.min(MOST_STEP, CAUTION * StrictMath.cbrt(excess)));
            if (!takesAny && (side >= finest || next > MOST_STEP / LEAST_STEP / LEAST_STEP * finest)) {
                return Optional.empty();
            }
            side = Math.min(next, finest);
        }
    }

    /** Below the usual size there are too few bytes to save for even a blunt tip. */
    private boolean passes(Trial trial, double side) {
        return trial.looksRight() && (side >= method.usualSide() || isFlawless(trial));
    }

    private static boolean isFlawless(Trial trial) {
        return trial.all().allMatch(fidelity -> fidelity.flawCount() == 0);
    }

    /** A drawing's last tips and junctions are not worth more texels, nor are colours that the method lacks. */
    private boolean isAllItCanHold(Trial trial) {
        return options.isDrawing ? trial.all().noneMatch(Fidelity::losesDetail) : !method.suits(artwork);
    }

    private Trial descended(Trial right, double side) {
        double lower =
                Math.max(coarsest, side * Math.max(1 / MOST_STEP_DOWN, CAUTION * StrictMath.cbrt(excess(right))));
        while (lower * LEAST_STEP <= side) {
            Trial trial = bake(lower);
            if (passes(trial, lower)) {
                return descended(trial, lower);
            }
            lower = Math.sqrt(lower * side);
        }
        return right;
    }

    /** Over 1 if that part alone has more harm than the whole may. The others are taken to have a little less. */
    private double excessOfBusiestPart(double side) {
        if (busiest == null) {
            busiest = artwork.busiestPart(PARTS);
        }
        Size whole = size(side);
        // The part needs a margin, where the whole has the picture's next texels.
        Size size = new Size(whole.width() / PARTS + 3, whole.height() / PARTS + 3);
        if (!Sizes.suitsGrid(size)) {
            return 0;
        }
        Trial trial = Trial.of(method, busiest, size, options, job.part(done, done));
        double share = trial.all()
                        .mapToDouble(part -> part.harm(artwork.visibility()))
                        .max()
                        .orElseThrow()
                / (PARTS * PARTS);
        return share > 1 ? share * PARTS / 2 : 0;
    }

    private Trial bake(double side) {
        double from = done;
        done = (2 + done) / 3;
        return Trial.of(method, artwork, size(side), options, job.part(from, done));
    }

    private static double excess(Trial trial) {
        return trial.all().mapToDouble(Fidelity::excess).max().orElseThrow();
    }

    private Size size(double side) {
        int longer = (int) Math.round(side * Sizes.longerSide(shape) / Math.sqrt((double) shape.area()));
        return GridSizes.halvingEvenly(
                GridSizes.withLongerSide(shape, Math.min(longer, Layout.MAX_SIDE / method.signalScale())));
    }
}
