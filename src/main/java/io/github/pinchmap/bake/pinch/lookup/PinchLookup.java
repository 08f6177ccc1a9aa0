package io.github.pinchmap.bake.pinch.lookup;

import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.length;
import static io.github.pinchmap.raster.Scalars.mix;

/** The pinchmap at one point, in pinch texels. It mirrors Pinchmap.glsllib, which gives the reasons. */
public final class PinchLookup {
    private static final float STRETCH = 0.55f;
    private static final float FULL_WEIGHT = 0.4f;
    private static final float NUDGE = 0.0015f;
    private static final float ABSENT = 1e-6f;
    private static final float TINY = 1e-12f;

    private final PinchTexels pinch;

    private int cellX = Integer.MIN_VALUE;
    private int cellY;
    private boolean pinches;

    // The cell's corners, in reading order.
    private final float[] directionsX = new float[4];
    private final float[] directionsY = new float[4];
    private final float[] phis = new float[4];
    private final float[] servePlus = new float[4];
    private final float[] serveMinus = new float[4];

    float inCellX;
    float inCellY;
    public float phi;
    public float slopeX;
    public float slopeY;

    /** For the side last asked for: the way onto the labels' border, and on from there per texel of depth. */
    private float toBorderX;

    private float toBorderY;
    private float inwardX;
    private float inwardY;

    /** Where {@link #displace} has moved the fetch to. */
    public float fetchX;

    public float fetchY;

    public PinchLookup(PinchTexels pinch) {
        this.pinch = pinch;
    }

    /**
     * Reads the pinchmap, unless the point lies in the cell last entered, and sets the fetch to the point itself.
     * Returns whether anything pinches there.
     */
    public boolean field(float x, float y) {
        if (floor(x) != cellX || floor(y) != cellY) {
            enter(floor(x), floor(y));
        }
        at(x - floor(x), y - floor(y));
        fetchX = x;
        fetchY = y;
        return pinches;
    }

    /** Reads a cell's corners. Returns whether anything pinches there. */
    public boolean enter(int left, int top) {
        cellX = left;
        cellY = top;
        pinches = false;
        for (int corner = 0; corner < 4; corner++) {
            int texel = pinch.grid().index(left + (corner & 1), top + (corner >> 1));
            float k = pinch.k(texel);
            directionsX[corner] = pinch.directionX(texel);
            directionsY[corner] = pinch.directionY(texel);
            phis[corner] = pinch.phi(texel);
            servePlus[corner] = k < 0 ? 1 + k : 1;
            serveMinus[corner] = k > 0 ? 1 - k : 1;
            pinches |= directionsX[corner] != 0
                    || directionsY[corner] != 0
                    || servePlus[corner] != servePlus[0]
                    || serveMinus[corner] != serveMinus[0];
        }
        return pinches;
    }

    /** Goes to a point of the cell last entered. */
    public void at(float x, float y) {
        inCellX = x;
        inCellY = y;
        float topStep = phis[1] - phis[0];
        float bottomStep = phis[3] - phis[2];
        float upper = phis[0] + topStep * x;
        slopeX = mix(topStep, bottomStep, y);
        slopeY = phis[2] + bottomStep * x - upper;
        phi = upper + slopeY * y;
    }

    /** The share on the +1 side of an upright pixel of this size. */
    public float coverage(float pixelX, float pixelY) {
        float squared = slopeX * pixelX * slopeX * pixelX + slopeY * pixelY * slopeY * pixelY;
        return 4 * phi * phi >= squared ? (phi > 0 ? 1 : 0) : 0.5f + phi / (float) Math.sqrt(squared);
    }

    /** Moves the fetch, once for each point. A signal texel is {@code signalTexel} pinch texels wide. */
    public void displace(float coverage, float signalTexel, float texelsPerPixel) {
        float pixelArea = texelsPerPixel * texelsPerPixel;
        float strength = clamp((4 - pixelArea) / 3, 0, 1);
        float x = 0;
        float y = 0;
        for (int side = -1; side <= 1; side += 2) {
            float share = 0.5f + side * (coverage - 0.5f);
            if (share > 0) {
                share *= Math.min(side(side) / (FULL_WEIGHT * pixelArea * (1 - share) + TINY), 1);
                fetchX += strength * share * toBorderX;
                fetchY += strength * share * toBorderY;
                x += share * inwardX;
                y += share * inwardY;
            }
        }
        float depth = depth(x, y, phi, signalTexel, texelsPerPixel);
        fetchX += strength * depth * x;
        fetchY += strength * depth * y;
    }

    /** How far past the labels' border the fetch goes, in lengths of the inward step. */
    public static float depth(float inwardX, float inwardY, float phi, float signalTexel, float texelsPerPixel) {
        float depth = 0.5f;
        if (signalTexel < 1) {
            depth *= clamp(2 * texelsPerPixel - signalTexel, signalTexel, 1);
            float nearness = Math.max(Math.abs(inwardX), Math.abs(inwardY)) + TINY;
            float spread = Math.min(STRETCH * Math.abs(phi), 1) * (1 - 2 * depth);
            depth += Math.max(spread - (1 - depth) * (1 - nearness), 0) / nearness;
        }
        return depth + NUDGE;
    }

    /** The fetch's shift to the side last asked for, close up and with a signal of the pinchmap's size. */
    public float shiftX() {
        return toBorderX + 0.5f * inwardX;
    }

    public float shiftY() {
        return toBorderY + 0.5f * inwardY;
    }

    /** Finds the way to a side, -1 or +1. Returns the weight of the corners that serve it. */
    public float side(float side) {
        float[] serves = side > 0 ? servePlus : serveMinus;
        float restX = 1.00001f - inCellX;
        float restY = 1.00003f - inCellY;
        float first = restX * restY * serves[0];
        float second = inCellX * restY * serves[1];
        float third = restX * inCellY * serves[2];
        float fourth = inCellX * inCellY * serves[3];
        float falling = first < fourth ? first : fourth;
        float rising = second < third ? second : third;
        if (rising < ABSENT) {
            first -= falling;
            fourth -= falling;
        }
        if (falling < ABSENT) {
            second -= rising;
            third -= rising;
        }
        float served = first + second + third + fourth;
        float perWeight = 1 / (served + TINY);
        float x = first * directionsX[0] + second * directionsX[1] + third * directionsX[2] + fourth * directionsX[3];
        float y = first * directionsY[0] + second * directionsY[1] + third * directionsY[2] + fourth * directionsY[3];
        toBorderX = (second + fourth) * perWeight - inCellX;
        toBorderY = (third + fourth) * perWeight - inCellY;
        inwardX = side * x * perWeight;
        inwardY = side * y * perWeight;
        return served;
    }

    /** The distance to the drawn edge, to first order. */
    public float distanceToEdge() {
        return Math.abs(phi) / Math.max(length(slopeX, slopeY), TINY);
    }
}
