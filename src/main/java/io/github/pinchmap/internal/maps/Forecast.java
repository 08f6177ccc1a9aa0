package io.github.pinchmap.internal.maps;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.internal.model.UvTriangles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What error a map would have in any number of bytes, and then its best form in the bytes that it is given. */
final class Forecast {
    /** A bake may be this much worse than an ordinary texture in its worst patch, if it is better on the whole. */
    private static final double WORSE_PATCH = 1.25;

    /** So many bytes leave so much error in the picture of the whole model. */
    record Point(long bytes, double error) {}

    private final ModelMap map;
    private final List<Point> points = new ArrayList<>();
    private final Optional<Candidate> scout;
    private final double bakedError;

    /** The likely bytes are the map's share if all were scaled alike. */
    Forecast(Workbench bench, long likelyBytes, Job job) {
        map = bench.map();
        scout = Bakes.within(bench, Math.min(likelyBytes, Bakes.SCOUT_BYTES), job);
        bakedError = scout.map(baked -> Bakes.errorBesideOrdinary(bench, baked)).orElse(1.0);
        double weight = Prominence.of(map) * UvTriangles.area(map);
        for (Size size : Downscale.ladder(map.size(), 3)) {
            job.checkCancelled();
            if (size.area() * map.channels() < map.bytes()) {
                Candidate averaged = bench.averaged(size);
                points.add(new Point(
                        averaged.bytes(),
                        weight * Math.min(1, bakedError) * averaged.error().mean()));
            }
        }
        bench.lowerMips()
                .forEach(mip ->
                        points.add(new Point(mip.bytes(), weight * mip.error().mean())));
        points.add(new Point(map.bytes(), 0));
        points.sort(Comparator.comparingLong(Point::bytes));
    }

    /** From the fewest bytes to the original. */
    List<Point> points() {
        return points;
    }

    Candidate best(Workbench bench, long bytes, Job job) {
        Candidate ordinary = bench.lowerMips().stream()
                .filter(mip -> mip.bytes() <= bytes)
                .reduce(bench.fitted(Downscale.within(map, bytes)), Candidate::orCloser);
        Optional<Candidate> baked = scout.filter(first -> first.bytes() <= bytes);
        if (bakedError < Bakes.WORTHWHILE && (baked.isEmpty() || baked.get().bytes() < Bakes.WORTHWHILE * bytes)) {
            baked = Stream.concat(baked.stream(), Bakes.within(bench, bytes, job).stream())
                    .reduce(Candidate::orCloser);
        }
        return baked.filter(bake -> bake.error().mean()
                                < Bakes.WORTHWHILE * ordinary.error().mean()
                        && bake.error().worst() < WORSE_PATCH * ordinary.error().worst())
                .orElse(ordinary);
    }
}
