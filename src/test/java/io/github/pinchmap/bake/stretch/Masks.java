package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Drawings;
import io.github.pinchmap.testing.Rivets;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** Masks, their bakes, and a way to ask a bake which point it shows where. */
final class Masks {
    private Masks() {}

    static Picture of(Shape... shapes) {
        return Drawings.draw(400, 400, graphics -> {
            graphics.setColor(Color.WHITE);
            for (Shape shape : shapes) {
                graphics.fill(shape);
            }
        });
    }

    static Shape box(double left, double top, double right, double bottom) {
        return new Rectangle2D.Double(left, top, right - left, bottom - top);
    }

    static StretchResult bake(Picture mask, Wrap wrap) {
        return bake(mask, wrap, StretchOptions.defaults());
    }

    static StretchResult bake(Picture mask, Wrap wrap, StretchOptions options) {
        return StretchBaker.addTo(Rivets.ordinary(new Picture(4, 4), wrap), mask, options);
    }

    /** The picture's UV that shows at a UV of the stretched surface, seen from very close. */
    static float[] shown(Bake bake, double stretchU, double stretchV, double u, double v) {
        return new StretchInverse(
                        bake.image(Layer.STRETCH),
                        bake.layout().wrap(),
                        StretchDecoder.range(bake),
                        (float) stretchU,
                        (float) stretchV)
                .uv((float) u, (float) v, 1e-5f, 1e-5f);
    }
}
