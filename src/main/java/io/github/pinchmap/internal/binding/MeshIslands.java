package io.github.pinchmap.internal.binding;

import com.jme3.effect.ParticleEmitter;
import com.jme3.font.BitmapText;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import io.github.pinchmap.internal.sharpen.IslandPainter;
import io.github.pinchmap.internal.sharpen.Islands;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the islands of a texture from the geometries that show it. */
final class MeshIslands {
    private MeshIslands() {}

    /** Upright, as the texture is fitted. There are none if any geometry may read beyond what its UVs say. */
    static Islands of(Texture texture, List<Geometry> geometries) {
        IslandPainter painter = new IslandPainter(
                KeptTextures.size(texture.getImage()),
                Placements.wrap(texture, Texture.WrapAxis.S),
                Placements.wrap(texture, Texture.WrapAxis.T));
        Set<Mesh> painted = Collections.newSetFromMap(new IdentityHashMap<>());
        float[] corners = new float[6];
        int first = 0;
        for (Geometry geometry : geometries) {
            Optional<UvMesh> mesh = UvMesh.of(geometry.getMesh(), VertexBuffer.Type.TexCoord);
            if (!mesh.isPresent() || movesUvs(geometry)) {
                return Islands.NONE;
            }
            int[] islands = painted.add(geometry.getMesh()) ? mesh.get().islands() : new int[0];
            for (int triangle = 0; triangle < islands.length; triangle++) {
                if (mesh.get().corners(triangle, KeptTextures.isFlipped(texture), corners)) {
                    painter.add(corners, first + islands[triangle]);
                }
            }
            first += islands.length;
        }
        return painter.islands();
    }

    private static boolean movesUvs(Geometry geometry) {
        Material material = geometry.getMaterial();
        return geometry instanceof ParticleEmitter
                || geometry.getParent() instanceof BitmapText
                || material.getParamValue("ParallaxMap") != null
                || Boolean.TRUE.equals(material.getParamValue("PackedNormalParallax"));
    }
}
