package io.github.pinchmap.bench;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.BakeryResult;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** A method, the demo's picture that it is measured on, and the usual longer side of its bake. */
record Subject(Method method, String art, int side) {
    static final int SOURCE_SIDE = 1024;

    /** For a method that is exact at any size, and so takes none. */
    static final int ANY_SIDE = 0;

    static final Subject PINCHMAP = new Subject(Method.PINCHMAP, "octopus", 64);
    static final Subject SILMAP = new Subject(Method.SILMAP, "balloon", 64);
    static final Subject BILEVEL = new Subject(Method.BILEVEL, "wordmark", 128);
    static final Subject CURVES = new Subject(Method.CURVES, "engraving", 256);
    static final Subject STRETCH = new Subject(Method.STRETCH, "panel", 256);
    static final Subject VECTOR = new Subject(Method.VECTOR, "rosette", ANY_SIDE);
    static final List<Subject> ALL = List.of(PINCHMAP, SILMAP, BILEVEL, CURVES, STRETCH, VECTOR);

    /** A bake, and its PSNR, which is worked out only when asked for. */
    record Baked(Bake bake, DoubleSupplier psnr) {}

    String name() {
        return Keys.of(method);
    }

    Bake bake() {
        return prepared(1).get().bake();
    }

    /** What the command line makes of its picture with no flags. */
    Bake unasked() {
        return Baker.bake(picture(art, 2 * SOURCE_SIDE), BakeOptions.defaults()).bake();
    }

    /** With the paper's texels. */
    Bake labelled() {
        return read(file(art), BakeryOptions.defaults().withLongerSide(side).withSingleFetch())
                .bake(BakeMonitor.NONE)
                .bake();
    }

    /** Reads the source now, and leaves only the bake to be timed. Source and bake have {@code zoom} times the side. */
    Supplier<Baked> prepared(double zoom) {
        int sourceSide = (int) Math.round(SOURCE_SIDE * zoom);
        int bakeSide = (int) Math.round(side * zoom);
        BakeryOptions sizeless = BakeryOptions.defaults().withMethod(method);
        BakeryOptions options =
                side == ANY_SIDE ? sizeless : sizeless.withLongerSide(bakeSide).withSvgSide(sourceSide);
        Bakery bakery = read(file(art), method == Method.STRETCH ? stretched(options, bakeSide) : options);
        return () -> {
            BakeryResult result = bakery.bake(BakeMonitor.NONE);
            return new Baked(
                    result.bake(),
                    () -> result.measured().map(BakeResult::psnr).orElseGet(() -> againstReference(result, options)));
        };
    }

    /** With a map as fine as the picture, so that both grow with the zoom. */
    private BakeryOptions stretched(BakeryOptions options, int bakeSide) {
        Picture shape = picture(art, bakeSide);
        return options.withRigidMask(file(art + "-rigid")).withStretchSize(Sizes.of(shape));
    }

    private double againstReference(BakeryResult result, BakeryOptions options) {
        if (side == ANY_SIDE) {
            Picture source = picture(art, SOURCE_SIDE);
            return Difference.psnr(result.decoder().render(Sizes.of(source)), source);
        }
        BakeryResult finer = read(file(art), options.withLongerSide(4 * side)).bake(BakeMonitor.NONE);
        Size size = new Size(SOURCE_SIDE, SOURCE_SIDE);
        return Difference.psnr(result.decoder().render(size), finer.decoder().render(size));
    }

    static Picture picture(String art, int side) {
        try {
            return Pictures.read(file(art), ReadOptions.color().withSvgSide(side));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Bakery read(Path file, BakeryOptions options) {
        try {
            return Bakery.read(file, options);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Path file(String art) {
        return Path.of("demo", "art", art + ".svg");
    }
}
