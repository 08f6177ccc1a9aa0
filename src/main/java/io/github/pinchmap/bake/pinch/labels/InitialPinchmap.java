package io.github.pinchmap.bake.pinch.labels;

import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.bake.pinch.sides.Crossings;
import io.github.pinchmap.bake.pinch.sides.PinchableArea;
import io.github.pinchmap.bake.pinch.sides.Sides;

/** A first pinchmap: d and k from the labels (step 3 of section 7.2), and phi from the signed distance. */
public final class InitialPinchmap {
    private final Labels labels;
    private final Sides sides;
    private final Grid grid;

    /** Of each pinch texel where the labels change. */
    final float[] strength;

    /** With no strength in a forbidden pattern, or where the labels change with no edge near. */
    public InitialPinchmap(Labels labels, Sides sides, Grid grid) {
        this.labels = labels;
        this.sides = sides;
        this.grid = grid;
        strength = new float[grid.count()];
        for (int corner = 0; corner < strength.length; corner++) {
            boolean seam = sides.stake(corner) == 0 && Math.abs(sides.signedDistance(corner)) >= Crossings.FAR;
            strength[corner] = labels.state(corner) == LabelPatterns.ACTIVE && !seam && mayPinch(corner) ? 1 : 0;
        }
    }

    Grid grid() {
        return grid;
    }

    /** Whether a cell shows and has a corner that pinches. */
    boolean pinches(int cell) {
        int x = cell % grid.width();
        int y = cell / grid.width();
        return grid.shows(x, y)
                && strength[cell]
                                + strength[grid.index(x + 1, y)]
                                + strength[grid.index(x, y + 1)]
                                + strength[grid.index(x + 1, y + 1)]
                        > 0;
    }

    public PinchTexels texels() {
        PinchTexels pinch = new PinchTexels(grid);
        for (int corner = 0; corner < strength.length; corner++) {
            int side = servedSide(corner);
            int four = side < 0 ? ~labels.window(corner) : labels.window(corner);
            float length = side < 0 ? -strength[corner] : strength[corner];
            pinch.setDirection(
                    corner, length * LabelPatterns.directionX(four), length * LabelPatterns.directionY(four));
            float phi = PinchTexels.SLOPE * sides.signedDistance(corner);
            phi = sides.stake(corner) == 0 && side != 0 ? side * Math.abs(phi) : phi;
            pinch.setSide(corner, mayPinch(corner) ? side * firmness(corner) : 0, phi);
        }
        return pinch;
    }

    /** 0 for both. In a forbidden pattern there is no room for both, so a texel serves the side that it is on. */
    private int servedSide(int corner) {
        return switch (labels.state(corner)) {
            case LabelPatterns.PLUS -> 1;
            case LabelPatterns.MINUS -> -1;
            case LabelPatterns.ACTIVE -> 0;
            default -> sides.signedDistance(corner) > 0 ? 1 : -1;
        };
    }

    /** How wholly a texel refuses the other side. That fades with the pinch beside it, down to plain filtering. */
    private float firmness(int corner) {
        if (isActive(corner)) {
            return strength[corner];
        }
        float strongest = -1;
        for (int near = 0; near < 9; near++) {
            int other = grid.index(corner % grid.width() - 1 + near % 3, corner / grid.width() - 1 + near / 3);
            strongest = isActive(other) ? Math.max(strongest, strength[other]) : strongest;
        }
        return strongest < 0 ? 1 : strongest;
    }

    private boolean isActive(int corner) {
        return labels.state(corner) > LabelPatterns.PLUS;
    }

    private boolean mayPinch(int corner) {
        return PinchableArea.mayPinch(grid, corner % grid.width(), corner / grid.width());
    }
}
