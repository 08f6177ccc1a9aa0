package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Paint.Flat;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.internal.pixels.Srgb;
import io.github.pinchmap.raster.Picture;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;

/** Runs a filter's steps in turn. A step's context maps its lengths to pixels, by a scale and a shift. */
final class FilterChain {
    /** A pixel of a step costs about this much less than a unit of {@link SvgDrawing#countWork}. */
    private static final int PIXELS_PER_WORK = 256;

    /** A step's picture, which is clear outside its region. */
    private record Result(Picture picture, boolean isLinear, Rectangle region) {}

    private final Map<String, Result> named = new HashMap<>();
    private final Result source;
    private final int width;
    private final int height;
    private Result last;

    private final SvgContext filter;
    private int done;

    FilterChain(SvgContext filter, Picture picture) {
        this.filter = filter;
        width = picture.width();
        height = picture.height();
        source = new Result(picture, false, new Rectangle(width, height));
        last = source;
    }

    /** Goes on until so many steps are done, and gives the last one's picture in sRGB. */
    Picture after(int steps) {
        for (SvgElement element : filter.element.elements().subList(done, steps)) {
            SvgContext step = filter.child(element);
            step.drawing.countWork(width * height / PIXELS_PER_WORK + 1);
            Rectangle region = region(step);
            last = new Result(cut(apply(step), region), isLinear(step), region);
            if (!step.own("result").isEmpty()) {
                named.put(step.own("result"), last);
            }
        }
        done = steps;
        return inSpace(last, false);
    }

    static boolean isLinear(SvgContext step) {
        return !step.get("color-interpolation-filters").matches("(?i)sRGB|auto");
    }

    private Picture apply(SvgContext step) {
        return switch (step.element.name) {
            case "feFlood" -> {
                float[] color = color(SvgPaints.color(step, "flood"), step);
                yield Picture.painted(width, height, (x, y, rgba) -> System.arraycopy(color, 0, rgba, 0, 4));
            }
            case "feOffset" -> FilterKernels.shifted(input(step, "in"), across(step, "dx", 0), down(step, "dy", 0));
            case "feGaussianBlur" -> blurred(step, input(step, "in"), 0);
            case "feDropShadow" -> shadowed(step);
            case "feMorphology" ->
                FilterKernels.spread(
                        input(step, "in"),
                        across(step, "radius", 0),
                        down(step, "radius", 0),
                        step.own("operator").equals("dilate"));
            case "feConvolveMatrix" -> FilterKernels.convolved(input(step, "in"), step);
            case "feDisplacementMap" -> FilterKernels.displaced(input(step, "in"), input(step, "in2"), step);
            case "feTile" -> FilterKernels.tiled(input(step, "in"), result(step, "in").region);
            case "feColorMatrix", "feComponentTransfer" ->
                Channels.changed(input(step, "in"), FilterColors.change(step));
            case "feComposite" -> FilterColors.composite(input(step, "in"), input(step, "in2"), step);
            case "feBlend" -> {
                Picture below = input(step, "in2");
                yield FilterColors.over(Blending.tinted(input(step, "in"), below, step.own("mode"), step), below);
            }
            case "feMerge" -> {
                Picture merged = new Picture(width, height);
                for (SvgElement node : step.element.elements()) {
                    step.drawing.countWork(width * height / PIXELS_PER_WORK);
                    merged = FilterColors.over(inSpace(result(step.child(node), "in"), isLinear(step)), merged);
                }
                yield merged;
            }
            case "feTurbulence" -> Picture.painted(width, height, new FilterNoise(step));
            case "feDiffuseLighting", "feSpecularLighting" -> {
                String stated = step.own("lighting-color");
                float[] color = color(SvgPaints.color(stated.isEmpty() ? "white" : stated, step), step);
                yield FilterLight.lit(result(step, "in").picture, color, step);
            }
            default -> inSpace(last, isLinear(step));
        };
    }

    private static Picture blurred(SvgContext step, Picture picture, double usual) {
        return FilterKernels.blurred(picture, across(step, "stdDeviation", usual), down(step, "stdDeviation", usual));
    }

    private Picture shadowed(SvgContext step) {
        Picture picture = input(step, "in");
        Picture cast = FilterKernels.shifted(blurred(step, picture, 2), across(step, "dx", 2), down(step, "dy", 2));
        float[] color = color(SvgPaints.color(step, "flood"), step);
        return FilterColors.over(picture, Picture.painted(width, height, (x, y, rgba) -> {
            System.arraycopy(color, 0, rgba, 0, 3);
            rgba[3] = color[3] * cast.get(x, y, 3);
        }));
    }

    /** One of an attribute's numbers, or its last where it has fewer. */
    static double number(SvgContext step, String attribute, int index, double fallback) {
        double[] numbers = SvgNumbers.list(step.own(attribute));
        return numbers.length == 0 ? fallback : numbers[Math.min(index, numbers.length - 1)];
    }

    static double across(SvgContext step, String attribute, double fallback) {
        return number(step, attribute, 0, fallback) * step.transform.getScaleX();
    }

    static double down(SvgContext step, String attribute, double fallback) {
        return number(step, attribute, 1, fallback) * step.transform.getScaleY();
    }

    private static float[] color(Flat color, SvgContext step) {
        float[] rgba = {color.red(), color.green(), color.blue(), color.alpha()};
        for (int channel = 0; channel < 3 && isLinear(step); channel++) {
            rgba[channel] = (float) Srgb.decoded(rgba[channel]);
        }
        return rgba;
    }

    private Picture input(SvgContext step, String attribute) {
        return inSpace(result(step, attribute), isLinear(step));
    }

    private Result result(SvgContext step, String attribute) {
        String name = step.own(attribute);
        return switch (name) {
            case "SourceGraphic" -> source;
            case "SourceAlpha" ->
                new Result(
                        Picture.painted(width, height, (x, y, rgba) -> rgba[3] = source.picture.get(x, y, 3)),
                        isLinear(step),
                        source.region);
            case "BackgroundImage", "BackgroundAlpha", "FillPaint", "StrokePaint" -> {
                step.warn("the filter input " + name + " is not supported, and is taken as clear");
                yield new Result(new Picture(width, height), isLinear(step), source.region);
            }
            default -> named.getOrDefault(name, last);
        };
    }

    private static Picture inSpace(Result result, boolean linear) {
        return result.isLinear == linear ? result.picture : recoded(result.picture, linear);
    }

    /** From sRGB to linear light, or back. */
    static Picture recoded(Picture picture, boolean linear) {
        return Channels.changed(picture, rgba -> {
            for (int channel = 0; channel < 3 && rgba[3] > 0; channel++) {
                rgba[channel] = (float) (linear ? Srgb.decoded(rgba[channel]) : Srgb.encoded(rgba[channel]));
            }
        });
    }

    /** The rectangle that a step states. Where it is silent, that of its inputs holds. */
    private Rectangle region(SvgContext step) {
        Rectangle usual =
                switch (step.element.name) {
                    case "feFlood", "feTurbulence", "feTile", "feMerge" -> source.region;
                    case "feBlend", "feComposite", "feDisplacementMap" ->
                        inputRegion(step.own("in")).union(inputRegion(step.own("in2")));
                    default -> inputRegion(step.own("in"));
                };
        Rectangle2D pixels = stated(step, usual).createIntersection(source.region);
        int left = (int) Math.round(pixels.getMinX());
        int top = (int) Math.round(pixels.getMinY());
        return new Rectangle(
                left, top, (int) Math.round(pixels.getMaxX()) - left, (int) Math.round(pixels.getMaxY()) - top);
    }

    private Rectangle inputRegion(String name) {
        return name.startsWith("Source") ? source.region : named.getOrDefault(name, last).region;
    }

    private Picture cut(Picture picture, Rectangle region) {
        return region.equals(source.region)
                ? picture
                : Picture.painted(width, height, (x, y, rgba) -> {
                    picture.get(x, y, rgba);
                    rgba[3] *= region.contains(x, y) ? 1 : 0;
                });
    }

    /** A rectangle, with the sides that a step states in place of its own. */
    static Rectangle2D stated(SvgContext step, Rectangle2D usual) {
        Rectangle2D units = SvgTransforms.mapped(usual, SvgTransforms.inverse(step.transform));
        units.setRect(
                step.x("x", units.getX()),
                step.y("y", units.getY()),
                step.x("width", units.getWidth()),
                step.y("height", units.getHeight()));
        return SvgTransforms.mapped(units, step.transform);
    }
}
