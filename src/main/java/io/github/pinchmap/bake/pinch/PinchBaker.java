package io.github.pinchmap.bake.pinch;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Picture;
import java.util.Map;

/**
 * Bakes a pinchmap and its signal texture (section 7). With a mask, the pinchmap depends on the mask alone, so a colour
 * bake and a normal bake can share one.
 */
public final class PinchBaker implements PictureMethod {
    /** One hidden label is enough for an edge to run along the picture's border, or into it. */
    private static final int MARGIN = 1;

    /** With a mask every forbidden pattern must go, so each costs more than the edge that it holds. */
    private static final float MASK_BREAKAGE = 0.5f;

    private final int signalScale;

    /** A baker whose signal is 1, 2, 4 or 8 times finer than its pinchmap. */
    public PinchBaker(int signalScale) {
        this.signalScale = signalScale;
    }

    @Override
    public long bytes(Size size) {
        return 4 * size.area() * (1 + signalScale * signalScale);
    }

    @Override
    public Bake bake(Artwork artwork, Size size, Job job) {
        Picture picture = artwork.picture();
        Grid grid = Grid.of(size, artwork.wrap(), MARGIN);
        Overlay overlay = new Overlay(grid, picture.width(), picture.height());
        EdgeMap edges = artwork.edges();
        Picture mask = artwork.mask();
        job.reached(0.25);

        Sides sides = mask == null ? Sides.ofPicture(edges, overlay) : Sides.ofMask(edges, overlay);
        PinchField field = new PinchField(labels(sides, mask != null, job), sides);
        if (mask != null) {
            Strengths.followSoftness(field, mask, overlay);
        }
        job.reached(0.45);

        PinchSignal shape = new PinchSignal(edges.picture(), edges, overlay, 1);
        EdgeFit.improve(field, shape.fit(field.texels()), edges, overlay, job);
        job.reached(0.7);

        Texels unpinched = new PinchField(new Labels(grid)).texels();
        Decoder plain = new PinchDecoder(grid, unpinched, shape.fit(unpinched));
        Texels pinch = field.texels();
        Texels signal = shape.fit(pinch);
        for (int round = 0; round < Integer.getInteger("rounds", 1); round++) {
            Strengths.dropHarmful(field, new PinchDecoder(grid, pinch, signal), plain, edges.picture(), overlay);
            pinch = field.texels();
            signal = shape.fit(pinch);
        }
        job.reached(0.9);

        if (mask != null || signalScale > 1) {
            signal = new PinchSignal(picture, edges, overlay, signalScale).fit(pinch);
        }
        Layout layout = new Layout(Method.PINCHMAP, artwork.kind(), artwork.wrap(), grid.content());
        return new Bake(layout, Map.of(Layer.PINCH, pinch, Layer.SIGNAL, signal));
    }

    static Labels labels(Sides sides, boolean mustBeValid, Job job) {
        LabelSearch search = new LabelSearch(sides, mustBeValid ? MASK_BREAKAGE : 0);
        search.anneal(job);
        if (mustBeValid) {
            search.repair(job);
        }
        return search.labels();
    }
}
