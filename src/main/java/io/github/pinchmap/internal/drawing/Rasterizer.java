package io.github.pinchmap.internal.drawing;

import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Group;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Paint.Flat;
import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws items into a picture whose edge pixels hold area coverage. Layers are blended in sRGB, as browsers do. */
public final class Rasterizer {
    /** Up to this many pixels, each is drawn as four, which thins the hairline between shapes that abut. */
    private static final long MOST_FINE_PIXELS = 2048 * 2048;

    /** The canvas rows that are drawn together. */
    private static final int BAND = 16;

    /** An item on the canvas, within its bounds there; the right and the bottom are exclusive. */
    private record Placed(
            Item item,
            @Nullable Edges edges,
            List<Placed> parts,
            List<Placed> clip,
            int left,
            int top,
            int right,
            int bottom) {}

    private final int fineness;
    private final int width;
    private final int height;
    private final Affine toCanvas;
    private final Affine toPage;

    private Rasterizer(Affine map, int pictureWidth, int pictureHeight) {
        fineness = (long) pictureWidth * pictureHeight <= MOST_FINE_PIXELS ? 2 : 1;
        width = pictureWidth * fineness;
        height = pictureHeight * fineness;
        toCanvas = map.times(fineness);
        toPage = toCanvas.inverse();
    }

    /** The whole page, stretched to a size. */
    public static Picture draw(Drawing drawing, int width, int height) {
        return draw(
                drawing.items(),
                new Affine(width / drawing.width(), 0, 0, 0, height / drawing.height(), 0),
                width,
                height);
    }

    /** What the items look like under a map from the page to the picture's pixels. */
    public static Picture draw(List<Item> items, Affine toPixels, int width, int height) {
        Rasterizer rasterizer = new Rasterizer(toPixels, width, height);
        List<Placed> placed = rasterizer.place(items);
        Picture picture = new Picture(width, height);
        Parallel.forEach((rasterizer.height + BAND - 1) / BAND, index -> {
            Band band = rasterizer.new Band(index * BAND);
            band.draw(placed, 0, false);
            band.copyTo(picture);
        });
        return picture;
    }

    private List<Placed> place(List<Item> items) {
        List<Placed> placed = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Fill fill) {
                Edges edges = new Edges(fill.outline(), toCanvas, width, height);
                placed.add(new Placed(
                        item, edges, List.of(), List.of(), edges.left, edges.top, edges.right, edges.bottom));
            } else {
                List<Placed> parts =
                        place(item instanceof Group group ? group.items() : ((Drawing.Mixed) item).items());
                placed.add(new Placed(
                        item,
                        null,
                        parts,
                        item instanceof Group group && group.clip() != null ? place(group.clip()) : List.of(),
                        parts.stream().mapToInt(Placed::left).min().orElse(0),
                        parts.stream().mapToInt(Placed::top).min().orElse(0),
                        parts.stream().mapToInt(Placed::right).max().orElse(0),
                        parts.stream().mapToInt(Placed::bottom).max().orElse(0)));
            }
        }
        placed.removeIf(it -> it.left >= it.right || it.top >= it.bottom);
        return placed;
    }

    /** Some rows of the canvas, with a layer of premultiplied RGBA for each depth of grouping. */
    private final class Band {
        private final int top;
        private final int bottom;
        private final List<float[]> layers = new ArrayList<>();
        private final Edges.Band rows;
        private final float[] color = new float[4];

        Band(int top) {
            this.top = top;
            this.bottom = Math.min(height, top + BAND);
            rows = new Edges.Band(top, bottom, width);
        }

        private float[] layer(int depth) {
            while (layers.size() <= depth) {
                layers.add(new float[4 * BAND * width]);
            }
            return layers.get(depth);
        }

        void draw(List<Placed> items, int depth, boolean asClip) {
            for (Placed placed : items) {
                if (placed.bottom <= top || placed.top >= bottom) {
                    continue;
                }
                if (placed.item instanceof Group group) {
                    drawGroup(placed, group, depth, asClip);
                } else if (placed.item instanceof Drawing.Mixed mixed) {
                    drawMixed(placed, mixed.mixer(), depth);
                } else if (placed.item instanceof Fill fill && placed.edges != null) {
                    Paint paint = asClip ? new Flat(0, 0, 0, 1) : fill.paint();
                    placed.edges.scan(
                            rows, (y, left, right, coverage) -> paint(paint, y, left, right, coverage, layer(depth)));
                }
            }
        }

        private void drawGroup(Placed placed, Group group, int depth, boolean asClip) {
            clear(layer(depth + 1), placed);
            draw(placed.parts, depth + 1, asClip);
            if (group.clip() != null) {
                clear(layer(depth + 2), placed);
                draw(placed.clip, depth + 2, true);
            }
            float[] below = layer(depth);
            float[] above = layer(depth + 1);
            float[] clip = group.clip() == null ? null : layer(depth + 2);
            for (int row = 0; row < BAND; row++) {
                for (int at = 4 * (row * width + placed.left); at < 4 * (row * width + placed.right); at += 4) {
                    over(above, at, (asClip ? 1 : group.opacity()) * (clip == null ? 1 : clip[at + 3]), below, at);
                }
            }
        }

        private void drawMixed(Placed placed, Mixer mixer, int depth) {
            clear(layer(depth + 1), placed);
            draw(placed.parts, depth + 1, false);
            float[] above = new float[4];
            for (int row = 0; row < BAND; row++) {
                for (int at = 4 * (row * width + placed.left); at < 4 * (row * width + placed.right); at += 4) {
                    System.arraycopy(layer(depth + 1), at, above, 0, 4);
                    System.arraycopy(layer(depth), at, color, 0, 4);
                    mixer.operator().apply(above, color);
                    System.arraycopy(color, 0, layer(depth), at, 4);
                }
            }
        }

        private void clear(float[] layer, Placed within) {
            for (int row = 0; row < BAND; row++) {
                Arrays.fill(layer, 4 * (row * width + within.left), 4 * (row * width + within.right), 0);
            }
        }

        private void paint(Paint paint, int y, int left, int right, float[] coverage, float[] layer) {
            int start = 4 * (y - top) * width;
            if (paint instanceof Flat flat) {
                paintFlat(flat, left, right, coverage, layer, start);
                return;
            }
            // A picture is sampled once for a whole pixel, so that one which lines up with the pixels is not blurred.
            int step = paint instanceof Paint.Pixels ? fineness : 1;
            double centreY = y - y % step + step / 2.0;
            int sampled = -1;
            for (int x = left; x < right; x++) {
                if (coverage[x] > 0) {
                    if (sampled != x - x % step) {
                        sampled = x - x % step;
                        double centreX = sampled + step / 2.0;
                        PaintColors.at(paint, toPage.x(centreX, centreY), toPage.y(centreX, centreY), color);
                    }
                    over(color, 0, coverage[x], layer, start + 4 * x);
                }
            }
        }

        void copyTo(Picture picture) {
            float[] layer = layer(0);
            for (int y = top; y < bottom; y += fineness) {
                for (int x = 0; x < width; x += fineness) {
                    int at = 4 * ((y - top) * width + x);
                    int across = 4 * (fineness - 1);
                    int down = across * width;
                    for (int channel = 0; channel < 4; channel++, at++) {
                        color[channel] =
                                (layer[at] + layer[at + across] + layer[at + down] + layer[at + across + down]) / 4;
                    }
                    Picture.unpremultiply(color);
                    picture.set(x / fineness, y / fineness, color);
                }
            }
        }
    }

    private static void paintFlat(Flat color, int left, int right, float[] coverage, float[] layer, int start) {
        float red = color.red();
        float green = color.green();
        float blue = color.blue();
        float alpha = color.alpha();
        for (int x = left, at = start + 4 * left; x < right; x++, at += 4) {
            float share = coverage[x] * alpha;
            layer[at] += share * (red - layer[at]);
            layer[at + 1] += share * (green - layer[at + 1]);
            layer[at + 2] += share * (blue - layer[at + 2]);
            layer[at + 3] += share * (1 - layer[at + 3]);
        }
    }

    private static void over(float[] above, int from, float share, float[] below, int to) {
        float rest = 1 - share * above[from + 3];
        below[to] = share * above[from] + rest * below[to];
        below[to + 1] = share * above[from + 1] + rest * below[to + 1];
        below[to + 2] = share * above[from + 2] + rest * below[to + 2];
        below[to + 3] = share * above[from + 3] + rest * below[to + 3];
    }
}
