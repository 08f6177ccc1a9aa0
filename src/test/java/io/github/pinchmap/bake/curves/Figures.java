package io.github.pinchmap.bake.curves;

import io.github.pinchmap.raster.Curves;
import java.util.Random;

/** Drawings on a canvas of 64 by 64, so that at that size a unit is a texel. */
final class Figures {
    static final int SIDE = 64;
    static final float WIDTH = 0.04f;
    static final CurveOptions OPTIONS =
            CurveOptions.defaults().withLongerSide(SIDE).withWidth(WIDTH);

    private Figures() {}

    static Curves.Builder canvas() {
        return Curves.builder(SIDE, SIDE);
    }

    static Curves named(String name) {
        Curves.Builder canvas = canvas();
        switch (name) {
            case "circle" -> spiral(canvas, 31.7, 32.4, 20.3, 20.3, 1);
            case "circle on the grid" -> spiral(canvas, 32, 32, 24, 24, 1);
            case "small circle" -> spiral(canvas, 31.7, 32.4, 4, 4, 1);
            case "spiral" -> spiral(canvas, 32, 32, 4, 28, 3);
            case "open curve" -> canvas.moveTo(10.3, 40.2).cubicTo(20, 0, 40, 64, 54.6, 22.7);
            case "crossing" ->
                canvas.moveTo(8.2, 13.1).lineTo(55.5, 50.3).moveTo(12.4, 54).quadTo(25, 25, 52.1, 9.7);
            case "crossing on the grid" ->
                canvas.moveTo(8, 8).lineTo(56, 56).moveTo(8, 56).lineTo(56, 8);
            case "borders" -> canvas.moveTo(8, 32).lineTo(56, 32).moveTo(32, 8).lineTo(32, 56);
            case "frame" -> canvas.lineTo(64, 0).lineTo(64, 64).lineTo(0, 64).close();
            case "corners" ->
                canvas.moveTo(10.3, 10.6)
                        .lineTo(50.2, 14.7)
                        .lineTo(20.4, 30.1)
                        .lineTo(44.5, 52.5)
                        .close();
            case "fork" ->
                canvas.moveTo(10, 12)
                        .lineTo(30.4, 30.6)
                        .lineTo(55, 20)
                        .moveTo(30.4, 30.6)
                        .lineTo(28, 55);
            case "needle" -> canvas.moveTo(6, 30).lineTo(56.4, 32.2).lineTo(6, 34.4);
            case "cusp" -> canvas.moveTo(10, 50).cubicTo(54, 10, 10, 10, 54, 50);
            case "star" -> star(canvas, 32.3, 31.6);
            case "star on the grid" -> star(canvas, 32, 32);
            case "tangent" ->
                spiral(spiral(canvas, 32, 32, 20, 20, 1), 42, 32, 10, 10, 1)
                        .moveTo(52, 5)
                        .lineTo(52, 59);
            case "off the canvas" ->
                canvas.moveTo(-500, -480)
                        .quadTo(40, 10, 900, 1000)
                        .moveTo(-0.7, 10)
                        .lineTo(-0.7, 50)
                        .moveTo(200, 200)
                        .lineTo(300, 200);
            case "stitches" -> {
                for (double x = 5; x < 58; x += 3.3) {
                    canvas.moveTo(x, 20 + x / 3).lineTo(x + 1.4, 20.9 + x / 3);
                }
            }
            default -> throw new IllegalArgumentException(name);
        }
        return canvas.build();
    }

    /** An Archimedean spiral in cubics, or a circle if both radii are the same. */
    static Curves.Builder spiral(Curves.Builder canvas, double x, double y, double from, double to, int turns) {
        double step = Math.PI / 8;
        double growth = (to - from) / (2 * Math.PI * turns);
        double handle = 4.0 / 3 * Math.tan(step / 4);
        canvas.moveTo(x + from, y);
        for (int index = 0; index < 16 * turns; index++) {
            Vector out = new Vector(Math.cos(index * step), Math.sin(index * step));
            Vector next = new Vector(Math.cos((index + 1) * step), Math.sin((index + 1) * step));
            Vector start = out.times(from + growth * index * step);
            Vector end = next.times(from + growth * (index + 1) * step);
            Vector first = start.plus(start.turned().plus(out.times(growth)).times(handle));
            Vector last = end.minus(end.turned().plus(next.times(growth)).times(handle));
            canvas.cubicTo(x + first.x(), y + first.y(), x + last.x(), y + last.y(), x + end.x(), y + end.y());
        }
        return canvas;
    }

    /** Lines, quadratics, cubics and closed paths, some of them tiny, on the grid, or off the canvas. */
    static Curves network(long seed, int paths) {
        Random random = new Random(seed);
        Curves.Builder canvas = canvas();
        for (int path = 0; path < paths; path++) {
            double span = new double[] {0.3, 3, 20, 60}[random.nextInt(4)];
            boolean snapped = random.nextInt(4) == 0;
            double[] origin = {random.nextDouble(-4, 68), random.nextDouble(-4, 68)};
            for (int part = 0, parts = 2 + random.nextInt(3); part < parts; part++) {
                double[] xy = new double[6];
                for (int at = 0; at < 6; at++) {
                    double value = origin[at % 2] + span * random.nextDouble(-0.5, 0.5);
                    xy[at] = snapped ? Math.rint(value) : value;
                }
                switch (part == 0 ? 0 : 1 + random.nextInt(4)) {
                    case 0 -> canvas.moveTo(xy[0], xy[1]);
                    case 1 -> canvas.lineTo(xy[0], xy[1]);
                    case 2 -> canvas.quadTo(xy[0], xy[1], xy[2], xy[3]);
                    case 3 -> canvas.cubicTo(xy[0], xy[1], xy[2], xy[3], xy[4], xy[5]);
                    default -> canvas.close();
                }
            }
        }
        return canvas.build();
    }

    private static void star(Curves.Builder canvas, double x, double y) {
        for (int line = 0; line < 7; line++) {
            double dx = 26 * Math.cos(0.1 + line * Math.PI / 7);
            double dy = 26 * Math.sin(0.1 + line * Math.PI / 7);
            canvas.moveTo(x - dx, y - dy).lineTo(x + dx, y + dy);
        }
    }
}
