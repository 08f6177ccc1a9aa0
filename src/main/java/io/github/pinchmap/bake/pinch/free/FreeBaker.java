package io.github.pinchmap.bake.pinch.free;

import io.github.pinchmap.bake.AreaMeans;
import java.util.Arrays;
import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.bake.FollowingFit;
import io.github.pinchmap.internal.method.FreeForm;
import io.github.pinchmap.internal.sharpen.FreeTexels;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import java.util.List;
import java.util.Map;
import io.github.pinchmap.format.Method;
import java.util.Objects;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import io.github.pinchmap.internal.sharpen.Sharpener;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.sharpen.Source;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;

/**
 * Bakes a picture, and those that follow it, as signals with one free pinchmap.
 *
 * @param scale the signals' texels along one of the pinchmap's
 */
public record FreeBaker(int scale, ShrinkWeights weights) {
    /** With fewer pixels along a texel there is too little to fit to, and the pictures' means are sharpened. */
    private static final float LEAST_PIXELS = 1.9f;

    /** The pixels along a texel in the first stage, and at most in the others. */
    private static final int COARSE_PIXELS = 3;

    private static final float MOST_PIXELS = 17;

    /** With so many texels in play, the stages have their usual rounds. Fewer are each seen larger, and get more. */
    private static final double USUAL_TEXELS = 5000;

    private static final double LEAST_EFFORT = 0.25;
    private static final double MOST_EFFORT = 2;

    private static final Size LEAST = new Size(Layout.MIN_SIDE, Layout.MIN_SIDE);

    /** The third stage works only round the texels that still cost this much. */
    private static final float TROUBLED = 0.015f;

    /** Bakes with a pinchmap of this size, margin included. */
    public Bake bake(Artwork artwork, Size size, Job job) {
        List<Picture> pictures = artwork.allPictures();
        int width = artwork.finestSize().width();
        int height = artwork.finestSize().height();
        float pixels = Math.min(width / (float) size.width(), height / (float) size.height()) / scale;
        if (pixels < LEAST_PIXELS) {
            Size signal = new Size(scale * size.width(), scale * size.height());
            return sharpened(artwork, pictures, signal, size, size, job);
        }
        Grid grid = grid(pictures, size, artwork.wrap());
        Content content = grid.finer(scale).content();
        int few = Scalars.clamp((int) pixels, 2, COARSE_PIXELS);
        List<Picture> fine =
                resampled(pictures, reduced(width, scale * size.width()), reduced(height, scale * size.height()), grid.wrap());
        List<Picture> coarse = resampled(fine, few * content.width(), few * content.height(), grid.wrap());
        ShrinkStart start = ShrinkStart.of(fine, coarse, grid, scale);
        descend(start, new Samples(coarse, grid.finer(scale)), new Samples(fine, grid.finer(scale)), job);
        Texels pinch = FreeTexels.of(start.pinch().values, size, grid.wrap());
        return bake(artwork, grid.content(), pinch, artwork.stored(start.signals().stream().map(Signal::rounded).toList()), FreeForm.SHRUNK);
    }

    /** The pictures' own pixels, with a pinchmap that sharpens them. */
    public static Bake sharpened(Artwork artwork, Job job) {
        Size own = artwork.finestSize();
        List<Picture> pictures = resampled(artwork.allPictures(), own.width(), own.height(), artwork.wrap());
        return sharpened(artwork, pictures, own, own, LEAST, job);
    }

    private void descend(ShrinkStart start, Samples coarse, Samples fine, Job job) {
        Grid grid = start.pinch().grid;
        int width = scale * grid.width();
        Play all = new Play(grid, scale, 1, texel -> coarse.isBusy(texel % width, texel / width));
        releaseOutside(all, start.pinch());
        double effort = Math.max(LEAST_EFFORT, Math.min(MOST_EFFORT, StrictMath.cbrt(USUAL_TEXELS / all.watched().length)));
        ShrinkDescent descent = new ShrinkDescent(start, weights, effort);
        descent.run(coarse, all, Stage.ROUGH, job.part(0.2, 0.3));
        descent.run(fine, all, Stage.FINE, job.part(0.3, 0.7));
        Play troubled = new Play(grid, scale, 2, texel -> descent.cost(texel) > TROUBLED);
        descent.run(fine, troubled, Stage.AGAIN, job.part(0.7, 0.9));
        descent.run(fine, all, Stage.CLEAN, job.part(0.9, 1));
    }

    private static void releaseOutside(Play play, Unknowns pinch) {
        for (int texel = 0; texel < pinch.grid.count(); texel++) {
            if (Arrays.binarySearch(play.pinchTexels(), texel) < 0) {
                Arrays.fill(pinch.values, FreeTexels.VALUES * texel, FreeTexels.VALUES * texel + FreeTexels.PHI, 0);
            }
        }
    }

    /** A border gets a hidden texel if anything changes along it, or within a texel of it. */
    private static Grid grid(List<Picture> pictures, Size size, Wrap wrap) {
        int[] margins = new int[4];
        for (Picture picture : wrap == Wrap.CLAMP ? pictures : List.<Picture>of()) {
            int width = picture.width();
            int height = picture.height();
            int across = Math.min(width / size.width() + 1, width);
            int down = Math.min(height / size.height() + 1, height);
            margins[0] |= picture.isUniform(0, 0, across, height) ? 0 : 1;
            margins[1] |= picture.isUniform(0, 0, width, down) ? 0 : 1;
            margins[2] |= picture.isUniform(width - across, 0, width, height) ? 0 : 1;
            margins[3] |= picture.isUniform(0, height - down, width, height) ? 0 : 1;
        }
        int width = size.width() - margins[0] - margins[2];
        return new Grid(size, new Content(margins[0], margins[1], width, size.height() - margins[1] - margins[3]), wrap);
    }

    private static int reduced(int pixels, int texels) {
        return pixels / (int) Math.ceil(pixels / MOST_PIXELS / texels);
    }

    private static List<Picture> resampled(List<Picture> pictures, int width, int height, Wrap wrap) {
        return pictures.stream()
                .map(picture -> FollowingFit.resampled(picture, width, height, wrap))
                .toList();
    }

    /** The pinchmap has the second size, or the third if it moves nothing. */
    private static Bake sharpened(Artwork artwork, List<Picture> pictures, Size signal, Size size, Size idle, Job job) {
        Wrap wrap = artwork.wrap();
        Map<Layer, Texels> images = artwork.stored(
                pictures.stream()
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
