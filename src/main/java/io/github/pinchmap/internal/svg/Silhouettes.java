package io.github.pinchmap.internal.svg;

import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Group;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Mixer;
import io.github.pinchmap.internal.drawing.Paint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The alpha of some items, in black, as filters take it. What comes out opaque is a plain shape, whatever its paint.
 */
final class Silhouettes {

    private Silhouettes() {}

    /** With the alpha multiplied by a gain of 1 or more. Figma hardens it with 127. */
    static List<Item> of(List<Item> items, double gain) {
        List<Item> solid = new ArrayList<>();
        List<Item> faint = new ArrayList<>();
        Set<List<Object>> outlines = new HashSet<>();
        for (Item item : items) {
            boolean isSolid = isSolid(item, gain);
            // A second paint in the same outline would only thicken its edge in a blur's picture.
            boolean isCovered = item instanceof Fill fill
                    && outlines.contains(fill.outline().key());
            if (!isCovered) {
                (isSolid ? solid : faint).add(isSolid ? black(item) : item);
            }
            if (isSolid && item instanceof Fill fill) {
                outlines.add(fill.outline().key());
            }
        }
        Mixer hardening = Mixers.changing(
                rgba -> {
                    Arrays.fill(rgba, 0, 3, 0);
                    rgba[3] *= (float) gain;
                },
                false);
        return SvgItems.joined(SvgItems.mixed(List.of(), faint, hardening), solid);
    }

    private static boolean isSolid(Item item, double gain) {
        if (item instanceof Group group) {
            return group.items().stream().allMatch(part -> isSolid(part, gain * group.opacity()));
        }
        return item instanceof Fill fill && gain * leastAlpha(fill.paint()) >= 1;
    }

    private static double leastAlpha(Paint paint) {
        if (paint instanceof Paint.Radial it) {
            return Math.hypot(it.focusX(), it.focusY()) + it.focusRadius() < 1 ? leastAlpha(it.ramp()) : 0;
        }
        return paint instanceof Paint.Linear it
                ? leastAlpha(it.ramp())
                : paint instanceof Paint.Flat it ? it.alpha() : 0;
    }

    private static double leastAlpha(Paint.Ramp ramp) {
        return ramp.stops().stream()
                .mapToDouble(stop -> stop.color().alpha())
                .min()
                .orElse(0);
    }

    private static Item black(Item item) {
        return item instanceof Group group
                ? new Group(group.items().stream().map(Silhouettes::black).toList(), 1, group.clip())
                : new Fill(((Fill) item).outline(), SvgItems.BLACK);
    }
}
