package io.github.pinchmap.bake.vector.paint;

import io.github.pinchmap.bake.vector.map.PlanarMap;
import io.github.pinchmap.bake.vector.map.TooIntricate;
import io.github.pinchmap.internal.drawing.Mixer;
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

    /** A gradient takes at most five steps with its group and the flat colours round it, so this many always fit. */
    private static final int SAFE_VARYING = (VectorImage.MOST_STEPS - 1) / 5;

    /** Most take one step, and these many are tried first. */
    private static final int MOST_VARYING = 40;

    private static final int DEEPEST_MIX = 500;

    private static final long MOST_VISITS = 200_000_000;

    private final Layers layers;
    private final BitSet covering = new BitSet();
    private final List<List<PaintStep>> paints = new ArrayList<>();
    private final Map<List<PaintStep>, Integer> numbers = new HashMap<>();
    private final Map<Integer, Integer> flatNumbers = new HashMap<>();
    private final IdentityHashMap<Paint, PaintWriter.Summary> summaries = new IdentityHashMap<>();
    private long visits;
    private int varying;
    private int mostVarying;
    private int mixDepth;
    private boolean themeLost;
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
            } else if (step instanceof PaintStep.Varying under
                    && under.source() instanceof Paint.Flat color
                    && last >= 0
                    && steps.get(last) instanceof PaintStep.Varying over
                    && over.source().equals(color)) {
                steps.set(last, new PaintStep.Varying(color, over.opacity() + under.opacity() * (1 - over.opacity())));
            } else {
                steps.add(step);
            }
        }

        /** Whether it is the same all over. */
        boolean isFlat() {
            return steps.stream()
                    .allMatch(step -> !(step instanceof PaintStep.Mix)
                            && StepColors.sources(step).allMatch(Paint.Flat.class::isInstance));
        }

        float[] color() {
            return StepColors.at(steps, 0, 0);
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
        List<PaintStep> steps = steps(MOST_VARYING);
        steps = steps.size() <= VectorImage.MOST_STEPS ? steps : steps(SAFE_VARYING);
        TooIntricate.unless(steps.size() <= VectorImage.MOST_STEPS, "too many of its layers show through each other");
        // Most are one colour, whose word is a far quicker key than its steps.
        return steps.size() == 1 && steps.get(0) instanceof PaintStep.Tint flat
                ? flatNumbers.computeIfAbsent(flat.word(), word -> number(new ArrayList<>(List.of(flat))))
                : number(steps);
    }

    private int number(List<PaintStep> steps) {
        steps.replaceAll(step -> step instanceof PaintStep.Tint tint ? PaintStep.Tint.of(tint.word()) : step);
        return numbers.computeIfAbsent(steps.isEmpty() ? List.of(PaintStep.Tint.CLEAR) : steps, fresh -> {
            paints.add(fresh);
            return paints.size() - 1;
        });
    }

    /** Whether a blend or a filter has fixed some colour that a game could otherwise replace. */
    public boolean isThemeLost() {
        return themeLost;
    }

    private List<PaintStep> steps(int most) {
        varying = 0;
        mostVarying = most;
        return blended(layers.root, layers.root.end).steps;
    }

    /** A group's fills before {@code end}. */
    private Stack blended(Layers.Layer group, int end) {
        Stack stack = new Stack();
        int fill = covering.previousSetBit(end - 1);
        while (fill >= group.first && stack.through > OPAQUE) {
            Layers.Layer child = childOf(group, fill);
            if (child.paint != null) {
                addFill(stack, child.paint);
            } else if (child.mixer != null) {
                TooIntricate.unless(++mixDepth <= DEEPEST_MIX, "over " + DEEPEST_MIX + " blends lie over one place");
                int before = varying;
                Stack mixed = mixed(child.mixer, blended(child, child.end), blended(group, child.first));
                varying = Math.min(varying, before + mixed.steps.size());
                mixDepth--;
                addGroup(stack, mixed, 1);
                break;
            } else if (child.opacity > 0 && (child.clip == null || covers(child.clip))) {
                addGroup(stack, blended(child, child.end), child.opacity);
            }
            fill = covering.previousSetBit(child.first - 1);
        }
        return stack;
    }

    private Stack mixed(Mixer mixer, Stack above, Stack below) {
        Mixer.Kind kind = mixer.kind();
        if (kind == Mixer.Kind.OVER || kind == Mixer.Kind.BLEND) {
            if (above.steps.isEmpty()) {
                return below;
            }
            if (below.steps.isEmpty() || (kind == Mixer.Kind.OVER && above.through <= OPAQUE)) {
                return above;
            }
        }
        Stack stack = new Stack();
        if (kind == Mixer.Kind.VEIL && (above.isFlat() || below.steps.isEmpty())) {
            float[] left = {1, 1, 1, 1};
            mixer.operator().apply(above.color(), left);
            if (left[3] > OPAQUE) {
                addGroup(stack, below, left[3] > 1 - OPAQUE ? 1 : left[3]);
            }
            return stack;
        }
        PaintStep.Mix mix = new PaintStep.Mix(mixer, above.steps, below.steps, 1);
        visit(10 * (int) StepColors.sources(mix).count());
        themeLost |= !StepColors.isThemed(mix)
                && kind != Mixer.Kind.ANY
                && StepColors.sources(mix).anyMatch(Paint::isThemed);
        if (above.isFlat() && below.isFlat()) {
            addTint(stack, PaintStep.Tint.of(StepColors.at(List.of(mix), 0, 0)));
        } else if (varying >= mostVarying + above.steps.size() + below.steps.size()) {
            simplified = true;
        } else {
            varying++;
            stack.add(mix);
            stack.through = kind == Mixer.Kind.OVER || kind == Mixer.Kind.BLEND ? above.through * below.through : 1;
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
            if (flat.isThemed() && varying < mostVarying) {
                int before = stack.steps.size();
                stack.add(new PaintStep.Varying(flat.withAlpha(1), flat.alpha()));
                stack.through *= 1 - flat.alpha();
                varying += stack.steps.size() - before;
            } else {
                themeLost |= flat.isThemed();
                addTint(stack, PaintStep.Tint.of(flat));
            }
            return;
        }
        PaintWriter.Summary summary = summaries.computeIfAbsent(paint, PaintWriter::summary);
        if ((summary.isFlat() && !paint.isThemed()) || varying >= mostVarying) {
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
        boolean fits = group.depth < VectorImage.DEEPEST_GROUP && varying < mostVarying;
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
        if (step instanceof PaintStep.Mix mix) {
            return new PaintStep.Mix(mix.mixer(), mix.above(), mix.below(), mix.opacity() * opacity);
        }
        return step instanceof PaintStep.Open open ? new PaintStep.Open(open.opacity() * opacity) : step;
    }

    private void visit(int count) {
        visits += count;
        TooIntricate.unless(visits <= MOST_VISITS, "too many of its layers show through each other");
    }
}
