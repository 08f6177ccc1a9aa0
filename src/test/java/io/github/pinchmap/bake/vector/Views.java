package io.github.pinchmap.bake.vector;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.List;

/** Squares of a page, as a decoder draws them and as counting windings at many points does. */
final class Views {
    private static final int SAMPLES = 24;
    private static final int CHORDS = 512;

    private Views() {}

    static Picture decoded(Bake bake, int side, float left, float top, float span) {
        Decoder whole = new VectorDecoder(bake);
        Decoder part =
                (u, v, du, dv, rgba) -> whole.decode(left + u * span, top + v * span, du * span, dv * span, rgba);
        return part.render(new Size(side, side));
    }

    /** For flat fills with no groups. */
    static Picture counted(Drawing drawing, int side, double left, double top, double span) {
        int fine = side * SAMPLES;
        float[][] sums = new float[side * side][4];
        List<List<double[]>> chords = drawing.items().stream()
                .map(item -> chords(((Drawing.Fill) item).outline()))
                .toList();
        for (int row = 0; row < fine; row++) {
            float[][] line = new float[fine][4];
            for (int layer = 0; layer < chords.size(); layer++) {
                double y = top + span * (row + 0.5) / fine;
                int[] changes = new int[fine + 1];
                for (double[] chord : chords.get(layer)) {
                    if ((chord[1] <= y) != (chord[3] <= y)) {
                        double x = chord[0] + (chord[2] - chord[0]) * (y - chord[1]) / (chord[3] - chord[1]);
                        changes[(int) Math.max(0, Math.min(fine, Math.round((x - left) / span * fine)))] +=
                                chord[1] <= y ? 1 : -1;
                    }
                }
                blend((Drawing.Fill) drawing.items().get(layer), changes, line);
            }
            for (int at = 0; at < 4 * fine; at++) {
                sums[row / SAMPLES * side + at / 4 / SAMPLES][at % 4] += line[at / 4][at % 4] / SAMPLES / SAMPLES;
            }
        }
        return Picture.painted(side, side, (x, y, rgba) -> {
            System.arraycopy(sums[y * side + x], 0, rgba, 0, 4);
            Picture.unpremultiply(rgba);
        });
    }

    private static void blend(Drawing.Fill fill, int[] changes, float[][] line) {
        Paint.Flat flat = (Paint.Flat) fill.paint();
        float[] color = {flat.red(), flat.green(), flat.blue(), 1};
        int winding = 0;
        for (int x = 0; x < line.length; x++) {
            winding += changes[x];
            for (int channel = 0; channel < 4 && (fill.outline().evenOdd() ? winding % 2 : winding) != 0; channel++) {
                line[x][channel] += flat.alpha() * (color[channel] - line[x][channel]);
            }
        }
    }

    private static List<double[]> chords(Outline outline) {
        List<double[]> chords = new ArrayList<>();
        for (double[] curve : outline.curves()) {
            int count = curve.length == 4 ? 1 : CHORDS;
            for (int step = 0; step < count; step++) {
                double[] from = at(curve, step / (double) count);
                double[] to = at(curve, (step + 1.0) / count);
                chords.add(new double[] {from[0], from[1], to[0], to[1]});
            }
        }
        return chords;
    }

    private static double[] at(double[] curve, double t) {
        double[] points = curve.clone();
        for (int count = points.length - 2; count > 0; count -= 2) {
            for (int at = 0; at < count; at++) {
                points[at] = (1 - t) * points[at] + t * points[at + 2];
            }
        }
        return points;
    }
}
