package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Parallel;
import java.util.List;

/** Section 4: every rigid region shrinks toward its centroid, and the rest follows as smoothly as it can. */
final class RigidModel {
    private RigidModel() {}

    /** Solves on the first of the sizes that leaves room in every gap, or on the last. */
    static StretchField solve(Stiffness stiffness, Wrap wrap, List<Size> sizes, Job job, List<String> notes) {
        Anchors anchors = new Anchors(stiffness, wrap);
        job.reached(0.1);
        warnOfMask(anchors, job);
        notes.add("rigid regions: " + anchors.rigidRegions());
        Pins[] pins = pins(anchors, wrap, sizes, job);
        Lattice lattice = pins[0].lattice;
        if (narrowestGap(pins) < Pins.LEAST_GAP) {
            job.warn("some rigid regions lie too close to each other or to the border for a " + lattice.size()
                    + " stretch map, and their rims will bend; widen the gaps or join the regions"
                    + (lattice.count() < Layout.MAX_SIDE * Layout.MAX_SIDE / 16 ? ", or allow a larger map" : ""));
        }
        job.reached(0.3);
        float[][] shifts = new float[2][];
        Parallel.forEach(2, axis -> shifts[axis] = new SmoothField(pins[axis]).solve(job));
        return new StretchField(lattice, shifts[0], shifts[1]);
    }

    private static Pins[] pins(Anchors anchors, Wrap wrap, List<Size> sizes, Job job) {
        float[][] perAxis = {anchors.along(Axis.U), anchors.along(Axis.V)};
        Pins[] pins = new Pins[2];
        for (Size size : sizes) {
            job.checkCancelled();
            Lattice lattice = new Lattice(size, wrap);
            Parallel.forEach(
                    2, at -> pins[at] = new Pins(perAxis[at], anchors.size, lattice, at == 0 ? Axis.U : Axis.V));
            if (narrowestGap(pins) >= Pins.ROOMY_GAP) {
                break;
            }
        }
        return pins;
    }

    private static float narrowestGap(Pins[] pins) {
        return Math.min(pins[0].narrowestGap(), pins[1].narrowestGap());
    }

    private static void warnOfMask(Anchors anchors, Job job) {
        if (anchors.rigidRegions() == 0) {
            job.warn(StretchBaker.NOTHING_RIGID);
        } else if (anchors.allRigid()) {
            job.warn(StretchBaker.ALL_RIGID);
        } else if (anchors.fourCorners()) {
            job.warn("a border between rigid corners bulges when it is stretched; for a frame or a button, leave out"
                    + " --rigid and draw it in nine slices with Pinchmaps.panel");
        } else {
            for (Axis axis : Axis.values()) {
                if (anchors.spans(axis)) {
                    job.warn("a rigid region runs the whole way along " + axis
                            + ", so it stretches in that direction; if it should not, cut it with a black gap");
                }
            }
        }
    }
}
