package io.github.pinchmap.internal.font;

import io.github.pinchmap.internal.drawing.Affine;
import io.github.pinchmap.internal.drawing.Contour;
import io.github.pinchmap.internal.drawing.Outline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lwjgl.system.Callback;
import org.lwjgl.util.harfbuzz.HarfBuzz;
import org.lwjgl.util.harfbuzz.hb_draw_cubic_to_func_t;
import org.lwjgl.util.harfbuzz.hb_draw_line_to_func_t;
import org.lwjgl.util.harfbuzz.hb_draw_move_to_func_t;
import org.lwjgl.util.harfbuzz.hb_draw_quadratic_to_func_t;

/** Collects the outlines that HarfBuzz draws, unhinted. It is for one thread. */
final class GlyphTracer implements AutoCloseable {
    private final long functions = HarfBuzz.hb_draw_funcs_create();
    private final List<Callback> callbacks;
    private final List<Contour> contours = new ArrayList<>();
    private double[] pen = new double[2];

    GlyphTracer() {
        var move = hb_draw_move_to_func_t.create((funcs, data, state, x, y, user) -> {
            contours.add(new Contour(new ArrayList<>(), false));
            pen = new double[] {x, y};
        });
        var line = hb_draw_line_to_func_t.create((funcs, data, state, x, y, user) -> add(x, y));
        var quadratic =
                hb_draw_quadratic_to_func_t.create((funcs, data, state, x1, y1, x, y, user) -> add(x1, y1, x, y));
        var cubic = hb_draw_cubic_to_func_t.create(
                (funcs, data, state, x1, y1, x2, y2, x, y, user) -> add(x1, y1, x2, y2, x, y));
        HarfBuzz.hb_draw_funcs_set_move_to_func(functions, move, 0, null);
        HarfBuzz.hb_draw_funcs_set_line_to_func(functions, line, 0, null);
        HarfBuzz.hb_draw_funcs_set_quadratic_to_func(functions, quadratic, 0, null);
        HarfBuzz.hb_draw_funcs_set_cubic_to_func(functions, cubic, 0, null);
        callbacks = List.of(move, line, quadratic, cubic);
    }

    /** With y running down, and under the nonzero rule, so that contours may overlap as a variable font's do. */
    Outline outline(Face face, Face.Run run) {
        List<Contour> all = new ArrayList<>();
        for (Face.Placed placed : run.glyphs()) {
            contours.clear();
            face.draw(placed.glyph(), functions);
            contours.removeIf(contour -> contour.curves().isEmpty());
            contours.forEach(contour -> all.add(contour.mapped(new Affine(1, 0, placed.x(), 0, -1, placed.y()))));
        }
        return Contour.filled(all, false);
    }

    @Override
    public void close() {
        HarfBuzz.hb_draw_funcs_destroy(functions);
        callbacks.forEach(Callback::free);
    }

    private void add(double... points) {
        double[] curve = Arrays.copyOf(pen, 2 + points.length);
        System.arraycopy(points, 0, curve, 2, points.length);
        pen = Arrays.copyOfRange(curve, points.length, curve.length);
        contours.get(contours.size() - 1).curves().add(curve);
    }
}
