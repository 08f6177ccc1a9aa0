package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Mirroring;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Gives a bake of any method a stretch map, so that its rigid parts keep their size on a stretched mesh. */
public final class StretchBaker {
    static final String NOTHING_RIGID = "nothing in the rigid mask is rigid, so the picture stretches evenly;"
            + " paint the parts that keep their size white, on black";
    static final String ALL_RIGID = "everything in the rigid mask is rigid, so the picture stretches evenly;"
            + " paint the parts that take up the stretch black";

    private StretchBaker() {}

    /** As {@link #addTo(Bake, Picture, StretchOptions, BakeMonitor)}, with no monitor. */
    public static StretchResult addTo(Bake bake, Picture rigidMask, StretchOptions options) {
        return addTo(bake, rigidMask, options, BakeMonitor.NONE);
    }

    /**
     * A copy of the bake with a new stretch map, which wraps as the bake does.
     *
     * @param rigidMask of any size, laid over the whole picture: white is rigid, black or transparent is elastic
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public static StretchResult addTo(Bake bake, Picture rigidMask, StretchOptions options, BakeMonitor monitor) {
        Job job = new Job(monitor);
        job.reached(0);
        Wrap wrap = Mirroring.ofImages(bake.layout().wrap());
        Stiffness stiffness = new Stiffness(rigidMask);
        List<Size> sizes = sizes(rigidMask, options);
        List<String> notes = new ArrayList<>();
        StretchField field =
                switch (options.model) {
                    case RIGID -> RigidModel.solve(stiffness, wrap, sizes, job, notes);
                    case SPRING -> SpringModel.solve(stiffness, new Lattice(sizes.get(0), wrap), job);
                };
        Bake stretchable = field.storedIn(bake);
        float[] least = StretchDecoder.leastStretch(stretchable);
        notes.add(String.format(
                Locale.ROOT,
                "stretch map: %s; rigid parts keep their size down to a stretch of %.2fx%.2f",
                field.lattice.size(),
                least[0],
                least[1]));
        job.reached(1);
        return new StretchResult(stretchable, notes, job.warnings());
    }

    /** The sizes to choose from, smallest first. */
    private static List<Size> sizes(Picture mask, StretchOptions options) {
        if (options.size != null) {
            return List.of(options.size);
        }
        return IntStream.of(256, 512, 1024)
                .mapToObj(side -> fitted(mask, side, options.maxBytes))
                .distinct()
                .toList();
    }

    /** The mask's shape with a longer side of at most {@code side}, within the budget. */
    private static Size fitted(Picture mask, int side, long maxBytes) {

        for (int tried = side; ; tried--) {
            Size size = Sizes.grid(mask.width(), mask.height(), tried);
            if (4 * size.area() <= maxBytes) {
                return size;
            }
        }
    }
}
