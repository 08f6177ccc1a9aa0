package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.MethodOption;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Settles the method and the size for a picture and its further maps together. */
final class FurtherSearch {
    /** A larger bake is kept if it takes the maps' error down to this share. */
    private static final double WORTHWHILE = 0.7;

    private final Picture color;
    private final Map<MapRole, Picture> maps;
    private final Map<MapRole, Picture> references = new EnumMap<>(MapRole.class);
    private final BakeOptions options;

    /** A bake with its maps, and how each came out. */
    private record Attempt(BakeResult color, Bake bake, Map<MapRole, Fidelity> maps) {
        double mapsError() {
            return maps.values().stream()
                    .mapToDouble(map -> squaredError(map.psnr()))
                    .sum();
        }

        double error() {
            return squaredError(color.psnr()) + mapsError();
        }

        private static double squaredError(double psnr) {
            return StrictMath.pow(10, -psnr / 10);
        }
    }

    FurtherSearch(Picture color, Map<MapRole, Picture> maps, BakeOptions options) {
        this.color = color;
        this.maps = maps;
        this.options = options;
        maps.forEach((role, picture) -> references.put(role, FurtherMaps.asRead(FurtherMap.of(role), picture)));
    }

    BakeResult run(Job job) {
        List<Method> methods = Methods.candidates(options).stream()
                .filter(method ->
                        options.method != null || MethodDescription.of(method).takes(MethodOption.FURTHER_MAPS))
                .toList();
        methods.forEach(
                method -> FurtherMap.check(FurtherMap.of(maps.keySet()), MethodDescription.of(method), options.kind));
        List<BakeOptions> choices = new ArrayList<>();
        for (Method method : methods) {
            choices.add(options.withMethod(method));
            if (options.method == null
                    && options.maxBytes > 0
                    && MethodDescription.of(method).takes(MethodOption.SIGNAL_SCALE)) {
                choices.add(options.withMethod(method).withSignalScale(2));
            }
        }
        List<Attempt> attempts = new ArrayList<>();
        for (int at = 0; at < choices.size(); at++) {
            Job part = job.step(at, choices.size());
            try {
                attempts.add(options.maxBytes > 0 ? withinBudget(choices.get(at), part) : grown(choices.get(at), part));
            } catch (IllegalArgumentException refusal) {
                // A budget that is too small for one choice may hold another.
                if (attempts.isEmpty() && at == choices.size() - 1) {
                    throw refusal;
                }
            }
        }
        job.reached(1);
        return reported(Collections.min(attempts, Comparator.comparingDouble(Attempt::error)));
    }

    private Attempt withinBudget(BakeOptions chosen, Job job) {
        PictureMethod baker = baker(chosen);
        Size large = new Size(Layout.MAX_SIDE, Layout.MAX_SIDE);
        double mapsShare = FurtherMaps.bytesPerTexel(maps.keySet())
                * baker.signalScale()
                * baker.signalScale()
                * (double) large.area()
                / baker.bytes(large);
        long budget = (long) (options.maxBytes / (1 + mapsShare));
        for (Job part = job; ; part = job.part(1, 1)) {
            BakeResult result;
            try {
                result = Baker.bake(color, chosen.withMaxBytes(Math.max(1, budget)), part.asMonitor());
            } catch (IllegalArgumentException refusal) {
                throw new IllegalArgumentException(
                        refusal.getMessage() + " (the further maps leave it " + budget + " of " + options.maxBytes
                                + " bytes)",
                        refusal);
            }
            long bytes = result.bake().bytes() + FurtherMaps.bytes(result.bake(), maps.keySet());
            if (bytes <= options.maxBytes) {
                return followed(result, job);
            }
            // Rounding, or pixels kept as they are, gave the signal more of the bytes than was reckoned with.
            budget = (long) (result.bake().bytes() * (double) options.maxBytes / bytes);
        }
    }

    /** With no size given, the one that suits the colour is doubled while that mends a map. */
    private Attempt grown(BakeOptions chosen, Job job) {
        Attempt best = followed(Baker.bake(color, chosen, job.asMonitor()), job);
        int most = Math.min(
                baker(chosen).usualSide(),
                maps.values().stream()
                        .mapToInt(map -> Math.max(map.width(), map.height()))
                        .max()
                        .orElseThrow());
        for (int side = Sizes.longerSide(best.bake.size());
                options.size == null
                        && side < most
                        && !best.maps.values().stream().allMatch(Fidelity::looksRight); ) {
            side = Math.min(2 * side, most);
            Size size = GridSizes.withLongerSide(Sizes.of(color), side);

            Attempt larger = followed(
                    Baker.bake(color, chosen.withSize(size), job.part(1, 1).asMonitor()), job);
            best = larger.error() < WORTHWHILE * best.error() ? larger : best;
        }
        return best;
    }

    private Attempt followed(BakeResult result, Job job) {
        Bake bake = FurtherMaps.add(result.bake(), maps, job);
        Map<MapRole, Fidelity> measures = new EnumMap<>(MapRole.class);
        references.forEach(
                (role, picture) -> measures.put(role, Fidelity.of(FurtherMaps.decoder(bake, role), picture)));
        return new Attempt(result, bake, measures);
    }

    private BakeResult reported(Attempt attempt) {
        BakeResult result = attempt.color;
        List<String> notes = new ArrayList<>(result.notes());
        List<String> warnings = new ArrayList<>(result.warnings());
        long ordinaryBytes = 4 * attempt.bake.image(Layer.SIGNAL).size().area();
        attempt.maps.forEach((role, fidelity) -> {
            Picture reference = Objects.requireNonNull(references.get(role));
            Decoder ordinary = Baker.ordinary(reference, ordinaryBytes, options.wrap);
            notes.add(String.format(
                    Locale.ROOT,
                    "the %s map gives %.1f dB, and an ordinary texture of its size %.1f dB",
                    Keys.of(role),
                    fidelity.psnr(),
                    Fidelity.of(ordinary, reference).psnr()));
            if (fidelity.losesDetail()) {
                warnings.add("the " + Keys.of(role) + " map loses detail, since it is sharp only where the picture is;"
                        + " give a larger --size, mark its edges with --mask, or keep it as an ordinary texture");
            }
        });
        return new BakeResult(attempt.bake, result.reference(), result.psnr(), result.ordinaryPsnr(), notes, warnings);
    }

    private static PictureMethod baker(BakeOptions chosen) {
        return Methods.baker(Objects.requireNonNull(chosen.method), chosen);
    }
}
