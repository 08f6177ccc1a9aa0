package io.github.pinchmap.demo;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;

/** A racing kart that faces +Z. A unit is a hundred texels of its livery. */
final class KartModel {
    private static final float TEXELS_PER_UNIT = 100;

    private KartModel() {}

    /** The parts that carry the livery, with the engine's own material. */
    static Node bodywork(AssetManager assets) {
        Material paint = finish(assets, 0xffffff, 0.4f, 0.28f);
        paint.setTexture("BaseColorMap", assets.loadTexture(KartRecipe.LIVERY));
        paint.setTexture("NormalMap", assets.loadTexture(KartRecipe.NORMALS));
        Node parts = new Node("bodywork");
        add(parts, shell(0.5f, 0.36f, 4.3f, 256, 225), paint);
        add(parts, shell(0.3f, 0.24f, 2.4f, 62, 220), paint).move(-0.68f, -0.12f, -0.2f);
        add(parts, shell(0.3f, 0.24f, 2.4f, 450, 220), paint).move(0.68f, -0.12f, -0.2f);
        add(parts, wing(), paint).move(0, -0.27f, 1.9f);
        add(parts, wing(), paint).move(0, 0.62f, -1.95f);
        return parts;
    }

    /** The parts with no texture. */
    static Node chassis(AssetManager assets) {
        Material rubber = finish(assets, 0x26272b, 0, 0.5f);
        Material steel = finish(assets, 0xc8ccd4, 1, 0.3f);
        Material yellow = finish(assets, 0xffc21f, 0.1f, 0.3f);
        Node parts = new Node("chassis");
        for (int side : new int[] {-1, 1}) {
            for (Vector3f hub :
                    new Vector3f[] {new Vector3f(0.8f * side, -0.1f, 1.25f), new Vector3f(0.95f * side, -0.1f, -1.7f)
                    }) {
                add(parts, tyre(), rubber).move(hub).rotate(0, 0, FastMath.HALF_PI);
                add(parts, new Sphere(32, 48, 0.21f), yellow).move(hub).scale(0.55f, 1, 1);
                for (float sweep : new float[] {-0.3f, 0.3f}) {
                    add(parts, Meshes.tube(0.018f, 0.8f), steel)
                            .move(hub.add(-0.4f * side, 0, 0.4f * sweep))
                            .rotate(0, side * sweep, FastMath.HALF_PI);
                }
            }
            add(parts, new Box(0.012f, 0.09f, 0.32f), yellow).move(1.2f * side, -0.28f, 1.9f);
            add(parts, new Box(0.012f, 0.14f, 0.32f), yellow).move(1.2f * side, 0.58f, -1.95f);
            add(parts, new Box(0.012f, 0.28f, 0.08f), steel).move(0.18f * side, 0.32f, -1.9f);
        }
        add(parts, new Torus(64, 16, 0.07f, 0.28f), rubber)
                .move(0, 0.31f, -0.6f)
                .scale(1, 1.5f, 1)
                .rotate(FastMath.HALF_PI, 0, 0);
        add(parts, new Sphere(32, 48, 0.24f), yellow).move(0, 0.52f, -0.68f);
        add(parts, new Sphere(32, 48, 0.2f), finish(assets, 0x101c38, 0.6f, 0.1f))
                .move(0, 0.56f, -0.6f)
                .scale(1.05f, 0.55f, 1);
        return parts;
    }

    private static Geometry add(Node parts, Mesh mesh, Material material) {
        Geometry part = new Geometry("part", mesh, material);
        parts.attachChild(part);
        return part;
    }

    private static Material finish(AssetManager assets, int colour, float metallic, float roughness) {
        Material material = new Material(assets, Materials.PBR);
        material.setColor("BaseColor", Palette.srgb(colour));
        material.setFloat("Metallic", metallic);
        material.setFloat("Roughness", roughness);
        return material;
    }

    /** A closed shell that tapers to its nose, unrolled about a texel of the livery so that its flanks do not smear. */
    private static Mesh shell(float halfWidth, float halfHeight, float length, float column, float row) {
        return Meshes.surface(
                96,
                96,
                (u, v) -> {
                    Vector3f ring = Meshes.round(u, girth(v), 0);
                    return new Vector3f(halfWidth * ring.x, halfHeight * ring.z, length * forward(v));
                },
                (u, v) -> {
                    float turn = (u - 0.5f) * FastMath.TWO_PI;
                    // The underside is squeezed, to stay inside the shell's part of the livery.
                    float round = 2.2f * (float) Math.tanh(turn / 2.2f) * halfWidth * girth(v);
                    return uv(column + TEXELS_PER_UNIT * round, row + TEXELS_PER_UNIT * length * forward(v));
                });
    }

    /** From a half at the nose to minus a half at the tail, with rows crowded where the shell curves most. */
    private static float forward(float v) {
        return 0.5f * FastMath.cos(latitude(v));
    }

    private static float girth(float v) {
        float along = 2 * forward(v);
        return FastMath.sqrt(1 - FastMath.pow(along * along, 4)) * (1 - 0.12f * along * along);
    }

    /** Stops short of the poles, which have no normal. */
    private static float latitude(float v) {
        return FastMath.PI * (0.003f + 0.994f * v);
    }

    /** A slick about the Y axis, whose section is a square with round shoulders. */
    private static Mesh tyre() {
        return Meshes.surface(72, 48, (u, v) -> {
            Vector3f ring = Meshes.round(v, 1, 0);
            float squared = FastMath.pow(FastMath.pow(ring.x, 4) + FastMath.pow(ring.z, 4), -0.25f);
            return Meshes.round(u, 0.26f + 0.09f * squared * ring.z, 0.16f * squared * ring.x);
        });
    }

    /** A closed aerofoil, swept back toward its tips. */
    private static Mesh wing() {
        return Meshes.surface(
                24,
                48,
                (u, v) -> {
                    Vector3f ring = Meshes.round(v, 1, 0);
                    float x = 2.4f * (u - 0.5f);
                    return new Vector3f(x, 0.04f * ring.z + 0.05f * ring.x, -0.28f * ring.x - 0.02f * x * x);
                },
                (u, v) -> uv(256 + 2.4f * TEXELS_PER_UNIT * (u - 0.5f), 480 - 28 * Meshes.round(v, 1, 0).x));
    }

    private static Vector3f uv(float column, float row) {
        return new Vector3f(column / KartRecipe.SIDE, 1 - row / KartRecipe.SIDE, 0);
    }
}
