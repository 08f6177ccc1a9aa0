package io.github.pinchmap.baker;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Follower;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Mask;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a source and its options into the artwork that every method bakes. */
final class Preparation {
    /** Along each side of a picture, to tell what it holds. */
    private static final int PROBES = 64;

    private Preparation() {}

    static Artwork of(Picture source, BakeOptions options, Job job) {
        require(
                options.kind == Kind.NORMAL || (!options.greenFlipped && options.heightDepth == 0),
                "heights and a flipped green make sense for normals only; set the kind to normal");
        require(
                options.kind != Kind.DATA || !(options.mask instanceof Mask.Alpha),
                "the alpha of data is a channel of its own, and no mask; give the mask as a picture");
        List<Follower> followers = new ArrayList<>(FurtherMaps.followers(options.maps));
        Picture mask = mask(source, options.mask, job);
        Picture picture = options.mask instanceof Mask.Alpha ? Channels.opaque(source) : source;
        if (options.heightDepth > 0) {
            picture = HeightNormals.of(picture, options.heightDepth, options.wrap, job);
        } else if (options.kind == Kind.NORMAL) {
            picture = NormalMaps.read(picture, options.greenFlipped, job);
        } else if (options.kind == Kind.DATA) {
            followers.add(new Follower(Layer.SIGNAL, Follower.Part.ALPHA, Follower.Part.ALPHA.of(source)));
            picture = Channels.opaque(source);
        } else if (NormalMaps.looksLikeOne(picture)) {
            job.warn("it looks like a normal map, but is baked as colour; bake it with --kind normal");
        } else if (looksLikeSplatMap(picture)) {
            job.warn("it looks like a splat map, whose alpha is a fourth layer, but is baked as colour, which keeps"
                    + " nothing under zero alpha; bake it with --kind data");
        }
        if (hidesColour(picture)) {
            picture = Channels.changed(picture, rgba -> Arrays.fill(rgba, 0, rgba[3] == 0 ? 3 : 0, 0));
        }
        return new Artwork(
                options.greenFlipped ? Channels.greenFlipped(picture) : picture,
                mask,
                followers,
                options.kind,
                options.wrap);
    }

    /** What lies under zero alpha would pass for detail. */
    private static boolean hidesColour(Picture picture) {
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                if (picture.get(x, y, 3) == 0
                        && picture.get(x, y, 0) + picture.get(x, y, 1) + picture.get(x, y, 2) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Nearly everywhere its four channels add up to 1, and much of it is colour that alpha would hide. */
    private static boolean looksLikeSplatMap(Picture picture) {
        float[] rgba = new float[4];
        int whole = 0;
        int[] strongest = new int[4];
        for (int at = 0; at < PROBES * PROBES; at++) {
            picture.get(at % PROBES * picture.width() / PROBES, at / PROBES * picture.height() / PROBES, rgba);
            whole += Math.abs(rgba[0] + rgba[1] + rgba[2] + rgba[3] - 1) < 0.1f ? 1 : 0;
            for (int channel = 0; channel < 4; channel++) {
                strongest[channel] |= rgba[channel] > 0.5f ? 1 : 0;
            }
        }
        return whole > 0.95 * PROBES * PROBES && Arrays.stream(strongest).sum() >= 2;
    }

    private static @Nullable Picture mask(Picture source, Mask choice, Job job) {
        if (choice instanceof Mask.Auto) {
            return null;
        }
        Picture marks = choice instanceof Mask.Drawn drawn ? drawn.picture() : source;
        require(
                marks.width() == source.width() && marks.height() == source.height(),
                "the mask is " + marks.width() + "x" + marks.height() + " but the picture is " + source.width() + "x"
                        + source.height() + "; save both at one size");
        Picture mask = grey(marks, choice instanceof Mask.Alpha);
        if (choice instanceof Mask.Drawn && !hasTwoRegions(mask)) {
            // A dark shape on a transparent ground.
            mask = grey(marks, true);
        }
        if (!hasTwoRegions(mask)) {
            job.warn(
                    "the mask marks only one region, so no edge is kept sharp; leave the mask out to have edges found");
        }
        return mask;
    }

    private static Picture grey(Picture marks, boolean fromAlpha) {
        return Picture.painted(marks.width(), marks.height(), (x, y, rgba) -> {
            marks.premultiplied(x, y, rgba, 0);
            Arrays.fill(rgba, fromAlpha ? rgba[3] : (rgba[0] + rgba[1] + rgba[2]) / 3);
            rgba[3] = 1;
        });
    }

    private static boolean hasTwoRegions(Picture mask) {
        boolean first = mask.get(0, 0, 0) >= 0.5f;
        for (int y = 0; y < mask.height(); y++) {
            for (int x = 0; x < mask.width(); x++) {
                if ((mask.get(x, y, 0) >= 0.5f) != first) {
                    return true;
                }
            }
        }
        return false;
    }
}
