package io.github.pinchmap.bake.curves;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nearest place on any stroke for each texel corner. Corners beside a curve are measured against it, and two sweeps
 * then offer every corner the curves that its neighbours found.
 */
final class NearestCurves {
    private static final int NONE = -1;

    private final int columns;
    private final int rows;

    /** For each piece of each stroke, x and y of the terms of {@code a + b t + c t²}. */
    private final double[] terms;

    private final Stroke[] strokeOfPiece;
    private final int[] firstOfStroke;
    private final int[] pieces;
    private final int[] lastOffered;
    private final float[] parameters;
    private final float[] squaredDistances;

    NearestCurves(List<Stroke> strokes, Size size, Job job) {
        columns = size.width() + 1;
        rows = size.height() + 1;
        int count = strokes.stream().mapToInt(stroke -> stroke.pieces().size()).sum();
        terms = new double[6 * count];
        strokeOfPiece = new Stroke[count];
        firstOfStroke = new int[count];
        pieces = new int[columns * rows];
        Arrays.fill(pieces, NONE);
        lastOffered = pieces.clone();
        parameters = new float[pieces.length];
        squaredDistances = new float[pieces.length];
        Arrays.fill(squaredDistances, Float.POSITIVE_INFINITY);

        int first = 0;
        for (Stroke stroke : strokes) {
            job.checkCancelled();
            add(stroke, first);
            first += stroke.pieces().size();
        }
        sweep(1, job);
        sweep(-1, job);
    }

    /** The stroke nearest to a corner, if there is any. */
    @Nullable
    Stroke stroke(int x, int y) {
        int piece = pieces[y * columns + x];
        return piece == NONE ? null : strokeOfPiece[piece];
    }

    /** The nearest place on {@link #stroke}. */
    double place(int x, int y) {
        int piece = pieces[y * columns + x];
        return strokeOfPiece[piece].place(piece - firstOfStroke[piece], parameters[y * columns + x]);
    }

    private void add(Stroke stroke, int first) {
        int piece = first;
        for (Quadratic curve : stroke.pieces()) {
            Vector linear = curve.control().minus(curve.start()).times(2);
            Vector square = curve.end().minus(curve.start()).minus(linear);
            double[] own = {curve.start().x(), curve.start().y(), linear.x(), linear.y(), square.x(), square.y()};
            System.arraycopy(own, 0, terms, 6 * piece, 6);
            strokeOfPiece[piece] = stroke;
            firstOfStroke[piece++] = first;
        }
        piece = first;
        for (Quadratic curve : stroke.pieces()) {
            seed(curve, piece++);
        }
    }

    /** A piece off the canvas seeds the corners on the border, from where the sweeps carry it in. */
    private void seed(Quadratic curve, int piece) {
        int steps = (int) Math.ceil(curve.length());
        for (int step = 0; step <= steps; step++) {
            Vector point = curve.at(step / (double) steps);
            int column = (int) Math.round(point.x());
            int row = (int) Math.round(point.y());
            for (int y = row - 1; y <= row + 1; y++) {
                for (int x = column - 1; x <= column + 1; x++) {
                    offer(Wrap.CLAMP.index(x, columns), Wrap.CLAMP.index(y, rows), piece);
                }
            }
        }
    }

    private void sweep(int step, Job job) {
        int firstX = step > 0 ? 0 : columns - 1;
        int lastX = columns - 1 - firstX;
        for (int y = step > 0 ? 0 : rows - 1; y >= 0 && y < rows; y += step) {
            job.checkCancelled();
            for (int x = firstX; x != lastX + step; x += step) {
                offerNeighbour(x, y, -step, 0);
                offerNeighbour(x, y, -1, -step);
                offerNeighbour(x, y, 0, -step);
                offerNeighbour(x, y, 1, -step);
            }
            for (int x = lastX; x != firstX - step; x -= step) {
                offerNeighbour(x, y, step, 0);
            }
        }
    }

    private void offerNeighbour(int x, int y, int dx, int dy) {
        if (x + dx >= 0 && x + dx < columns && y + dy >= 0 && y + dy < rows) {
            offer(x, y, pieces[(y + dy) * columns + x + dx]);
        }
    }

    /** Measures a piece, and slides on along its stroke while that leads nearer. */
    private void offer(int x, int y, int offered) {
        int corner = y * columns + x;
        if (offered == NONE || offered == pieces[corner] || offered == lastOffered[corner]) {
            return;
        }
        lastOffered[corner] = offered;
        double before = Double.POSITIVE_INFINITY;
        int piece = offered;
        while (piece != NONE) {
            double t = nearestParameter(6 * piece, x, y);
            double awayX = terms[6 * piece] + t * (terms[6 * piece + 2] + t * terms[6 * piece + 4]) - x;
            double awayY = terms[6 * piece + 1] + t * (terms[6 * piece + 3] + t * terms[6 * piece + 5]) - y;
            double squared = awayX * awayX + awayY * awayY;
            if (squared >= before) {
                return;
            }
            if ((float) squared <= squaredDistances[corner]) {
                squaredDistances[corner] = (float) squared;
                pieces[corner] = piece;
                parameters[corner] = (float) t;
            }
            before = squared;
            piece = t == 0 ? neighbour(piece, -1) : t == 1 ? neighbour(piece, 1) : NONE;
        }
    }

    private int neighbour(int piece, int step) {
        Stroke stroke = strokeOfPiece[piece];
        int count = stroke.pieces().size();
        int index = piece - firstOfStroke[piece] + step;
        boolean exists = stroke.isClosed() || (index >= 0 && index < count);
        return exists ? firstOfStroke[piece] + Math.floorMod(index, count) : NONE;
    }

    /** Newton's method from the foot on the chord, which is enough for a gentle piece. */
    private double nearestParameter(int at, double x, double y) {
        double ax = terms[at] - x;
        double ay = terms[at + 1] - y;
        double bx = terms[at + 2];
        double by = terms[at + 3];
        double cx = terms[at + 4];
        double cy = terms[at + 5];
        double t = held(-(ax * (bx + cx) + ay * (by + cy)) / ((bx + cx) * (bx + cx) + (by + cy) * (by + cy)));
        int rounds = cx * cx + cy * cy < 1e-16 ? 0 : 3;
        for (int round = 0; round < rounds; round++) {
            double awayX = ax + t * (bx + t * cx);
            double awayY = ay + t * (by + t * cy);
            double velocityX = bx + 2 * t * cx;
            double velocityY = by + 2 * t * cy;
            double speed = velocityX * velocityX + velocityY * velocityY;
            double slope = Math.max(speed + 2 * (awayX * cx + awayY * cy), 0.05 * speed);
            t = held(t - (awayX * velocityX + awayY * velocityY) / slope);
        }
        return t;
    }

    private static double held(double t) {
        return t < 0 ? 0 : t > 1 ? 1 : t;
    }
}
