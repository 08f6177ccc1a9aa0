package io.github.pinchmap.baker;

import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Mask;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns a source and its options into the artwork that every method bakes. */
final class Preparation {
    /** More source pixels than this along a texel add time and nothing else. */
    private static final int PIXELS_PER_TEXEL = 16;

    private static final int ALWAYS_KEPT = 1024;

    private Preparation() {}

    /** Prepares for bakes of up to {@code longestSide} texels. */
    static Artwork of(Picture source, BakeOptions options, int longestSide, Job job) {
        require(
                options.kind == Kind.NORMAL || (!options.greenFlipped && options.heightDepth == 0),
                "heights and a flipped green make sense for normals only; set the kind to normal");
        Picture mask = mask(source, options.mask, job);
        Picture picture = options.mask instanceof Mask.Alpha ? Channels.opaque(source) : source;
        if (options.heightDepth > 0) {
            picture = HeightNormals.of(picture, options.heightDepth, options.wrap, job);
        } else if (options.kind == Kind.NORMAL) {
            picture = NormalMaps.read(picture, options.greenFlipped, job);
        } else if (NormalMaps.looksLikeOne(picture)) {
            job.warn("it looks like a normal map, but is baked as colour; bake it with --kind normal");
        }
        int factor = Math.max(source.width(), source.height()) / Math.max(ALWAYS_KEPT, PIXELS_PER_TEXEL * longestSide);
        picture = reduced(picture, factor);
        return new Artwork(
                options.greenFlipped ? Channels.greenFlipped(picture) : picture,
                mask == null ? null : reduced(mask, factor),
                options.kind,
                options.wrap);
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

    private static Picture reduced(Picture picture, int factor) {
        return factor <= 1
                ? picture
                : Resampling.box(
                        picture, Math.max(1, picture.width() / factor), Math.max(1, picture.height() / factor));
    }
}
