package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Affine;
import io.github.pinchmap.internal.drawing.Beziers;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.drawing.Paint.Flat;
import io.github.pinchmap.raster.Picture;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints Inkscape's mesh gradients: rows of Coons patches, with a colour at each corner. */
final class SvgMeshes {
    /** The most steps along a patch's side. */
    private static final int MOST_STEPS = 4096;

    /** The sides clockwise from the top, and the colour where each starts. */
    private record Patch(List<double[]> sides, List<Flat> colors) {}

    private SvgMeshes() {}

    static @Nullable Paint paint(Outline outline, SvgContext written, Rectangle2D box, SvgCanvas canvas) {
        Rectangle pixels = canvas.pixels(SvgItems.reach(outline));
        if (pixels.isEmpty()) {
            return null;
        }
        SvgContext mesh = written.own("gradientUnits").equals("objectBoundingBox")
                ? written.inside(SvgTransforms.onto(box)).withViewport(1, 1)
                : written;
        mesh = mesh.inside(SvgTransforms.parse(mesh.own("gradientTransform") + mesh.own("transform"), mesh));
        if (mesh.own("type").equals("bicubic")) {
            mesh.warn("a bicubic <meshgradient> is blended bilinearly");
        }
        canvas.budget().spendPixels((long) pixels.width * pixels.height);
        AffineTransform toPixels = canvas.toPicture(pixels);
        Affine map = SvgTransforms.affine(SvgTransforms.product(toPixels, mesh.transform));
        boolean isRehearsal = canvas.budget().isRehearsal();
        Picture picture = isRehearsal ? new Picture(1, 1) : new Picture(pixels.width, pixels.height);
        List<Patch> above = List.of();
        for (SvgElement row : mesh.element.elements()) {
            List<Patch> patches = new ArrayList<>();
            for (SvgElement element : row.elements()) {
                Patch top = patches.size() < above.size() ? above.get(patches.size()) : null;
                Patch patch = patch(element, mesh, top, patches.isEmpty() ? null : patches.get(patches.size() - 1));
                if (patch == null) {
                    mesh.warn("a <meshpatch> is malformed, and the rest of its row is left out");
                    break;
                }
                patches.add(patch);
                draw(patch, map, isRehearsal ? null : picture, mesh);
            }
            above = patches;
        }
        return canvas.paint(picture, toPixels, false, mesh.element.title());
    }

    /** A patch states only the sides and colours that it does not share with those above and before it. */
    private static @Nullable Patch patch(
            SvgElement element, SvgContext mesh, @Nullable Patch above, @Nullable Patch before) {
        Patch patch = new Patch(new ArrayList<>(), new ArrayList<>());
        List<SvgElement> stops = new ArrayList<>(element.elements());
        double[] end = before != null ? before.sides.get(1) : new double[] {mesh.x("x", 0), mesh.y("y", 0)};
        for (int side = 0; side < 4; side++) {
            if (side == 0 && above != null) {
                patch.sides.add(Beziers.reversed(above.sides.get(2)));
                patch.colors.add(above.colors.get(3));
            } else if (side == 3 && before != null) {
                patch.sides.add(Beziers.reversed(before.sides.get(1)));
                patch.colors.add(before.colors.get(2));
            } else if (stops.isEmpty()) {
                return null;
            } else {
                SvgContext stop = mesh.drawing.whereWritten(stops.remove(0));
                String data = stop.own("path");
                // The last side may leave out its end, which is the patch's start.
                String closing =
                        side == 3 && SvgNumbers.list(data.replaceFirst("^.", "")).length % 6 == 4 ? " 0 0" : "";
                SvgPath path = new SvgPath();
                SvgGeometry.addData("M" + end[0] + " " + end[1] + data + closing, path, stop);
                if (path.contours().isEmpty()) {
                    return null;
                }
                patch.sides.add(path.contours().get(0).curves().get(0));
                patch.colors.add(
                        side == 0 && before != null
                                ? before.colors.get(1)
                                : side == 1 && above != null ? above.colors.get(2) : SvgPaints.color(stop, "stop"));
            }
            end = Beziers.reversed(patch.sides.get(side));
        }
        double[] last = patch.sides.get(3);
        System.arraycopy(patch.sides.get(0), 0, last, last.length - 2, 2);
        return patch;
    }

    /** Steps over the patch so finely that every pixel is met, and a little past it, so that its rim is not clear. */
    private static void draw(Patch patch, Affine toPixels, @Nullable Picture picture, SvgContext mesh) {
        List<double[]> sides =
                patch.sides.stream().map(side -> Beziers.mapped(side, toPixels)).toList();
        int across = steps(sides.get(0), sides.get(2));
        int down = steps(sides.get(1), sides.get(3));
        mesh.drawing.countWork(across * down / 16);
        if (picture == null) {
            return;
        }
        float[] rgba = new float[4];
        for (int row = -2; row <= down + 2; row++) {
            for (int column = -2; column <= across + 2; column++) {
                double u = (double) column / across;
                double v = (double) row / down;
                double x = coons(sides, 0, u, v);
                double y = coons(sides, 1, u, v);
                if (x >= 0 && y >= 0 && x < picture.width() && y < picture.height()) {
                    Arrays.fill(rgba, 0);
                    for (int corner = 0; corner < 4; corner++) {
                        Flat color = patch.colors.get(corner);
                        float weight = (float) weight(corner, u, v);
                        rgba[0] += weight * color.red();
                        rgba[1] += weight * color.green();
                        rgba[2] += weight * color.blue();
                        rgba[3] += weight * color.alpha();
                    }
                    picture.set((int) x, (int) y, rgba);
                }
            }
        }
    }

    private static int steps(double[] side, double[] opposite) {
        double fastest = 1;
        for (double[] curve : List.of(side, opposite)) {
            for (double t = 0; t <= 1; t += 0.125) {
                fastest = Math.max(fastest, Math.hypot(Beziers.velocity(curve, 0, t), Beziers.velocity(curve, 1, t)));
            }
        }
        return (int) Math.min(MOST_STEPS, 2 * fastest);
    }

    private static double weight(int corner, double u, double v) {
        return (corner == 1 || corner == 2 ? u : 1 - u) * (corner >= 2 ? v : 1 - v);
    }

    private static double coons(List<double[]> sides, int axis, double u, double v) {
        double sum = (1 - v) * Beziers.at(sides.get(0), axis, u)
                + u * Beziers.at(sides.get(1), axis, v)
                + v * Beziers.at(sides.get(2), axis, 1 - u)
                + (1 - u) * Beziers.at(sides.get(3), axis, 1 - v);
        for (int corner = 0; corner < 4; corner++) {
            sum -= weight(corner, u, v) * sides.get(corner)[axis];
        }
        return sum;
    }
}
