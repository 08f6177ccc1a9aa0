package io.github.pinchmap.bake.pinch.polish;

import static io.github.pinchmap.raster.Difference.squaredDistance;

import io.github.pinchmap.bake.pinch.lookup.CellView;
import io.github.pinchmap.bake.pinch.lookup.PinchLookup;

/** How bad a cell looks close up: its mean squared error, estimated patch by patch. Not thread-safe. */
final class CellError {
    private static final float PATCH = 1f / SourcePatches.SIDE;

    /** A liking for fetches that stay near their place, since gradients and mipmaps suffer from the rest. */
    private static final float PER_SHIFT = 0.001f;

    /** A smudge on a flat colour shows more than its error says: this much more, from about this error on. */
    private static final float SMUDGE = 0.005f;

    private static final float FAINT = 0.002f;

    /** So does a blur beside sharp edges. */
    private static final float BLUR = 1.15f;

    private final CellView view;
    private final SourcePatches patches;

    /** The +1 side's, the other's, and that of a pixel right on the edge. */
    private final float[] colours = new float[12];

    CellError(CellView view, SourcePatches patches) {
        this.view = view;
        this.patches = patches;
    }

    /** The error, or else some value above {@code limit}. */
    float of(int x, int y, float limit) {
        float[] targets = patches.of(x, y);
        view.enter(x, y);
        float sum = 0;
        for (int row = 0; row < SourcePatches.SIDE && sum * PATCH * PATCH <= limit; row++) {
            for (int column = 0; column < SourcePatches.SIDE; column++) {
                view.lookup.at((column + 0.5f) * PATCH, (row + 0.5f) * PATCH);
                sum += ofPatch(targets, SourcePatches.VALUES * (row * SourcePatches.SIDE + column));
            }
        }
        return sum * PATCH * PATCH;
    }

    /** The error of the mean colour, and that of the colours' spread, which is all that tells an edge from a blur. */
    private float ofPatch(float[] targets, int at) {
        PinchLookup lookup = view.lookup;
        float coverage = lookup.coverage(PATCH, PATCH);
        view.side(coverage > 0 ? 1 : -1, colours, 0);
        float shift = PER_SHIFT * (lookup.shiftX() * lookup.shiftX() + lookup.shiftY() * lookup.shiftY());
        float spread = targets[at + 4];
        if (coverage <= 0 || coverage >= 1) {
            float error = squaredDistance(colours, 0, targets, at) + BLUR * spread * spread;
            return shift + error + SMUDGE * error / (error + FAINT);
        }
        float plusX = lookup.shiftX();
        float plusY = lookup.shiftY();
        view.side(-1, colours, 4);
        view.fetch((plusX + lookup.shiftX()) / 2, (plusY + lookup.shiftY()) / 2, colours, 8);
        float error = 0;
        float contrast = 0;
        // The anti-aliased pixel is fetched between the two sides. A third colour there would draw a hair.
        float hair = 0;
        for (int channel = 0; channel < 4; channel++) {
            float jump = colours[channel] - colours[4 + channel];
            float miss = colours[4 + channel] + coverage * jump - targets[at + channel];
            error += miss * miss;
            contrast += jump * jump;
            hair += (colours[8 + channel] - colours[channel]) * (colours[8 + channel] - colours[4 + channel]);
        }
        spread -= (float) Math.sqrt(contrast * coverage * (1 - coverage));
        return shift + error + BLUR * spread * spread + (hair > 0 ? hair : 0);
    }
}
