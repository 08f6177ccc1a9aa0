package io.github.pinchmap.demo;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.testing.Gl;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples of docs/custom-shaders.md draw what the Unshaded material draws. */
class CustomShadersTest {
    static List<String> bakes() {
        return List.of("octopus", "silmap/balloon", "vector/octopus", "engraving", "panel");
    }

    @ParameterizedTest
    @MethodSource("bakes")
    void anImportedLookupMatchesTheMaterial(String name) {
        AssetManager assets = Gl.assets(false);
        BakedTexture baked = Pinchmaps.load(assets, Stage.FOLDER + name + ".pinchmap");
        List<Picture> pictures = Stream.of(Pinchmaps.UNSHADED, "Examples/Lookups.j3md")
                .map(definition -> {
                    Material material = new Material(assets, definition);
                    baked.applyTo(material);
                    material.setVector2("Stretch", new Vector2f(2, 1));
                    return Gl.quad(material, 256, 256, 0.2f, 0.2f, 0.4f);
                })
                .toList();
        assertTrue(Difference.psnr(pictures.get(0), pictures.get(1)) > 45);
        assertTrue(Difference.psnr(pictures.get(1), Resampling.box(Resampling.box(pictures.get(1), 1, 1), 256, 256))
                < 30);
    }
}
