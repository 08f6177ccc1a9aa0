package io.github.pinchmap.raster;

/** One number for each pixel, with the separable filters that work on it. Past the border it repeats or clamps. */
public final class Plane {
    private final int width;
    private final int height;
    private final boolean repeats;
    private final float[] values;

    /** Gives a pixel its value. */
    @FunctionalInterface
    public interface Source {
        /** The value in column {@code x} and row {@code y}. */
        float at(int x, int y);
    }

    /** A plane filled on several threads. */
    public Plane(int width, int height, boolean repeats, Source source) {
        this.width = width;
        this.height = height;
        this.repeats = repeats;
        values = new float[width * height];
        Parallel.forEach(height, y -> {
            for (int x = 0; x < width; x++) {
                values[y * width + x] = source.at(x, y);
            }
        });
    }

    /** Another plane of this one's shape. */
    public Plane like(Source source) {
        return new Plane(width, height, repeats, source);
    }

    /** The value at any pixel. */
    public float at(int x, int y) {
        return values[held(y, height) * width + held(x, width)];
    }

    /** The greatest value within a reach each way, or with a {@code sign} of -1 the least. */
    public Plane extreme(int reach, int sign) {
        return extremeAlong(1, 0, reach, sign).extremeAlong(0, 1, reach, sign);
    }

    /** A Gaussian blur. */
    public Plane blurred(float deviation) {
        float[] weights = new float[2 * (int) Math.ceil(3 * deviation) + 1];
        for (int tap = 0; tap < weights.length; tap++) {
            double away = (tap - (weights.length - 1) / 2.0) / deviation;
            weights[tap] = (float) (StrictMath.exp(-away * away / 2) / (deviation * Math.sqrt(2 * Math.PI)));
        }
        return blurredAlong(1, 0, weights).blurredAlong(0, 1, weights);
    }

    private Plane extremeAlong(int dx, int dy, int reach, int sign) {
        return like((x, y) -> {
            float most = Float.NEGATIVE_INFINITY;
            for (int step = -reach; step <= reach; step++) {
                float value = sign * at(x + step * dx, y + step * dy);
                most = value > most ? value : most;
            }
            return sign * most;
        });
    }

    private Plane blurredAlong(int dx, int dy, float[] weights) {
        int reach = weights.length / 2;
        return like((x, y) -> {
            float sum = 0;
            for (int step = -reach; step <= reach; step++) {
                sum += weights[step + reach] * at(x + step * dx, y + step * dy);
            }
            return sum;
        });
    }

    private int held(int index, int count) {
        if (index >= 0 && index < count) {
            return index;
        }
        return repeats ? Math.floorMod(index, count) : index < 0 ? 0 : count - 1;
    }
}
