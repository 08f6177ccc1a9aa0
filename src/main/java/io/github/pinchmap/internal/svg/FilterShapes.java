package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Mixer;
import io.github.pinchmap.internal.drawing.Paint.Flat;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a filter's steps over items, so that every edge which stays sharp stays a curve. A blur becomes a soft picture,
 * and a step that needs neighbouring pixels in any other way takes its picture from {@link FilterChain}.
 */
final class FilterShapes {

    /** A step that merges a result with itself doubles its items. Past so many copies of the source it is drawn. */
    private static final int MOST_COPIES = 64;

    /**
     * A step's items, within its region in user space.
     *
     * @param isRough whether something sharp in it is pixels
     * @param copies how many times it holds the source or a picture
     */
    private record Result(List<Item> items, Rectangle2D region, boolean isRough, int copies) {}

    private final FilterSpace space;
    private final Result source;
    private final Supplier<FilterChain> chainMaker;
    private final AffineTransform toChainPixels;
    private final Map<String, Result> named = new HashMap<>();
    private final List<Result> inputs = new ArrayList<>();
    private @Nullable FilterChain chain;
    private Result last;

    FilterShapes(
            FilterSpace space,
            Rectangle2D region,
            List<Item> items,
            Supplier<FilterChain> chainMaker,
            AffineTransform toChainPixels) {
        this.space = space;
        this.chainMaker = chainMaker;
        this.toChainPixels = toChainPixels;
        source = new Result(space.cut(SvgItems.isolated(items), region), region, false, 1);
        last = source;
    }

    /** The filter's transform takes its steps' lengths to user space. */
    List<Item> run(SvgContext filter) {
        int done = 0;
        for (SvgElement element : filter.element.elements()) {
            last = result(filter.child(element), ++done);
            filter.drawing.countWork(SvgItems.curves(last.items) + 1);
            if (!element.get("result").isEmpty()) {
                named.put(element.get("result"), last);
            }
        }
        if (last.isRough) {
            space.canvas().budget().notePixels(filter.element.title());
        }
        return last.items;
    }

    private Result result(SvgContext step, int done) {
        inputs.clear();
        List<Item> items = apply(step);
        int copies = inputs.stream().mapToInt(Result::copies).sum();
        if (items == null || copies > MOST_COPIES) {
            chain = chain == null ? chainMaker.get() : chain;
            return new Result(space.canvas().place(chain.after(done), toChainPixels), region(step), true, 1);
        }
        boolean isRough = inputs.stream().anyMatch(Result::isRough);
        double across = FilterChain.across(step, "stdDeviation", 0);
        double down = FilterChain.down(step, "stdDeviation", 0);
        if (step.element.name.equals("feGaussianBlur") && Math.max(across, down) > 0) {
            // A blur along one axis leaves the edges along it sharp.
            isRough = Math.min(across, down) <= 0;
        }
        Rectangle2D region = region(step);
        boolean isWithin = !step.element.name.matches("feOffset|feDropShadow") && region.equals(source.region);
        return new Result(isWithin ? items : space.cut(items, region), region, isRough, Math.max(1, copies));
    }

    /** Null for a step that shapes cannot express. */
    private @Nullable List<Item> apply(SvgContext step) {
        return switch (step.element.name) {
            case "feFlood" -> flooded(SvgPaints.color(step, "flood"));
            case "feOffset" -> shifted(step, input(step, "in"), 0);
            case "feGaussianBlur" -> blurred(step, input(step, "in"), 0);
            case "feDropShadow" -> {
                List<Item> cast = space.cut(shifted(step, Silhouettes.of(input(step, "in"), 1), 2), source.region);
                List<Item> shadow = SvgItems.mixed(
                        blurred(step, cast, 2), flooded(SvgPaints.color(step, "flood")), Mixers.byAlpha(false));
                yield blended(input(step, "in"), shadow, "", step);
            }
            case "feColorMatrix", "feComponentTransfer" -> changed(input(step, "in"), step);
            case "feComposite" -> composited(input(step, "in"), input(step, "in2"), step);
            case "feBlend" -> blended(input(step, "in"), input(step, "in2"), step.own("mode"), step);
            case "feMerge" -> {
                List<Item> merged = List.of();
                for (SvgElement node : step.element.elements()) {
                    merged = blended(input(step.child(node), "in"), merged, "", step);
                }
                yield merged;
            }
            default -> null;
        };
    }

    private List<Item> flooded(Flat color) {
        return color.alpha() == 0 ? List.of() : List.of(new Fill(space.outline(source.region), color));
    }

    private List<Item> shifted(SvgContext step, List<Item> items, double usual) {
        return space.shifted(items, FilterChain.across(step, "dx", usual), FilterChain.down(step, "dy", usual));
    }

    private List<Item> blurred(SvgContext step, List<Item> items, double usual) {
        double across = Math.max(0, FilterChain.across(step, "stdDeviation", usual));
        double down = Math.max(0, FilterChain.down(step, "stdDeviation", usual));
        if (!SvgItems.isThemed(items) && SvgItems.isAnyThemed(items)) {
            step.warn(Drawing.THEME_LOST);
        }
        return space.blurred(items, across, down, FilterChain.isLinear(step), source.region);
    }

    private List<Item> changed(List<Item> items, SvgContext step) {
        if (step.element.name.equals("feColorMatrix")) {
            double[] matrix = FilterColors.matrixOf(step);
            if (matrix[18] >= 1 && IntStream.range(0, matrix.length).allMatch(at -> at == 18 || matrix[at] == 0)) {
                return Silhouettes.of(items, matrix[18]);
            }
        }
        return mixed(List.of(), items, Mixers.changing(FilterColors.change(step), FilterChain.isLinear(step)));
    }

    private List<Item> composited(List<Item> first, List<Item> other, SvgContext step) {
        return switch (step.own("operator")) {
            case "in", "out" ->
                SvgItems.mixed(
                        Silhouettes.of(other, 1),
                        first,
                        Mixers.byAlpha(step.own("operator").equals("out")));
            case "atop", "xor", "lighter", "arithmetic" ->
                mixed(first, other, Mixers.compositing(FilterColors.operator(step), FilterChain.isLinear(step)));
            default -> blended(first, other, "", step);
        };
    }

    /** A mixer that makes something of nothing does so all over the region. */
    private List<Item> mixed(List<Item> above, List<Item> below, Mixer mixer) {
        float[] nothing = new float[4];
        mixer.operator().apply(new float[4], nothing);
        if (nothing[3] == 0) {
            return SvgItems.mixed(above, below, mixer);
        }
        List<Item> everywhere = SvgItems.joined(List.of(new Fill(space.outline(source.region), SvgItems.CLEAR)), below);
        return space.cut(SvgItems.mixed(above, everywhere, mixer), source.region);
    }

    private static List<Item> blended(List<Item> above, List<Item> below, String mode, SvgContext step) {
        boolean isLinear = FilterChain.isLinear(step);
        return below.isEmpty() || (Blending.isNormal(mode) && !isLinear)
                ? SvgItems.joined(below, above)
                : SvgItems.mixed(above, below, Mixers.blending(mode, isLinear, step));
    }

    private List<Item> input(SvgContext step, String attribute) {
        String name = step.own(attribute);
        if (name.matches("Background(Image|Alpha)|(Fill|Stroke)Paint")) {
            step.warn("the filter input " + name + " is not supported, and is taken as clear");
            inputs.add(source);
            return List.of();
        }
        Result input = name.matches("Source(Graphic|Alpha)") ? source : named.getOrDefault(name, last);
        inputs.add(input);
        return name.equals("SourceAlpha") ? Silhouettes.of(input.items, 1) : input.items;
    }

    /** The rectangle that a step states. Where it is silent, that of its inputs holds. */
    private Rectangle2D region(SvgContext step) {
        Rectangle2D usual = inputs.stream()
                .map(Result::region)
                .reduce(Rectangle2D::createUnion)
                .orElse(source.region);
        if (Stream.of("x", "y", "width", "height")
                .allMatch(side -> step.own(side).isEmpty())) {
            return inputs.stream().allMatch(input -> input.region.equals(source.region)) ? source.region : usual;
        }
        return FilterChain.stated(step, usual).createIntersection(source.region);
    }
}
