package io.github.pinchmap.bake.vector.paint;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.vector.map.PlanarMap;
import io.github.pinchmap.internal.drawing.Affine;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.raster.Scalars;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Gives each blur and each mix of gradients a picture of just the part that shows, as coarse as its softness allows.
 */
public final class SoftPictures {

    /** How far a soft picture may stray along each axis. Fewer levels cost memory in proportion. */
    private static final float TOLERANCE = 3 / 255f;

    /** With no budget, soft pictures that take more than this are made up to {@link #MOST_UNASKED} steps coarser. */
    private static final long USUAL_SOFT_BYTES = 256 * 1024;

    private static final int MOST_UNASKED = 3;

    /** Each step of coarseness leaves about this share of a picture's pixels. */
    private static final double STEP = 0.7;

    private static final int COARSEST = 40;

    /** Along the page, for a mix of gradients. */
    private static final int GRADIENT_SAMPLES = 384;

    private static final int MOST_SAMPLES_A_SIDE = 1024;

    /** Times the sources in each. It bounds the time. */
    private static final double MOST_SAMPLES = 12e6;

    private final Drawing drawing;
    private final List<List<PaintStep>> paints;

    /** For each step, at full opacity: the left, top, right and bottom of where it shows on the page. */
    private final Map<PaintStep, double[]> boxes = new LinkedHashMap<>();

    private final Map<PaintStep, Samples> samples = new HashMap<>();
    private final Map<PaintStep, Paint.Pixels> pictures = new HashMap<>();
    private long softBytes;
    private long bytes;
    private boolean starved;
    private boolean coarsened;

    /** Takes the paints of a map, each with the box in which it shows, in shares of the page. */
    public SoftPictures(Drawing drawing, List<List<PaintStep>> paints, Map<Integer, double[]> shown, Job job) {
        this.drawing = drawing;
        this.paints = paints;
        shown.forEach((paint, box) -> paints.get(paint).stream()
                .filter(SoftPictures::isPicture)
                .forEach(step -> boxes.merge(opaque(step), box, PlanarMap::union)));
        double wanted = 0;
        for (PaintStep step : boxes.keySet()) {
            wanted += isKept(step)
                    ? 0
                    : count(step, 0) * count(step, 1) * StepColors.sources(step).count();
        }
        double share = Math.min(1, Math.sqrt(MOST_SAMPLES / wanted));
        starved = share < 0.5;
        boxes.forEach((step, box) -> {
            job.checkCancelled();
            if (!isKept(step)) {
                List<PaintStep> alone = List.of(step);
                samples.put(
                        step,
                        Samples.of(
                                2 + (int) (share * count(step, 0)),
                                2 + (int) (share * count(step, 1)),
                                (across, down) -> StepColors.at(
                                        alone,
                                        drawing.width() * (box[0] + across * (box[2] - box[0])),
                                        drawing.height() * (box[1] + down * (box[3] - box[1])))));
            }
        });
    }

    /** The paints with their pictures, made at least so many steps coarser, and more to fit in so many bytes. */
    public List<List<PaintStep>> within(long mostBytes, int leastCoarseness) {
        int soft = leastCoarseness;
        int rough = leastCoarseness;
        make(soft, rough);
        while (soft < MOST_UNASKED && softBytes > USUAL_SOFT_BYTES) {
            make(++soft, rough);
        }
        while (bytes > mostBytes && rough < COARSEST) {
            int steps =
                    (int) Math.ceil(StrictMath.log((double) Math.max(1, mostBytes) / bytes) / StrictMath.log(STEP) / 2);
            soft += steps;
            rough += steps;
            make(soft, rough);
        }
        coarsened = rough > 0 && bytes > 0;
        return paints.stream()
                .map(steps -> steps.stream().map(this::resolved).toList())
                .toList();
    }

    /** About what the pictures take. */
    public long bytes() {
        return bytes;
    }

    /** Whether they lost detail, to fit or because there were so many. */
    public boolean isCoarsened() {
        return coarsened || starved;
    }

    /** Whether a gradient with a sudden change of colour has become part of a picture. */
    public boolean softensStops() {
        return boxes.keySet().stream().flatMap(StepColors::sources).anyMatch(SoftPictures::hasHardStop);
    }

    private static boolean hasHardStop(Paint paint) {
        Paint.Ramp ramp =
                paint instanceof Paint.Linear it ? it.ramp() : paint instanceof Paint.Radial it ? it.ramp() : null;
        List<Paint.Stop> stops = ramp == null ? List.of() : ramp.stops();
        return IntStream.range(1, stops.size())
                .anyMatch(at -> stops.get(at).position() == stops.get(at - 1).position()
                        && stops.get(at).position() % 1 != 0
                        && !stops.get(at).color().equals(stops.get(at - 1).color()));
    }

    private void make(int softCoarseness, int roughCoarseness) {
        softBytes = 0;
        bytes = 0;
        IdentityHashMap<Picture, Picture> shrunk = new IdentityHashMap<>();
        double scale = StrictMath.pow(STEP, roughCoarseness / 2.0);
        Function<Picture, Picture> shrink = whole -> {
            Picture picture = roughCoarseness == 0
                    ? whole
                    : Resampling.box(
                            whole, (int) Math.ceil(scale * whole.width()), (int) Math.ceil(scale * whole.height()));
            bytes += PictureWriter.bytes(picture, false);
            return picture;
        };
        boxes.forEach((step, box) -> {
            if (isKept(step)) {
                Paint.Pixels whole = (Paint.Pixels) ((PaintStep.Varying) step).source();
                Picture picture = shrunk.computeIfAbsent(whole.picture(), shrink);
                pictures.put(step, new Paint.Pixels(whole.fromPage(), picture, whole.repeats()));
                return;
            }
            Samples all = Objects.requireNonNull(samples.get(step));
            boolean isSoft =
                    StepColors.sources(step).allMatch(it -> !(it instanceof Paint.Pixels pixels) || pixels.isSoft());
            Samples kept = isSoft ? all.thinned(TOLERANCE / (float) StrictMath.pow(STEP, softCoarseness)) : all;
            Picture picture = isSoft ? kept.picture() : shrink.apply(kept.picture());
            softBytes += isSoft ? PictureWriter.bytes(picture, true) : 0;
            double perX = (kept.columns - 1.0) / kept.columns / (box[2] - box[0]);
            double perY = (kept.rows - 1.0) / kept.rows / (box[3] - box[1]);
            Affine fromPage = new Affine(
                    perX / drawing.width(),
                    0,
                    0.5 / kept.columns - perX * box[0],
                    0,
                    perY / drawing.height(),
                    0.5 / kept.rows - perY * box[1]);
            pictures.put(step, new Paint.Pixels(fromPage, picture, false, isSoft, StepColors.isThemed(step)));
        });
        bytes += softBytes;
    }

    private PaintStep resolved(PaintStep step) {
        if (!isPicture(step)) {
            return step;
        }
        Paint.Pixels picture = pictures.get(opaque(step));
        float opacity = step instanceof PaintStep.Mix mix ? mix.opacity() : ((PaintStep.Varying) step).opacity();
        return picture == null ? PaintStep.Tint.CLEAR : new PaintStep.Varying(picture, opacity);
    }

    /** The samples across or down that hold all the detail of a step's sources. */
    private double count(PaintStep step, int axis) {
        double[] box = Objects.requireNonNull(boxes.get(step));
        double density = StepColors.sources(step)
                .mapToDouble(paint -> density(paint, axis))
                .max()
                .orElse(0);
        double extent = (box[2 + axis] - box[axis]) * (axis == 0 ? drawing.width() : drawing.height());
        return Math.min(MOST_SAMPLES_A_SIDE, density * extent);
    }

    private double density(Paint paint, int axis) {
        if (paint instanceof Paint.Pixels it) {
            Affine map = it.fromPage();
            return Scalars.length(
                    (axis == 0 ? map.xx() : map.xy()) * it.picture().width(),
                    (axis == 0 ? map.yx() : map.yy()) * it.picture().height());
        }
        return paint instanceof Paint.Flat ? 0 : GRADIENT_SAMPLES / Math.max(drawing.width(), drawing.height());
    }

    private static boolean isPicture(PaintStep step) {
        return step instanceof PaintStep.Mix
                || (step instanceof PaintStep.Varying it && it.source() instanceof Paint.Pixels);
    }

    /** Whether it is a picture whose own pixels matter. */
    private static boolean isKept(PaintStep step) {
        return step instanceof PaintStep.Varying it && it.source() instanceof Paint.Pixels pixels && !pixels.isSoft();
    }

    private static PaintStep opaque(PaintStep step) {
        return step instanceof PaintStep.Mix mix
                ? new PaintStep.Mix(mix.mixer(), mix.above(), mix.below(), 1)
                : new PaintStep.Varying(((PaintStep.Varying) step).source(), 1);
    }
}
