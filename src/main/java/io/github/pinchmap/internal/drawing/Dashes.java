package io.github.pinchmap.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Cuts contours into dashes. */
public final class Dashes {
    private Dashes() {}

    /**
     * The dashes, or nothing if there would be more than {@code most}.
     *
     * @param pattern the lengths of a dash, a gap and so on, repeated; none is negative. With no usable sum,
     *     nothing is cut.
     * @param offset how far into the pattern each contour starts
     */
    public static Optional<List<Contour>> cut(List<Contour> contours, double[] pattern, double offset, int most) {
        int steps = pattern.length * (1 + pattern.length % 2);
        double period = Arrays.stream(pattern).sum() * (1 + pattern.length % 2);
        if (!(period > 0 && period < Float.MAX_VALUE && Double.isFinite(offset))) {
            return Optional.of(contours);
        }
        List<Contour> dashes = new ArrayList<>();
        for (Contour contour : contours) {
            ArcLengths ruler = new ArcLengths(contour.curves());
            double length = ruler.length();
            if (!(dashes.size() + length / period * steps / 2 <= most)) {
                return Optional.empty();
            }
            int first = dashes.size();
            boolean startsOn = false;
            boolean endsOn = false;
            double at = offset % period > 0 ? -(offset % period) : offset % period < 0 ? -period - offset % period : 0;
            for (int step = 0; at < length || at == 0; step = (step + 1) % steps) {
                double end = at + pattern[step % pattern.length];
                if (step % 2 == 0 && (end > 0 || at == 0)) {
                    startsOn |= at <= 0;
                    endsOn = end >= length;
                    dashes.add(
                            at <= 0 && endsOn
                                    ? contour
                                    : new Contour(ruler.between(Math.max(0, at), Math.min(length, end)), false));
                }
                at = end;
            }
            if (contour.closed() && startsOn && endsOn && dashes.size() > first + 1) {
                List<double[]> joined =
                        new ArrayList<>(dashes.remove(dashes.size() - 1).curves());
                joined.addAll(dashes.get(first).curves());
                dashes.set(first, new Contour(joined, false));
            }
        }
        return Optional.of(dashes);
    }
}
