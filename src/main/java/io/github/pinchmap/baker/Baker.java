package io.github.pinchmap.baker;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.FarLevel;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.method.FreeForm;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Picture;
import java.util.Optional;

/**
 * Bakes pictures. The work is spread over the caller's fork-join pool, or else the common one, and the same picture
 * and options give the same bytes on any number of threads.
 */
public final class Baker {
    /** The method that is used unless another is asked for. */
    public static final Method DEFAULT_METHOD = Methods.DEFAULT;

    private static final int COARSE_SIDE = 128;

    private Baker() {}

    /** Bakes with no monitor. */
    public static BakeResult bake(Picture source, BakeOptions options) {
        return bake(source, options, BakeMonitor.NONE);
    }

    /**
     * Bakes a picture, which is left as it is.
     *
     * @throws IllegalArgumentException where the options do not suit each other or the picture
     * @throws java.util.concurrent.CancellationException if the monitor cancels, or the thread is interrupted
     */
    public static BakeResult bake(Picture source, BakeOptions options, BakeMonitor monitor) {
        if (options.wrap == Wrap.MIRROR) {
            BakeResult clamped = bake(source, options.withWrap(Wrap.CLAMP), monitor);
            return new BakeResult(
                    clamped.bake().mirrored(),
                    clamped.reference(),
                    clamped.psnr(),
                    clamped.ordinaryPsnr(),
                    clamped.notes(),
                    clamped.warnings());
        }
        Job job = new Job(monitor);
        job.reached(0);
        Job searching = job.part(0, 0.95);
        OptionSearch search = new OptionSearch(source, options, searching);
        Trial best = search.run();
        Picture reference = search.artwork().picture();
        // The mip levels of a source's own pixels are its true means already.
        boolean isShrunk = !FreeForm.of(best.bake().layout()).equals(Optional.of(FreeForm.SHARPENED));
        Bake bake = MethodDescription.of(best.bake().layout().method()).takesFarSignal()
                        && isShrunk
                        && options.kind != Kind.DATA
                ? FarLevel.whereItPays(best.bake(), reference)
                : best.bake();
        double ordinaryPsnr = search.ordinaryPsnr(bake.bytes());
        job.reached(1);
        return new BakeResult(
                withAspect(exactIfCoarse(bake, options), source),
                reference,
                best.fidelity().psnr(),
                ordinaryPsnr,
                search.notes(),
                searching.warnings());
    }

    /** A bake that was asked to be coarse is seen at hundreds of pixels a texel, where one filtered fetch has steps. */
    private static Bake exactIfCoarse(Bake bake, BakeOptions options) {
        boolean isCoarse = !options.isUnasked() && Sizes.longerSide(bake.size()) <= COARSE_SIDE;
        return isCoarse && FreeForm.of(bake.layout()).equals(Optional.of(FreeForm.SHRUNK))
                ? new Bake(FreeForm.COARSE.addTo(bake.layout()), bake.images())
                : bake;
    }

    /** Margins and rounding leave the cells only roughly in the source's proportions. */
    private static Bake withAspect(Bake bake, Picture source) {
        float aspect = source.width() / (float) source.height();
        return bake.layout().aspect() == aspect
                ? bake
                : new Bake(bake.layout().with(Setting.ASPECT, aspect), bake.images());
    }

    /** Draws a bake of any method on the CPU, unstretched. */
    public static Decoder decoder(Bake bake) {
        return Methods.decoder(bake);
    }

    /** The same, as the material that these options bake for draws it: with the single fetch, if they ask for that. */
    public static Decoder decoder(Bake bake, BakeOptions options) {
        return Methods.decoder(bake, options);
    }

    /** Draws a picture as an ordinary mipmapped RGBA texture of so many bytes would show it. */
    public static Decoder ordinary(Picture picture, long bytes, Wrap wrap) {
        Size shape = Sizes.of(picture);
        long allowed = Math.max(bytes, OrdinaryTexture.bytes(GridSizes.withLongerSide(shape, 1)));
        Size size = GridSizes.within(allowed, shape, Sizes.longerSide(shape), OrdinaryTexture::bytes);
        return OrdinaryTexture.decoder(OrdinaryTexture.texels(picture, size, wrap), wrap);
    }
}
