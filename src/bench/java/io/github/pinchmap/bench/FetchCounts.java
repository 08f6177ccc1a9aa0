package io.github.pinchmap.bench;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.internal.offscreen.Quads;

/** Counts the fetches that each pixel really makes, with an Unshaded shader that draws the count as its alpha. */
public final class FetchCounts {
    /** No pixel of a texel method may make this many. */
    public static final int BAR = 24;

    private static final int SIDE = 256;

    private FetchCounts() {}

    /** The materials of this asset manager count. */
    public static AssetManager assets() {
        return new PatchedShaders(
                source -> source.replaceAll("\\b(texelFetch|texture|textureLod|textureGrad)\\(", "counted_$1(")
                        .replaceFirst("(?m)^const float FOLD_INSET", """
                        float fetches = 0.0;
                        vec4 counted(vec4 value) { fetches += 1.0; return value; }
                        #define counted_texelFetch(map, at, level) counted(texelFetch(map, at, level))
                        #define counted_texture(map, uv) counted(texture(map, uv))
                        #define counted_textureLod(map, uv, level) counted(textureLod(map, uv, level))
                        #define counted_textureGrad(map, uv, dx, dy) counted(textureGrad(map, uv, dx, dy))
                        $0""")
                        .replace("gl_FragColor = color;", "gl_FragColor = vec4(fetches / 255.0);"));
    }

    /** The most that any pixel of a floor makes, at several scales. */
    public static int worst(OffscreenEngine engine, Material material) {
        int worst = 0;
        for (float[] tiles : new float[][] {{0.1f, 0.1f}, {1, 1}, {1, 4}, {4, 4}, {16, 16}}) {
            Geometry floor = Floor.of(material, tiles[0], tiles[1]);
            Camera camera = Quads.camera(SIDE, SIDE);
            Floor.look(camera);
            Texels counts = engine.renderTexels(floor, camera, view -> {});
            for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
                worst = Math.max(worst, counts.get(pixel % SIDE, pixel / SIDE, 3));
            }
        }
        return worst;
    }
}
