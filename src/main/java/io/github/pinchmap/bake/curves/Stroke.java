package io.github.pinchmap.bake.curves;

import java.util.Arrays;
import java.util.List;

/** Gentle quadratics that join with no corner. A place on it is a length from its start. */
final class Stroke {
    private final List<Quadratic> pieces;
    private final double[] starts;
    private final boolean closed;
    private final boolean straight;

    Stroke(List<Quadratic> pieces, boolean closed) {
        this.pieces = List.copyOf(pieces);
        this.closed = closed;
        this.straight = pieces.size() == 1 && pieces.get(0).sag() < 1e-9;
        this.starts = new double[pieces.size() + 1];
        for (int piece = 0; piece < pieces.size(); piece++) {
            starts[piece + 1] = starts[piece] + pieces.get(piece).length();
        }
    }

    List<Quadratic> pieces() {
        return pieces;
    }

    boolean isClosed() {
        return closed;
    }

    boolean isStraight() {
        return straight;
    }

    double length() {
        return starts[pieces.size()];
    }

    /** The place of a parameter of one piece. */
    double place(int piece, double t) {
        return starts[piece] * (1 - t) + starts[piece + 1] * t;
    }

    /** The nearest place that exists. A closed stroke has them all, lap after lap. */
    double held(double place) {
        return closed ? place : Math.max(0, Math.min(length(), place));
    }

    Vector at(double place) {
        double inside = inside(place);
        int piece = pieceAt(inside);
        return pieces.get(piece).at(parameter(piece, inside));
    }

    Vector tangent(double place) {
        double inside = inside(place);
        int piece = pieceAt(inside);
        return pieces.get(piece).tangent(parameter(piece, inside));
    }

    private double inside(double place) {
        return closed ? place - Math.floor(place / length()) * length() : held(place);
    }

    private int pieceAt(double place) {
        int found = Arrays.binarySearch(starts, 1, pieces.size(), place);
        return found >= 0 ? found : -found - 2;
    }

    private double parameter(int piece, double place) {
        return (place - starts[piece]) / (starts[piece + 1] - starts[piece]);
    }
}
