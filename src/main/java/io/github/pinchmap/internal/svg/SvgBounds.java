package io.github.pinchmap.internal.svg;

import com.github.weisj.jsvg.geometry.path.BuildHistory;
import com.github.weisj.jsvg.geometry.path.PathCommand;
import com.github.weisj.jsvg.geometry.path.PathParser;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.List;

/**
 * Before Java 19 a path's bounds take in its control points, which stretches whatever is measured in its bounding box.
 * This cuts curves into pieces whose control points do not stick out.
 */
final class SvgBounds {
    /** Each cut leaves a quarter of what stuck out. */
    private static final int MOST_CUTS = 5;

    private SvgBounds() {}

    static void tighten(SvgElement root) {
        List<SvgElement> elements = root.all();
        if (elements.stream().anyMatch(SvgBounds::measuresInBounds)) {
            for (SvgElement path : elements) {
                // A marker would be drawn at each new joint.
                boolean marked = path.inherited("marker").startsWith("url(")
                        || path.inherited("marker-mid").startsWith("url(");
                if (path.name.equals("path") && !marked && path.get("d").chars().anyMatch(SvgBounds::startsCurve)) {
                    tightenPath(path);
                }
            }
        }
    }

    private static boolean measuresInBounds(SvgElement element) {
        return switch (element.name) {
            case "linearGradient", "radialGradient" ->
                !element.get("gradientUnits").equals("userSpaceOnUse");
            case "pattern" -> !element.get("patternUnits").equals("userSpaceOnUse");
            default -> element.attributes.containsValue("objectBoundingBox");
        };
    }

    private static boolean startsCurve(int letter) {
        return "CcSsQqTtAa".indexOf(letter) >= 0;
    }

    private static void tightenPath(SvgElement path) {
        Path2D parsed = new Path2D.Float();
        try {
            BuildHistory history = new BuildHistory();
            for (PathCommand command : new PathParser(path.get("d")).parsePathCommand()) {
                command.appendPath(parsed, history);
            }
        } catch (RuntimeException malformed) {
            // JSVG meets the same fault when it reads the path, and deals with it there.
            return;
        }
        StringBuilder data = new StringBuilder();
        double[] to = new double[6];
        double[] start = new double[2];
        double x = 0;
        double y = 0;
        for (PathIterator steps = parsed.getPathIterator(null); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(to);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> {
                    System.arraycopy(to, 0, start, 0, 2);
                    append(data, 'M', to[0], to[1]);
                }
                case PathIterator.SEG_LINETO -> append(data, 'L', to[0], to[1]);
                case PathIterator.SEG_QUADTO -> appendCut(data, cubic(x, y, to), MOST_CUTS);
                case PathIterator.SEG_CUBICTO ->
                    appendCut(data, new CubicCurve2D.Double(x, y, to[0], to[1], to[2], to[3], to[4], to[5]), MOST_CUTS);
                default -> {
                    System.arraycopy(start, 0, to, 0, 2);
                    data.append('Z');
                }
            }
            int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = to[end];
            y = to[end + 1];
        }
        path.attributes.put("d", data.toString());
    }

    private static CubicCurve2D cubic(double x, double y, double[] quadratic) {
        double pullX = 2 * quadratic[0];
        double pullY = 2 * quadratic[1];
        double endX = quadratic[2];
        double endY = quadratic[3];
        return new CubicCurve2D.Double(
                x, y, (x + pullX) / 3, (y + pullY) / 3, (endX + pullX) / 3, (endY + pullY) / 3, endX, endY);
    }

    private static void appendCut(StringBuilder data, CubicCurve2D curve, int cuts) {
        boolean sticksOut = sticksOut(curve.getX1(), curve.getCtrlX1(), curve.getCtrlX2(), curve.getX2())
                || sticksOut(curve.getY1(), curve.getCtrlY1(), curve.getCtrlY2(), curve.getY2());
        if (sticksOut && cuts > 0) {
            CubicCurve2D first = new CubicCurve2D.Double();
            CubicCurve2D second = new CubicCurve2D.Double();
            curve.subdivide(first, second);
            appendCut(data, first, cuts - 1);
            appendCut(data, second, cuts - 1);
        } else {
            append(
                    data,
                    'C',
                    curve.getCtrlX1(),
                    curve.getCtrlY1(),
                    curve.getCtrlX2(),
                    curve.getCtrlY2(),
                    curve.getX2(),
                    curve.getY2());
        }
    }

    private static boolean sticksOut(double from, double first, double second, double to) {
        return (first - from) * (first - to) > 0 || (second - from) * (second - to) > 0;
    }

    private static void append(StringBuilder data, char command, double... numbers) {
        data.append(command);
        for (double number : numbers) {
            data.append(' ').append((float) number);
        }
    }
}
