package io.github.pinchmap.bake.bilevel;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Picture;
import java.util.Map;

/** Bakes a two-coloured picture into one channel, and its true coverage into a smaller one for the distance. */
public final class BilevelBaker implements PictureMethod {
    /** With its far level, 245 KiB. */
    private static final int USUAL_SIDE = 448;

    /** A baker; it holds no state. */
    public BilevelBaker() {}

    @Override
    public long bytes(Size size) {
        return size.area();
    }

    @Override
    public int sizesToTry() {
        return 5;
    }

    @Override
    public int usualSide() {
        return USUAL_SIDE;
    }

    @Override
    public boolean suits(Artwork artwork) {
        return new TwoColours(artwork).isAllOfPicture();
    }

    @Override
    public Bake bake(Artwork artwork, Size size, Job job) {
        if (artwork.kind() != Kind.COLOR) {
            throw new IllegalArgumentException(
                    "a bi-level texture holds two colours, not normals; use the method pinchmap or silmap");
        }
        Picture picture = artwork.picture();
        TwoColours colours = new TwoColours(artwork);
        if (!colours.explainsPicture()) {
            job.warn("the picture has more than two colours, and the others are lost;"
                    + " use the method silmap, or pinchmap for two shaded regions");
        }
        job.reached(0.4);

        Grid grid = Grid.of(size, artwork.wrap(), needsMargin(artwork.edges(), size) ? 1 : 0);
        Overlay overlay = new Overlay(grid, picture.width(), picture.height());
        Texels levels = DistanceLevel.fit(new LevelOutline(artwork, colours, overlay), overlay, job);
        job.reached(0.9);

        Layout layout = new Layout(Method.BILEVEL, Kind.COLOR, artwork.wrap(), grid.content());
        return new Bake(
                colours.addTo(layout),
                Map.of(Layer.LEVEL, levels, Layer.FAR, CoverageLevel.of(artwork, colours, grid)));
    }

    /** Only an edge in the outer half of a border texel needs a texel beyond it. */
    private static boolean needsMargin(EdgeMap edges, Size size) {
        int width = edges.picture().width();
        int height = edges.picture().height();
        return edges.points().stream()
                .anyMatch(point -> Math.min(point.x(), width - point.x()) < 0.5f * width / size.width()
                        || Math.min(point.y(), height - point.y()) < 0.5f * height / size.height());
    }
}
