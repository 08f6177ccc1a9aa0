package io.github.pinchmap.bake.pinch.fit;

import static io.github.pinchmap.raster.Scalars.floor;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Overlay;
import io.github.pinchmap.bake.ScanningDecoder;
import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.bake.edges.EdgePoint;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.util.List;

/** The squared error in a strip along the true edges. Every grid is read at the same pixels, so luck plays no part. */
public final class EdgeError {
    /** The strip's lanes on either side: how far out each lies and how wide it is, in texels. */
    private static final float[][] LANES = {{0.035f, 0.08f}, {0.14f, 0.15f}, {0.38f, 0.35f}};

    /** Points per texel of the grid, which bounds the time spent on a busy picture. */
    private static final int POINT_BUDGET = 2;

    private EdgeError() {}

    public static double of(Decoder decoder, EdgeMap edges, Overlay overlay) {
        Picture picture = edges.picture();
        Wrap wrap = overlay.grid().wrap();
        List<EdgePoint> points = edges.points();
        int stride = 1 + points.size() / (POINT_BUDGET * overlay.grid().count());
        float texel = picture.width() / (float) overlay.grid().width();
        float du = 1f / picture.width();
        float dv = 1f / picture.height();
        Decoder scan = ScanningDecoder.scanOf(decoder);
        float[] colours = new float[8];
        double error = 0;
        for (int at = 0; at < points.size(); at += stride) {
            EdgePoint point = points.get(at);
            for (int lane = 0; lane < 2 * LANES.length; lane++) {
                float out = texel * LANES[lane / 2][0] * (lane % 2 == 0 ? 1 : -1);
                int column = wrap.index(floor(point.x() + out * point.normalX()), picture.width());
                int row = wrap.index(floor(point.y() + out * point.normalY()), picture.height());
                scan.decode((column + 0.5f) * du, (row + 0.5f) * dv, du, dv, colours);
                Picture.premultiply(colours);
                picture.premultiplied(column, row, colours, 4);
                error += point.length() * LANES[lane / 2][1] * Difference.squaredDistance(colours, 0, colours, 4);
            }
        }
        return error;
    }
}
