package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Beziers;
import io.github.pinchmap.internal.drawing.Contour;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Draws the markers at a shape's vertices. */
final class SvgMarkers {
    private static final Set<String> MARKED =
            Set.of("path", "line", "polyline", "polygon", "rect", "circle", "ellipse");

    private record Vertex(double x, double y, double angle) {}

    private SvgMarkers() {}

    static void draw(SvgContext shape, SvgPath path, SvgPainter painter) {
        SvgElement start = shape.target(shape.get("marker-start"), "marker");
        SvgElement mid = shape.target(shape.get("marker-mid"), "marker");
        SvgElement end = shape.target(shape.get("marker-end"), "marker");
        if (!MARKED.contains(shape.element.name) || (start == null && mid == null && end == null)) {
            return;
        }
        List<Vertex> vertices = vertices(path);
        if (mid != null) {
            shape.drawing.expectElements((vertices.size() - 2L) * mid.elements().size());
        }
        for (int at = 0; at < vertices.size(); at++) {
            SvgElement marker = at == 0 ? start : at + 1 == vertices.size() ? end : mid;
            if (marker != null && shape.drawing.enter(marker)) {
                place(shape.definition(marker), vertices.get(at), at == 0, SvgStrokes.width(shape), painter);
                shape.drawing.leave(marker);
            }
        }
    }

    private static List<Vertex> vertices(SvgPath path) {
        List<Vertex> vertices = new ArrayList<>();
        for (Contour contour : path.contours()) {
            List<double[]> curves = contour.curves();
            double[] last = curves.get(curves.size() - 1);
            double[] in = contour.closed() ? Beziers.endDirection(last) : Beziers.startDirection(curves.get(0));
            for (double[] curve : curves) {
                boolean stays = Beziers.isPoint(curve);
                if (!path.continuesArc(curve)) {
                    vertices.add(vertex(curve[0], curve[1], in, stays ? in : Beziers.startDirection(curve)));
                }
                in = stays ? in : Beziers.endDirection(curve);
            }
            double[] out = contour.closed() ? Beziers.startDirection(curves.get(0)) : in;
            vertices.add(vertex(last[last.length - 2], last[last.length - 1], in, out));
        }
        return vertices;
    }

    private static Vertex vertex(double x, double y, double[] in, double[] out) {
        double turn = Math.atan2(in[0] * out[1] - in[1] * out[0], in[0] * out[0] + in[1] * out[1]);
        return new Vertex(x, y, Math.atan2(in[1], in[0]) + turn / 2);
    }

    private static void place(SvgContext marker, Vertex at, boolean isStart, double strokeWidth, SvgPainter painter) {
        Rectangle2D viewport = SvgTransforms.sized(marker.x("markerWidth", 3), marker.y("markerHeight", 3));
        String orient = marker.own("orient");
        double angle = orient.startsWith("auto")
                ? at.angle + (isStart && orient.equals("auto-start-reverse") ? Math.PI : 0)
                : SvgLengths.angle(orient);
        AffineTransform placing = AffineTransform.getTranslateInstance(at.x, at.y);
        placing.rotate(Double.isNaN(angle) ? 0 : angle);
        if (!marker.own("markerUnits").equals("userSpaceOnUse")) {
            placing.scale(strokeWidth, strokeWidth);
        }
        SvgContext view = SvgTransforms.view(marker.withTransform(new AffineTransform()), viewport);
        Point2D anchor = view.transform.transform(new Point2D.Double(view.x("refX", 0), view.y("refY", 0)), null);
        placing.translate(-anchor.getX(), -anchor.getY());
        if (!viewport.isEmpty()) {
            painter.show(marker.inside(placing), viewport);
        }
    }
}
