package io.github.pinchmap.bake;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The last step for a bake with only a few small flaws: random changes round each, judged by the very rule that defines
 * a flaw. The fits before it weigh areas, and give up a needle's last few pixels.
 */
public final class Retouch {
    private static final int MOST_FLAWS = 12;

    /** A flaw of more texels' area is a lost line, which no local change brings back. */
    private static final float LARGEST_FLAW = 1.5f;

    /** With more pixels along a texel each change is dear; with fewer, the pixels do not show all that it does. */
    private static final float MOST_PIXELS = 12;

    private static final float LEAST_PIXELS = 4;

    /** The pixels that may be drawn for one flaw at least, while they last, and for all of them. */
    private static final int PIXELS_A_FLAW = 1_200_000;

    private static final int PIXELS_IN_ALL = 4_000_000;

    /** In wrong pixels: how much worse an early change may make things. */
    private static final float HOTTEST = 2;

    /** Changes fall within this many texels of a flaw, and show within this many of themselves. */
    private static final float SCATTER = 1.3f;

    private static final float REACH = 2;

    private Retouch() {}

    /** A bake that can be changed, and that draws close up as it is at that moment. */
    public interface Canvas extends Decoder {
        /** Makes a random change beside a place, in texel coordinates. Nothing changes over two texels from it. */
        Change change(float texelX, float texelY, SplittableRandom random);

        /** How long a pixel takes to draw, where 1 is usual. */
        default int slowness() {
            return 1;
        }
    }

    /**
     * A change that has been made.
     *
     * @param x with {@code y}, the middle of the square in which it shows, in texel coordinates
     * @param reach half of that square's side
     */
    public record Change(float x, float y, float reach, Runnable undo) {}

    /** Improves a canvas in place. */
    public static void run(Canvas canvas, Artwork artwork, Overlay overlay, Job job) {
        float pixels = Math.max(overlay.pixelsPerTexelX(), overlay.pixelsPerTexelY());
        if (artwork.isMasked() || pixels > MOST_PIXELS || 1 / overlay.pixelInTexels() < LEAST_PIXELS) {
            return;
        }
        List<Flaw> flaws = new Inspection(canvas, artwork.picture(), artwork.visibility()).flaws();
        if (flaws.size() > MOST_FLAWS) {
            return;
        }
        long spare = PIXELS_IN_ALL / canvas.slowness();
        for (int at = flaws.size() - 1; at >= 0 && spare > 0; at--) {
            job.checkCancelled();
            Flaw flaw = flaws.get(at);
            if (flaw.pixels() <= LARGEST_FLAW * pixels * pixels) {
                float x = overlay.grid().texelX(flaw.u());
                float y = overlay.grid().texelY(flaw.v());
                FlawWindow window = new FlawWindow(canvas, artwork, overlay, x, y, SCATTER + REACH);
                spare -= anneal(
                        canvas,
                        window,
                        x,
                        y,
                        Math.min(spare, Math.max(PIXELS_A_FLAW / canvas.slowness(), spare / (at + 1))));
            }
        }
    }

    /** Ends at the best state that it met, and returns the pixels that it drew. */
    private static long anneal(Canvas canvas, FlawWindow window, float x, float y, long budget) {
        SplittableRandom random = new SplittableRandom(1);
        Deque<Change> sinceBest = new ArrayDeque<>();
        float aboveBest = 0;
        while (window.pixelsDrawn() < budget) {
            // The sum of two throws favours the middle.
            Change change = canvas.change(
                    x + SCATTER * (random.nextFloat() + random.nextFloat() - 1),
                    y + SCATTER * (random.nextFloat() + random.nextFloat() - 1),
                    random);
            float heat = HOTTEST * (1 - window.pixelsDrawn() / (float) budget);
            float tolerated = Chance.tolerated(heat, random.nextInt());
            float growth = window.redraw(change, tolerated);
            if (growth >= tolerated) {
                change.undo().run();
                window.takeBack();
                continue;
            }
            sinceBest.push(change);
            aboveBest += growth;
            if (aboveBest < 0) {
                aboveBest = 0;
                sinceBest.clear();
                if (window.isFlawless()) {
                    break;
                }
            }
        }
        sinceBest.forEach(change -> change.undo().run());
        return window.pixelsDrawn();
    }
}
