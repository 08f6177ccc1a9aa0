package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Follower;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.pixels.Sizes;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One method's bake at one size, measured with its own decoder.
 *
 * @param followers how each of the artwork's came out
 */
record Trial(Bake bake, Fidelity fidelity, List<Fidelity> followers, List<String> warnings) {
    static Trial of(PictureMethod method, Artwork artwork, Size size, BakeOptions options, Job job) {
        Job baking = job.part(0, 0.9);
        Bake bake = method.bake(artwork.reducedFor(method.signalScale() * Sizes.longerSide(size)), size, baking);
        job.reached(0.9);
        return of(bake, artwork, options, baking);
    }

    /** Fits the followers that the method has left out. */
    static Trial of(Bake made, Artwork artwork, BakeOptions options, Job job) {
        Bake bake = Methods.isFree(made) ? made : FurtherMaps.add(made, artwork.followers(), job);
        Decoder decoder = Methods.decoder(bake, options);
        return new Trial(
                bake,
                Fidelity.of(artwork.kind() == Kind.DATA ? Follower.Part.COLOURS.of(decoder) : decoder, artwork),
                artwork.followers().stream()
                        .map(follower -> Fidelity.of(
                                follower.part().of(Methods.decoder(bake, follower.layer())), follower.picture()))
                        .toList(),
                job.warnings());
    }

    /** The one with the least error. */
    static Trial best(List<Trial> trials) {
        return Collections.min(
                trials,
                Comparator.comparingDouble(trial -> trial.all()
                        .mapToDouble(each -> StrictMath.pow(10, -each.psnr() / 10))
                        .sum()));
    }

    Stream<Fidelity> all() {
        return Stream.concat(Stream.of(fidelity), followers.stream());
    }

    boolean looksRight() {
        return all().allMatch(Fidelity::looksRight);
    }

    Size size() {
        return bake.size();
    }

    String summary() {
        Texels signal = bake.images().get(Layer.SIGNAL);
        return String.format(
                Locale.ROOT,
                "%s %s%s, %d bytes, %.1f dB",
                Keys.of(bake.layout().method()),
                size(),
                signal == null || signal.size().equals(size()) ? "" : " with a " + signal.size() + " signal",
                bake.bytes(),
                fidelity.psnr());
    }
}
