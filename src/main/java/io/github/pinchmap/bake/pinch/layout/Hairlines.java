package io.github.pinchmap.bake.pinch.layout;

import static io.github.pinchmap.raster.Difference.squaredDistance;
import static io.github.pinchmap.raster.Scalars.clamp;
import static io.github.pinchmap.raster.Scalars.floor;
import static io.github.pinchmap.raster.Scalars.mix;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.edges.EdgePoint;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Redraws lines under a texel wide as wider, paler ones with the same amount of ink. A drawn line must cover an
 * unbroken stair of pinch texels, so a thinner one would fall apart into beads.
 */
public final class Hairlines {
    /** Texels added to the width of the stair, so that its texels lie clear inside the line. */
    private static final float SPARE = 0.12f;

    /** A line must be this many texels long each way, at about one width; the tip of a wedge is not. */
    private static final float STEADY = 1.2f;

    /** Below this many pixels a texel, a line's width cannot be read. */
    private static final float LEAST_PIXELS = 4;

    /** How many pixels along the line one section redraws. */
    private static final float OVERLAP = 3;

    private static final int SAMPLE_STRIDE = 7;

    private final EdgeMap edges;
    private final Wrap wrap;
    private final float pixelsPerTexelX;
    private final float pixelsPerTexelY;

    /** The middle of a line, in source pixels, with the width that it has and the one that it needs. */
    private record Section(float x, float y, float normalX, float normalY, float width, float wanted) {}

    private Hairlines(EdgeMap edges, Size size, Wrap wrap) {
        this.edges = edges;
        this.wrap = wrap;
        this.pixelsPerTexelX = edges.picture().width() / (float) size.width();
        this.pixelsPerTexelY = edges.picture().height() / (float) size.height();
    }

    /** The artwork redrawn for a bake of this size, or the same one if it has no hairlines. */
    public static Artwork widened(Artwork artwork, Size size) {
        Hairlines lines = new Hairlines(artwork.edges(), size, artwork.wrap());
        if (Math.min(lines.pixelsPerTexelX, lines.pixelsPerTexelY) < LEAST_PIXELS) {
            return artwork;
        }
        // A few scattered sections are chance; and most pictures have none, which a sample shows.
        int sampled = lines.sections(SAMPLE_STRIDE).size();
        if (SAMPLE_STRIDE * sampled < 8 * Math.max(lines.pixelsPerTexelX, lines.pixelsPerTexelY)) {
            return artwork;
        }
        List<Section> sections = lines.sections(1);
        Picture mask = artwork.mask();
        return new Artwork(
                lines.redrawn(artwork.picture(), sections, true),
                mask == null ? null : lines.redrawn(mask, sections, false),
                artwork.kind(),
                artwork.wrap());
    }

    private List<Section> sections(int stride) {
        List<EdgePoint> points = edges.points();
        return IntStream.range(0, points.size() / stride)
                .parallel()
                .mapToObj(at -> section(points.get(at * stride)))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The line that an edge point borders, if it does. */
    private @Nullable Section section(EdgePoint found) {
        Section ahead = section(found, 1);
        return ahead == null ? section(found, -1) : ahead;
    }

    private @Nullable Section section(EdgePoint point, int facing) {
        float nx = facing * point.normalX();
        float ny = facing * point.normalY();
        float stair = Math.abs(nx) * pixelsPerTexelX + Math.abs(ny) * pixelsPerTexelY;
        float texel = stair / (Math.abs(nx) + Math.abs(ny));
        float[] colours = new float[12];
        edges.sides(point, colours);
        if (facing < 0) {
            System.arraycopy(colours, 0, colours, 8, 4);
            System.arraycopy(colours, 4, colours, 0, 8);
        }
        float half = (stair + SPARE * texel) / 2;
        float width = inkAcross(point.x() + nx * half, point.y() + ny * half, point, 2 * half, colours, facing);
        if (width <= 0 || width >= texel) {
            return null;
        }
        float x = point.x() + nx * width / 2;
        float y = point.y() + ny * width / 2;
        for (int way = -1; way <= 1; way += 2) {
            float along = way * STEADY * texel;
            float there = inkAcross(x - ny * along, y + nx * along, point, width + texel, colours, 0);
            // A line that runs off the picture has no tip there.
            if (isInside(x - ny * along, y + nx * along, texel / 2) && Math.abs(there - width) > 0.07f * texel + 0.4f) {
                return null;
            }
        }
        // A level or upright line needs no stair: it is drawn as thin as it is, or else evenly blurred.
        if (Math.min(Math.abs(nx), Math.abs(ny)) < 1e-3f && isStraight(point, 4 * texel)) {
            return null;
        }
        return new Section(x, y, nx, ny, width, stair + SPARE * texel);
    }

    /**
     * The width of the line's colour on a cut centred at (x, y), or -1 unless the cut ends in the ground's.
     *
     * @param onlyEnd -1 or +1 to look at just that end, or 0 for both
     */
    private float inkAcross(float x, float y, EdgePoint point, float length, float[] colours, int onlyEnd) {
        float half = length / 2 + 2;
        for (int end = -1; end <= 1; end += 2) {
            edges.crispAt(x + end * half * point.normalX(), y + end * half * point.normalY(), colours, 8);
            if (end != -onlyEnd && squaredDistance(colours, 0, colours, 8) > 0.02f * point.contrast()) {
                return -1;
            }
        }
        int steps = (int) (4 * half);
        int inked = 0;
        for (int step = 0; step < steps; step++) {
            float across = ((step + 0.5f) / steps * 2 - 1) * half;
            edges.crispAt(x + across * point.normalX(), y + across * point.normalY(), colours, 8);
            inked += squaredDistance(colours, 4, colours, 8) < squaredDistance(colours, 0, colours, 8) ? 1 : 0;
        }
        return 2 * half * inked / steps;
    }

    private boolean isInside(float x, float y, float clearance) {
        Picture picture = edges.picture();
        return wrap != Wrap.CLAMP
                || Math.min(Math.min(x, picture.width() - x), Math.min(y, picture.height() - y)) > clearance;
    }

    private boolean isStraight(EdgePoint point, float reach) {
        int dx = Math.round(reach * point.normalY());
        int dy = Math.round(reach * point.normalX());
        return edges.isOnEdge(point.column() + dx, point.row() + dy)
                || edges.isOnEdge(point.column() - dx, point.row() - dy);
    }

    private Picture redrawn(Picture source, List<Section> sections, boolean pales) {
        Picture picture = source.copy();
        byte[] claims = new byte[source.width() * source.height()];
        float[] colours = new float[8];
        for (Section section : sections) {
            read(source, section, section.width / 2 + 2, colours, 0);
            read(source, section, 0, colours, 4);
            paint(section, colours, pales ? section.width / section.wanted : 1, picture, claims);
        }
        return picture;
    }

    /** Each pixel goes to the section that is nearest along the line; its claim says how near that is. */
    private void paint(Section section, float[] colours, float ink, Picture picture, byte[] claims) {
        int reach = (int) (section.wanted / 2 + OVERLAP);
        float[] rgba = new float[4];
        for (int y = floor(section.y) - reach; y <= floor(section.y) + reach; y++) {
            for (int x = floor(section.x) - reach; x <= floor(section.x) + reach; x++) {
                float dx = x + 0.5f - section.x;
                float dy = y + 0.5f - section.y;
                int claim =
                        (int) (Byte.MAX_VALUE * (1 - Math.abs(dy * section.normalX - dx * section.normalY) / OVERLAP));
                float cover = section.wanted / 2 + 0.5f - Math.abs(dx * section.normalX + dy * section.normalY);
                int column = wrap.index(x, picture.width());
                int row = wrap.index(y, picture.height());
                boolean exists = wrap == Wrap.REPEAT || (column == x && row == y);
                if (exists && cover > 0 && claim > claims[row * picture.width() + column]) {
                    claims[row * picture.width() + column] = (byte) claim;
                    for (int channel = 0; channel < 4; channel++) {
                        rgba[channel] = mix(colours[channel], colours[4 + channel], ink * clamp(cover, 0, 1));
                    }
                    Picture.unpremultiply(rgba);
                    picture.set(column, row, rgba);
                }
            }
        }
    }

    private void read(Picture source, Section section, float across, float[] colours, int offset) {
        float x = section.x + across * section.normalX;
        float y = section.y + across * section.normalY;
        if (source == edges.picture()) {
            edges.crispAt(x, y, colours, offset);
        } else {
            int column = wrap.index(floor(x), source.width());
            source.premultiplied(column, wrap.index(floor(y), source.height()), colours, offset);
        }
    }
}
