package io.github.pinchmap.bake.vector.paint;

import io.github.pinchmap.bake.vector.map.PlanarMap;
import io.github.pinchmap.bake.vector.map.TooIntricate;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.vector.VectorImage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Blends the layers that cover a place, in sRGB as browsers do, and numbers the distinct results. Flat layers fold into
 * one colour however many there are, and nothing is kept from under an opaque one.
 */
public final class Compositor implements PlanarMap.Painter {
    /** What lies under so little light cannot change a byte. */
    private static final float OPAQUE = 1f / 1024;

    /** A gradient takes at most five steps with its group and the flat colours round it. */
    private static final int MOST_VARYING = (VectorImage.MOST_STEPS - 1) / 5;

    private static final long MOST_VISITS = 200_000_000;

    private final Layers layers;
    private final BitSet covering = new BitSet();
    private final List<List<PaintStep>> paints = new ArrayList<>();
    private final Map<List<PaintStep>, Integer> numbers = new HashMap<>();
    private final IdentityHashMap<Paint, PaintWriter.Summary> summaries = new IdentityHashMap<>();
    private long visits;
    private int varying;
    private boolean simplified;

    /** Steps from the top down, and the most light that passes them. */
    private static final class Stack {
        final List<PaintStep> steps = new ArrayList<>();
        float through = 1;
        int depth;

        void add(PaintStep step) {
            int last = steps.size() - 1;
            if (step instanceof PaintStep.Tint under && last >= 0 && steps.get(last) instanceof PaintStep.Tint over) {
                steps.set(last, over.plus(under.times(1 - over.alpha())));
            } else {
                steps.add(step);
            }
        }
    }

    /** Starts outside every outline. */
    public Compositor(Layers layers) {
        this.layers = layers;
    }

    /** The steps of each paint so far, by its number. A flat one is a single {@link PaintStep.Tint}. */
    public List<List<PaintStep>> paints() {
        return paints;
    }

    /** Whether more gradients or groups lay over some place than a paint can hold. */
    public boolean isSimplified() {
        return simplified;
    }

    @Override
    public void set(int outline, boolean inside) {
        List<Integer> fills = layers.fillsOfOutline.get(outline);
        visit(fills.size());
        fills.forEach(fill -> covering.set(fill, inside));
    }

    @Override
    public int paint() {
        varying = 0;
        List<PaintStep> steps = blended(layers.root).steps;
        steps.replaceAll(step -> step instanceof PaintStep.Tint tint ? PaintStep.Tint.of(tint.word()) : step);
        return numbers.computeIfAbsent(steps.isEmpty() ? List.of(PaintStep.Tint.CLEAR) : steps, fresh -> {
            paints.add(fresh);
            return paints.size() - 1;
        });
    }

    private Stack blended(Layers.Layer group) {
        Stack stack = new Stack();
        int fill = covering.previousSetBit(group.end - 1);
        while (fill >= group.first && stack.through > OPAQUE) {
            Layers.Layer child = childOf(group, fill);
            if (child.paint != null) {
                addFill(stack, child.paint);
            } else if (child.opacity > 0 && (child.clip == null || covers(child.clip))) {
                addGroup(stack, blended(child), child.opacity);
            }
            fill = covering.previousSetBit(child.first - 1);
        }
        return stack;
    }

    private boolean covers(Layers.Layer clip) {
        int fill = covering.previousSetBit(clip.end - 1);
        while (fill >= clip.first) {
            Layers.Layer child = childOf(clip, fill);
            if (child.paint != null || ((child.clip == null || covers(child.clip)) && covers(child))) {
                return true;
            }
            fill = covering.previousSetBit(child.first - 1);
        }
        return false;
    }

    @SuppressWarnings("ReferenceEquality") // Layers are told apart by identity.
    private Layers.Layer childOf(Layers.Layer group, int fill) {
        Layers.Layer child = layers.fills.get(fill);
        visit(1);
        while (child.parent != null && child.parent != group) {
            child = child.parent;
            visit(1);
        }
        return child;
    }

    private void addFill(Stack stack, Paint paint) {
        if (paint instanceof Paint.Flat flat) {
            addTint(stack, PaintStep.Tint.of(flat));
            return;
        }
        PaintWriter.Summary summary = summaries.computeIfAbsent(paint, PaintWriter::summary);
        if (summary.isFlat() || varying == MOST_VARYING) {
            simplified |= !summary.isFlat();
            addTint(stack, summary.mean());
        } else {
            varying++;
            stack.add(new PaintStep.Varying(paint, 1));
            stack.through *= 1 - summary.leastAlpha();
        }
    }

    private static void addTint(Stack stack, PaintStep.Tint tint) {
        if (tint.alpha() > 0) {
            stack.add(tint);
            stack.through *= 1 - tint.alpha();
        }
    }

    private void addGroup(Stack stack, Stack group, float opacity) {
        boolean blendsFirst = opacity < 1 && group.steps.size() > 1;
        boolean fits = group.depth < VectorImage.DEEPEST_GROUP && varying < MOST_VARYING;
        if (blendsFirst && fits) {
            varying += group.depth > 0 ? 1 : 0;
            stack.add(new PaintStep.Open(opacity));
            group.steps.forEach(stack::add);
            stack.add(new PaintStep.Close());
            stack.depth = Math.max(stack.depth, group.depth + 1);
        } else {
            simplified |= blendsFirst;
            int inside = 0;
            for (PaintStep step : group.steps) {
                stack.add(inside > 0 ? step : faded(step, opacity));
                inside += step instanceof PaintStep.Open ? 1 : step instanceof PaintStep.Close ? -1 : 0;
            }
            stack.depth = Math.max(stack.depth, group.depth);
        }
        stack.through *= 1 - opacity * (1 - group.through);
    }

    private static PaintStep faded(PaintStep step, float opacity) {
        if (step instanceof PaintStep.Tint tint) {
            return tint.times(opacity);
        }
        if (step instanceof PaintStep.Varying layer) {
            return new PaintStep.Varying(layer.source(), layer.opacity() * opacity);
        }
        return step instanceof PaintStep.Open open ? new PaintStep.Open(open.opacity() * opacity) : step;
    }

    private void visit(int count) {
        visits += count;
        TooIntricate.unless(visits <= MOST_VISITS, "too many of its layers show through each other");
    }
}
