package io.github.pinchmap.bake.curves;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Curves;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Tells the user where a bake differs from the drawing. */
final class CurveWarnings {
    private static final int PLACES_NAMED = 3;

    /** Crowded texels nearer to each other are one place. */
    private static final double SAME_PLACE = 8;

    private static final double MOST_STRETCH = 1.1;

    private CurveWarnings() {}

    static void report(Curves curves, Size size, int segments, int[] crowded, Job job) {
        if (segments == 0) {
            job.warn("no curve of any length lies on the canvas; check the page size and the transforms");
        }
        if (crowded.length > 0) {
            job.warn(String.format(
                    Locale.ROOT,
                    "topology changed in %d texel%s where curves crowd or curl, near %s; they are simplified there,"
                            + " and a larger size keeps more",
                    crowded.length,
                    crowded.length == 1 ? "" : "s",
                    places(curves, size, crowded)));
        }
        double stretch = size.width() / curves.width() * curves.height() / size.height();
        if (Math.max(stretch, 1 / stretch) > MOST_STRETCH) {
            job.warn(size + " texels are not in the canvas's proportions, so the curves' width will vary with their"
                    + " direction; choose a size that is");
        }
    }

    /** The first few, in the drawing's own units. */
    private static String places(Curves curves, Size size, int[] texels) {
        List<Vector> places = new ArrayList<>();
        for (int index = 0; index < texels.length && places.size() <= PLACES_NAMED; index++) {
            int row = texels[index] / size.width();
            Vector centre = new Vector(texels[index] % size.width() + 0.5, row + 0.5);
            if (places.stream().allMatch(place -> place.distance(centre) > SAME_PLACE)) {
                places.add(centre);
            }
        }
        String format = Math.max(curves.width(), curves.height()) < 50 ? "(%.2f, %.2f)" : "(%.0f, %.0f)";
        return places.stream()
                .limit(PLACES_NAMED)
                .map(place -> String.format(
                        Locale.ROOT,
                        format,
                        place.x() / size.width() * curves.width(),
                        place.y() / size.height() * curves.height()))
                .collect(Collectors.joining(", ", "", places.size() > PLACES_NAMED ? " and elsewhere" : ""));
    }
}
