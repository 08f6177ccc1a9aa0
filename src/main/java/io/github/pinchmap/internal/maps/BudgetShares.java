package io.github.pinchmap.internal.maps;

import java.util.Arrays;
import java.util.List;

/** Divides a budget among maps, each next byte going where it takes away most error. */
final class BudgetShares {
    private BudgetShares() {}

    /** The bytes for each map. Each curve runs from a map's fewest bytes, which the budget must cover, to its own. */
    static long[] of(List<List<ErrorForecast.Point>> curves, long budget) {
        ErrorForecast.Point[] held = curves.stream().map(curve -> curve.get(0)).toArray(ErrorForecast.Point[]::new);
        long spare = budget
                - Arrays.stream(held).mapToLong(ErrorForecast.Point::bytes).sum();
        while (true) {
            int taker = -1;
            ErrorForecast.Point step = null;
            double bestRate = 0;
            for (int map = 0; map < held.length; map++) {
                for (ErrorForecast.Point point : curves.get(map)) {
                    long cost = point.bytes() - held[map].bytes();
                    double rate = cost > 0 && cost <= spare ? (held[map].error() - point.error()) / cost : 0;
                    if (rate > bestRate) {
                        bestRate = rate;
                        taker = map;
                        step = point;
                    }
                }
            }
            if (step == null) {
                return withSpare(held, spare);
            }
            spare -= step.bytes() - held[taker].bytes();
            held[taker] = step;
        }
    }

    /** What no whole step fits into goes to the maps that still have error, by their size. */
    private static long[] withSpare(ErrorForecast.Point[] held, long spare) {
        double takers = Arrays.stream(held)
                .filter(point -> point.error() > 0)
                .mapToLong(ErrorForecast.Point::bytes)
                .sum();
        return Arrays.stream(held)
                .mapToLong(point -> point.bytes() + (point.error() > 0 ? (long) (spare * (point.bytes() / takers)) : 0))
                .toArray();
    }
}
