package io.github.pinchmap.internal.svg;

import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.awt.geom.AffineTransform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lights a picture's alpha as a relief, for {@code feDiffuseLighting} and {@code feSpecularLighting}. */
final class FilterLight {
    private final boolean isDistant;
    private final double[] position;

    /** The way that a spot light points. */
    private final double @Nullable [] axis;

    private final double focus;
    private final double coneCosine;

    private FilterLight(SvgContext light) {
        isDistant = light.element.name.equals("feDistantLight");
        double azimuth = Math.toRadians(number(light, "azimuth", 0));
        double elevation = Math.toRadians(number(light, "elevation", 0));
        position = isDistant
                ? new double[] {
                    Math.cos(azimuth) * Math.cos(elevation),
                    Math.sin(azimuth) * Math.cos(elevation),
                    Math.sin(elevation)
                }
                : new double[] {number(light, "x", 0), number(light, "y", 0), number(light, "z", 0)};
        axis = light.element.name.equals("feSpotLight")
                ? unit(
                        number(light, "pointsAtX", 0) - position[0],
                        number(light, "pointsAtY", 0) - position[1],
                        number(light, "pointsAtZ", 0) - position[2])
                : null;
        focus = number(light, "specularExponent", 1);
        coneCosine = Math.max(0, Math.cos(Math.toRadians(number(light, "limitingConeAngle", 90))));
    }

    /** Slopes are measured in user units, so the relief looks alike at every size. */
    static Picture lit(Picture relief, float[] color, SvgContext step) {
        List<SvgElement> lights = step.element.elements();
        if (lights.isEmpty()) {
            return new Picture(relief.width(), relief.height());
        }
        FilterLight light = new FilterLight(step.child(lights.get(0)));
        boolean shines = step.element.name.equals("feSpecularLighting");
        double gain = number(step, shines ? "specularConstant" : "diffuseConstant", 1);
        double gloss = number(step, "specularExponent", 1);
        double height = number(step, "surfaceScale", 1);
        AffineTransform toPixels = step.transform;
        return Picture.painted(relief.width(), relief.height(), (x, y, rgba) -> {
            double[] normal = unit(
                    -height * toPixels.getScaleX() * slope(relief, x, y, 1, 0),
                    -height * toPixels.getScaleY() * slope(relief, x, y, 0, 1),
                    1);
            double[] toLight = light.from(
                    (x + 0.5 - toPixels.getTranslateX()) / toPixels.getScaleX(),
                    (y + 0.5 - toPixels.getTranslateY()) / toPixels.getScaleY(),
                    height * relief.get(x, y, 3));
            double facing = Math.max(0, dot(normal, shines ? unit(toLight[0], toLight[1], toLight[2] + 1) : toLight));
            double strength = gain * light.strength(toLight) * (shines ? Math.pow(facing, gloss) : facing);
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] = (float) Math.min(1, strength * color[channel]);
            }
            rgba[3] = shines ? Math.max(rgba[0], Math.max(rgba[1], rgba[2])) : 1;
            Picture.unpremultiply(rgba);
        });
    }

    private double[] from(double x, double y, double z) {
        return isDistant ? position : unit(position[0] - x, position[1] - y, position[2] - z);
    }

    private double strength(double[] toLight) {
        double along = axis == null ? 1 : -dot(axis, toLight);
        return along < coneCosine ? 0 : Math.pow(along, focus);
    }

    /** The standard's Sobel estimate, which is twice the change from one pixel to the next. */
    private static double slope(Picture relief, int x, int y, int dx, int dy) {
        double sum = 0;
        for (int side = -1; side <= 1; side++) {
            double change = alpha(relief, x + dx + side * dy, y + dy + side * dx)
                    - alpha(relief, x - dx + side * dy, y - dy + side * dx);
            sum += side == 0 ? 2 * change : change;
        }
        return sum / 4;
    }

    private static float alpha(Picture relief, int x, int y) {
        return relief.get(Scalars.clamp(x, 0, relief.width() - 1), Scalars.clamp(y, 0, relief.height() - 1), 3);
    }

    private static double number(SvgContext context, String attribute, double fallback) {
        return FilterChain.number(context, attribute, 0, fallback);
    }

    private static double[] unit(double x, double y, double z) {
        double length = Math.sqrt(x * x + y * y + z * z) + Double.MIN_NORMAL;
        return new double[] {x / length, y / length, z / length};
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
