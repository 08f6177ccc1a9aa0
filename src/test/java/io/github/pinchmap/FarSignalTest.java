package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A far image is the signal's mip level 1, however the material was made. */
class FarSignalTest {
    private static final Size GRID = new Size(32, 32);
    private static final int NEAR = 60;
    private static final int FAR = 200;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"PINCHMAP", "SILMAP"})
    void theFarImageTakesOverFromTwoTexelsAPixel(Method method) throws Exception {
        Bake bake = bake(method, new Size(16, 16));
        BakeFiles.save(bake, folder.resolve("a.pinchmap"));
        Files.writeString(
                folder.resolve("a.j3m"), MaterialText.write(Descriptor.of(bake, "a"), "", Pinchmaps.UNSHADED));
        Material applied = new Material(Games.assets(folder), Pinchmaps.UNSHADED);
        Pinchmaps.load(Games.assets(folder), "a.pinchmap").applyTo(applied);
        assertNull(applied.getParam("ColorFarMap"));

        Gl.engine(true);
        for (Material copy : List.of(
                applied,
                applied.clone(),
                BinaryExporter.saveAndLoad(Games.assets(folder), applied),
                Games.assets(folder).loadMaterial("a.j3m"))) {
            assertEquals(NEAR, shown(copy, 64), 1);
            assertEquals(shown(applied, 24), shown(copy, 24), 8);
            assertEquals(FAR, shown(copy, 16), 1);
            assertEquals(FAR, shown(copy, 4), 1);
        }
    }

    @Test
    void aSavedModelFollowsARebake() throws Exception {
        BakeFiles.save(bake(Method.PINCHMAP, new Size(16, 16)), folder.resolve("a.pinchmap"));
        Material applied = new Material(Games.assets(folder), Pinchmaps.UNSHADED);
        Pinchmaps.load(Games.assets(folder), "a.pinchmap").applyTo(applied);
        Bake again = bake(Method.PINCHMAP, new Size(16, 16));
        Arrays.fill(again.image(Layer.SIGNAL).bytes(), (byte) FAR);
        BakeFiles.save(again, folder.resolve("a.pinchmap"));

        Gl.engine(true);
        assertEquals(FAR, shown(BinaryExporter.saveAndLoad(Games.assets(folder), applied), 64), 1);
        Files.delete(folder.resolve("a.pinchmap"));
        assertEquals(NEAR, shown(BinaryExporter.saveAndLoad(Games.assets(folder), applied), 64), 1);
    }

    @Test
    void aFarImageOfAnotherSizeIsRefused() {
        String message = assertThrows(IllegalArgumentException.class, () -> bake(Method.PINCHMAP, new Size(8, 16)))
                .getMessage();
        assertTrue(message.contains("not half of a 32x32 signal"), message);
    }

    private static float shown(Material material, int pixels) {
        return 255 * Gl.quad(material, pixels, pixels).get(pixels / 2, pixels / 2, 0);
    }

    private static Bake bake(Method method, Size far) {
        Map<Layer, Texels> images =
                new EnumMap<>(Map.of(Layer.SIGNAL, filled(GRID, NEAR), Layer.FAR, filled(far, FAR)));
        if (method == Method.PINCHMAP) {
            images.put(Layer.PINCH, filled(GRID, 127));
        } else {
            images.put(Layer.SILHOUETTE, filled(new Size(16, 32), 64));
        }
        return new Bake(new Layout(method, Kind.COLOR, Wrap.REPEAT, Content.whole(GRID)), images);
    }

    private static Texels filled(Size size, int value) {
        Texels texels = new Texels(size, 4);
        Arrays.fill(texels.bytes(), (byte) value);
        return texels;
    }
}
