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
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.MethodOption;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Settles what the options leave open, the size, the method and the signal's scale, by baking and measuring. */
final class OptionSearch {
    /** With no size given, the bevels that stand for a height map's cliffs suit a bake of this side. */
    private static final int UNASKED_SIDE = 256;

    /** On a larger grid, luck evens out and each try is dear; a small one has no texels to spare. */
    private static final int LONGEST_TO_VARY = 128;

    private static final int LEAST_SIDE_PER_TRY = 12;

    /** Luck evens out over more flaws than this, too. */
    private static final int MOST_FLAWS_TO_VARY = 100;

    /** A bake that beats an ordinary texture by fewer decibels has more error between its edges than on them. */
    private static final double CLEAR_GAIN = 6;

    private static final int[] FINER_SIGNALS = {2, 4};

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
        for (Method method : Methods.candidates(options)) {
            MethodDescription description = MethodDescription.of(method);
            FurtherMap.check(FurtherMap.of(options.maps.keySet()), description, options.kind);
            require(
                    options.kind != Kind.DATA || description.kinds().contains(Kind.DATA),
                    "data cannot be baked as " + description.title() + "; use the method pinchmap");
            methods.add(Methods.baker(method, options));
        }
        if (options.size != null) {
            require(
                    Sizes.longerSide(options.size) <= Layout.MAX_SIDE / options.signalScale,
                    "the signal would be over " + Layout.MAX_SIDE + " texels a side; lower the size or the scale");
        } else if (options.maxBytes > 0 && methods.size() > 1) {
            methods.removeIf(method -> !fits(method, options.maxBytes));
            require(!methods.isEmpty(), "no bake fits in " + options.maxBytes + " bytes; allow more");
        }
        Artwork whole = Preparation.of(source, options, job);
        Artwork prepared = options.isUnasked() ? whole : whole.reducedFor(finestSide() * options.signalScale);
        boolean hasCliffs =
                options.heightDepth > 0 && Methods.candidates(options).stream().allMatch(Methods::keepsEdges);
        artwork = hasCliffs ? HeightCliffs.widened(prepared, finestSide()) : prepared;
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
        if (options.isUnasked()) {
            return unasked();
        }
        Size size = options.size;
        return advised(kept(size != null ? bakeEach(methods, job, method -> List.of(size)) : withinBudget()));
    }

    private Trial advised(Trial best) {
        best.warnings().forEach(job::warn);
        Advice advice = new Advice(
                best, artwork, options, shape, ordinaryPsnr(best.bake().bytes()));
        notes.addAll(advice.notes());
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
                .flatMap(method -> baking.apply(method).stream().map(bake -> Trial.of(bake, artwork, options, job)))
                .filter(trial -> options.maxBytes == 0 || trial.bake().bytes() <= options.maxBytes)
                .min(Comparator.comparingLong(trial -> trial.bake().bytes()));
    }

    /** The first method's that has one, since the default sharpens its pixels. */
    private Optional<Trial> verbatim() {
        return methods.stream()
                .flatMap(method -> method.verbatim(artwork, job).stream())
                .findFirst()
                .map(bake -> Trial.of(bake, artwork, options, job));
    }

    private List<Trial> withinBudget() {
        boolean isAuto = options.method == null;
        List<Trial> trials = within(methods, options.maxBytes, job.part(0, isAuto ? 0.6 : 1));
        if (isAuto && !Trial.best(trials).looksRight()) {
            trials.addAll(finerSignals(Trial.best(trials), options.maxBytes, job.part(0.6, 1)));
            if (OrdinaryTexture.bytes(shape) <= options.maxBytes) {
                verbatim()
                        .filter(trial -> trial.bake().bytes() <= options.maxBytes)
                        .ifPresent(trials::add);
            }
        }
        return trials;
    }

    /** Each method's ladder stops short of the bytes in which another has looked right. */
    private Trial unasked() {
        List<PictureMethod> suited = methods.stream()
                .filter(method -> methods.size() == 1 || method.suits(artwork))
                .sorted(Comparator.comparingLong(method -> method.bytes(new Size(Layout.MAX_SIDE, Layout.MAX_SIDE))))
                .toList();
        boolean takesAny = options.isDrawing;
        List<Trial> trials = new ArrayList<>();
        Trial right = null;
        for (int at = 0; at < suited.size(); at++) {
            long bytes = right == null ? Long.MAX_VALUE : right.bake().bytes();
            SizeLadder ladder = new SizeLadder(artwork, options, suited.get(at), bytes, job.step(at, suited.size()));
            Optional<Trial> found = takesAny && right == null ? Optional.of(ladder.nearest()) : ladder.right();
            found.ifPresent(trials::add);
            right = found.filter(trial -> trial.looksRight() && trial.bake().bytes() < bytes)
                    .orElse(right);
        }
        if (right != null) {
            explained(right, trials, "looks right in fewer bytes than");
            notes.add("chose the size " + right.size() + ", which looks right" + cost(right));
            return advised(right);
        }
        Optional<Trial> own = takesAny ? Optional.empty() : verbatim();
        if (own.isPresent()) {
            notes.add("kept the source's own pixels, since every smaller bake lost detail" + cost(own.get()));
            return own.get();
        }
        Trial nearest = takesAny
                ? kept(trials)
                : new SizeLadder(artwork, options, suited.get(0), Long.MAX_VALUE, job.part(1, 1)).nearest();
        notes.add("chose the size " + nearest.size() + ", beyond which more bytes buy little" + cost(nearest));
        return advised(nearest);
    }

    private String cost(Trial trial) {
        long own = OrdinaryTexture.bytes(shape) + shape.area() * FurtherMaps.bytesPerTexel(options.maps.keySet());
        String share = String.format(Locale.ROOT, "%.1f%%", 100.0 * trial.bake().bytes() / own);
        return (options.isDrawing ? "" : "; it takes " + share + " of the source's memory")
                + "; --max-bytes sets another size";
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
        return options.bytes(method, GridSizes.withLongerSide(shape, Layout.MIN_SIDE)) <= bytes;
    }

    private Size sizeWithin(long bytes, PictureMethod method) {
        int longest = Math.min(Layout.MAX_SIDE / method.signalScale(), Sizes.longerSide(shape));
        return GridSizes.within(bytes, shape, longest, size -> options.bytes(method, size));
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
