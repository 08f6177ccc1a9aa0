package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.format.Texels;

/** A pinchmap in the making: labels, which fix d and k (step 3 of section 7.2), and a phi and strength per texel. */
final class PinchField {
    /** A channel stores {@code UNIT + UNIT * value}, so that 0 is exact. */
    static final int UNIT = 127;

    /** Steep, so that eight bits place the edge finely, yet within gamma's range for an edge at any angle. */
    private static final float SLOPE = 1.2f;

    /** Past this much phi, a texel keeps its sign and a share of what its distance gives it. */
    private static final float CLOSE = 0.3f;

    private static final float KEPT_SHARE = 0.12f;

    private final Labels labels;

    /** k minus gamma: the edge is its zero line. */
    final float[] phi;

    final float[] leastPhi;
    final float[] mostPhi;
    final float[] strength;

    /** With gamma at 0, and every unbroken active texel at full strength. */
    PinchField(Labels labels) {
        this.labels = labels;
        int count = labels.grid().count();
        phi = new float[count];
        leastPhi = new float[count];
        mostPhi = new float[count];
        strength = new float[count];
        for (int corner = 0; corner < count; corner++) {
            int k = k(corner);
            phi[corner] = k;
            // An inactive texel must stay on its own side, or the edge would leave the pinched band.
            leastPhi[corner] = k > 0 ? 1f / UNIT : k - 1;
            mostPhi[corner] = k < 0 ? -1f / UNIT : k + 1;
            strength[corner] = labels.state(corner) == Patterns.ACTIVE ? 1 : 0;
        }
    }

    /** With phi from the signed distance, and no strength where the labels change with no edge near. */
    PinchField(Labels labels, Sides sides, Overlay overlay) {
        this(labels);
        for (int corner = 0; corner < phi.length; corner++) {
            float wanted = SLOPE * sides.signedDistance(corner);
            if (sides.stake(corner) == 0 && k(corner) != 0) {
                wanted = Math.abs(wanted) * k(corner);
            }
            // A phi near zero away from the edge would be anti-aliased as one, and show as a speck or a hair.
            float clear = Math.max(0, KEPT_SHARE * (Math.abs(wanted) - CLOSE));
            if (clear > 0 && k(corner) * wanted >= 0) {
                leastPhi[corner] = wanted > 0 ? clear + 1f / UNIT : leastPhi[corner];
                mostPhi[corner] = wanted < 0 ? -clear - 1f / UNIT : mostPhi[corner];
            }
            phi[corner] = Math.max(leastPhi[corner], Math.min(mostPhi[corner], wanted));
            boolean seam = sides.stake(corner) == 0 && Math.abs(sides.signedDistance(corner)) >= Crossings.FAR;
            if (seam || !Lattice.mayPinch(overlay.grid(), corner % grid().width(), corner / grid().width())) {
                strength[corner] = 0;
            }
        }
    }

    Grid grid() {
        return labels.grid();
    }

    /** Whether a cell shows and has a corner that pinches. */
    boolean pinches(int cell) {
        Grid grid = grid();
        int x = cell % grid.width();
        int y = cell / grid.width();
        return grid.shows(x, y)
                && strength[cell]
                                + strength[grid.index(x + 1, y)]
                                + strength[grid.index(x, y + 1)]
                                + strength[grid.index(x + 1, y + 1)]
                        > 0;
    }

    Texels texels() {
        Texels texels = new Texels(grid().size(), 4);
        for (int corner = 0; corner < phi.length; corner++) {
            int x = corner % grid().width();
            int y = corner / grid().width();
            int falling = labels.sign(x, y) - labels.sign(x - 1, y - 1);
            int rising = labels.sign(x, y - 1) - labels.sign(x - 1, y);
            int length = Math.round(UNIT * strength[corner]);
            texels.set(x, y, 0, UNIT + length * Integer.signum(falling + rising));
            texels.set(x, y, 1, UNIT + length * Integer.signum(falling - rising));
            texels.set(x, y, 2, UNIT + UNIT * k(corner));
            texels.set(x, y, 3, UNIT + UNIT * k(corner) - Math.round(UNIT * phi[corner]));
        }
        return texels;
    }

    private int k(int corner) {
        int state = labels.state(corner);
        return state == Patterns.PLUS ? 1 : state == Patterns.MINUS ? -1 : 0;
    }
}
