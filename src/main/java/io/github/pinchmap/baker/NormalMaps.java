package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Tells normal maps from other pictures, and reads them however they are packed. */
public final class NormalMaps {
    /** About this many pixels along each side are looked at. */
    private static final int SAMPLES = 256;

    /** How far a stored normal's length may be from 1; compression and resizing shorten some. */
    private static final double LENGTH_SLACK = 0.15;

    /** Values within this of each other count as the same, even in a JPEG. */
    private static final double SAME = 0.04;

    /** The bakers weigh a pixel by its alpha, and fill in what is fainter than about 3%. */
    private static final float LEAST_ALPHA = 1 / 16f;

    private final Picture picture;
    private final List<float[]> all = new ArrayList<>();
    private final List<float[]> visible = new ArrayList<>();

    private NormalMaps(Picture picture) {
        this.picture = picture;
        for (int y = 0; y < picture.height(); y += stride(picture.height())) {
            // Each row starts elsewhere, so that a regular pattern cannot hide between the samples.
            for (int x = all.size() % stride(picture.width()); x < picture.width(); x += stride(picture.width())) {
                float[] rgba = new float[4];
                picture.get(x, y, rgba);
                all.add(rgba);
                if (rgba[3] > 0) {
                    visible.add(rgba);
                }
            }
        }
    }

    private static int stride(int side) {
        return (side / SAMPLES) | 1;
    }

    /** Whether a picture is plainly a tangent-space normal map: unit vectors that lean every way about straight up. */
    public static boolean looksLikeOne(Picture picture) {
        List<float[]> pixels = new NormalMaps(picture).visible;
        return share(pixels, NormalMaps::isNormal) > 0.95
                && isCentred(pixels, 0)
                && isCentred(pixels, 1)
                && (leansBothWays(pixels, 0) || leansBothWays(pixels, 1));
    }

    /** The map with x, y and z in red, green and blue. It warns where the picture is not what the options say. */
    static Picture read(Picture source, boolean greenFlipped, Job job) {
        NormalMaps map = new NormalMaps(source);
        List<float[]> pixels = map.visible;
        boolean isGrey = share(pixels, it -> Math.abs(it[0] - it[1]) + Math.abs(it[1] - it[2]) < SAME) > 0.99;
        Picture normals;
        if ((isGrey || isEven(map.all, 0)) && map.holdsXy(3) && share(pixels, NormalMaps::isNormal) < 0.9) {
            job.warn("it is read as a DXT5nm normal map, with x in alpha and y in green");
            normals = map.rebuilt(3);
        } else if (isGrey) {
            job.warn("it is grey, so it is no normal map; if it holds heights, bake it with --from-height");
            return source;
        } else if (isEven(pixels, 2) && mean(pixels, 2) < 0.6 && map.holdsXy(0)) {
            normals = map.rebuilt(0);
        } else if (!pixels.isEmpty()
                && share(pixels, it -> it[2] > 0.5 && length(it) > 0.6 && length(it) < 1.5) < 0.5) {
            job.warn(
                    share(pixels, it -> Math.abs(length(it) - 1) < LENGTH_SLACK) > 0.9
                            ? "its normals point into the surface, as in object space; export them in tangent space"
                            : "it does not look like a normal map; leave out --kind normal to bake it as colour,"
                                    + " or use --from-height");
            return source;
        } else {
            normals = map.withHiddenNormalsKept();
        }
        if (greenUpness(normals) * (greenFlipped ? -1 : 1) < -0.5) {
            job.warn(
                    greenFlipped
                            ? "its green seems to point up already, so bumps will be lit wrongly;"
                                    + " leave out --flip-green"
                            : "its green seems to point down, as for DirectX, so bumps will be lit wrongly;"
                                    + " bake it with --flip-green");
        }
        return normals;
    }

    /** Whether a channel and green could be the x and y of unit vectors about straight up. */
    private boolean holdsXy(int xChannel) {
        List<float[]> pixels = xChannel == 3 ? all : visible;
        return isCentred(pixels, xChannel)
                && isCentred(pixels, 1)
                && share(pixels, it -> Math.hypot(2 * it[xChannel] - 1, 2 * it[1] - 1) < 1 + SAME) > 0.98;
    }

    private Picture rebuilt(int xChannel) {
        return Channels.changed(picture, rgba -> {
            rgba[0] = rgba[xChannel];
            float across = 2 * rgba[0] - 1;
            float up = 2 * rgba[1] - 1;
            rgba[2] = 0.5f + 0.5f * (float) Math.sqrt(Math.max(0, 1 - across * across - up * up));
            rgba[3] = xChannel == 3 || across * across + up * up < 1 + SAME ? 1 : rgba[3];
        });
    }

    /** Alpha that lies over true normals holds something else, such as the height for parallax, and hides nothing. */
    private Picture withHiddenNormalsKept() {
        List<float[]> faint = all.stream().filter(it -> it[3] < 0.5).toList();
        if (share(faint, NormalMaps::isNormal) < 0.9) {
            return picture;
        }
        return Channels.changed(
                picture, rgba -> rgba[3] = rgba[3] > 0 || isNormal(rgba) ? Math.max(LEAST_ALPHA, rgba[3]) : 0);
    }

    /**
     * From 1 where green points up to -1 where it points down, and near 0 where the map does not tell. On a real
     * surface, the slope along x changes with y just as the slope along y changes with x.
     */
    private static double greenUpness(Picture normals) {
        double agreement = 0;
        double energy = 0;
        for (int y = 1; y < normals.height() - 1; y += stride(normals.height())) {
            for (int x = 1; x < normals.width() - 1; x++) {
                double first = slope(normals, x, y + 1, 0) - slope(normals, x, y - 1, 0);
                double second = slope(normals, x + 1, y, 1) - slope(normals, x - 1, y, 1);
                if (!Double.isNaN(first + second)) {
                    agreement -= 2 * first * second;
                    energy += first * first + second * second;
                }
            }
        }
        // The constant keeps a nearly flat map from being judged by its rounding.
        return agreement / (energy + 0.05);
    }

    private static double slope(Picture normals, int x, int y, int channel) {
        return normals.get(x, y, 3) == 0
                ? Double.NaN
                : (2 * normals.get(x, y, channel) - 1) / Math.max(0.3, 2 * normals.get(x, y, 2) - 1);
    }

    private static boolean isNormal(float[] rgba) {
        return rgba[2] >= 0.49 && Math.abs(length(rgba) - 1) < LENGTH_SLACK;
    }

    private static double length(float[] rgba) {
        double x = 2 * rgba[0] - 1;
        double y = 2 * rgba[1] - 1;
        double z = 2 * rgba[2] - 1;
        return Math.sqrt(x * x + y * y + z * z);
    }

    private static boolean isCentred(List<float[]> pixels, int channel) {
        return Math.abs(mean(pixels, channel) - 0.5) < 0.08;
    }

    private static boolean leansBothWays(List<float[]> pixels, int channel) {
        return share(pixels, it -> it[channel] > 0.5 + SAME) > 0.001
                && share(pixels, it -> it[channel] < 0.5 - SAME) > 0.001;
    }

    private static boolean isEven(List<float[]> pixels, int channel) {
        double mean = mean(pixels, channel);
        return share(pixels, it -> Math.abs(it[channel] - mean) < SAME) > 0.98;
    }

    private static double mean(List<float[]> pixels, int channel) {
        return pixels.stream().mapToDouble(it -> it[channel]).average().orElse(0);
    }

    private static double share(List<float[]> pixels, Predicate<float[]> test) {
        return pixels.stream().filter(test).count() / (double) Math.max(1, pixels.size());
    }
}
