package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.bake.bilevel.BilevelBaker;
import io.github.pinchmap.bake.bilevel.BilevelDecoder;
import io.github.pinchmap.bake.curves.CurveDecoder;
import io.github.pinchmap.bake.pinch.PinchBaker;
import io.github.pinchmap.bake.pinch.PinchDecoder;
import io.github.pinchmap.bake.silmap.SilmapBaker;
import io.github.pinchmap.bake.silmap.SilmapDecoder;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import java.util.List;

/** The list of methods: each one's baker and decoder. */
final class Methods {
    private Methods() {}

    static PictureMethod baker(Method method, BakeOptions options) {
        return switch (method) {
            case PINCHMAP -> new PinchBaker(options.signalScale, options.singleFetch);
            case SILMAP -> new SilmapBaker();
            case BILEVEL -> new BilevelBaker();
            case STRETCH -> new StretchSignal();
            case CURVES -> throw new IllegalArgumentException("feature curves are not baked from a picture");
        };
    }

    static Decoder decoder(Bake bake) {
        return switch (bake.layout().method()) {
            case PINCHMAP -> new PinchDecoder(bake);
            case SILMAP -> new SilmapDecoder(bake);
            case BILEVEL -> new BilevelDecoder(bake);
            case CURVES -> new CurveDecoder(bake);
            case STRETCH ->
                OrdinaryTexture.decoder(bake.image(Layer.SIGNAL), bake.layout().wrap());
        };
    }

    /** The methods to try. */
    static List<Method> candidates(BakeOptions options) {
        if (options.method != null) {
            return List.of(options.method);
        }
        return options.kind == Kind.NORMAL
                ? List.of(Method.PINCHMAP, Method.SILMAP)
                : List.of(Method.PINCHMAP, Method.SILMAP, Method.BILEVEL);
    }
}
