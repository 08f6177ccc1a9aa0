package io.github.pinchmap.bake.bilevel;

import static io.github.pinchmap.raster.Difference.squaredDistance;
import static io.github.pinchmap.raster.Scalars.clamp;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The two colours that a picture comes nearest to being made of. All colours here are premultiplied. */
final class TwoColours {
    private static final int SAMPLES_PER_SIDE = 128;
    private static final int MOST_EDGE_SAMPLES = 1024;
    private static final int ROUNDS = 4;

    /** A colour further than this in RGBA from both is a third. */
    private static final float STRAY = 0.12f;

    /** More samples of a third colour than this share are no accident of anti-aliasing or compression. */
    private static final float MOST_STRAYS = 0.01f;

    private static final int MOST_THIRDS = 1;

    /** The background, then the foreground. */
    private final float[] colours = new float[8];

    private final float[] samples;
    private final int count;

    /** Per sample, 0 for the background and 1 for the foreground. */
    private final int[] sides;

    TwoColours(Artwork artwork) {
        Picture picture = artwork.picture();
        EdgeMap edges = artwork.edges();
        int columns = Math.min(picture.width(), SAMPLES_PER_SIDE);
        int rows = Math.min(picture.height(), SAMPLES_PER_SIDE);
        // Edges are sampled too, or thin lettering could be missed.
        int edgeCount = artwork.isMasked() ? 0 : Math.min(edges.points().size(), MOST_EDGE_SAMPLES);
        count = columns * rows + 2 * edgeCount;
        samples = new float[4 * count];
        sides = new int[count];
        for (int at = 0; at < columns * rows; at++) {
            int x = at % columns * (picture.width() - 1) / Math.max(1, columns - 1);
            int y = at / columns * (picture.height() - 1) / Math.max(1, rows - 1);
            edges.crisp(x, y, samples, 4 * at);
            if (artwork.isMasked()) {
                sides[at] = samples[4 * at] > 0.5f ? 1 : 0;
                picture.premultiplied(x, y, samples, 4 * at);
            }
        }
        float[] pair = new float[8];
        for (int at = 0; at < edgeCount; at++) {
            edges.sides(edges.points().get((int) ((long) at * edges.points().size() / edgeCount)), pair);
            System.arraycopy(pair, 0, samples, 4 * (columns * rows + 2 * at), 8);
        }
        if (!artwork.isMasked()) {
            cluster();
            chooseForeground(columns, rows);
        }
        takeMedians();
    }

    /** Whether every sample but a few has one of the two colours. */
    boolean explainsPicture() {
        return strays(STRAY) <= MOST_STRAYS * count;
    }

    /** Whether nothing that shows would be lost: no shading, and no small mark in a third colour. */
    boolean isAllOfPicture() {
        float contrast = (float) Math.sqrt(squaredDistance(colours, 0, colours, 4));
        float near = Math.min(STRAY, contrast) / 4;
        // A sample on a tip or a thin line is a blend of the two, which is no third colour.
        long thirds = IntStream.range(0, count)
                .filter(at -> offLine(at, contrast) > near * near)
                .count();
        return strays(near) <= MOST_STRAYS * count && thirds <= MOST_THIRDS;
    }

    private long strays(float distance) {
        return IntStream.range(0, count)
                .filter(at -> squaredDistance(samples, 4 * at, colours, 4 * sides[at]) > distance * distance)
                .count();
    }

    /** A sample's squared distance from the line through both colours. */
    private float offLine(int at, float contrast) {
        float toBack = squaredDistance(samples, 4 * at, colours, 0);
        float toFront = squaredDistance(samples, 4 * at, colours, 4);
        float along = contrast > 0 ? (toBack - toFront + contrast * contrast) / (2 * contrast) : 0;
        return toBack - along * along;
    }

    /** Where a colour lies on the way from the background, at -1, to the foreground, at +1. */
    float side(float[] colour) {
        float contrast = squaredDistance(colours, 0, colours, 4);
        float nearer = squaredDistance(colour, 0, colours, 0) - squaredDistance(colour, 0, colours, 4);
        return contrast > 0 ? clamp(nearer / contrast, -1, 1) : -1;
    }

    /** The layout with both colours. A transparent one takes the other's hue, in case a user gives it some alpha. */
    Layout addTo(Layout layout) {
        return layout.with(Setting.FOREGROUND, straight(1)).with(Setting.BACKGROUND, straight(0));
    }

    private Float[] straight(int side) {
        int hue = colours[4 * side + 3] > 0 ? side : 1 - side;
        float[] rgba = Arrays.copyOfRange(colours, 4 * hue, 4 * hue + 4);
        Picture.unpremultiply(rgba);
        rgba[3] = colours[4 * side + 3];
        return IntStream.range(0, 4)
                .mapToObj(channel -> Math.round(255 * clamp(rgba[channel], 0, 1)) / 255f)
                .toArray(Float[]::new);
    }

    /** Two-means, from the median colour and the sample furthest from it. */
    private void cluster() {
        takeMedians();
        int furthest = 0;
        for (int at = 1; at < count; at++) {
            if (squaredDistance(samples, 4 * at, colours, 0) > squaredDistance(samples, 4 * furthest, colours, 0)) {
                furthest = at;
            }
        }
        System.arraycopy(samples, 4 * furthest, colours, 4, 4);
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.setAll(
                    sides,
                    at -> squaredDistance(samples, 4 * at, colours, 4) < squaredDistance(samples, 4 * at, colours, 0)
                            ? 1
                            : 0);
            takeMedians();
        }
    }

    /** The foreground is the more opaque colour, or else the one that has less of the picture's border. */
    private void chooseForeground(int columns, int rows) {
        double onBorder = IntStream.range(0, columns * rows)
                .filter(at ->
                        at % columns == 0 || at % columns == columns - 1 || at < columns || at / columns == rows - 1)
                .map(at -> sides[at])
                .average()
                .orElseThrow();
        if (Math.abs(colours[7] - colours[3]) > STRAY ? colours[7] < colours[3] : onBorder > 0.5) {
            Arrays.setAll(sides, at -> 1 - sides[at]);
        }
    }

    /** Medians give flat colours exactly, whatever blends lie between them. A side with no sample takes the other's. */
    private void takeMedians() {
        float[] values = new float[count];
        for (int side = 0; side < 2; side++) {
            int wanted = side;
            int source = Arrays.stream(sides).anyMatch(other -> other == wanted) ? side : 1 - side;
            for (int channel = 0; channel < 4; channel++) {
                int found = 0;
                for (int at = 0; at < count; at++) {
                    if (sides[at] == source) {
                        values[found++] = samples[4 * at + channel];
                    }
                }
                Arrays.sort(values, 0, found);
                colours[4 * side + channel] = values[found / 2];
            }
        }
    }
}
