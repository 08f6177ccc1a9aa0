package io.github.pinchmap.bake.vector.paint;

import io.github.pinchmap.raster.Parallel;
import io.github.pinchmap.raster.Picture;

/** Premultiplied colours at the crossings of a grid, between which they are blended. */
final class Samples {

    /** Holds the first and last of a row in place, so that a blur which fades to nothing leaves no rim. */
    private static final float END_WEIGHT = 1000;

    final int columns;
    final int rows;
    private final float[] values;

    /** Gives the colour at a share of the way across and down. */
    @FunctionalInterface
    interface Field {
        float[] at(double across, double down);
    }

    private Samples(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        values = new float[4 * columns * rows];
    }

    /** At least two each way. */
    static Samples of(int columns, int rows, Field field) {
        Samples samples = new Samples(columns, rows);
        Parallel.forEach(rows, y -> {
            for (int x = 0; x < columns; x++) {
                System.arraycopy(
                        field.at(x / (columns - 1.0), y / (rows - 1.0)), 0, samples.values, 4 * (y * columns + x), 4);
            }
        });
        return samples;
    }

    /** About the fewest samples that stray no further than a tolerance along either axis. */
    Samples thinned(float tolerance) {
        return withFewestRows(tolerance).turned().withFewestRows(tolerance).turned();
    }

    private Samples withFewestRows(float tolerance) {
        Samples best = this;
        for (int tooFew = 1; best.rows - tooFew > 1 + best.rows / 16; ) {
            Samples tried = withRows(Math.max(tooFew + 1, (int) Math.sqrt((double) tooFew * best.rows)));
            if (isNear(tried, tolerance)) {
                best = tried;
            } else {
                tooFew = tried.rows;
            }
        }
        return best;
    }

    /** The least-squares fit, whose equations are tridiagonal and the same for every column. */
    private Samples withRows(int count) {
        Samples fit = new Samples(columns, count);
        int length = 4 * columns;
        float[] diagonal = new float[count];
        float[] beside = new float[count];
        for (int y = 0; y < rows; y++) {
            float place = y * (count - 1f) / (rows - 1);
            int first = Math.min((int) place, count - 2);
            float far = place - first;
            float weight = y == 0 || y == rows - 1 ? END_WEIGHT : 1;
            diagonal[first] += weight * (1 - far) * (1 - far);
            diagonal[first + 1] += weight * far * far;
            beside[first] += weight * far * (1 - far);
            fit.addRow(first, this, y, weight * (1 - far));
            fit.addRow(first + 1, this, y, weight * far);
        }
        for (int y = 1; y < count; y++) {
            diagonal[y] -= beside[y - 1] * beside[y - 1] / diagonal[y - 1];
            fit.addRow(y, fit, y - 1, -beside[y - 1] / diagonal[y - 1]);
        }
        for (int y = count - 1; y >= 0; y--) {
            fit.addRow(y, fit, Math.min(y + 1, count - 1), -beside[y]);
            for (int at = y * length; at < (y + 1) * length; at++) {
                fit.values[at] /= diagonal[y];
            }
        }
        return fit;
    }

    private void addRow(int row, Samples from, int fromRow, float share) {
        int length = 4 * columns;
        for (int at = 0; at < length; at++) {
            values[row * length + at] += share * from.values[fromRow * length + at];
        }
    }

    private boolean isNear(Samples fit, float tolerance) {
        int length = 4 * columns;
        for (int y = 0; y < rows; y++) {
            float place = y * (fit.rows - 1f) / (rows - 1);
            int first = Math.min((int) place, fit.rows - 2);
            for (int at = 0; at < length; at++) {
                float upper = fit.values[first * length + at];
                float blended = upper + (place - first) * (fit.values[(first + 1) * length + at] - upper);
                if (Math.abs(blended - values[y * length + at]) > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }

    private Samples turned() {
        Samples turned = new Samples(/* columns= */ rows, /* rows= */ columns);
        for (int at = 0; at < columns * rows; at++) {
            System.arraycopy(values, 4 * at, turned.values, 4 * (at % columns * rows + at / columns), 4);
        }
        return turned;
    }

    /** With a pixel's centre at each sample. */
    Picture picture() {
        Picture picture = new Picture(columns, rows);
        float[] rgba = new float[4];
        for (int at = 0; at < columns * rows; at++) {
            System.arraycopy(values, 4 * at, rgba, 0, 4);
            Picture.unpremultiply(rgba);
            picture.set(at % columns, at / columns, rgba);
        }
        return picture;
    }
}
