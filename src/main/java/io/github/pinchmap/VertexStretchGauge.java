package io.github.pinchmap;

import com.jme3.math.Vector3f;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Measures a posed mesh against its rest pose. A triangle's stretch is the growth of its U and V vectors; a vertex
 * takes the mean of the triangles round it, by area, so that what is interpolated has no steps.
 */
final class VertexStretchGauge {
    /** Twins across a seam share their stretch if their U and V directions are within 45 degrees. */
    private static final float LEAST_COSINE = 0.7f;

    /** Twins lie this close, as a share of the mesh's extent; a cylinder's seam seldom closes exactly. */
    private static final float WELD = 1e-5f;

    private final UvFrames frames;
    /** For each vertex, the first of its twins. */
    private final int[] leaders;
    /** Per triangle and axis, its area over its rest length. */
    private final float[] weights;
    /** Per leader and axis, the area round it. */
    private final float[] areas;

    private final float[] sums;

    private record Place(int x, int y, int z) {}

    VertexStretchGauge(UvFrames frames, float[] rest) {
        this.frames = frames;
        leaders = leaders(rest, directions(frames, rest));
        weights = new float[2 * frames.triangles()];
        areas = new float[2 * leaders.length];
        sums = new float[areas.length];
        Vector3f tangent = new Vector3f();
        for (int triangle = 0; triangle < frames.triangles(); triangle++) {
            float area = frames.area(rest, triangle);
            for (int axis = 0; axis < 2; axis++) {
                float length = frames.tangent(rest, triangle, axis, tangent).length();
                if (length > 0) {
                    weights[2 * triangle + axis] = area / length;
                    spread(area, triangle, axis, areas);
                }
            }
        }
    }

    /** Writes each vertex's stretch along U and V. */
    void measure(float[] posed, FloatBuffer stretches) {
        Arrays.fill(sums, 0);
        Vector3f tangent = new Vector3f();
        for (int triangle = 0; triangle < frames.triangles(); triangle++) {
            for (int axis = 0; axis < 2; axis++) {
                float length = frames.tangent(posed, triangle, axis, tangent).length();
                spread(length * weights[2 * triangle + axis], triangle, axis, sums);
            }
        }
        for (int at = 0; at < sums.length; at++) {
            int leader = 2 * leaders[at / 2] + at % 2;
            float stretch = sums[leader] / areas[leader];
            stretches.put(at, Float.isFinite(stretch) ? stretch : 1);
        }
    }

    private void spread(float value, int triangle, int axis, float[] totals) {
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            totals[2 * leaders[frames.corners[corner]] + axis] += value;
        }
    }

    /** Per vertex and axis, the mean direction on its own triangles. */
    private static Vector3f[] directions(UvFrames frames, float[] rest) {
        Vector3f[] directions = new Vector3f[rest.length / 3 * 2];
        Arrays.setAll(directions, at -> new Vector3f());
        Vector3f tangent = new Vector3f();
        for (int corner = 0; corner < frames.corners.length; corner++) {
            for (int axis = 0; axis < 2; axis++) {
                directions[2 * frames.corners[corner] + axis].addLocal(
                        frames.tangent(rest, corner / 3, axis, tangent).normalizeLocal());
            }
        }
        Arrays.stream(directions).forEach(Vector3f::normalizeLocal);
        return directions;
    }

    private static int[] leaders(float[] rest, Vector3f[] directions) {
        float extent = Float.MIN_NORMAL;
        for (float coordinate : rest) {
            extent = Math.max(extent, Math.abs(coordinate));
        }
        float step = extent * WELD;
        Map<Place, List<Integer>> leadersByPlace = new HashMap<>();
        int[] leaders = new int[rest.length / 3];
        for (int vertex = 0; vertex < leaders.length; vertex++) {
            leaders[vertex] = vertex;
            // Rounding may part two twins, so a vertex looks in the eight cells round it.
            for (int cell = 0; cell < 8; cell++) {
                Place near = place(rest, vertex, step, cell & 1, (cell >> 1) & 1, cell >> 2);
                for (int other : leadersByPlace.getOrDefault(near, List.of())) {
                    if (other < leaders[vertex] && runAlike(directions, vertex, other)) {
                        leaders[vertex] = other;
                    }
                }
            }
            if (leaders[vertex] == vertex) {
                leadersByPlace
                        .computeIfAbsent(place(rest, vertex, step, 0.5f, 0.5f, 0.5f), place -> new ArrayList<>())
                        .add(vertex);
            }
        }
        return leaders;
    }

    private static Place place(float[] rest, int vertex, float step, float x, float y, float z) {
        return new Place(
                (int) Math.floor(rest[3 * vertex] / step + x), (int) Math.floor(rest[3 * vertex + 1] / step + y), (int)
                        Math.floor(rest[3 * vertex + 2] / step + z));
    }

    private static boolean runAlike(Vector3f[] directions, int first, int second) {
        return Math.abs(directions[2 * first].dot(directions[2 * second])) > LEAST_COSINE
                && Math.abs(directions[2 * first + 1].dot(directions[2 * second + 1])) > LEAST_COSINE;
    }
}
