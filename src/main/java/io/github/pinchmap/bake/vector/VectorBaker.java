package io.github.pinchmap.bake.vector;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.vector.cells.CellTree;
import io.github.pinchmap.bake.vector.cells.Forecast;
import io.github.pinchmap.bake.vector.cells.LeafWriter;
import io.github.pinchmap.bake.vector.map.Page;
import io.github.pinchmap.bake.vector.map.PlanarMap;
import io.github.pinchmap.bake.vector.map.Soundings;
import io.github.pinchmap.bake.vector.paint.Compositor;
import io.github.pinchmap.bake.vector.paint.Layers;
import io.github.pinchmap.bake.vector.paint.PaintDecoder;
import io.github.pinchmap.bake.vector.paint.PaintStep;
import io.github.pinchmap.bake.vector.paint.PaintWriter;
import io.github.pinchmap.bake.vector.paint.SoftPictures;
import io.github.pinchmap.bake.vector.paint.WordPool;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.vector.VectorImage;
import io.github.pinchmap.internal.vector.VectorSurvey;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Bakes a drawing's own curves. The same drawing and options give the same bytes. */
public final class VectorBaker {
    /** As a share of the page's side: a fifth of a pixel at 8,192. */
    private static final double TOLERANCE = 1.0 / 43_000;

    /** As a share of a curve's size: a circle is eight quadratics however small it is. */
    private static final double RELATIVE_TOLERANCE = 0.004;

    private static final int MOST_CELLS_A_SIDE = 256;

    /**
     * How finely to bake. The first is exact, and a budget takes the first that fits.
     *
     * @param cells along the side of a square page
     * @param farTexels along a cell; the exact bake takes more where the drawing is dense
     * @param looseness times the tolerance
     * @param slack times the curves in a cell
     * @param coarseness the fewest steps by which pictures are made coarser
     */
    record Grade(int cells, int farTexels, int looseness, int slack, int coarseness) {}

    /** Past so many bytes, memory matters more than the speed of the densest parts. */
    private static final long LARGE = 512 * 1024;

    /** In curves, of which each takes 30 bytes or more. */
    private static final int SURELY_LARGE = 20_000;

    /** In curves. A drawing of fewer is baked or refused about as soon as it could be sounded. */
    private static final int SURELY_SMALL = 1_000;

    private static final Grade LARGE_GRADE = new Grade(32, 4, 1, 3, 0);

    private static final List<Grade> GRADES = List.of(
            new Grade(32, 2, 1, 1, 0),
            new Grade(16, 4, 1, 2, 0),
            new Grade(16, 2, 2, 3, 0),
            new Grade(8, 4, 4, 5, 1),
            new Grade(8, 2, 12, 8, 2),
            new Grade(4, 4, 40, 12, 3),
            new Grade(2, 4, 120, 24, 4));

    /** Leaves a quarter of the largest image to the curves. */
    private static final long MOST_PICTURE_BYTES = 12 << 20;

    /** Under a budget, curves are loosened only where they would leave the pictures less than this share of it. */
    private static final double PICTURES_SHARE = 0.2;

    /**
     * A bake, and what to tell its user.
     *
     * @param curves those that show, before they are cut into cells
     * @param isExact whether the bake is the drawing, to within the usual tolerance
     */
    public record Result(Bake bake, int curves, boolean isExact, List<String> notes, List<String> warnings) {}

    private final Drawing drawing;
    private final Layers layers;
    private final Wrap wrap;

    /** About what the last bake's pictures took. */
    private long pictureBytes;

    private VectorBaker(Drawing drawing, Wrap wrap) {
        this.drawing = drawing;
        this.layers = new Layers(drawing);
        this.wrap = wrap;
    }

    /**
     * Bakes within a budget, or exactly if that is 0.
     *
     * @throws IllegalArgumentException if the drawing is past a limit, or cannot be made to fit
     */
    public static Result bake(Drawing drawing, Wrap wrap, long maxBytes, Job job) {
        VectorBaker baker = new VectorBaker(drawing, wrap);
        int curves = baker.layers.outlines().stream()
                .mapToInt(outline -> outline.curves().size())
                .sum();
        Size grid = baker.grid(LARGE_GRADE.cells);
        boolean isLarge = (curves > SURELY_SMALL && baker.leastBytes(grid, job) > 2 * LARGE) || curves > SURELY_LARGE;
        Result exact = isLarge ? null : baker.bake(GRADES.get(0), grid, false, MOST_PICTURE_BYTES, job);
        if (exact == null || exact.bake.bytes() - baker.pictureBytes > LARGE) {
            exact = baker.bake(LARGE_GRADE, grid, false, MOST_PICTURE_BYTES, job);
        }
        long least = exact.bake.bytes();
        if (maxBytes == 0 || least <= maxBytes) {
            return exact;
        }
        long wanted = baker.pictureBytes;
        for (int at = wanted > 0 && curves <= SURELY_LARGE ? 0 : 1; at < GRADES.size(); at++) {
            job.reached(at / (double) GRADES.size());
            Grade grade = GRADES.get(at);
            long leastRoom = at + 1 < GRADES.size() ? (long) Math.min((double) wanted, PICTURES_SHARE * maxBytes) : 0;
            Result loose = baker.bake(grade, baker.grid(grade.cells), false, leastRoom, job);
            if (loose.bake.bytes() <= maxBytes) {
                long room = baker.pictureBytes + (maxBytes - loose.bake.bytes()) * 9 / 10;
                Result fuller = wanted > 0 ? baker.bake(grade, baker.grid(grade.cells), false, room, job) : loose;
                loose = fuller.bake.bytes() <= maxBytes ? fuller : loose;
                loose.notes.add("to fit the budget "
                        + (wanted > 0 ? "its pictures are coarser, " : "")
                        + (at > 0 ? "its cells are fuller, " : "")
                        + "and its curves true to 1/" + Math.round(1 / TOLERANCE / grade.looseness)
                        + " of its size; in full it takes " + exact.bake.bytes() + " bytes");
                return loose;
            }
            least = Math.min(least, loose.bake.bytes());
        }
        throw new IllegalArgumentException("no vector bake fits in " + maxBytes + " bytes; the smallest takes " + least
                + ", and the exact one " + exact.bake.bytes());
    }

    /** A bake's top cells across and down. */
    public static Size cells(Bake bake) {
        VectorImage image = VectorImage.of(bake.image(Layer.VECTOR));
        return new Size(image.columns(), image.rows());
    }

    /** Bakes on a given grid. With {@code isWhite} the drawing must be white alone, and its far picture is grey. */
    static Bake bakePage(Drawing drawing, Grade grade, Size grid, boolean isWhite, Job job) {
        return new VectorBaker(drawing, Wrap.CLAMP).bake(grade, grid, isWhite, 0, job).bake;
    }

    /** Also refuses most drawings that are past a limit, long before the work would come to it. */
    private double leastBytes(Size grid, Job job) {
        Soundings soundings = new Soundings(
                layers.outlines(),
                grid.width() * VectorImage.CELL / drawing.width(),
                grid.height() * VectorImage.CELL / drawing.height(),
                new Compositor(layers),
                job);
        return Forecast.leastBytes(soundings, grid, LARGE_GRADE.slack);
    }

    private Result bake(Grade grade, Size grid, boolean isWhite, long pictureRoom, Job job) {
        Page page = new Page(
                grid.width() * VectorImage.CELL,
                grid.height() * VectorImage.CELL,
                grade.looseness * TOLERANCE * grade.cells * VectorImage.CELL,
                Math.min(grade.looseness * RELATIVE_TOLERANCE, 0.05));
        Compositor compositor = new Compositor(layers);
        PlanarMap map = PlanarMap.of(
                layers.outlines(),
                page.width() / drawing.width(),
                page.height() / drawing.height(),
                page,
                compositor,
                job);
        SoftPictures pictures = new SoftPictures(drawing, compositor.paints(), map.boxes(), job);
        List<List<PaintStep>> paints = pictures.within(Math.min(pictureRoom, MOST_PICTURE_BYTES), grade.coarseness);
        pictureBytes = pictures.bytes();
        WordPool words = new WordPool();
        PaintWriter sources = new PaintWriter(drawing, words);
        CellTree tree = new CellTree(map, grid, words, new LeafWriter(paints, sources, words), grade.slack, job);
        int farTexels = grade.slack > 1 ? grade.farTexels : Math.max(grade.farTexels, tree.farTexelsNeeded());
        Size farSize = new Size(grid.width() * farTexels, grid.height() * farTexels);
        Texels far = far(tree.draft(), false, farSize, isWhite ? 1 : 4);
        int farTheme = sources.isThemed()
                ? sources.addFarTheme(straight(far(tree.draft(), true, farSize, 4)), wrap == Wrap.REPEAT)
                : 0;
        Texels texels = tree.image(farTheme).texels();
        Layout layout = new Layout(Method.VECTOR, Kind.COLOR, wrap, Content.whole(far.size()))
                .with(Setting.ASPECT, (float) Math.max(1e-6, Math.min(1e6, drawing.width() / drawing.height())))
                .with(Setting.VECTOR_PAINTS, (float)
                        (isWhite ? VectorSurvey.WHITE : new VectorSurvey(texels).paints()));
        List<String> warnings = new ArrayList<>();
        if (compositor.isSimplified()) {
            warnings.add("so many gradients or translucent groups lie over each other that the lowest are simplified");
        }
        if (compositor.isThemeLost()) {
            warnings.add(Drawing.THEME_LOST);
        }
        if (pictures.softensStops()) {
            warnings.add("a gradient's hard stop is painted from pixels where it is masked, blended or filtered");
        }
        if (pictures.isCoarsened() && pictureRoom == MOST_PICTURE_BYTES) {
            warnings.add("it has so many pictures and soft blends that they are made coarser");
        }
        List<String> notes = new ArrayList<>();
        if (tree.isSimplified()) {
            notes.add("where over " + VectorImage.MOST_CURVES + " curves crowd into 1/"
                    + (grade.cells << VectorImage.DEEPEST) + " of its size, that speck has their mean colour");
        }
        return new Result(
                new Bake(layout, Map.of(Layer.VECTOR, texels, Layer.FAR, far)),
                map.borders().size(),
                grade.looseness == 1
                        && !compositor.isSimplified()
                        && !pictures.isCoarsened()
                        && drawing.approximations().isEmpty(),
                notes,
                warnings);
    }

    /** Powers of two, so that the far picture's mip levels are true means, with cells as near square as those allow. */
    private Size grid(int cells) {
        double aspect = drawing.width() / drawing.height();
        int total = 2 * Integer.numberOfTrailingZeros(cells);
        int most = Math.min(total, Integer.numberOfTrailingZeros(MOST_CELLS_A_SIDE));
        long wider = Math.round(StrictMath.log(aspect) / StrictMath.log(2) / 2);
        long across = Math.max(0, Math.min(most, total / 2 + wider));
        long down = Math.max(0, Math.min(most, total / 2 - wider));
        return new Size(1 << across, 1 << down);
    }

    /** Premultiplied, so that the engine's mip levels have no fringe. */
    private static Texels far(VectorImage image, boolean themeOnly, Size size, int channels) {
        CellWalk walk = new CellWalk(image, new PaintDecoder(image, themeOnly), false);
        Texels far = new Texels(size, channels);
        float du = 1f / size.width();
        float dv = 1f / size.height();
        Parallel.forEach(size.height(), y -> {
            for (int x = 0; x < size.width(); x++) {
                CellWalk.Sum sum = new CellWalk.Sum(Integer.MAX_VALUE);
                walk.addBox(new PaintDecoder.Pixel((x + 0.5f) * du, (y + 0.5f) * dv, du, dv), sum);
                for (int channel = 0; channel < channels; channel++) {
                    far.set(x, y, channel, Math.round(255 * sum.color[channel]));
                }
            }
        });
        return far;
    }

    private static Picture straight(Texels premultiplied) {
        return Picture.painted(
                premultiplied.size().width(), premultiplied.size().height(), (x, y, rgba) -> {
                    for (int channel = 0; channel < 4; channel++) {
                        rgba[channel] = premultiplied.get(x, y, channel) / 255f;
                    }
                    Picture.unpremultiply(rgba);
                });
    }
}
