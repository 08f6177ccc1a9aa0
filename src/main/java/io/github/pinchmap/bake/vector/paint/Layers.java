package io.github.pinchmap.bake.vector.paint;

import io.github.pinchmap.bake.vector.map.TooIntricate;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Mixer;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Paint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A drawing's fills in one numbered row, bottom first, with its groups as ranges. Equal outlines are listed once. */
public final class Layers {
    /** A fill, or a group of the fills from {@code first} to before {@code end}. */
    static final class Layer {
        final @Nullable Layer parent;
        final int first;
        int end;
        float opacity = 1;

        @Nullable
        Paint paint;

        @Nullable
        Mixer mixer;

        /** A group with no parent, whose fills come after all that are drawn. */
        @Nullable
        Layer clip;

        Layer(@Nullable Layer parent, int first) {
            this.parent = parent;
            this.first = first;
        }
    }

    private record Clipping(Layer group, List<Drawing.Item> clip) {}

    final List<Layer> fills = new ArrayList<>();
    final List<List<Integer>> fillsOfOutline = new ArrayList<>();
    final Layer root;

    private final List<Outline> outlines = new ArrayList<>();
    private final Map<List<Object>, Integer> outlineNumbers = new HashMap<>();
    private final Deque<Clipping> clippings = new ArrayDeque<>();
    private int curves;

    /** Throws {@link IllegalArgumentException} for a drawing of too many curves. */
    public Layers(Drawing drawing) {
        root = group(null, drawing.items());
        Map<List<?>, Layer> clips = new HashMap<>();
        while (!clippings.isEmpty()) {
            Clipping next = clippings.remove();
            List<?> key = next.clip.stream()
                    .map(item -> item instanceof Drawing.Fill fill ? numberOf(fill.outline()) : new Object())
                    .toList();
            next.group.clip = clips.computeIfAbsent(key, unused -> group(null, next.clip));
        }
    }

    /** The distinct outlines, of fills and clips alike. */
    public List<Outline> outlines() {
        return outlines;
    }

    private Layer group(@Nullable Layer parent, List<Drawing.Item> items) {
        Layer group = new Layer(parent, fills.size());
        for (Drawing.Item item : items) {
            if (item instanceof Drawing.Fill fill) {
                Layer layer = new Layer(group, fills.size());
                layer.paint = fill.paint();
                fillsOfOutline.get(numberOf(fill.outline())).add(fills.size());
                fills.add(layer);
            } else if (item instanceof Drawing.Mixed mixed) {
                group(group, mixed.items()).mixer = mixed.mixer();
            } else if (item instanceof Drawing.Group inner) {
                Layer layer = group(group, inner.items());
                layer.opacity = inner.opacity();
                if (inner.clip() != null) {
                    clippings.add(new Clipping(layer, inner.clip()));
                }
            }
        }
        group.end = fills.size();
        return group;
    }

    private int numberOf(Outline outline) {
        return outlineNumbers.computeIfAbsent(outline.key(), unused -> {
            curves += outline.curves().size();
            TooIntricate.unless(curves <= Drawing.MAX_CURVES, "it has over " + Drawing.MAX_CURVES + " curves");
            outlines.add(outline);
            fillsOfOutline.add(new ArrayList<>());
            return outlines.size() - 1;
        });
    }
}
