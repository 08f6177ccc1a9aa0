package io.github.pinchmap.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.font.BitmapFont;
import com.jme3.font.BitmapText;
import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.baker.FurtherMaps;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Games ship baked files, so these must never be baked again: a change that fails here needs a new format version. The
 * font is the L of Roboto, by Christian Robertson, under the Apache License 2.0.
 */
class VersionTwoTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "inside the disc, 39.9, 28, 230, 140, 20",
        "outside it, 40.1, 28, 30, 60, 200",
        "a linear gradient, 16, 60, 64, 64, 64",
        "a radial one in a group, 60, 8, 79, 30, 164",
        "the group's other shape, 56, 18, 143, 158, 228",
        "a picture, 51, 40, 0, 255, 0"
    })
    void aDrawingHasEveryKindOfPaint(String place, float x, float y, int red, int green, int blue) throws IOException {
        Bake bake = BakeFiles.load(Path.of("src/test/resources/version2/vector.pinchmap"));
        float[] expected = {red / 255f, green / 255f, blue / 255f, 1};
        float[] rgba = new float[4];
        Baker.decoder(bake).decode(x / 64, y / 64, 1e-4f, 1e-4f, rgba);
        assertArrayEquals(expected, rgba, 0.01f);
        Material material = Gl.unshaded(Pinchmaps.load(Gl.assets(false), "version2/vector.pinchmap"), false);
        Gl.quad(material, 3, 3, x / 64 - 1.5e-4f, y / 64 - 1.5e-4f, 3e-4f).get(1, 1, rgba);
        assertArrayEquals(expected, rgba, 0.01f);
    }

    /** A mirroring bake of a disc. Its maps are 0.8 on the disc and 0.2 round it. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({"inside the disc, 39.5, 0.8", "outside it, 40.5, 0.2", "inside its mirror image, 88.5, 0.8"})
    void furtherMapsHaveTheColoursEdge(String place, float x, float expected) throws IOException {
        Bake bake = BakeFiles.load(Path.of("src/test/resources/version2/maps.pinchmap"));
        float[] rgba = new float[4];
        for (MapRole role : EnumSet.complementOf(EnumSet.of(MapRole.METALLIC_ROUGHNESS))) {
            FurtherMaps.decoder(bake, role).decode(x / 64, 28 / 64f, 1e-4f, 1e-4f, rgba);
            assertEquals(expected, rgba[0], 0.02f, role.name());
        }
        Material material = new Material(Gl.assets(false), Pinchmaps.PBR);
        Pinchmaps.load(Gl.assets(false), "version2/maps.pinchmap").applyTo(material);
        material.setInt("DebugValuesMode", 2);
        Picture roughness = Gl.quad(material, 3, 3, Math.min(x, 128 - x) / 64 - 1.5e-4f, 28 / 64f - 1.5e-4f, 3e-4f);
        assertEquals(expected, roughness.get(1, 1, 0), 0.02f);
    }

    @Test
    void versionOneLeavesTheFurtherMapsKeysFree() throws IOException {
        String text = Files.readString(Path.of("src/test/resources/version1/pinchmap.pinchmap")) + "roughness = high\n";
        Descriptor descriptor = DescriptorText.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        assertEquals(Set.of(Layer.PINCH, Layer.SIGNAL), descriptor.files().keySet());
    }

    @Test
    void aFontDrawsItsLetter() {
        BitmapFont font = Pinchmaps.loadFont(Gl.assets(false), "version2/font.fnt");
        BitmapText text = font.createLabel("L");
        text.setSize(100);
        text.setQueueBucket(RenderQueue.Bucket.Gui);
        Picture drawn = Gl.engine(false).render(text.move(0, 120, 0), new Camera(80, 120), view -> {});
        assertEquals(List.of(1f, 0f, 1f), List.of(drawn.get(13, 40, 0), drawn.get(30, 40, 0), drawn.get(40, 89, 0)));
    }
}
