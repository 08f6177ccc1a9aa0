package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.FollowingFit;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Mirroring;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.bake.bilevel.BilevelBaker;
import io.github.pinchmap.bake.bilevel.BilevelDecoder;
import io.github.pinchmap.bake.curves.CurveDecoder;
import io.github.pinchmap.bake.pinch.PinchBaker;
import io.github.pinchmap.bake.pinch.PinchDecoder;
import io.github.pinchmap.bake.pinch.PinchTaps;
import io.github.pinchmap.bake.pinch.SingleFetchDecoder;
import io.github.pinchmap.bake.pinch.free.FreeBaker;
import io.github.pinchmap.bake.pinch.free.FreeDecoder;
import io.github.pinchmap.bake.silmap.SilmapBaker;
import io.github.pinchmap.bake.silmap.SilmapDecoder;
import io.github.pinchmap.bake.silmap.SilmapTaps;
import io.github.pinchmap.bake.vector.VectorDecoder;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.method.FreeForm;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.MethodOption;
import io.github.pinchmap.raster.Picture;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The list of methods: each one's baker and decoder. */
final class Methods {
    static final Method DEFAULT = Method.PINCHMAP;

    private Methods() {}

    static PictureMethod baker(Method method, BakeOptions options) {
        return switch (method) {
            case PINCHMAP -> new PinchBaker(options.signalScale, options.singleFetch);
            case SILMAP -> new SilmapBaker();
            case BILEVEL -> new BilevelBaker();
            case STRETCH -> new StretchSignal(method);
            case CURVES, VECTOR, SHARPENED ->
                throw new IllegalArgumentException("no picture can be baked as "
                        + MethodDescription.of(method).title());
        };
    }

    static Decoder decoder(Bake bake) {
        return Mirroring.decoder(bake, Methods::ownDecoder);
    }

    private static Decoder ownDecoder(Bake bake) {
        return switch (bake.layout().method()) {
            case PINCHMAP -> isFree(bake) ? new FreeDecoder(bake) : new PinchDecoder(bake);
            case SILMAP -> new SilmapDecoder(bake);
            case BILEVEL -> new BilevelDecoder(bake);
            case CURVES -> new CurveDecoder(bake);
            case VECTOR -> new VectorDecoder(bake);
            case SHARPENED -> new FreeDecoder(bake);
            case STRETCH ->
                OrdinaryTexture.decoder(bake.image(Layer.SIGNAL), bake.layout().wrap());
        };
    }

    /** The decoder that draws as the material that these options bake for. */
    static Decoder decoder(Bake bake, BakeOptions options) {
        return options.singleFetch
                        && !isFree(bake)
                        && MethodDescription.of(bake.layout().method()).takes(MethodOption.SINGLE_FETCH)
                ? Mirroring.decoder(bake, SingleFetchDecoder::new)
                : decoder(bake);
    }

    /** Draws any layer that the bake's lookup reads. One of a single channel is grey. */
    static Decoder decoder(Bake bake, Layer layer) {
        Texels map = bake.image(layer);
        if (MethodDescription.of(bake.layout().method()).isKept(layer)) {
            return Mirroring.decoder(bake, unfolded -> new FreeDecoder(unfolded, layer));
        }
        Texels signal = new Texels(map.size(), 4);
        for (int at = 0; at < signal.bytes().length; at++) {
            signal.bytes()[at] = map.channels() == 4 ? map.bytes()[at] : at % 4 == 3 ? -1 : map.bytes()[at / 4];
        }
        Map<Layer, Texels> images = new EnumMap<>(bake.images());
        images.remove(Layer.FAR);
        images.put(Layer.SIGNAL, signal);
        return decoder(new Bake(bake.layout(), images));
    }

    /** Whether a bake of the pinchmap method has a free pinchmap, and not the paper's. */
    static boolean isFree(Bake bake) {
        return FreeForm.of(bake.layout()).isPresent();
    }

    /** Fits an opaque picture through a finished bake's lookup, if its method takes further maps. */
    static Texels following(Bake bake, Picture picture, Job job) {
        Grid grid = Grid.ofSignal(bake);
        return switch (bake.layout().method()) {
            case PINCHMAP ->
                isFree(bake)
                        ? FreeBaker.following(bake, picture, job)
                        : FollowingFit.of(picture, grid, new PinchTaps(bake), job);
            case SILMAP -> FollowingFit.of(picture, grid, new SilmapTaps(bake), job);
            case BILEVEL, CURVES, STRETCH, VECTOR, SHARPENED ->
                throw new IllegalArgumentException("no map can follow this bake");
        };
    }

    /** Whether a method sets out to keep edges sharp, so that blurred ones are worth a warning. */
    static boolean keepsEdges(Method method) {
        return method != Method.STRETCH;
    }

    /** The methods to try. */
    static List<Method> candidates(BakeOptions options) {
        if (options.method != null) {
            return List.of(options.method);
        }
        return MethodDescription.where(method -> method.isForAnyPicture()
                && method.kinds().contains(options.kind)
                && (options.maps.isEmpty() || method.takes(MethodOption.FURTHER_MAPS)));
    }
}
