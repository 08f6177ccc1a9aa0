package io.github.pinchmap.bake.vector.map;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.raster.Scalars;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The paint of each face, found by walking from face to face and counting the outlines that are crossed. */
final class FacePaints {
    private static final int UNKNOWN = -1;

    /** Two copies of a curve that were flattened apart enclose slivers of a few edges. A real hairline has many. */
    private static final int MOST_SLIVER_EDGES = 8;

    /** As a share of the page: room for a curve beyond the segments that stand in for it. */
    private static final double BULGE = 1e-4;

    private final Arrangement arrangement;
    private final Faces faces;
    private final List<Outline> outlines;
    private final PlanarMap.Painter painter;
    private final Groups sidesOfFace;
    private final int[] windings;
    private final int[] paints;

    FacePaints(Arrangement arrangement, List<Outline> outlines, PlanarMap.Painter painter, Job job) {
        this.arrangement = arrangement;
        this.faces = arrangement.faces();
        this.outlines = outlines;
        this.painter = painter;
        sidesOfFace = new Groups(faces.faces(), 2 * faces.edges(), faces::face);
        windings = new int[outlines.size()];
        paints = new int[faces.faces()];
        Arrays.fill(paints, UNKNOWN);
        int[] atCorner = arrangement.cornerWindings();
        for (int outline = 0; outline < atCorner.length; outline++) {
            wind(outline, atCorner[outline]);
        }
        walk(job);
        absorbSlivers();
    }

    int ofSide(int side) {
        return paints[faces.face(side)];
    }

    Map<Integer, double[]> boxes(Page page) {
        Map<Integer, double[]> boxes = new TreeMap<>();
        for (int side = 0; side < 2 * faces.edges(); side++) {
            long point = faces.point(faces.pointAt(side));
            double x = (double) GridPoints.x(point) / page.width();
            double y = (double) GridPoints.y(point) / page.height();
            boxes.merge(ofSide(side), new double[] {x - BULGE, y - BULGE, x + BULGE, y + BULGE}, PlanarMap::union);
        }
        boxes.remove(UNKNOWN);
        return boxes;
    }

    private void walk(Job job) {
        int[] entrances = new int[paints.length];
        int[] tried = new int[paints.length];
        int start = faces.face(arrangement.cornerSide());
        int face = start;
        paints[face] = painter.paint();
        while (face != start || tried[face] < sidesOfFace.size(face)) {
            if (tried[face] == sidesOfFace.size(face)) {
                face = cross(entrances[face]);
                continue;
            }
            int side = sidesOfFace.get(face, tried[face]++);
            if (!arrangement.isRim(side / 2) && ofSide(side ^ 1) == UNKNOWN) {
                job.checkCancelled();
                face = cross(side);
                entrances[face] = side ^ 1;
                paints[face] = painter.paint();
            }
        }
    }

    /** Steps from a side of an edge to the face on the other. */
    private int cross(int side) {
        int edge = side / 2;
        for (int at = 0; at < arrangement.curvesOn(edge); at++) {
            wind(arrangement.source(edge, at).outline(), arrangement.winding(edge, at) * (side % 2 == 0 ? 1 : -1));
        }
        return faces.face(side ^ 1);
    }

    private void wind(int outline, int change) {
        int mask = outlines.get(outline).evenOdd() ? 1 : -1;
        boolean was = (windings[outline] & mask) != 0;
        windings[outline] += change;
        if (was != ((windings[outline] & mask) != 0)) {
            painter.set(outline, !was);
        }
    }

    /** A face that is thinner than its edges are exact takes a neighbour's paint. */
    private void absorbSlivers() {
        BitSet slivers = new BitSet();
        for (int face = Faces.OUTSIDE + 1; face < paints.length; face++) {
            slivers.set(face, isSliver(face));
        }
        for (int round = 0; round < 3; round++) {
            for (int face = slivers.nextSetBit(0); face >= 0; face = slivers.nextSetBit(face + 1)) {
                double longest = 0;
                for (int at = 0; at < sidesOfFace.size(face); at++) {
                    int side = sidesOfFace.get(face, at);
                    if (!arrangement.isRim(side / 2)
                            && !slivers.get(faces.face(side ^ 1))
                            && length(side / 2) > longest) {
                        longest = length(side / 2);
                        paints[face] = ofSide(side ^ 1);
                    }
                }
                slivers.set(face, longest == 0);
            }
        }
    }

    private boolean isSliver(int face) {
        int sides = sidesOfFace.size(face);
        if (sides == 0 || sides > MOST_SLIVER_EDGES) {
            return false;
        }
        long origin = faces.point(faces.pointAt(sidesOfFace.get(face, 0)));
        double twiceArea = 0;
        double doubt = 0;
        for (int at = 0; at < sides; at++) {
            int side = sidesOfFace.get(face, at);
            twiceArea += (double)
                    GridPoints.side(faces.point(faces.pointAt(side)), faces.point(faces.pointAt(side ^ 1)), origin);
            doubt += length(side / 2)
                    * (arrangement.isRim(side / 2)
                            ? 0
                            : arrangement.source(side / 2, 0).stray() + 1);
        }
        return Math.abs(twiceArea) < doubt;
    }

    private double length(int edge) {
        long from = faces.point(faces.pointAt(2 * edge));
        long to = faces.point(faces.pointAt(2 * edge + 1));
        return Scalars.length(
                (double) (GridPoints.x(to) - GridPoints.x(from)), (double) (GridPoints.y(to) - GridPoints.y(from)));
    }
}
