package io.github.pinchmap.cli;

import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.material.MatParam;
import com.jme3.math.FastMath;
import com.jme3.math.Ray;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture2D;
import io.github.pinchmap.internal.binding.KeptTextures;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.internal.binding.UvMesh;
import io.github.pinchmap.raster.Scalars;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A place from which a model on its stage is compared.
 *
 * @param side the way from the target to the camera
 * @param texel the length of the finest map's texels at the target, or 0 if it has none
 */
record CloseView(Vector3f target, Vector3f side, float distance, float texel) {
    static final float FIELD_OF_VIEW = 35;

    /** In units of the model's reach. */
    static final float FAR = 5.4f;

    static final CloseView WHOLE = new CloseView(Vector3f.ZERO, new Vector3f(0.6f, 0.4f, 0.7f).normalize(), FAR, 0);

    /** A view then spans about a sixth of the model's length. */
    private static final float CLOSE = 0.5f;

    private static final int ROUND_VIEWS = 24;
    private static final int PART_VIEWS = 8;

    /** A part with fewer texels than this has no picture on it to look at. */
    private static final int LEAST_TEXELS = 64;

    /** In texels. A narrower view would cut through most of the blur that it shows. */
    private static final int LEAST_SPAN = 32;

    /** The width of a view at a distance of 1. */
    private static final float SPAN = 2 * FastMath.tan(FIELD_OF_VIEW / 2 * FastMath.DEG_TO_RAD);

    /** An island of a mesh, summed over its triangles. */
    private static final class Part {
        final Vector3f moment = new Vector3f();
        final Triangle largest = new Triangle();
        float largestArea;
        float area;
        float texels;

        void add(Triangle triangle, float ownTexels) {
            float own = area(triangle);
            triangle.calculateCenter();
            moment.addLocal(triangle.getCenter().mult(own));
            area += own;
            texels += ownTexels;
            if (own > largestArea) {
                largestArea = own;
                largest.set(triangle.get1(), triangle.get2(), triangle.get3());
            }
        }

        CloseView view() {
            largest.calculateNormal();
            float texel = FastMath.sqrt(area / texels);
            float width = Math.max(1.2f * FastMath.sqrt(area), LEAST_SPAN * texel);
            return new CloseView(moment.divide(area), largest.getNormal(), width / SPAN, texel);
        }
    }

    /** Views from all round, and then of the smallest parts, each of which fills its view. */
    static List<CloseView> all(Spatial scene) {
        List<CloseView> views = new ArrayList<>();
        for (int at = 0; at < ROUND_VIEWS; at++) {
            views.add(from(scene, side(at), at));
        }
        Scenes.geometries(scene).stream()
                .flatMap(geometry -> parts(geometry).stream())
                .filter(part -> part.area > 0 && part.texels >= LEAST_TEXELS)
                .sorted(Comparator.comparingDouble(part -> part.area))
                .limit(PART_VIEWS)
                .forEach(part -> views.add(part.view()));
        return views;
    }

    Camera camera(int pixels) {
        Camera camera = new Camera(pixels, pixels);
        camera.setFrustumPerspective(FIELD_OF_VIEW, 1, distance / 20, Math.min(2 * FAR, 100 * distance));
        camera.setLocation(target.add(side.mult(distance)));
        camera.lookAt(target, Math.abs(side.y) > 0.99f ? Vector3f.UNIT_Z : Vector3f.UNIT_Y);
        return camera;
    }

    /** The pixels across a texel at the target. */
    float magnification(int pixels) {
        return texel * pixels / (SPAN * distance);
    }

    /** Directions spread evenly over the sphere, along a spiral that turns by the golden angle. */
    private static Vector3f side(int index) {
        float height = 1 - (2 * index + 1f) / ROUND_VIEWS;
        float radius = FastMath.sqrt(1 - height * height);
        float turn = index * FastMath.PI * (3 - FastMath.sqrt(5));
        return new Vector3f(radius * FastMath.cos(turn), height, radius * FastMath.sin(turn));
    }

    /** Of a point of the model that is in sight from a side. */
    private static CloseView from(Spatial scene, Vector3f side, int seed) {
        Random random = new Random(seed);
        for (int attempt = 0; attempt < 200; attempt++) {
            Vector3f aim = new Vector3f(random.nextFloat(), random.nextFloat(), random.nextFloat());
            CollisionResults hits = new CollisionResults();
            scene.collideWith(
                    new Ray(aim.multLocal(2).subtractLocal(1, 1, 1).addLocal(side.mult(FAR)), side.negate()), hits);
            if (hits.size() > 0) {
                CollisionResult hit = hits.getClosestCollision();
                Geometry geometry = hit.getGeometry();
                float texels = UvMesh.of(geometry.getMesh(), VertexBuffer.Type.TexCoord)
                        .map(mesh -> texels(geometry, mesh, hit.getTriangleIndex()))
                        .orElse(0f);
                float texel = texels > 0 ? FastMath.sqrt(area(placed(geometry, hit.getTriangleIndex())) / texels) : 0;
                float distance = Scalars.clamp(LEAST_SPAN * texel / SPAN, CLOSE, FAR);
                return new CloseView(hit.getContactPoint(), side, distance, texel);
            }
        }
        return new CloseView(Vector3f.ZERO, side, CLOSE, 0);
    }

    private static Collection<Part> parts(Geometry geometry) {
        Map<Integer, Part> parts = new LinkedHashMap<>();
        UvMesh.of(geometry.getMesh(), VertexBuffer.Type.TexCoord).ifPresent(mesh -> {
            int[] islands = mesh.islands();
            for (int triangle = 0; triangle < islands.length; triangle++) {
                float texels = texels(geometry, mesh, triangle);
                if (texels > 0) {
                    parts.computeIfAbsent(islands[triangle], island -> new Part())
                            .add(placed(geometry, triangle), texels);
                }
            }
        });
        return parts.values();
    }

    private static float texels(Geometry geometry, UvMesh mesh, int triangle) {
        float[] uv = new float[6];
        long finest = 0;
        for (MatParam parameter : geometry.getMaterial().getParams()) {
            if (parameter.getValue() instanceof Texture2D map && map.getImage() != null) {
                finest = Math.max(finest, KeptTextures.size(map.getImage()).area());
            }
        }
        return mesh.corners(triangle, false, uv)
                ? Math.abs((uv[2] - uv[0]) * (uv[5] - uv[1]) - (uv[4] - uv[0]) * (uv[3] - uv[1])) / 2 * finest
                : 0;
    }

    private static Triangle placed(Geometry geometry, int index) {
        Triangle triangle = new Triangle();
        geometry.getMesh().getTriangle(index, triangle);
        for (int corner = 0; corner < 3; corner++) {
            geometry.localToWorld(triangle.get(corner), triangle.get(corner));
        }
        return triangle;
    }

    private static float area(Triangle triangle) {
        Vector3f along = triangle.get2().subtract(triangle.get1());
        return along.crossLocal(triangle.get3().subtract(triangle.get1())).length() / 2;
    }
}
