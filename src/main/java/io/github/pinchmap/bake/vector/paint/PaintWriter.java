package io.github.pinchmap.bake.vector.paint;

import io.github.pinchmap.bake.vector.map.TooIntricate;
import io.github.pinchmap.internal.drawing.Affine;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.vector.VectorImage;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.raster.Scalars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the paints that are not flat: their steps, and the gradients and pictures that those refer to. */
public final class PaintWriter {
    /** On the focal circle's rim a gradient's equation loses its square term; cairo moves the focus in likewise. */
    private static final double NEAR_RIM = 1e-3;

    private final Drawing drawing;
    private final WordPool words;

    private final Map<PaintStep.Varying, Integer> written = new HashMap<>();
    private final IdentityHashMap<Picture, PictureWriter.Levels> levels = new IdentityHashMap<>();

    /** What blending needs to know of a gradient or a picture. */
    record Summary(PaintStep.Tint mean, float leastAlpha, boolean isFlat) {}

    /** Writes into a pool of words. */
    public PaintWriter(Drawing drawing, WordPool words) {
        this.drawing = drawing;
        this.words = words;
    }

    /** Whether a game may replace any of the colours so far. */
    public boolean isThemed() {
        return written.keySet().stream().anyMatch(layer -> layer.source().isThemed());
    }

    /** The word that leads to a picture of what is themed in the far picture. */
    public int addFarTheme(Picture theme, boolean repeats) {
        Affine fromPage = new Affine(1 / drawing.width(), 0, 0, 0, 1 / drawing.height(), 0);
        return source(new PaintStep.Varying(new Paint.Pixels(fromPage, theme, repeats, true, false), 1));
    }

    static Summary summary(Paint paint) {
        if (paint instanceof Paint.Pixels pixels) {
            float[] mean = new float[4];
            Resampling.box(pixels.picture(), 1, 1).premultiplied(0, 0, mean, 0);
            return new Summary(new PaintStep.Tint(mean[0], mean[1], mean[2], mean[3]), 0, false);
        }
        List<Paint.Stop> stops = ramp(paint).stops();
        PaintStep.Tint mean = PaintStep.Tint.CLEAR;
        float leastAlpha = paint instanceof Paint.Radial radial && isCone(radial) ? 0 : 1;
        boolean isFlat = leastAlpha == 1;
        for (int at = 0; at < stops.size(); at++) {
            Paint.Stop stop = stops.get(at);
            double from = at == 0 ? 0 : (stops.get(at - 1).position() + stop.position()) / 2;
            double to = at == stops.size() - 1 ? 1 : (stops.get(at + 1).position() + stop.position()) / 2;
            mean = mean.plus(PaintStep.Tint.of(stop.color()).times((float) (to - from)));
            leastAlpha = Math.min(leastAlpha, stop.color().alpha());
            isFlat &= stop.color().equals(stops.get(0).color());
        }
        return new Summary(mean, leastAlpha, isFlat);
    }

    /** The address of a paint. */
    public int add(List<PaintStep> steps) {
        int[] run = steps.stream().mapToInt(this::word).toArray();
        run[run.length - 1] |= VectorImage.LAST;
        return words.add(run);
    }

    private int word(PaintStep step) {
        if (step instanceof PaintStep.Tint tint) {
            return words.add(new int[] {tint.word()}) << 8 | VectorImage.FLAT;
        }
        if (step instanceof PaintStep.Open open) {
            return words.add(new int[] {PaintStep.Tint.level(open.opacity())}) << 8 | VectorImage.OPEN;
        }
        return step instanceof PaintStep.Varying layer
                ? written.computeIfAbsent(layer, this::source) | (layer.source().isThemed() ? VectorImage.THEMED : 0)
                : VectorImage.CLOSE;
    }

    private int source(PaintStep.Varying layer) {
        Paint paint = layer.source();
        int opacity = PaintStep.Tint.level(layer.opacity());
        if (paint instanceof Paint.Flat flat) {
            return word(PaintStep.Tint.of(flat).times(layer.opacity()));
        }
        if (paint instanceof Paint.Pixels pixels) {
            PictureWriter.Levels made =
                    levels.computeIfAbsent(pixels.picture(), it -> PictureWriter.write(it, pixels.isSoft(), words));
            int about = (pixels.repeats() ? 1 : 0) << 24 | made.count() << 8 | opacity;
            double[] size = {pixels.picture().width(), pixels.picture().height(), 0};
            return add(about, pixels.fromPage(), size, made.list()) << 8
                    | (made.isShade() ? VectorImage.SHADE : VectorImage.PIXELS);
        }
        Paint.Ramp ramp = ramp(paint);
        List<Paint.Stop> stops = new ArrayList<>(ramp.stops());
        if (ramp.spread() == Paint.Spread.REPEAT) {
            // The neighbouring periods' colours, so that the edge between them is smoothed as any hard stop is.
            Paint.Flat first = stops.get(0).color();
            Paint.Flat last = stops.get(stops.size() - 1).color();
            stops.addAll(0, List.of(new Paint.Stop(0, last), new Paint.Stop(0, first)));
            stops.addAll(List.of(new Paint.Stop(1, last), new Paint.Stop(1, first)));
        }
        TooIntricate.unless(stops.size() <= Drawing.MAX_STOPS, "a gradient has over " + Drawing.MAX_STOPS + " stops");
        int spread =
                switch (ramp.spread()) {
                    case PAD -> 0;
                    case REPEAT -> 1;
                    case REFLECT -> 2;
                };
        int about = spread << 24 | stops.size() << 8 | opacity;
        int[] list = IntStream.concat(
                        stops.stream()
                                .flatMapToInt(stop ->
                                        IntStream.of(VectorImage.ofNumber(stop.position()), straight(stop.color()))),
                        IntStream.of(0, summary(paint).mean().word()))
                .toArray();
        if (paint instanceof Paint.Radial radial) {
            double growth = 1 - radial.focusRadius();
            double offset = offset(radial);
            offset = Math.abs(offset - Math.abs(growth)) < NEAR_RIM ? Math.abs(Math.abs(growth) - NEAR_RIM) : offset;
            double[] circles = {offset, radial.focusRadius(), growth};
            return add(about, fromFocus(radial), circles, list) << 8 | VectorImage.RADIAL;
        }
        return add(about, ((Paint.Linear) paint).fromPage(), new double[3], list) << 8 | VectorImage.LINEAR;
    }

    private int add(int about, Affine map, double[] shape, int[] list) {
        double width = drawing.width();
        double height = drawing.height();
        double[] numbers = {
            map.xx() * width,
            map.xy() * height,
            map.x0(),
            map.yx() * width,
            map.yy() * height,
            map.y0(),
            shape[0],
            shape[1],
            shape[2]
        };
        int[] run = new int[VectorImage.LIST + list.length];
        run[0] = about;
        for (int at = 0; at < numbers.length; at++) {
            run[VectorImage.MATRIX + at] = VectorImage.ofNumber(numbers[at]);
        }

        System.arraycopy(list, 0, run, VectorImage.LIST, list.length);
        return words.add(run);
    }

    /** To a space with the focus at its origin, and the outer circle's centre along x. */
    private static Affine fromFocus(Paint.Radial radial) {
        double offset = offset(radial);
        double cos = offset == 0 ? 1 : -radial.focusX() / offset;
        double sin = offset == 0 ? 0 : -radial.focusY() / offset;
        Affine map = radial.fromPage();
        double x0 = map.x0() - radial.focusX();
        double y0 = map.y0() - radial.focusY();
        return new Affine(
                cos * map.xx() + sin * map.yx(),
                cos * map.xy() + sin * map.yy(),
                cos * x0 + sin * y0,
                cos * map.yx() - sin * map.xx(),
                cos * map.yy() - sin * map.xy(),
                cos * y0 - sin * x0);
    }

    private static double offset(Paint.Radial radial) {
        return Scalars.length(radial.focusX(), radial.focusY());
    }

    /** With neither circle inside the other, a gradient paints only the cone that touches both. */
    private static boolean isCone(Paint.Radial radial) {
        return offset(radial) >= Math.abs(1 - radial.focusRadius()) + NEAR_RIM;
    }

    /** A clear stop keeps its colour, which its neighbours blend with. */
    private static int straight(Paint.Flat color) {
        return (new PaintStep.Tint(color.red(), color.green(), color.blue(), 1).word() & ~0xFF)
                | PaintStep.Tint.level(color.alpha());
    }

    private static Paint.Ramp ramp(Paint paint) {
        return paint instanceof Paint.Radial radial ? radial.ramp() : ((Paint.Linear) paint).ramp();
    }
}
