package io.github.pinchmap.internal.sharpen;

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
        List<EdgePoint> points = points(source, islands, work.part(0, 0.3));
        if (!areDrawn(points, islands)) {
            return new Result(Optional.empty(), 0);
        }
        PointGrid edges = new PointGrid(points, source);
        Sides.choose(points, edges, work::checkInterrupted);
        FieldFit fit = new FieldFit(source, edges);
        SmallerSizes sizes = new SmallerSizes(fit, fit.of(source.size(), work.part(0.3, 0.8)));
        Source good = sizes.asGood(work.part(0.8, 0.9));
        long wanted = SmallerSizes.bytes(good.size());
        Optional<Source> chosen = wanted <= maxBytes ? Optional.of(good) : sizes.within(maxBytes, work.part(0.9, 0.96));
        chosen.ifPresent(pinch -> Bleeding.stop(source, islands, pinch, work.part(0.96, 0.98)));
        chosen.ifPresent(pinch ->
                work.part(0.98, 1).forEach(fit.tiles(pinch.size()), tile -> FreeTexels.clearIdlePhi(pinch, tile)));
        return new Result(
                chosen.map(Source::texels).filter(FreeTexels::movesAnywhere), wanted <= maxBytes ? 0 : wanted);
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
