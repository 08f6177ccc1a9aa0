package io.github.pinchmap.bake.curves;

import static io.github.pinchmap.raster.Scalars.smoothstep;

import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.curves.CurveField.Way;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Parallel;

/**
 * The mipmapped picture that stands in for the curves in the distance. It always shows a plain groove, which the shader
 * scales to the material's profile, width and depth. Red and green are the tilt, where 45° is the full range; blue is
 * the coverage; alpha is the fourth root of the narrowest width over the groove's.
 */
final class FarMap {
    static final float TEXELS_PER_WIDTH = 3;
    static final long LEAST_BYTES = 4 * 4 * 4;

    private static final int LONGEST_SIDE = 1024;
    private static final double NARROWEST = 1.0 / 1024;
    private static final float COS_45 = 0.70710677f;

    private final CurveField curves;
    private final Texels texels;
    private final int alpha;
    private final float perWidth;
    private final int samples;

    private FarMap(CurveField curves, Size size, float width, boolean quick) {
        this.curves = curves;
        Size grid = curves.size();
        texels = new Texels(size, 4);

        double shown = Math.min(1, Math.max(width, (quick ? 1.0 : 2.0) / size.width()));
        alpha = (int) Math.round(255 * Math.sqrt(Math.sqrt(NARROWEST / shown)));
        perWidth = (float) (StrictMath.pow(alpha / 255.0, 4) / NARROWEST / grid.width());
        samples = (int) Math.ceil(grid.width() / (double) size.width());
    }

    /**
     * The size that resolves a width, or the largest within some bytes, down to 4x4. A quick map is no finer than the
     * curves' own grid.
     */
    static Size size(Size grid, float width, boolean quick, long maxBytes) {
        double longer = Math.max(grid.width(), grid.height());
        double scale = Math.min(
                TEXELS_PER_WIDTH / (width * grid.width()), Math.min(LONGEST_SIDE, quick ? longer : 1e9) / longer);
        for (; ; scale /= 2) {
            Size size = new Size(powerOfTwo(scale * grid.width()), powerOfTwo(scale * grid.height()));
            if (4 * size.area() <= Math.max(maxBytes, LEAST_BYTES)) {
                return size;
            }
        }
    }

    static Texels of(CurveField curves, Size size, float width, boolean quick, Job job) {
        FarMap map = new FarMap(curves, size, width, quick);
        Parallel.forEach(map.texels.size().height(), y -> {
            job.checkCancelled();
            for (int x = 0; x < map.texels.size().width(); x++) {
                map.paint(x, y);
            }
        });
        return map.texels;
    }

    private void paint(int column, int row) {
        float stepX = curves.size().width() / (float) (texels.size().width() * samples);
        float stepY = curves.size().height() / (float) (texels.size().height() * samples);
        float halfStep = Math.max(stepX, stepY) / 2;
        float tiltX = 0;
        float tiltY = 0;
        float coverage = 0;
        for (int y = row * samples; y < (row + 1) * samples; y++) {
            for (int x = column * samples; x < (column + 1) * samples; x++) {
                Way way = curves.field((x + 0.5f) * stepX, (y + 0.5f) * stepY, 0);
                float share = 1 - smoothstep(0.5f, 1, way.distance() * perWidth);
                float length = (float) Math.sqrt(1 - 2 * share * (1 - share) * (1 - COS_45));
                float tilt = share / (length * Math.max(way.distance(), halfStep));
                tiltX -= tilt * way.x();
                tiltY += tilt * way.y();
                coverage += share;
            }
        }
        int count = samples * samples;
        texels.set(column, row, 0, 128 + Math.round(127 * tiltX / count));
        texels.set(column, row, 1, 128 + Math.round(127 * tiltY / count));
        texels.set(column, row, 2, Math.round(255 * coverage / count));
        texels.set(column, row, 3, alpha);
    }

    /** Drivers make true box-filtered mip levels only from such sides. */
    private static int powerOfTwo(double least) {
        int side = 4;
        while (side < least - 1e-6) {
            side *= 2;
        }
        return side;
    }
}
