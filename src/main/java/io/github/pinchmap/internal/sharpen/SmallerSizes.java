package io.github.pinchmap.internal.sharpen;

import io.github.pinchmap.format.Size;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Pinchmaps of a half and a quarter of a texture's side, judged against the full one. */
final class SmallerSizes {
    /** A pinchmap with a smaller side than the texture's over this cannot tell edges apart. */
    private static final int COARSEST = 4;

    private static final int RELEASING_ROUNDS = 3;

    private final FieldFit fit;
    private final Source source;
    private final Source full;

    SmallerSizes(FieldFit fit, Source full) {
        this.fit = fit;
        this.source = fit.source();
        this.full = full;
    }

    static long bytes(Size size) {
        return 4 * size.area();
    }

    /** The smallest that looks as good as the full one, which may be that itself. */
    Source asGood(Work work) {
        Source good = full;
        Area hardest = hardestTile();
        for (int divisor = 2; divisor <= COARSEST; divisor *= 2) {
            // One tile rules out a smaller size for most textures.
            Source trial = fit.over(hardest, size(divisor));
            if (!new Likeness(source, full, trial).holds(hardest.grown(-2 * divisor))) {
                break;
            }
            double done = divisor == 2 ? 0 : 0.5;
            Source smaller = fit.of(size(divisor), work.part(done, done + 0.3));
            AtomicBoolean alike = new AtomicBoolean(true);
            work.part(done + 0.3, done + 0.5).forEach(fit.tiles(source.size()), tile -> {
                if (alike.get() && !new Likeness(source, full, smaller).holds(tile)) {
                    alike.set(false);
                }
            });
            if (!alike.get()) {
                break;
            }
            good = smaller;
        }
        return good;
    }

    /** The largest smaller one within a limit. Edges that are too crowded for it are left soft. */
    Optional<Source> within(long maxBytes, Work work) {
        int divisor = bytes(size(2)) <= maxBytes ? 2 : COARSEST;
        if (bytes(size(divisor)) > maxBytes) {
            return Optional.empty();
        }
        Source smaller = fit.of(size(divisor), work.part(0, 0.4));
        for (int round = 0; round < RELEASING_ROUNDS; round++) {
            List<List<Area>> harmful = work.part(0.4 + 0.2 * round, 0.6 + 0.2 * round)
                    .map(fit.tiles(smaller.size()), tile -> new Likeness(source, full, smaller).harmful(tile));
            // A texel that is still harmful with no shift of its own is moved by its neighbours.
            int margin = round > 0 ? 1 : 0;
            harmful.forEach(texels -> texels.forEach(texel -> FreeTexels.release(smaller, texel.grown(margin))));
        }
        return Optional.of(smaller);
    }

    /** The one with the most corners and crowded edges. */
    private Area hardestTile() {
        List<Area> tiles = fit.tiles(source.size());
        Area hardest = tiles.get(0);
        float most = 0;
        for (Area tile : tiles) {
            float[] looseness = {0};
            fit.edges().visit(tile.left(), tile.top(), tile.right(), tile.bottom(), (index, x, y) -> {
                EdgePoint point = fit.edges().point(index);
                looseness[0] += point.trust * (1 - point.firmness);
            });
            if (looseness[0] > most) {
                most = looseness[0];
                hardest = tile;
            }
        }
        return hardest;
    }

    private Size size(int divisor) {
        return new Size(
                (source.size().width() + divisor - 1) / divisor, (source.size().height() + divisor - 1) / divisor);
    }
}
