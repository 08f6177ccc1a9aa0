package io.github.pinchmap.internal.sharpen;

import static io.github.pinchmap.raster.Scalars.smoothstep;

import io.github.pinchmap.raster.Scalars;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the edges in one tile, and how far each can be trusted. Only an edge that is hard, even and well above the
 * grain round it is pinched, which leaves photographs, grain and soft shading as they are.
 */
final class EdgeFinder {
    /** The texels round a tile whose steps support its own. */
    private static final int MARGIN = 8;

    /** Trust begins at this contrast, and is whole at twice that. */
    private static final float FAINT = 0.03f;
    /** The same for contrast over grain, on a long edge. Drawings are mostly over 50, and photographs under 15. */
    private static final float GRAINY = 8;

    /** No photograph has an edge as clean as this. */
    private static final float CLEAN = 60;
    /** The {@link Step#blur} at which trust begins to end. */
    private static final float SOFT = 0.29f;
    /** The {@link Neighbours#unevenness} at which a long edge would be drawn as a string of beads. */
    private static final float BEADED = 0.14f;
    /** In texels: the depth of a plainly anti-aliased edge, and the most that any has for each texel of its room. */
    private static final float DEPTH = 1.3f;

    private static final float DEPTH_PER_ROOM = 0.53f;
    /** The {@link Step#spread} of a plainly anti-aliased edge, on average. */
    private static final float USUAL_SPREAD = 0.15f;

    private final List<Step> steps = new ArrayList<>();
    private final List<Float> grains = new ArrayList<>();
    private final List<EdgePoint> own = new ArrayList<>();
    private final Neighbours neighbours;
    private final float[] spread;

    private EdgeFinder(Source source, Area tile) {
        Area searched = source.within(tile.grown(MARGIN));
        Patch patch = new Patch(source, searched.grown(Step.REACH + 1));
        Grain grain = new Grain(patch, source.within(patch.area.grown(-1)));
        for (int y = searched.top(); y < searched.bottom(); y++) {
            for (int x = searched.left(); x < searched.right(); x++) {
                for (int axis = 0; axis < 2; axis++) {
                    Step step = Step.after(patch, patch.area.index(x, y), axis == 0);
                    if (step != null) {
                        add(step, grain.at(step.point.x, step.point.y) / step.contrast, tile.holds(x, y));
                    }
                }
            }
        }
        neighbours = new Neighbours(steps, searched);
        spread = neighbours.averaged(at -> steps.get(at).spread, 4);
    }

    /** The points of the tile's trusted edges, each with its plus side the brighter. */
    static List<EdgePoint> find(Source source, Area tile) {
        EdgeFinder finder = new EdgeFinder(source, tile);
        finder.judge();
        finder.measureDepths();
        finder.smooth();
        finder.steps.forEach(Step::brightenPlusSide);
        finder.own.removeIf(point -> point.trust < 0.02f);
        return finder.own;
    }

    /**
     * The grain is over the step's contrast. Most of a photograph's steps are too faint to matter even as neighbours.
     */
    private void add(Step step, float grain, boolean isOwn) {
        if (grain < 3 / GRAINY) {
            steps.add(step);
            grains.add(grain);
            if (isOwn) {
                own.add(step.point);
            }
        }
    }

    private void judge() {
        float[] contrast = neighbours.averaged(at -> steps.get(at).contrast, 2);
        float[] blur = neighbours.averaged(at -> steps.get(at).blur, 4);
        float[] grain = neighbours.averaged(grains::get, 4);
        float[] unevenness = neighbours.averaged(neighbours::unevenness, 8);
        EdgePoint[] followers = new EdgePoint[MARGIN];
        // Averaged along the edge, so that it is sharp or soft as a whole and not in patches.
        float[] trust = neighbours.averaged(
                at -> {
                    int length = neighbours.following(2 * at, followers) + neighbours.following(2 * at + 1, followers);
                    float clean = (float) Math.sqrt((length + 0.5f) / (2 * MARGIN + 0.5f)) / grain[at];
                    steps.get(at).point.isDrawn = clean > CLEAN
                            || (length == 2 * MARGIN
                                    && blur[at] < 0.22f
                                    && unevenness[at] < BEADED / 2
                                    && clean > 2 * GRAINY);
                    // Grain beside a flat area passes for clean, but its edges are short as well as faint.
                    float shortfall = Math.min(1, 0.07f + length * length / 160f);
                    return smoothstep(FAINT, 2 * FAINT, contrast[at] * shortfall)
                            * smoothstep(GRAINY, 1.6f * GRAINY, clean)
                            * (1 - smoothstep(SOFT, SOFT + 0.1f, blur[at]))
                            * (1 - smoothstep(BEADED, 1.5f * BEADED, unevenness[at] * smoothstep(4, 14, length)));
                },
                8);
        for (int at = 0; at < steps.size(); at++) {
            steps.get(at).point.trust = neighbours.isOutshone(at) ? 0 : smoothstep(0.25f, 0.7f, trust[at]);
        }
    }

    /**
     * A wide edge is read from further off, one that runs between texels from nearer, and a thin line at its middle.
     */
    private void measureDepths() {
        float[] nearSpread = neighbours.averaged(at -> steps.get(at).spread, 1);
        float[] room = neighbours.averaged(neighbours::room, 6);
        for (int at = 0; at < steps.size(); at++) {
            float depth = DEPTH
                    + Scalars.clamp(spread[at] - USUAL_SPREAD, 0, 0.5f)
                    - 2.4f * Math.max(0, USUAL_SPREAD - nearSpread[at]);
            steps.get(at).point.depth = Math.min(depth, DEPTH_PER_ROOM * room[at]);
        }
    }

    private void smooth() {
        Smoothing[] fits = new Smoothing[steps.size()];
        float[] unevenness = neighbours.averaged(neighbours::unevenness, 8);
        // A corner is rough in one place, and coarse anti-aliasing all along.
        float[] roughness = neighbours.least(at -> fit(at, 3, Float.MAX_VALUE).miss(), 4);
        float[] ripple = neighbours.averaged(at -> roughness[at], 8);
        for (int at = 0; at < fits.length; at++) {
            // An edge that is wider or less even than anti-aliasing makes it has been through something lossy.
            float loss = 0.4f * (unevenness[at] + Math.max(0, spread[at] - 0.2f));
            fits[at] = fit(at, Smoothing.WIDEST, 0.03f + Math.max(loss, Math.min(Smoothing.ROUGHEST, 3 * ripple[at])));
        }
        float[] miss = neighbours.averaged(at -> fits[at].miss(), 6);
        float[] room = neighbours.averaged(neighbours::room, 6);
        float[] smear = neighbours.averaged(at -> steps.get(at).spread - steps.get(at).blur, 4);
        for (int at = 0; at < fits.length; at++) {
            EdgePoint point = steps.get(at).point;
            fits[at].move(point);
            // The descent would bring a wobble back, and can only add error to a smooth edge that stands alone.
            float support = Math.min(1, fits[at].span() / 4.5f);
            float wobble = Math.min(1, miss[at] / 0.06f);
            float alone = smoothstep(2.2f, Neighbours.ROOMY, room[at]);
            point.firmness = support * support * Math.max(alone, wobble * wobble);
            float jaggedness = alone * wobble * (1 - smoothstep(0.17f, 0.24f, spread[at]));
            point.flawedness = point.firmness * Math.max(smoothstep(0.02f, 0.12f, smear[at]), jaggedness);
        }
    }

    private Smoothing fit(int index, int widest, float tolerance) {
        EdgePoint[] ahead = new EdgePoint[widest];
        EdgePoint[] behind = new EdgePoint[widest];
        int count = Math.min(neighbours.following(2 * index, ahead), neighbours.following(2 * index + 1, behind));
        return Smoothing.of(steps.get(index).point, ahead, behind, count, tolerance);
    }
}
