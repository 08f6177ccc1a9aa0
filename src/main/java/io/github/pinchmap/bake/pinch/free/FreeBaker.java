package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.bake.AreaMeans;
import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.FollowingFit;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.method.FreeForm;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.internal.sharpen.FreeTexels;
import io.github.pinchmap.internal.sharpen.Sharpener;
import io.github.pinchmap.internal.sharpen.Source;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Bakes a picture, and those that follow it, as signals with one free pinchmap.
 *
 * @param scale the signals' texels along one of the pinchmap's
 */
public record FreeBaker(int scale, ShrinkWeights weights) {
    /** With fewer pixels along a texel there is too little to fit to, and the pictures' means are sharpened. */
    private static final float LEAST_PIXELS = 1.9f;

    /** On a thinner grid a margin takes more than it wins. */
    private static final int LEAST_WITH_MARGIN = 8;

    private static final Size LEAST = new Size(Layout.MIN_SIDE, Layout.MIN_SIDE);

    /** The third stage works only round the texels that still cost this much. */
    private static final float TROUBLED = 0.015f;

    /** Bakes with a pinchmap of this size, margin included. */
    public Bake bake(Artwork artwork, Size size, Job job) {
        List<Picture> pictures = artwork.allPictures();
        Size finest = artwork.finestSize();
        Size signal = new Size(scale * size.width(), scale * size.height());
        if (finest.width() < LEAST_PIXELS * signal.width() || finest.height() < LEAST_PIXELS * signal.height()) {
            return sharpened(artwork, pictures, signal, size, size, job);
        }
        Grid grid = grid(pictures, size, artwork.wrap());
        ShrinkStart start = new ShrinkStart(pictures, finest, grid.finer(scale));
        Unknowns pinch = new Unknowns(grid, start.guess(size));
        Play busy = new Play(grid, scale, 1, start.coarse::isBusy);
        releaseOutside(busy, pinch);
        ShrinkDescent descent = new ShrinkDescent(pinch, true, start.signals, busy, weights);
        descent.run(start.coarse, busy, Stage.ROUGH, job.part(0.2, 0.3));
        descent.run(start.fine, busy, Stage.FINE, job.part(0.3, 0.7));
        Play troubled = new Play(grid, scale, 2, texel -> descent.cost(texel) > TROUBLED);
        descent.run(start.fine, troubled, Stage.AGAIN, job.part(0.7, 0.9));
        descent.run(start.fine, busy, Stage.CLEAN, job.part(0.9, 1));
        return bake(
                artwork,
                grid.content(),
                FreeTexels.of(pinch.values, size, grid.wrap()),
                artwork.stored(start.signals.stream().map(Signal::rounded).toList()),
                FreeForm.SHRUNK);
    }

    /** Fits one more signal to a picture, through a finished bake's pinchmap. */
    public static Texels following(Bake bake, Picture picture, Job job) {
        Grid fine = Grid.ofSignal(bake);
        if (FreeForm.of(bake.layout()).orElseThrow() == FreeForm.SHARPENED) {
            return AreaMeans.of(FollowingFit.resampled(picture, fine.width(), fine.height(), fine.wrap()), fine);
        }
        int scale = fine.width() / bake.size().width();
        ShrinkStart start = new ShrinkStart(List.of(picture), Sizes.of(picture), fine);
        Play play = new Play(Grid.of(bake), scale, 2, start.coarse::isBusy);
        Unknowns pinch = new Unknowns(Grid.of(bake), FreeTexels.values(bake.image(Layer.PINCH)));
        ShrinkDescent descent = new ShrinkDescent(pinch, false, start.signals, play, ShrinkWeights.USUAL);
        descent.run(start.fine, play, Stage.FINE, job.part(0, 0.8));
        descent.run(start.fine, play, Stage.CLEAN, job.part(0.8, 1));
        return start.signals.get(0).rounded();
    }

    /** The pictures' own pixels, with a pinchmap that sharpens them. */
    public static Bake sharpened(Artwork artwork, Job job) {
        Size own = artwork.finestSize();
        List<Picture> pictures = artwork.allPictures().stream()
                .map(picture -> FollowingFit.resampled(picture, own.width(), own.height(), artwork.wrap()))
                .toList();
        return sharpened(artwork, pictures, own, own, LEAST, job);
    }

    private static void releaseOutside(Play play, Unknowns pinch) {
        for (int texel = 0; texel < pinch.grid.count(); texel++) {
            if (Arrays.binarySearch(play.pinchTexels(), texel) < 0) {
                Arrays.fill(pinch.values, FreeTexels.VALUES * texel, FreeTexels.VALUES * texel + FreeTexels.PHI, 0);
            }
        }
    }

    /** A border gets a hidden texel if an edge comes within a texel of it. */
    private static Grid grid(List<Picture> pictures, Size size, Wrap wrap) {
        int[] margins = new int[4];
        for (Picture picture :
                wrap == Wrap.CLAMP && Sizes.shorterSide(size) >= LEAST_WITH_MARGIN ? pictures : List.<Picture>of()) {
            int width = picture.width();
            int height = picture.height();
            int across = Math.min(width / size.width() + 1, width);
            int down = Math.min(height / size.height() + 1, height);
            margins[0] |= hasEdge(picture, 0, 0, across, height) ? 1 : 0;
            margins[1] |= hasEdge(picture, 0, 0, width, down) ? 1 : 0;
            margins[2] |= hasEdge(picture, width - across, 0, width, height) ? 1 : 0;
            margins[3] |= hasEdge(picture, 0, height - down, width, height) ? 1 : 0;
        }
        int width = size.width() - margins[0] - margins[2];
        return new Grid(
                size, new Content(margins[0], margins[1], width, size.height() - margins[1] - margins[3]), wrap);
    }

    private static boolean hasEdge(Picture picture, int left, int top, int right, int bottom) {
        float[] colours = new float[12];
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                picture.premultiplied(x, y, colours, 0);
                picture.premultiplied(Math.max(x - 1, left), y, colours, 4);
                picture.premultiplied(x, Math.max(y - 1, top), colours, 8);
                if (EdgeMap.isJump(colours, 0, 4) || EdgeMap.isJump(colours, 0, 8)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The pinchmap has the second size, or the third if it moves nothing. */
    private static Bake sharpened(Artwork artwork, List<Picture> pictures, Size signal, Size size, Size idle, Job job) {
        Wrap wrap = artwork.wrap();
        Map<Layer, Texels> images = artwork.stored(pictures.stream()
                .map(picture -> AreaMeans.of(picture, Grid.of(signal, wrap, 0)))
                .toList());
        Source source =
                new Source(Objects.requireNonNull(images.get(Layer.SIGNAL)), wrap, wrap, artwork.kind() != Kind.DATA);
        Texels pinch = Sharpener.atSize(source, size, job::checkCancelled).orElseGet(() -> FreeTexels.idle(idle));
        return bake(artwork, Content.whole(pinch.size()), pinch, images, FreeForm.SHARPENED);
    }

    private static Bake bake(Artwork artwork, Content content, Texels pinch, Map<Layer, Texels> images, FreeForm form) {
        images.put(Layer.PINCH, pinch);
        return new Bake(form.addTo(new Layout(Method.PINCHMAP, artwork.kind(), artwork.wrap(), content)), images);
    }
}
