package io.github.pinchmap.internal.maps;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.model.ModelMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What error a map would have in any number of bytes. */
final class ErrorForecast {
    /** So many bytes leave so much error where the map is worst. */
    record Point(long bytes, double error) {}

    private final List<Point> points = new ArrayList<>();
    private final Optional<Candidate> winner;

    /** The scout is a small bake of the map, whose gain on an ordinary texture is taken to hold at every size. */
    ErrorForecast(PreparedMap prepared, Optional<Candidate> scout, Job job) {
        ModelMap map = prepared.map();
        double baked = scout.map(bake -> BakeTrials.errorBesideOrdinary(prepared, bake))
                .orElse(1.0);
        winner = scout.filter(bake -> baked < BakeTrials.WORTHWHILE);
        // However fine a bake is, it differs from the map by being sharper.
        double sharpness =
                winner.map(bake -> bake.error().closeUp() - bake.error().mean()).orElse(Double.POSITIVE_INFINITY);
        double weight = prepared.prominence();
        for (Size size : Downscale.ladder(map.size(), 3)) {
            job.checkCancelled();
            if (size.area() * map.channels() < map.bytes()) {
                double ordinary = prepared.forecast(size).severity();
                double error = Math.min(ordinary, Math.max(baked * ordinary, sharpness));
                points.add(new Point(size.area() * map.channels(), weight * error));
            }
        }
        prepared.lowerMips()
                .forEach(mip ->
                        points.add(new Point(mip.bytes(), weight * mip.error().severity())));
        points.add(new Point(map.bytes(), 0));
        points.sort(Comparator.comparingLong(Point::bytes));
    }

    /** From the fewest bytes to the original. */
    List<Point> points() {
        return points;
    }

    /** The scout, if it was worth its while. */
    Optional<Candidate> winner() {
        return winner;
    }
}
