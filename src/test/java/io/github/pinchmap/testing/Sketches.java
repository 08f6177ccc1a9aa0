package io.github.pinchmap.testing;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.vector.VectorBaker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.drawing.Affine;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Drawings made in code, on a page of side 1. */
public final class Sketches {
    public static final Paint.Flat RED = new Paint.Flat(1, 0, 0, 1);
    public static final Paint.Flat BLUE = new Paint.Flat(0, 0, 1, 1);
    public static final Paint.Flat WHITE = new Paint.Flat(1, 1, 1, 1);
    public static final Paint.Flat BLACK = new Paint.Flat(0, 0, 0, 1);
    public static final Outline PAGE = box(-1, -1, 2, 2);

    private Sketches() {}

    public static Drawing of(Drawing.Item... items) {
        return new Drawing(1, 1, List.of(items), List.of());
    }

    public static Bake bake(Drawing drawing, Wrap wrap) {
        return VectorBaker.bake(drawing, wrap, 0, new Job(BakeMonitor.NONE)).bake();
    }

    public static Drawing.Fill fill(Outline outline, Paint paint) {
        return new Drawing.Fill(outline, paint);
    }

    public static Outline polygon(double... points) {
        List<double[]> lines = new ArrayList<>();
        for (int at = 0; at < points.length; at += 2) {
            int next = (at + 2) % points.length;
            lines.add(new double[] {points[at], points[at + 1], points[next], points[next + 1]});
        }
        return new Outline(lines, false);
    }

    public static Outline box(double left, double top, double right, double bottom) {
        return polygon(left, top, right, top, right, bottom, left, bottom);
    }

    /** Of so many cubics that it is a circle to a millionth of its radius. */
    public static Outline circle(double x, double y, double radius) {
        return circle(x, y, radius, 12);
    }

    public static Outline circle(double x, double y, double radius, int arcs) {
        List<double[]> cubics = new ArrayList<>();
        double handle = radius * 4 / 3 * Math.tan(Math.PI / 2 / arcs);
        for (int arc = 0; arc < arcs; arc++) {
            double from = 2 * Math.PI * arc / arcs;
            double to = 2 * Math.PI * ((arc + 1) % arcs) / arcs;
            double x0 = x + radius * Math.cos(from);
            double y0 = y + radius * Math.sin(from);
            double x3 = x + radius * Math.cos(to);
            double y3 = y + radius * Math.sin(to);
            cubics.add(new double[] {
                x0,
                y0,
                x0 - handle * Math.sin(from),
                y0 + handle * Math.cos(from),
                x3 + handle * Math.sin(to),
                y3 - handle * Math.cos(to),
                x3,
                y3
            });
        }
        return new Outline(cubics, false);
    }

    /** Evenly spaced colours. */
    public static Paint.Ramp ramp(Paint.Spread spread, Paint.Flat... colors) {
        return new Paint.Ramp(
                IntStream.range(0, colors.length)
                        .mapToObj(at -> new Paint.Stop(at / (colors.length - 1.0), colors[at]))
                        .toList(),
                spread);
    }

    /** The map that takes a square of the page to the unit square. */
    public static Affine from(double left, double top, double side) {
        return new Affine(1 / side, 0, -left / side, 0, 1 / side, -top / side);
    }

    /** Every kind of paint and group, over each other. */
    public static Drawing everyPaint() {
        Paint.Flat[] stripes = new Paint.Flat[40];
        Arrays.setAll(stripes, at -> new Paint.Flat(at % 2, at / 40f, at % 3 / 2f, 1));
        Picture checks = new Picture(12, 7);
        for (int at = 0; at < 84; at++) {
            checks.set(at % 12, at / 12, new float[] {at % 2, at / 84f, 0.5f, at % 5 == 0 ? 0.3f : 1});
        }
        Paint glow = new Paint.Radial(
                from(0.3, 0.7, 0.15), 0.4, -0.3, 0.1, ramp(Paint.Spread.REFLECT, WHITE, new Paint.Flat(0, 1, 0, 0.2f)));
        return of(
                fill(box(0, 0, 1, 0.5), new Paint.Linear(from(0, 0, 1), ramp(Paint.Spread.PAD, stripes))),
                fill(
                        circle(0.7, 0.6, 0.25),
                        new Paint.Linear(from(0.1, 0, 0.13), ramp(Paint.Spread.REPEAT, RED, BLUE))),
                fill(box(0.05, 0.8, 0.6, 0.97), new Paint.Pixels(from(0, 0, 0.08), checks, true)),
                new Drawing.Group(
                        List.of(fill(circle(0.3, 0.5, 0.2), RED), fill(circle(0.35, 0.65, 0.25), glow)),
                        0.7f,
                        List.of(fill(polygon(0, 0.2, 0.9, 0.5, 0.1, 1), BLACK))));
    }

    /** A few layers of random closed paths. Many points are shared, on cell borders, or on or off the page's rim. */
    public static Drawing random(long seed) {
        Random random = new Random(seed);
        double[][] points = new double[14][];
        Arrays.setAll(points, at -> new double[] {coordinate(random), coordinate(random)});
        List<Drawing.Item> items = new ArrayList<>();
        for (int layer = 1 + random.nextInt(5); layer > 0; layer--) {
            List<double[]> curves = new ArrayList<>();
            double[] first = points[random.nextInt(points.length)];
            double[] from = first;
            for (int left = 3 + random.nextInt(5); left > 0; left--) {
                double[] curve = Arrays.copyOf(from, 4 + 2 * random.nextInt(3));
                for (int at = 2; at < curve.length; at += 2) {
                    from = left == 1 && at == curve.length - 2 ? first : points[random.nextInt(points.length)];
                    System.arraycopy(from, 0, curve, at, 2);
                }
                curves.add(curve);
            }
            float alpha = random.nextBoolean() ? 1 : 0.5f;
            items.add(fill(
                    new Outline(curves, random.nextBoolean()),
                    new Paint.Flat(random.nextInt(2), random.nextInt(2), random.nextInt(3) / 2f, alpha)));
        }
        return new Drawing(1, 1, items, List.of());
    }

    private static double coordinate(Random random) {
        return random.nextBoolean() ? (random.nextInt(11) - 1) / 8.0 : 1.2 * random.nextDouble() - 0.1;
    }
}
