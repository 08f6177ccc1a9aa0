package io.github.pinchmap.baker;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Inspection;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.MethodOption;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Settles what the options leave open, the size, the method and the signal's scale, by baking and measuring. */
final class OptionSearch {
    /** With no size given, a larger source is reduced as for a bake of this side: to 2,048 pixels or more. */
    private static final int UNASKED_SIDE = 128;

    /** On a larger grid, luck evens out and each try is dear; a small one has no texels to spare. */
    private static final int LONGEST_TO_VARY = 128;

    private static final int LEAST_SIDE_PER_TRY = 12;

    /** Luck evens out over more flaws than this, too. */
    private static final int MOST_FLAWS_TO_VARY = 100;

    /** A bake that beats an ordinary texture by fewer decibels has more error between its edges than on them. */
    private static final double CLEAR_GAIN = 6;

    private static final int[] FINER_SIGNALS = {2, 4};

    /** A source of up to so many pixels is kept as it is rather than baked with flaws. */
    private static final int SMALL_SOURCE = 256 * 256;

    private final BakeOptions options;
    private final Size shape;
    private final Job job;
    private final List<PictureMethod> methods = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<Long, Double> ordinaryPsnrs = new HashMap<>();
    private final Artwork artwork;

    OptionSearch(Picture source, BakeOptions options, Job job) {
        require(
                options.signalScale == 1
                        || (options.method != null
                                && MethodDescription.of(options.method).takes(MethodOption.SIGNAL_SCALE)),
                "only the pinchmap method has a signal scale");
        this.options = options;
        this.shape = Sizes.of(source);
        this.job = job;
        Methods.candidates(options).forEach(method -> methods.add(Methods.baker(method, options)));
        if (options.size != null) {
            require(
                    Sizes.longerSide(options.size) <= Layout.MAX_SIDE / options.signalScale,
                    "the signal would be over " + Layout.MAX_SIDE + " texels a side; lower the size or the scale");
        } else if (options.maxBytes > 0 && methods.size() > 1) {
            methods.removeIf(method -> !fits(method, options.maxBytes));
            require(!methods.isEmpty(), "no bake fits in " + options.maxBytes + " bytes; allow more");
        }
        Artwork prepared = Preparation.of(source, options, finestSide() * options.signalScale, job);
        boolean hasCliffs =
                options.heightDepth > 0 && Methods.candidates(options).stream().allMatch(Methods::keepsEdges);
        boolean isUnasked = options.size == null && options.maxBytes == 0;
        // An unasked bake may be twice as fine as its source is reduced for.
        artwork = hasCliffs ? HeightCliffs.widened(prepared, finestSide() * (isUnasked ? 2 : 1)) : prepared;
        if (artwork != prepared) {
            notes.add("widened the heights' hard edges into bevels, which a texel can hold");
        }
    }

    Artwork artwork() {
        return artwork;
    }

    List<String> notes() {
        return notes;
    }

    /** The PSNR of an ordinary texture of so many bytes. */
    double ordinaryPsnr(long bytes) {
        return ordinaryPsnrs.computeIfAbsent(
                bytes,
                key -> Inspection.psnr(
                        Baker.ordinary(artwork.picture(), bytes, options.wrap),
                        artwork.picture(),
                        artwork.visibility()));
    }

    Trial run() {
        Optional<Trial> squares = options.size == null ? squares() : Optional.empty();
        if (squares.isPresent()) {
            notes.add("kept the square pixels of pixel art; give a size to have its outlines smoothed");
            return squares.get();
        }
        Size size = options.size;
        Trial best = size != null
                ? kept(bakeEach(methods, job, method -> List.of(size)))
                : options.maxBytes > 0 ? kept(withinBudget()) : unasked();
        best.warnings().forEach(job::warn);
        Advice advice =
                new Advice(best, options, shape, ordinaryPsnr(best.bake().bytes()));
        advice.flaws().ifPresent(notes::add);
        advice.warnings().forEach(job::warn);
        return best;
    }

    private Trial kept(List<Trial> trials) {
        return explained(Trial.best(trials), trials, "has less error than");
    }

    private Trial explained(Trial best, List<Trial> trials, String why) {
        if (trials.size() > 1) {
            notes.add("kept " + best.summary() + ", which " + why + " "
                    + trials.stream()
                            .filter(trial -> !trial.equals(best))
                            .map(Trial::summary)
                            .collect(Collectors.joining(" and ")));
        }
        return best;
    }

    private Optional<Trial> squares() {
        if (options.kind != Kind.COLOR || artwork.isMasked() || options.singleFetch || options.signalScale > 1) {
            return Optional.empty();
        }
        return PixelArt.of(artwork.picture())
                .map(art -> new Artwork(art, null, options.kind, options.wrap))
                .flatMap(art -> smallest(method -> method.squares(art)));
    }

    /** The smallest of the methods' bakes of some kind, if one is within the budget. */
    private Optional<Trial> smallest(Function<PictureMethod, Optional<Bake>> baking) {
        return methods.stream()
                .flatMap(method -> baking.apply(method).stream()
                        .filter(bake -> options.maxBytes == 0 || bake.bytes() <= options.maxBytes)
                        .map(bake -> Trial.of(bake, artwork, options)))
                .min(Comparator.comparingLong(trial -> trial.bake().bytes()));
    }

    private Optional<Trial> verbatim() {
        return shape.area() <= SMALL_SOURCE && options.signalScale == 1
                ? smallest(method -> method.verbatim(artwork))
                : Optional.empty();
    }

    private List<Trial> withinBudget() {
        boolean isAuto = options.method == null;
        List<Trial> trials = within(methods, options.maxBytes, job.part(0, isAuto ? 0.6 : 1));
        if (isAuto && !Trial.best(trials).fidelity().looksRight()) {
            trials.addAll(finerSignals(Trial.best(trials), options.maxBytes, job.part(0.6, 1)));
            verbatim().ifPresent(trials::add);
        }
        return trials;
    }

    private Trial unasked() {
        boolean isAuto = options.method == null;
        List<Trial> trials = eachAtItsSize(job.part(0, isAuto ? 0.8 : 1));
        if (isAuto && trials.stream().noneMatch(trial -> trial.fidelity().looksRight())) {
            Trial nearest = Trial.best(trials);
            trials.addAll(finerSignals(nearest, nearest.bake().bytes(), job.part(0.8, 1)));
        }
        Optional<Trial> right = trials.stream()
                .filter(trial -> trial.fidelity().looksRight())
                .min(Comparator.comparingLong(trial -> trial.bake().bytes()));
        Optional<Trial> verbatim = right.isEmpty() ? verbatim() : Optional.empty();
        if (verbatim.isPresent()) {
            notes.add("kept the source's own pixels, since it is too small to be baked without loss");
            return verbatim.get();
        }
        Trial best = right.map(trial -> explained(trial, trials, "looks right in fewer bytes than"))
                .orElseGet(() -> kept(trials));
        notes.add("chose the size " + best.size()
                + (right.isPresent() ? ", which looks right" : ", beyond which more bytes buy little"));
        return best;
    }

    /**
     * First the method whose bytes buy the finest grid. The next follows if it may be smaller, or keep what was
     * lost.
     */
    private List<Trial> eachAtItsSize(Job part) {
        List<PictureMethod> suited = methods.stream()
                .filter(method -> methods.size() == 1 || method.suits(artwork))
                .sorted(Comparator.comparingLong(method -> method.bytes(new Size(Layout.MAX_SIDE, Layout.MAX_SIDE))))
                .toList();
        double share = suited.size() == 1 ? 1 : 0.7;
        SizeChoice first = new SizeChoice(artwork, options, suited.get(0));
        Trial trial = first.run(part.part(0, share));
        List<Trial> trials = new ArrayList<>(List.of(trial));
        if (suited.size() > 1) {
            SizeChoice second = new SizeChoice(artwork, options, suited.get(1));
            if (trial.fidelity().looksRight()
                    ? second.mayTakeUnder(trial.bake().bytes())
                    : trial.fidelity().losesDetail() && !first.isCrowded()) {
                trials.add(second.run(part.part(share, 1)));
            }
        }
        return trials;
    }

    /** Bakes that spend more of their bytes between the edges, if that is where a trial's error lies. */
    private List<Trial> finerSignals(Trial trial, long bytes, Job part) {
        if (trial.fidelity().psnr() > ordinaryPsnr(trial.bake().bytes()) + CLEAR_GAIN) {
            return List.of();
        }
        List<PictureMethod> finer = new ArrayList<>();
        for (Method method : Methods.candidates(options)) {
            for (int scale :
                    MethodDescription.of(method).takes(MethodOption.SIGNAL_SCALE) ? FINER_SIGNALS : new int[0]) {
                PictureMethod baker = Methods.baker(method, options.withSignalScale(scale));
                if (fits(baker, bytes)) {
                    finer.add(baker);
                }
            }
        }
        return within(finer, bytes, part);
    }

    private List<Trial> within(List<PictureMethod> bakers, long bytes, Job part) {
        return bakeEach(bakers, part, method -> {
            int side = Sizes.longerSide(sizeWithin(bytes, method));
            return IntStream.range(0, side > LONGEST_TO_VARY ? 1 : method.sizesToTry())
                    .filter(less -> less <= side / LEAST_SIDE_PER_TRY)
                    .mapToObj(less -> GridSizes.withLongerSide(shape, side - less))
                    .toList();
        });
    }

    /** The best of each method's sizes. */
    private List<Trial> bakeEach(List<PictureMethod> bakers, Job part, Function<PictureMethod, List<Size>> sizing) {
        List<Trial> trials = new ArrayList<>();
        for (PictureMethod method : bakers) {
            Job slice = part.step(trials.size(), bakers.size());
            List<Size> sizes = sizing.apply(method);
            List<Trial> tries = new ArrayList<>();
            for (Size size : sizes) {
                Trial trial = Trial.of(method, artwork, size, options, slice.step(tries.size(), sizes.size()));
                tries.add(trial);
                if (trial.fidelity().flawCount() > MOST_FLAWS_TO_VARY) {
                    break;
                }
            }
            trials.add(Trial.best(tries));
        }
        return trials;
    }

    private boolean fits(PictureMethod method, long bytes) {
        return method.bytes(GridSizes.withLongerSide(shape, Layout.MIN_SIDE)) <= bytes;
    }

    private Size sizeWithin(long bytes, PictureMethod method) {
        int longest = Math.min(Layout.MAX_SIDE / method.signalScale(), Sizes.longerSide(shape));
        return GridSizes.within(bytes, shape, longest, method::bytes);
    }

    private int finestSide() {
        if (options.size != null) {
            return Sizes.longerSide(options.size);
        }
        return options.maxBytes == 0
                ? (int) Math.ceil(UNASKED_SIDE * Sizes.longerSide(shape) / Math.sqrt((double) shape.area()))
                : methods.stream()
                        .mapToInt(method -> Sizes.longerSide(sizeWithin(options.maxBytes, method)))
                        .max()
                        .orElseThrow();
    }
}
