package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Flaw;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.bake.edges.Crowding;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Sizes;
import java.util.List;

/**
 * Chooses a size where none is given. It starts where the edges predict that little is lost, and grows until the bake
 * looks right or more bytes buy little. A <em>side</em> here is that of a square of the grid's area.
 */
final class SizeChoice {
    private static final double SMALLEST_SIDE = 16;

    /** With fewer source pixels along a texel, a larger bake has nothing more to learn about an edge. */
    static final int LEAST_PIXELS_PER_TEXEL = 2;

    /** The step between the sides that are predicted. */
    private static final double STEP = 1.1;

    /** So few crowded cells may all come out right, which is worth a bake to know. */
    private static final double FEW_CROWDED = 4;

    /** So many at the usual size mean thin lines or small print, and not just corners. */
    private static final double MANY_CROWDED = 45;

    /** How far past the usual side those may take a bake: to three times the bytes. */
    private static final double MOST_GROWTH = 1.75;

    private static final double MOST_CROWDING = 1.5;

    /** A second bake is this much larger at least, or it would differ by luck alone; and at most. */
    private static final double LEAST_JUMP = 1.35;

    private static final double MOST_JUMP = 4;

    /** A flaw's area falls with a texel's, and at this many pixels it is safely gone. */
    private static final double HARMLESS_PIXELS = 5;

    private static final int LAST_FLAWS = 3;
    private static final int MOST_GRIDS = 3;

    private final Artwork artwork;
    private final BakeOptions options;
    private final PictureMethod method;
    private final Size shape;
    private final double useful;
    private final double usual;
    private final double first;

    SizeChoice(Artwork artwork, BakeOptions options, PictureMethod method) {
        this.artwork = artwork;
        this.options = options;
        this.method = method;
        shape = Sizes.of(artwork.picture());
        useful = Math.sqrt((double) shape.area()) / LEAST_PIXELS_PER_TEXEL;
        usual = Math.min(method.usualSide(), useful);
        first = predicted();
    }

    /** Whether the edges predict that fewer bytes than these will do. */
    boolean mayTakeUnder(long bytes) {
        return first < usual && method.bytes(size(first)) < bytes;
    }

    /** Whether the edges are too crowded for any method. */
    boolean isCrowded() {
        return first >= usual && crowded(usual) > MANY_CROWDED;
    }

    Trial run(Job job) {
        double side = first;
        for (double done = 0; ; done = (1 + done) / 2) {
            if (side >= usual) {
                return luckiest(sizes(side), job.part(done, 1));
            }
            Trial trial = Trial.of(method, artwork, size(side), options, job.part(done, (1 + done) / 2));
            if (trial.fidelity().looksRight()) {
                return trial;
            }
            double worst = trial.fidelity().worstFlaw().map(Flaw::pixels).orElse(0) / HARMLESS_PIXELS;
            double jump = Math.sqrt(Math.max(trial.fidelity().shortfall(), worst));
            side *= Math.max(LEAST_JUMP, Math.min(MOST_JUMP, jump));
            side = side * STEP * STEP > usual ? usual : side;
        }
    }

    /** The last few flaws depend on how a tip falls on the grid, so a few grids of about one area are tried. */
    private Trial luckiest(List<Size> sizes, Job job) {
        Trial best = Trial.of(method, artwork, sizes.get(0), options, job.part(0, 0.8));
        // A search over methods has less time for each.
        int most = Math.min(sizes.size(), options.method == null ? 2 : MOST_GRIDS);
        int few = options.method == null ? 1 : LAST_FLAWS;
        for (int at = 1;
                at < most && best.fidelity().flawCount() > 0 && best.fidelity().flawCount() <= few;
                at++) {
            Job part = job.part(0.8 + 0.2 * (at - 1) / most, 0.8 + 0.2 * at / most);
            Trial other = Trial.of(method, artwork, sizes.get(at), options, part);
            best = other.fidelity().flawCount() < best.fidelity().flawCount() ? other : best;
        }
        return best;
    }

    private double predicted() {
        for (double side = SMALLEST_SIDE; side * LEAST_JUMP < usual; side *= STEP) {
            if (crowded(side) <= FEW_CROWDED) {
                return side;
            }
        }
        double crowded = crowded(usual);
        double side = Math.min(useful, usual * Math.min(MOST_GROWTH, StrictMath.cbrt(2 * crowded / MANY_CROWDED)));
        // Noise only grows more crowded on a finer grid.
        return crowded > MANY_CROWDED && crowded(side) < MOST_CROWDING * crowded ? side : usual;
    }

    private double crowded(double side) {
        return Crowding.cells(artwork.edges(), size(side));
    }

    private Size size(double side) {
        return sizes(side).get(0);
    }

    private List<Size> sizes(double side) {
        int longer = (int) Math.round(side * Sizes.longerSide(shape) / Math.sqrt((double) shape.area()));
        return GridSizes.halvingEvenly(
                GridSizes.withLongerSide(shape, Math.min(longer, Layout.MAX_SIDE / options.signalScale)));
    }
}
