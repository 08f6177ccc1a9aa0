package io.github.pinchmap.baker;

import static io.github.pinchmap.baker.BakeOptions.require;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.method.Choice;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Settles what the options leave open, the size and the method, by baking and measuring. */
final class Search {
    /** The longer sides tried, in order, when no size is asked for. */
    private static final int[] LADDER = {16, 32, 64, 128, 256};

    /** With fewer source pixels along a texel, a larger bake has nothing more to learn about an edge. */
    private static final int LEAST_PIXELS_PER_TEXEL = 2;

    /** On a larger grid, luck evens out and each try is dear; a small one has no texels to spare. */
    private static final int LONGEST_TO_VARY = 128;

    private static final int LEAST_SIDE_PER_TRY = 12;

    private final BakeOptions options;
    private final Size shape;
    private final Job job;
    private final List<PictureMethod> methods = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Artwork artwork;

    Search(Picture source, BakeOptions options, Job job) {
        require(
                options.signalScale == 1
                        || (options.method != null
                                && MethodDescription.of(options.method).takes(Choice.SIGNAL_SCALE)),
                "only the pinchmap method has a signal scale");
        this.options = options;
        this.shape = Sizes.of(source);
        this.job = job;
        Methods.candidates(options).forEach(method -> methods.add(Methods.baker(method, options)));
        if (options.size != null) {
            require(
                    Sizes.longerSide(options.size) <= longestAllowed(),
                    "the signal would be over " + Layout.MAX_SIDE + " texels a side; lower the size or the scale");
        } else if (options.maxBytes > 0 && methods.size() > 1) {
            methods.removeIf(method -> method.bytes(Sizes.withLongerSide(shape, Layout.MIN_SIDE)) > options.maxBytes);
            require(!methods.isEmpty(), "no bake fits in " + options.maxBytes + " bytes; allow more");
        }
        artwork = Preparation.of(source, options, finestSide() * options.signalScale, job);
    }

    Artwork artwork() {
        return artwork;
    }

    List<String> notes() {
        return notes;
    }

    Trial run() {
        List<Trial> trials = options.size != null
                ? atSize(options.size, job)
                : options.maxBytes > 0 ? within(options.maxBytes, job) : climb();
        Trial best = best(trials);
        if (trials.size() > 1) {
            notes.add("kept " + best.summary() + ", which has less error than "
                    + trials.stream()
                            .filter(trial -> !trial.equals(best))
                            .map(Trial::summary)
                            .collect(Collectors.joining(" and ")));
        }
        best.warnings().forEach(job::warn);
        if (best.size().width() > shape.width() || best.size().height() > shape.height()) {
            job.warn("the source, " + shape + ", is smaller than the bake, " + best.size()
                    + ", so edges follow its pixels; use a larger source or an SVG");
        } else if (!best.fidelity().looksRight()
                && Methods.keepsEdges(best.bake().layout().method())) {
            job.warn("detail is lost at " + best.size() + "; " + remedy(best));
        }
        return best;
    }

    private String remedy(Trial trial) {
        int side = Sizes.longerSide(trial.size());
        int useful = Math.min(longestAllowed(), Sizes.longerSide(shape) / LEAST_PIXELS_PER_TEXEL);
        int enough = side * (trial.fidelity().shortfall() > 4 ? 4 : 2);
        return useful > side
                ? "try the size " + Sizes.withLongerSide(shape, Math.min(enough, useful))
                : "use a larger source, or an ordinary texture for so fine a picture";
    }

    private List<Trial> climb() {
        for (int rung = 0; ; rung++) {
            Size size = Sizes.withLongerSide(shape, Math.min(LADDER[rung], topRung()));
            List<Trial> trials = atSize(size, job.part(rung / (double) LADDER.length, (rung + 1.0) / LADDER.length));
            Trial best = best(trials);
            if (best.fidelity().looksRight() || LADDER[rung] >= topRung()) {
                notes.add("chose the size " + best.size()
                        + (best.fidelity().looksRight()
                                ? ", the smallest that looks right"
                                : ", the largest that is chosen unasked for this source"));
                return trials;
            }
        }
    }

    private int topRung() {
        int useful = Integer.highestOneBit(Sizes.longerSide(shape) / LEAST_PIXELS_PER_TEXEL);
        return Math.max(Layout.MIN_SIDE, Math.min(LADDER[LADDER.length - 1], useful));
    }

    private List<Trial> atSize(Size size, Job part) {
        return bakeEach(part, method -> List.of(size));
    }

    private List<Trial> within(long bytes, Job part) {
        return bakeEach(part, method -> {
            int side = Sizes.longerSide(sizeWithin(bytes, method));
            return IntStream.range(0, side > LONGEST_TO_VARY ? 1 : method.sizesToTry())
                    .filter(less -> less <= side / LEAST_SIDE_PER_TRY)
                    .mapToObj(less -> Sizes.withLongerSide(shape, side - less))
                    .toList();
        });
    }

    /** The best of each method's sizes. */
    private List<Trial> bakeEach(Job part, Function<PictureMethod, List<Size>> sizing) {
        List<Trial> trials = new ArrayList<>();
        for (PictureMethod method : methods) {
            double share = 1.0 / methods.size();
            Job slice = part.part(trials.size() * share, (trials.size() + 1) * share);
            List<Size> sizes = sizing.apply(method);
            List<Trial> tries = new ArrayList<>();
            for (Size size : sizes) {
                Job step = slice.part(tries.size() / (double) sizes.size(), (tries.size() + 1.0) / sizes.size());
                tries.add(Trial.of(method, artwork, size, options, step));
            }
            trials.add(best(tries));
        }
        return trials;
    }

    private Size sizeWithin(long bytes, PictureMethod method) {
        return Sizes.within(bytes, shape, Math.min(longestAllowed(), Sizes.longerSide(shape)), method::bytes);
    }

    private int finestSide() {
        if (options.size != null) {
            return Sizes.longerSide(options.size);
        }
        return options.maxBytes == 0
                ? topRung() / 2
                : methods.stream()
                        .mapToInt(method -> Sizes.longerSide(sizeWithin(options.maxBytes, method)))
                        .max()
                        .orElseThrow();
    }

    private int longestAllowed() {
        return Layout.MAX_SIDE / options.signalScale;
    }

    private static Trial best(List<Trial> trials) {
        return trials.stream()
                .max(Comparator.comparingDouble(trial -> trial.fidelity().psnr()))
                .orElseThrow();
    }
}
