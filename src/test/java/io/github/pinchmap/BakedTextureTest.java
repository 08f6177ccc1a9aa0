package io.github.pinchmap;

import static io.github.pinchmap.Samples.material;
import static io.github.pinchmap.Samples.noise;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Quad;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.binding.Scenes;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What {@code applyTo} puts where. */
class BakedTextureTest {
    private static final Bake COLOR = noise(Method.PINCHMAP, Kind.COLOR, Wrap.CLAMP);
    private static final Bake NORMAL = noise(Method.PINCHMAP, Kind.NORMAL, Wrap.CLAMP);
    private static final Bake STRETCHED_COLOR = noise(Method.STRETCH, Kind.COLOR, Wrap.REPEAT);
    private static final Bake STRETCHED_NORMAL = noise(Method.PINCHMAP, Kind.NORMAL, Wrap.CLAMP, Layer.STRETCH);

    private final AssetManager assets = new DesktopAssetManager(true);

    @Test
    void aSecondBakeLeavesNothingOfTheFirst() {
        for (String definition : Samples.DEFINITIONS) {
            for (Bake first : Samples.everyMethod()) {
                for (Bake second : Samples.everyMethod()) {
                    if (first.layout().kind() == second.layout().kind()) {
                        assertEquals(
                                names(material(assets, definition, second)),
                                names(material(assets, definition, first, second)));
                    }
                }
                Material cleared = material(assets, definition, first);
                Pinchmaps.clear(cleared, first.layout().kind());
                assertEquals(names(material(assets, definition)), names(cleared));
            }
        }
    }

    @Test
    void theSlotsAreIndependent() {
        Material material = material(assets, Pinchmaps.PBR, COLOR, NORMAL);
        assertTrue(names(material).containsAll(List.of("BaseColorMap", "PinchMap", "NormalMap", "NormalPinchMap")));
        Pinchmaps.clear(material, Kind.NORMAL);
        assertEquals(names(material(assets, Pinchmaps.PBR, COLOR)), names(material));
    }

    @Test
    void onlyEqualPinchmapsShareALookup() {
        assertNotNull(material(assets, Pinchmaps.LIGHTING, COLOR, NORMAL).getParam("SharedPinchMap"));
        assertNull(material(assets, Pinchmaps.LIGHTING, Samples.SIGN_BAKE, Samples.CREASE_BAKE)
                .getParam("SharedPinchMap"));
        assertNull(material(assets, Pinchmaps.LIGHTING, COLOR, NORMAL, Samples.SIGN_BAKE)
                .getParam("SharedPinchMap"));

        Material flippedApart = material(assets, Pinchmaps.LIGHTING, COLOR);
        Pinchmaps.of(NORMAL, false).applyTo(flippedApart);
        assertNull(flippedApart.getParam("SharedPinchMap"));
    }

    @Test
    void aStretchMapStaysWhileAnythingThatBroughtOneDoes() {
        assertNotNull(stretchMap(STRETCHED_COLOR, NORMAL));
        assertNotNull(stretchMap(STRETCHED_COLOR, STRETCHED_NORMAL, NORMAL));
        assertNull(stretchMap(STRETCHED_COLOR, STRETCHED_NORMAL, NORMAL, COLOR));

        Material material = material(assets, Pinchmaps.LIGHTING);
        Pinchmaps.of(STRETCHED_COLOR).applyStretchTo(material);
        assertNull(material.getParam("DiffuseMap"));
        Pinchmaps.of(COLOR).applyTo(material);
        assertNotNull(material.getParam("StretchMap"));
        assertThrows(IllegalArgumentException.class, () -> Pinchmaps.of(COLOR).applyStretchTo(material));
    }

    @Test
    void aStockMaterialIsRefusedWithTheRemedyAndNothingChanges() {
        Material ours = material(assets, Pinchmaps.UNSHADED);
        Material stock = new Material(assets, Samples.stockTwin(Pinchmaps.UNSHADED));
        stock.setTexture("ColorMap", Samples.waves(0));
        Node scene = new Node();
        for (Material material : List.of(ours, stock)) {
            Geometry geometry = new Geometry("quad", new Quad(1, 1));
            geometry.setMaterial(material);
            scene.attachChild(geometry);
        }
        BakedTexture baked = Pinchmaps.of(COLOR);

        Exception error = assertThrows(IllegalArgumentException.class, () -> baked.applyTo(stock));
        assertTrue(error.getMessage().contains("Pinchmaps.upgrade"));
        assertNotNull(stock.getParam("ColorMap"));
        assertThrows(IllegalArgumentException.class, () -> baked.applyTo(scene));
        assertNull(ours.getParam("PinchMap"));

        baked.applyTo(Pinchmaps.upgrade(assets, scene));
        Scenes.geometries(scene)
                .forEach(geometry -> assertNotNull(geometry.getMaterial().getParam("PinchMap")));
    }

    private MatParam stretchMap(Bake... bakes) {
        return material(assets, Pinchmaps.LIGHTING, bakes).getParam("StretchMap");
    }

    private static Set<String> names(Material material) {
        return material.getParams().stream().map(MatParam::getName).collect(Collectors.toSet());
    }
}
