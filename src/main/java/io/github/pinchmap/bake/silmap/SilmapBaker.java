package io.github.pinchmap.bake.silmap;

import io.github.pinchmap.bake.AreaMeans;
import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.EdgeDirections;
import io.github.pinchmap.bake.EdgeGains;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Bakes a silhouette map and its signal. */
public final class SilmapBaker implements PictureMethod {
    /** One hidden texel lets an edge run along the picture's border, and keeps opposite borders apart. */
    private static final int MARGIN = 1;

    /** With its far level, 252 KiB. */
    private static final int USUAL_SIDE = 192;

    /** A thinner grid needs every boundary, and a trial of several faces would wrap round onto itself. */
    private static final int TINY_SIDE = 12;

    /** A baker; it holds no state. */
    public SilmapBaker() {}

    @Override
    public long bytes(Size size) {
        return 4 * (size.area() + Cells.packedSize(size).area());
    }

    @Override
    public int sizesToTry() {
        return 3;
    }

    @Override
    public int usualSide() {
        return USUAL_SIDE;
    }

    @Override
    public Optional<Bake> verbatim(Artwork artwork, Job job) {
        return unfitted(artwork, false);
    }

    @Override
    public Optional<Bake> squares(Artwork artwork) {
        return unfitted(artwork, true);
    }

    /** A texel for each pixel, with every point in the middle of its cell. */
    private static Optional<Bake> unfitted(Artwork artwork, boolean bounded) {
        int hidden = artwork.wrap() == Wrap.CLAMP ? 2 * MARGIN : 0;
        Size size =
                new Size(artwork.picture().width() + hidden, artwork.picture().height() + hidden);
        if (!Sizes.suitsGrid(size)) {
            return Optional.empty();
        }
        Grid grid = Grid.of(size, artwork.wrap(), MARGIN);
        Cells cells = new Cells(size);
        Arrays.fill(cells.boundaryRight, bounded);
        Arrays.fill(cells.boundaryDown, bounded);
        return Optional.of(bake(artwork, grid, AreaMeans.of(artwork.picture(), grid), cells));
    }

    private static Bake bake(Artwork artwork, Grid grid, Texels signal, Cells cells) {
        return new Bake(
                new Layout(Method.SILMAP, artwork.kind(), artwork.wrap(), grid.content()),
                Map.of(Layer.SIGNAL, signal, Layer.SILHOUETTE, cells.pack()));
    }

    @Override
    public Bake bake(Artwork artwork, Size size, Job job) {
        Picture picture = artwork.picture();
        Grid grid = Grid.of(size, artwork.wrap(), MARGIN);
        Overlay overlay = new Overlay(grid, picture.width(), picture.height());
        EdgeMap edges = artwork.edges();
        job.reached(0.25);

        Cells cells = new Cells(size);
        CellEdges cellEdges = new CellEdges(edges, overlay, cells);
        Faces faces = new Faces(cells, edges, overlay, cellEdges);
        IntStream.range(0, cells.count()).filter(cell -> !faces.isHidden(cell)).forEach(cellEdges::placePoint);
        FaceSearch search = new FaceSearch(
                faces, cellEdges, new RowSums(edges.picture(), grid), new EdgeDirections(edges, overlay, 0.5f));
        search.run(job.part(0.3, 0.6));
        boolean isTiny = Sizes.shorterSide(size) < TINY_SIDE;
        if (!isTiny) {
            new WideFaceSearch(faces, edges, overlay, search)
                    .run(artwork.visibility().threshold(), job);
        }
        job.reached(0.75);
        faces.markBoundaries();
        new PointFit(faces, edges, overlay).run(job);
        search.straighten(job);
        job.reached(0.85);

        Texels signal = new SilmapSignal(picture, edges, overlay, faces).fit(job);
        boolean softens = !artwork.isMasked() && !isTiny;
        if (softens && softenHarmful(bake(artwork, grid, signal, cells), faces, artwork, overlay)) {
            signal = new SilmapSignal(picture, edges, overlay, faces).fit(job);
        }
        return bake(artwork, grid, signal, cells);
    }

    /** Takes away the boundaries where plain filtering does better. Returns whether there were any. */
    private static boolean softenHarmful(Bake bake, Faces faces, Artwork artwork, Overlay overlay) {
        Cells cells = faces.cells;

        EdgeGains gains = new EdgeGains(
                new SilmapDecoder(bake),
                faces::isNearEdge,
                artwork.picture(),
                overlay,
                1,
                EdgeGains.worthwhile(artwork.edges()));
        boolean any = false;
        for (int cell = 0; cell < cells.count(); cell++) {
            int x = cell % cells.width;
            int y = cell / cells.width;
            // A tip that is poor by itself stays with the edges that lead to it.
            if (cells.hasBoundary(x, y) && gains.harms(x + 1, y + 1, 1) && gains.harms(x + 1, y + 1, 2)) {
                any = true;
                for (int corner = 0; corner < 4; corner++) {
                    faces.soften(cells.index(x + (corner & 1), y + (corner >> 1)));
                }
            }
        }
        if (any) {
            faces.markBoundaries();
        }
        return any;
    }
}
