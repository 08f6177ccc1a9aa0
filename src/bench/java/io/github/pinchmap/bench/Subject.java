package io.github.pinchmap.bench;

import io.github.pinchmap.bake.curves.CurveBaker;
import io.github.pinchmap.bake.curves.CurveOptions;
import io.github.pinchmap.bake.stretch.StretchBaker;
import io.github.pinchmap.bake.stretch.StretchOptions;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Curves;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import io.github.pinchmap.source.SvgPaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** A method, the demo's picture that it is measured on, and the usual longer side of its bake. */
record Subject(Method method, String art, int side) {
    static final int SOURCE_SIDE = 1024;
    static final Subject PINCHMAP = new Subject(Method.PINCHMAP, "octopus", 64);
    static final Subject SILMAP = new Subject(Method.SILMAP, "balloon", 64);
    static final Subject BILEVEL = new Subject(Method.BILEVEL, "wordmark", 128);
    static final Subject CURVES = new Subject(Method.CURVES, "engraving", 256);
    static final Subject STRETCH = new Subject(Method.STRETCH, "panel", 256);
    static final List<Subject> ALL = List.of(PINCHMAP, SILMAP, BILEVEL, CURVES, STRETCH);

    /** A bake, and its PSNR, which is worked out only when asked for. */
    record Baked(Bake bake, DoubleSupplier psnr) {}

    String name() {
        return Keys.of(method);
    }

    Bake bake() {
        return prepared(1).get().bake();
    }

    /** Reads the source now, and leaves only the bake to be timed. Source and bake have {@code zoom} times the side. */
    Supplier<Baked> prepared(double zoom) {
        int bakeSide = (int) Math.round(side * zoom);
        if (method == Method.CURVES) {
            Curves curves = curves(art);
            return () -> {
                Bake bake = curveBake(curves, bakeSide);
                return new Baked(bake, () -> Difference.psnr(drawn(bake), drawn(curveBake(curves, 4 * side))));
            };
        }
        int sourceSide = (int) Math.round(SOURCE_SIDE * zoom);
        Picture source = picture(art, sourceSide);
        Size size = new Size(
                Math.round(bakeSide * (float) source.width() / sourceSide),
                Math.round(bakeSide * (float) source.height() / sourceSide));
        Picture mask = method == Method.STRETCH ? picture(art + "-rigid", sourceSide) : null;
        return () -> {
            BakeResult result =
                    Baker.bake(source, BakeOptions.defaults().withMethod(method).withSize(size));
            Bake bake = mask == null
                    ? result.bake()
                    : StretchBaker.addTo(
                                    result.bake(),
                                    mask,
                                    StretchOptions.defaults().withSize(size))
                            .bake();
            double psnr = result.psnr();
            return new Baked(bake, () -> psnr);
        };
    }

    static Picture picture(String art, int side) {
        try {
            return Pictures.read(file(art), ReadOptions.color().withSvgSide(side));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Curves curves(String art) {
        try {
            return SvgPaths.read(file(art), warning -> {});
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Path file(String art) {
        return Path.of("demo", "art", art + ".svg");
    }

    private static Bake curveBake(Curves curves, int side) {
        return CurveBaker.bake(curves, CurveOptions.defaults().withLongerSide(side))
                .bake();
    }

    private static Picture drawn(Bake bake) {
        return Baker.decoder(bake).render(new Size(SOURCE_SIDE, SOURCE_SIDE));
    }
}
