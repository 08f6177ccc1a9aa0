package io.github.pinchmap.bake.curves;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.raster.Curves;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Bakes vector paths into feature curves for a material's normal slot. Safe on many threads at once. */
public final class CurveBaker {
    private CurveBaker() {}

    /** Bakes the curves. With none on the canvas the result is flat, and has a warning. */
    public static CurveBake bake(Curves curves, CurveOptions options) {
        return bake(curves, options, BakeMonitor.NONE);
    }

    /** Bakes the curves under a monitor, which hears the progress and may cancel. */
    public static CurveBake bake(Curves curves, CurveOptions options, BakeMonitor monitor) {
        Job job = new Job(monitor);
        Size size = options.size(curves);
        List<Stroke> strokes = strokes(curves, size, options);
        job.reached(0.05);
        NearestCurves nearest = new NearestCurves(strokes, size, job);
        job.reached(0.3);
        Segments segments = new Segments(strokes, size, nearest, job);
        job.reached(0.6);
        CurveImage image = new CurveImage(size);
        int count = fill(image, size, options.wrap(), nearest, segments, job);
        job.reached(0.8);
        Bake bake = assembled(image.texels(), options, job);
        CurveWarnings.report(curves, size, count, segments.crowded(new CurveField(image.texels())), job);
        job.reached(1);
        return new CurveBake(bake, size, count, job.warnings());
    }

    private static List<Stroke> strokes(Curves curves, Size size, CurveOptions options) {
        boolean repeats = options.wrap() == Wrap.REPEAT;
        // The widest profile reaches as far as the texture is wide.
        List<Quadratic> near = Clipping.clipped(inTexels(curves, size), size, repeats ? 0 : size.width());
        List<Quadratic> simple = options.isStraight() ? Simplification.straight(near) : Simplification.curved(near);
        List<Quadratic> all = repeats ? Clipping.tiled(simple, size) : simple;
        return options.isStraight() ? Strokes.unchained(all) : Strokes.chained(all);
    }

    private static List<Quadratic> inTexels(Curves curves, Size size) {
        List<Quadratic> scaled = new ArrayList<>();
        for (int index = 0; index < curves.count(); index++) {
            double[] xy = curves.controlPoints(index);
            Vector[] points = new Vector[3];
            Arrays.setAll(
                    points,
                    point -> new Vector(
                            xy[2 * point] / curves.width() * size.width(),
                            xy[2 * point + 1] / curves.height() * size.height()));
            scaled.add(new Quadratic(points[0], points[1], points[2]));
        }
        return scaled;
    }

    /** Stores every corner's sample and every texel's segments, and counts the segments. */
    private static int fill(CurveImage image, Size size, Wrap wrap, NearestCurves nearest, Segments segments, Job job) {
        int[] counts = new int[size.height() + 1];
        Parallel.forEach(size.height() + 1, y -> {
            job.checkCancelled();
            for (int x = 0; x <= size.width(); x++) {
                Arc sample = wrap == Wrap.REPEAT
                        ? DistanceSamples.at(x % size.width(), y % size.height(), nearest)
                        : DistanceSamples.at(x, y, nearest);
                List<Arc> own = x < size.width() && y < size.height() ? segments.at(x, y) : List.of();
                image.put(x, y, sample, own);
                counts[y] += own.size();
            }
        });
        return Arrays.stream(counts).sum();
    }

    private static Bake assembled(Texels curves, CurveOptions options, Job job) {
        Map<Layer, Texels> images = new EnumMap<>(Layer.class);
        images.put(Layer.CURVES, curves);
        images.put(Layer.PROFILE, options.profile().texels());
        CurveField field = new CurveField(curves);
        Size farSize = options.farSize(field.size());
        images.put(Layer.FAR, FarMap.of(field, farSize, options.width(), options.isStraight(), job));
        Picture base = options.base();
        Size baseSize = options.baseSize();
        if (base != null && baseSize != null) {
            images.put(Layer.SIGNAL, baseMap(base, baseSize));
        }
        Layout layout = new Layout(Method.CURVES, Kind.NORMAL, options.wrap(), Content.whole(curves.size()));
        return new Bake(layout.with(Setting.CURVE_WIDTH, options.width()), images);
    }

    /** A normal map's alpha often holds heights, which must not weigh the normals. */
    private static Texels baseMap(Picture base, Size size) {
        return Conversions.texels(Resampling.box(Channels.opaque(base), size.width(), size.height()));
    }
}
