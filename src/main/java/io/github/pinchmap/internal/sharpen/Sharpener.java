package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * Fits a free pinchmap to a texture: finds the edges that can be trusted, gives each a plus side, guesses the field
 * from them, improves it by descent, and tries smaller sizes.
 */
public final class Sharpener {
    /** A photograph has a few plainly drawn edge points by chance: up to so many, and this share of all that it has. */
    private static final int LEAST_EDGE = 12;

    private static final float LEAST_SHARE = 0.04f;

    /**
     * What a texture gains.
     *
     * @param wantedBytes what the best pinchmap takes, if the limit ruled it out; else 0
     */
    public record Result(Optional<Texels> pinch, long wantedBytes) {}

    private Sharpener() {}

    /**
     * Gives the smallest pinchmap that looks as good as one of the texture's size, or else the largest that is allowed.
     *
     * @param progress hears of the share that is done, on any thread
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public static Result sharpen(Source source, long maxBytes, DoubleConsumer progress) {
        return sharpen(source, Islands.NONE, maxBytes, progress);
    }

    /** The same for an atlas. Its islands' borders are no edges, and no colour is brought across them. */
    public static Result sharpen(Source source, Islands islands, long maxBytes, DoubleConsumer progress) {
        Work work = new Work(Thread.currentThread(), progress, 0, 1);
        FieldFit fit = fit(source, islands, work.part(0, 0.3)).orElse(null);
        if (fit == null) {
            return new Result(Optional.empty(), 0);
        }
        SmallerSizes sizes = new SmallerSizes(fit, fit.of(source.size(), work.part(0.3, 0.8)));
        Source good = sizes.asGood(work.part(0.8, 0.9));
        long wanted = SmallerSizes.bytes(good.size());
        Optional<Source> chosen = wanted <= maxBytes ? Optional.of(good) : sizes.within(maxBytes, work.part(0.9, 0.96));
        return new Result(
                chosen.flatMap(pinch -> finished(fit, islands, pinch, work.part(0.96, 1))),
                wanted <= maxBytes ? 0 : wanted);
    }

    /** The pinchmap of a given size, if the texture gains anything. */
    public static Optional<Texels> atSize(Source source, Size size, Runnable checkCancelled) {
        Work work = new Work(Thread.currentThread(), fraction -> checkCancelled.run(), 0, 1);
        return fit(source, Islands.NONE, work).flatMap(fit -> finished(fit, Islands.NONE, fit.of(size, work), work));
    }

    private static Optional<FieldFit> fit(Source source, Islands islands, Work work) {
        List<EdgePoint> points = points(source, islands, work);
        if (!areDrawn(points, islands)) {
            return Optional.empty();
        }
        PointGrid edges = new PointGrid(points, source.size(), source.alongU(), source.alongV());
        Sides.choose(points, edges, 1, work::checkInterrupted);
        return Optional.of(new FieldFit(source, edges));
    }

    private static Optional<Texels> finished(FieldFit fit, Islands islands, Source pinch, Work work) {
        Bleeding.stop(fit.source(), islands, pinch, work.part(0, 0.5));
        work.part(0.5, 1).forEach(fit.tiles(pinch.size()), tile -> FreeTexels.clearIdlePhi(pinch, tile));
        return Optional.of(pinch.texels()).filter(FreeTexels::movesAnywhere);
    }

    /** Whether a texture has drawn edges, and not only grain, shading or a photograph's. */
    public static boolean hasEdges(Source source) {
        Work work = new Work(Thread.currentThread(), fraction -> {}, 0, 1);
        return areDrawn(points(source, Islands.NONE, work), Islands.NONE);
    }

    /** Edges in the gutters stay, since a game may move the UVs there. */
    private static List<EdgePoint> points(Source source, Islands islands, Work work) {
        List<EdgePoint> points = new ArrayList<>();
        work.map(Area.tiles(source.size(), FieldFit.TILE), tile -> EdgeFinder.find(source, tile))
                .forEach(points::addAll);
        points.removeIf(islands::isBorder);
        return points;
    }

    private static boolean areDrawn(List<EdgePoint> points, Islands islands) {
        long shown = points.stream().filter(islands::shows).count();
        long drawn = points.stream()
                .filter(point -> point.isDrawn && point.trust > 0.9f && islands.shows(point))
                .count();
        return drawn >= LEAST_EDGE + LEAST_SHARE * shown;
    }
}
