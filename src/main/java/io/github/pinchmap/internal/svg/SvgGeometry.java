package io.github.pinchmap.internal.svg;

import org.jspecify.annotations.Nullable;

/** The path of each kind of shape. */
final class SvgGeometry {
    private static final String COMMANDS = "ZHVMLTSQCA";
    private static final int[] ARGUMENTS = {0, 1, 1, 2, 2, 2, 4, 4, 6, 7};

    private SvgGeometry() {}

    /** A shape's path in its user space; empty for any other element. */
    static SvgPath of(SvgContext shape) {
        SvgPath path = new SvgPath();
        switch (shape.element.name) {
            case "path" -> addData(shape.own("d"), path, shape);
            case "rect" -> addRectangle(shape, path);
            case "circle" -> addEllipse(shape, shape.diagonal("r", 0), shape.diagonal("r", 0), path);
            case "ellipse" -> addEllipse(shape, shape.x("rx", shape.y("ry", 0)), shape.y("ry", shape.x("rx", 0)), path);
            case "line" -> {
                path.moveTo(shape.x("x1", 0), shape.y("y1", 0));
                path.curveTo(shape.x("x2", 0), shape.y("y2", 0));
            }
            case "polyline", "polygon" -> {
                if (!shape.own("points").isEmpty()) {
                    addData("M" + shape.own("points"), path, shape);
                    if (shape.element.name.equals("polygon")) {
                        path.close();
                    }
                }
            }
            default -> {}
        }
        return path;
    }

    private static void addRectangle(SvgContext shape, SvgPath path) {
        double left = shape.x("x", 0);
        double top = shape.y("y", 0);
        double width = shape.x("width", 0);
        double height = shape.y("height", 0);
        if (!(width > 0 && height > 0)) {
            return;
        }
        double statedX = shape.x("rx", -1);
        double statedY = shape.y("ry", -1);
        double rx = Math.min(width / 2, statedX < 0 ? statedY : statedX);
        double ry = Math.min(height / 2, statedY < 0 ? statedX : statedY);
        if (!(rx > 0 && ry > 0)) {
            rx = 0;
            ry = 0;
        }
        double right = left + width;
        double bottom = top + height;
        double[][] sides = {
            {right - rx, top, right, top + ry},
            {right, bottom - ry, right - rx, bottom},
            {left + rx, bottom, left, bottom - ry},
            {left, top + ry, left + rx, top}
        };
        path.moveTo(left + rx, top);
        for (double[] side : sides) {
            if (side[0] != path.x() || side[1] != path.y()) {
                path.curveTo(side[0], side[1]);
            }
            path.arcTo(rx, ry, 0, false, true, side[2], side[3]);
        }
        path.close();
    }

    private static void addEllipse(SvgContext shape, double rx, double ry, SvgPath path) {
        if (rx > 0 && ry > 0) {
            double x = shape.x("cx", 0);
            double y = shape.y("cy", 0);
            path.moveTo(x + rx, y);
            for (int[] to : new int[][] {{0, 1}, {-1, 0}, {0, -1}, {1, 0}}) {
                path.arcTo(rx, ry, 0, false, true, x + to[0] * rx, y + to[1] * ry);
            }
            path.close();
        }
    }

    /** Adds path data up to its first fault, as browsers do. */
    static void addData(String data, SvgPath path, SvgContext shape) {
        if (!addData(data, path, Integer.MAX_VALUE)) {
            shape.warn("the points of a <" + shape.element.name + "> are malformed, and are drawn up to the fault");
        }
    }

    /** Adds at most so many steps, and says whether those were sound. */
    static boolean addData(String data, SvgPath path, int mostSteps) {
        SvgNumbers numbers = new SvgNumbers(
                data.startsWith("path(") ? data.replaceAll("^path\\(|[\"')]", "") : data.equals("none") ? "" : data);
        char command = 0;
        char last = 0;
        double[] mirrored = new double[2];
        for (int step = 0; step < mostSteps && numbers.peek() != 0; step++) {
            if (Character.isLetter(numbers.peek())) {
                command = numbers.peek();
                numbers.skip();
            } else if (last == 'M' || last == 'Z') {
                command = last == 'Z' ? 0 : command == 'm' ? 'l' : 'L';
            }
            char kind = Character.toUpperCase(command);
            double[] to = last == 0 && kind != 'M' ? null : arguments(kind, kind != command, numbers, path);
            if (to == null) {
                return false;
            }
            boolean smooth = (kind == 'S' ? "CS" : "QT").indexOf(last) >= 0;
            double handleX = smooth ? mirrored[0] : path.x();
            double handleY = smooth ? mirrored[1] : path.y();
            switch (kind) {
                case 'Z' -> path.close();
                case 'M' -> path.moveTo(to[0], to[1]);
                case 'H' -> path.curveTo(to[0], path.y());
                case 'V' -> path.curveTo(path.x(), to[0]);
                case 'T' -> path.curveTo(handleX, handleY, to[0], to[1]);
                case 'S' -> path.curveTo(handleX, handleY, to[0], to[1], to[2], to[3]);
                case 'A' -> path.arcTo(to[0], to[1], to[2], to[3] != 0, to[4] != 0, to[5], to[6]);
                default -> path.curveTo(to);
            }
            mirrored[0] = 2 * path.x() - (to.length >= 4 ? to[to.length - 4] : handleX);
            mirrored[1] = 2 * path.y() - (to.length >= 4 ? to[to.length - 3] : handleY);
            last = kind;
        }
        return true;
    }

    /** A command's arguments with its points made absolute, or null where they are malformed. */
    private static double @Nullable [] arguments(char kind, boolean relative, SvgNumbers numbers, SvgPath path) {
        if (COMMANDS.indexOf(kind) < 0) {
            return null;
        }
        double[] to = new double[ARGUMENTS[COMMANDS.indexOf(kind)]];
        int firstPoint = kind == 'A' ? 5 : 0;
        for (int at = 0; at < to.length; at++) {
            to[at] = kind == 'A' && (at == 3 || at == 4) ? numbers.flag() : numbers.next();
            if (Double.isNaN(to[at])) {
                return null;
            }
            if (relative && at >= firstPoint) {
                to[at] += kind == 'V' || (at - firstPoint) % 2 == 1 ? path.y() : path.x();
            }
        }
        return to;
    }
}
