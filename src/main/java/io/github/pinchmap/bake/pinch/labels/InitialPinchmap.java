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

    /** With no strength where the labels change with no edge near. */
    public InitialPinchmap(Labels labels, Sides sides, Grid grid) {
        this.labels = labels;
        this.sides = sides;
        this.grid = grid;
        strength = new float[grid.count()];
        for (int corner = 0; corner < strength.length; corner++) {
            boolean seam = sides.stake(corner) == 0 && Math.abs(sides.signedDistance(corner)) >= Crossings.FAR;
            strength[corner] = isActive(corner) && !seam && mayPinch(corner) ? 1 : 0;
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

    /** The pinch texels on or beside an edge that is fading out. */
    public boolean[] fading() {
        boolean[] weak = new boolean[strength.length];
        for (int corner = 0; corner < weak.length; corner++) {
            weak[corner] = isActive(corner) && mayPinch(corner) && strength[corner] < 1;
        }
        boolean[] fading = new boolean[weak.length];
        for (int corner = 0; corner < weak.length; corner++) {
            fading[corner] = grid.anyNear(weak, corner, 1);
        }
        return fading;
    }

    /** Takes the strength from the texels of every forbidden pattern. */
    public void blurForbidden() {
        for (int corner = 0; corner < strength.length; corner++) {
            strength[corner] = labels.state(corner) == LabelPatterns.BROKEN ? 0 : strength[corner];
        }
    }

    /** Takes the strength from some texels, here and in a pinchmap, which keeps its phi and all that is further off. */
    public void release(boolean[] released, PinchTexels pinch) {
        for (int corner = 0; corner < strength.length; corner++) {
            strength[corner] = released[corner] ? 0 : strength[corner];
        }
        PinchTexels fresh = texels();
        for (int corner = 0; corner < strength.length; corner++) {
            if (released[corner] || (!isActive(corner) && grid.anyNear(released, corner, 1))) {
                pinch.setDirection(corner, fresh.directionX(corner), fresh.directionY(corner));
                pinch.setSide(corner, fresh.k(corner), pinch.phi(corner));
            }
        }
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

    /** The pinch texels near a seam, a leak or a lost edge: where two labels fall short. */
    public boolean[] troubled() {
        boolean[] troubled = new boolean[grid.count()];
        for (int corner = 0; corner < troubled.length; corner++) {
            boolean lost = sides.stake(corner) > 0 && servedSide(corner) * sides.signedDistance(corner) < 0;
            if (lost || sides.isSeamed(corner) || leaks(corner)) {
                for (int near = 0; near < 25; near++) {
                    troubled[grid.index(corner % grid.width() - 2 + near % 5, corner / grid.width() - 2 + near / 5)] =
                            true;
                }
            }
        }
        return troubled;
    }

    private boolean leaks(int cell) {
        int x = cell % grid.width();
        int y = cell / grid.width();
        return grid.shows(x, y) && ColourLeaks.of(labels.window(cell), sides.plusCorners(x, y)) > 0;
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
