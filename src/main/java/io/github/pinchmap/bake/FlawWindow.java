package io.github.pinchmap.bake;

import io.github.pinchmap.raster.Packed;
import io.github.pinchmap.raster.Scalars;

/** The pixels round one flaw, drawn and true, and what each costs. The cost of a plainly wrong pixel is about 1. */
final class FlawWindow {
    /**
     * What a miss of the whole range costs besides, so that edges stay in place within the pixel that they may move.
     */
    private static final float PER_MISS = 0.5f;

    /** A pixel costs this share once it is wrong at all, and the rest as it grows twice as wrong. */
    private static final float JUST_WRONG = 0.7f;

    /** Fewer wrong pixels than this, in all of the window, are no flaw. */
    private static final int FEW = 7;

    /** More than sums of costs can lose to rounding. */
    private static final float ROUNDING = 0.05f;

    private final Decoder decoder;
    private final Overlay overlay;
    private final int visible;
    private final int left;
    private final int top;
    private final int width;
    private final int height;
    private final long[] truth;
    private final long[] drawn;
    private final float[] costs;
    private final long[] drawnBefore;
    private final float[] costsBefore;
    private final float[] rgba = new float[4];
    private long pixelsDrawn;

    /** The pixels within a reach of a place, both in texels. */
    FlawWindow(Decoder decoder, Artwork artwork, Overlay overlay, float x, float y, float reach) {
        this.decoder = decoder;
        this.overlay = overlay;
        visible = (int) (255 * artwork.visibility().threshold());
        left = column(x - reach) - 2;
        top = row(y - reach) - 2;
        width = column(x + reach) + 3 - left;
        height = row(y + reach) + 3 - top;
        truth = new long[width * height];
        drawn = new long[truth.length];
        costs = new float[truth.length];
        drawnBefore = new long[truth.length];
        costsBefore = new float[truth.length];
        for (int at = 0; at < truth.length; at++) {
            artwork.picture().premultiplied(sourceColumn(at % width), sourceRow(at / width), rgba, 0);
            truth[at] = Packed.of(rgba, 0);
        }
        redraw(0, 0, width, height, Float.MAX_VALUE);
    }

    long pixelsDrawn() {
        return pixelsDrawn;
    }

    /** Draws what a change has touched, and returns how much the cost has grown, or else some value over a limit. */
    float redraw(Retouch.Change change, float limit) {
        System.arraycopy(drawn, 0, drawnBefore, 0, drawn.length);
        System.arraycopy(costs, 0, costsBefore, 0, costs.length);
        return redraw(
                Math.max(0, column(change.x() - change.reach()) - left),
                Math.max(0, row(change.y() - change.reach()) - top),
                Math.min(width, column(change.x() + change.reach()) + 1 - left),
                Math.min(height, row(change.y() + change.reach()) + 1 - top),
                limit);
    }

    /** Forgets the last change. */
    void takeBack() {
        System.arraycopy(drawnBefore, 0, drawn, 0, drawn.length);
        System.arraycopy(costsBefore, 0, costs, 0, costs.length);
    }

    boolean isFlawless() {
        int wrong = 0;
        for (float cost : costs) {
            wrong += cost >= JUST_WRONG ? 1 : 0;
        }
        return wrong < FEW;
    }

    private float redraw(int fromX, int fromY, int toX, int toY, float limit) {
        pixelsDrawn += Math.max(1, (toX - fromX) * (toY - fromY));
        int firstX = Math.max(1, fromX - 1);
        int lastX = Math.min(toX, width - 2);
        int firstY = Math.max(1, fromY - 1);
        int lastY = Math.min(toY, height - 2);
        // The most that the rows still to come could win back.
        float mendable = ROUNDING;
        for (int y = firstY; y <= lastY; y++) {
            for (int at = y * width + firstX; at <= y * width + lastX; at++) {
                mendable += costs[at];
            }
        }
        Decoder scan = ScanningDecoder.scanOf(decoder);
        int undrawn = fromY;
        float growth = 0;
        for (int y = firstY; y <= lastY && growth - mendable < limit; y++) {
            while (undrawn < Math.min(y + 2, toY)) {
                drawRow(scan, undrawn++, fromX, toX);
            }
            for (int at = y * width + firstX; at <= y * width + lastX; at++) {
                float cost = drawn[at] == truth[at] ? 0 : cost(at);
                growth += cost - costs[at];
                mendable -= costs[at];
                costs[at] = cost;
            }
        }
        return growth;
    }

    private void drawRow(Decoder scan, int y, int fromX, int toX) {
        float du = 1f / overlay.width();
        float dv = 1f / overlay.height();
        float v = (sourceRow(y) + 0.5f) * dv;
        for (int x = fromX; x < toX; x++) {
            scan.decode((sourceColumn(x) + 0.5f) * du, v, du, dv, rgba);
            drawn[y * width + x] = Packed.premultiplied(Packed.of(rgba, 0));
        }
    }

    private float cost(int at) {
        int miss = Packed.greatest(Packed.gaps(drawn[at], truth[at]));
        int foreign = miss <= visible ? 0 : Math.max(foreign(drawn[at], truth, at), foreign(truth[at], drawn, at));
        float wrong = foreign <= visible ? 0 : Scalars.mix(JUST_WRONG, 1, Math.min(1, foreign / (float) visible - 1));
        return wrong + PER_MISS / 255 * miss;
    }

    /** How far a colour lies outside the range of the pixels round one. */
    private int foreign(long colour, long[] pixels, int at) {
        return Packed.greatest(
                Packed.outside(colour, Packed.minAround(pixels, at, width), Packed.maxAround(pixels, at, width)));
    }

    private int column(float texelX) {
        return Scalars.floor(overlay.grid().u(texelX) * overlay.width());
    }

    private int row(float texelY) {
        return Scalars.floor(overlay.grid().v(texelY) * overlay.height());
    }

    private int sourceColumn(int x) {
        return overlay.grid().wrap().index(left + x, overlay.width());
    }

    private int sourceRow(int y) {
        return overlay.grid().wrap().index(top + y, overlay.height());
    }
}
