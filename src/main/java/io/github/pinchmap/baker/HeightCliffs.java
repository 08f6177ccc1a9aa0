package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Plane;
import io.github.pinchmap.raster.Scalars;

/**
 * Widens the cliffs of a height map into bevels, with their tilt kept. A hard edge in the heights is a line of steep
 * normals two or three pixels wide. That is two creases within a texel, which would break into beads.
 */
final class HeightCliffs {
    /** A bevel's width in texels: it covers an unbroken stair of them at any angle. */
    private static final float TEXELS_WIDE = 1.7f;

    /** A cliff is thinner than a square that reaches this many pixels each way. */
    private static final int REACH = 2;

    /** The sine of a cliff's least tilt from the ground beside it. */
    private static final float STEEP = 0.4f;

    /** Cliffs hold at least this share of all thin relief, and cover at most this share of the map; or it is rough. */
    private static final float LEAST_OF_RELIEF = 0.7f;

    private static final float MOST_OF_AREA = 0.08f;

    /** A Gaussian is this many deviations wide at half its height. */
    private static final float HALF_HEIGHT_WIDTH = 2.355f;

    /** Bevels are worked out on a grid that has about this many pixels across one, to bound the time. */
    private static final float PIXELS_ACROSS = 4;

    private static final float WIDEST_SHARE = 0.03f;

    private final Picture normals;
    private final boolean repeats;
    private final Plane[] ground = new Plane[2];
    private final Plane[] tilts = new Plane[2];

    private HeightCliffs(Picture normals, boolean repeats) {
        this.normals = normals;
        this.repeats = repeats;
        for (int axis = 0; axis < 2; axis++) {
            int channel = axis;
            Plane all =
                    new Plane(normals.width(), normals.height(), repeats, (x, y) -> 2 * normals.get(x, y, channel) - 1);
            // An opening and then a closing: thin lines go, of either sign, and creases stay.
            Plane calm = all.extreme(REACH, -1).extreme(2 * REACH, 1).extreme(REACH, -1);
            ground[axis] = calm;
            tilts[axis] = all.like((x, y) -> all.at(x, y) - calm.at(x, y));
        }
    }

    /** Normals made from heights, redrawn for a bake with so many texels along its longer side if they have cliffs. */
    static Artwork widened(Artwork artwork, int texels) {
        Picture normals = artwork.picture();
        int side = Math.max(normals.width(), normals.height());
        float width = Math.min(TEXELS_WIDE * side / texels, WIDEST_SHARE * side);
        if (artwork.isMasked() || width <= PIXELS_ACROSS) {
            return artwork;
        }
        HeightCliffs cliffs = new HeightCliffs(normals, artwork.wrap() == Wrap.REPEAT);
        return cliffs.standOut() ? new Artwork(cliffs.redrawn(width), null, artwork.kind(), artwork.wrap()) : artwork;
    }

    private float tilt(int x, int y) {
        return Scalars.length(tilts[0].at(x, y), tilts[1].at(x, y));
    }

    private boolean standOut() {
        double all = 0;
        double steep = 0;
        long area = 0;
        for (int y = 0; y < normals.height(); y++) {
            for (int x = 0; x < normals.width(); x++) {
                float tilt = tilt(x, y);
                all += tilt * tilt;
                steep += tilt > STEEP ? tilt * tilt : 0;
                area += tilt > STEEP ? 1 : 0;
            }
        }
        return steep > LEAST_OF_RELIEF * all && area < MOST_OF_AREA * normals.width() * normals.height();
    }

    /** Blurred, a line is a ridge, and the bevel is where that is over half as high as its crest. */
    private Picture redrawn(float width) {
        Spread spread = new Spread(width);
        Plane mass = spread.of(this::tilt);
        Plane squares = spread.of((x, y) -> tilt(x, y) * tilt(x, y));
        Plane towardX = spread.of(tilts[0]::at);
        Plane towardY = spread.of(tilts[1]::at);
        Plane crest =
                mass.extreme((int) Math.ceil(0.7f * width / spread.step), 1).blurred(1);
        return Picture.painted(normals.width(), normals.height(), (x, y, rgba) -> {
            normals.get(x, y, rgba);
            float here = spread.at(mass, x, y);
            float slope = Scalars.length(
                            spread.at(mass, x + 1, y) - spread.at(mass, x - 1, y),
                            spread.at(mass, x, y + 1) - spread.at(mass, x, y - 1))
                    / 2;
            float cover = here < 1e-4f
                    ? 0
                    : Scalars.clamp(0.5f + (here - spread.at(crest, x, y) / 2) / (slope + 1e-9f), 0, 1);
            if (cover > 0 || tilt(x, y) > STEEP) {
                float alongX = spread.at(towardX, x, y);
                float alongY = spread.at(towardY, x, y);
                float scale = spread.at(squares, x, y) / (here + 1e-9f) / (Scalars.length(alongX, alongY) + 1e-9f);
                blendIn(ground[0].at(x, y) + scale * alongX, ground[1].at(x, y) + scale * alongY, cover, x, y, rgba);
            }
        });
    }

    /** Writes the ground's normal at a pixel, covered in part by a bevel's. */
    private void blendIn(float bevelX, float bevelY, float cover, int x, int y, float[] rgba) {
        float groundX = ground[0].at(x, y);
        float groundY = ground[1].at(x, y);
        float shrink = 1 / Math.max(1, Scalars.length(bevelX, bevelY));
        rgba[0] = 0.5f + Scalars.mix(groundX, shrink * bevelX, cover) / 2;
        rgba[1] = 0.5f + Scalars.mix(groundY, shrink * bevelY, cover) / 2;
        rgba[2] = 0.5f + Scalars.mix(up(groundX, groundY), up(bevelX, bevelY), cover) / 2;
    }

    private static float up(float x, float y) {
        return (float) Math.sqrt(Math.max(0, 1 - x * x - y * y));
    }

    /** Blurs what lies on the cliffs to a bevel's width, on a coarser grid. */
    private final class Spread {
        private final int step;
        private final float deviation;
        private final Plane coarse;

        Spread(float width) {
            step = (int) (width / PIXELS_ACROSS);
            deviation = width / HALF_HEIGHT_WIDTH / step;
            coarse = new Plane(
                    (normals.width() + step - 1) / step, (normals.height() + step - 1) / step, repeats, (x, y) -> 0);
        }

        Plane of(Plane.Source values) {
            return coarse.like((x, y) -> {
                        float sum = 0;
                        for (int pixel = 0; pixel < step * step; pixel++) {
                            int column = step * x + pixel % step;
                            int row = step * y + pixel / step;
                            sum += tilt(column, row) > STEEP ? values.at(column, row) : 0;
                        }
                        return sum / (step * step);
                    })
                    .blurred(deviation);
        }

        /** Bilinear, at a pixel of the normals. */
        float at(Plane plane, int x, int y) {
            float across = (x + 0.5f) / step - 0.5f;
            float down = (y + 0.5f) / step - 0.5f;
            int left = Scalars.floor(across);
            int top = Scalars.floor(down);
            return Scalars.mix(
                    Scalars.mix(plane.at(left, top), plane.at(left + 1, top), across - left),
                    Scalars.mix(plane.at(left, top + 1), plane.at(left + 1, top + 1), across - left),
                    down - top);
        }
    }
}
