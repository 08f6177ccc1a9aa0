package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Quad;
import com.jme3.shader.VarType;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UpgradeTest {
    private static final Logger LOG = Logger.getLogger(Pinchmaps.class.getName());

    private final AssetManager assets = new DesktopAssetManager(true);
    private final Material stock = new Material(assets, Samples.stockTwin(Pinchmaps.PBR));
    private final List<String> warnings = new ArrayList<>();

    @BeforeEach
    void listen() {
        LOG.setFilter(warning -> !warnings.add(warning.getMessage()));
    }

    @AfterEach
    void stopListening() {
        LOG.setFilter(null);
    }

    @Test
    void keepsParametersAndRenderStateAndLeavesTheOriginalAlone() {
        stock.setName("paint");
        stock.setTransparent(true);
        stock.setColor("BaseColor", ColorRGBA.Red);
        stock.setTexture("NormalMap", Samples.waves(0));
        stock.clearParam("UseSpecularAA");
        RenderState state = stock.getAdditionalRenderState();
        state.setBlendMode(RenderState.BlendMode.Additive);
        state.setPolyOffset(1, 2);
        state.setLineWidth(3);
        state.setDepthFunc(RenderState.TestFunction.Greater);
        Material before = stock.clone();

        Material twin = Pinchmaps.upgrade(assets, stock);

        stock.getParams().forEach(parameter -> assertEquals(parameter, twin.getParam(parameter.getName())));
        assertNull(twin.getParam("UseSpecularAA"));
        assertEquals(state.toString(), twin.getAdditionalRenderState().toString());
        assertEquals(state, twin.getAdditionalRenderState());
        assertEquals("paint", twin.getName());
        assertTrue(twin.isTransparent());
        assertSame(twin, Pinchmaps.upgrade(assets, twin));
        twin.getAdditionalRenderState().setWireframe(true);
        assertTrue(before.contentEquals(stock));
        assertEquals(List.of(), warnings);
    }

    @Test
    void aMaterialFromAFileDoesNotKeepItsKey() {
        // With the key, a saved scene would load the stock material again.
        assertNull(Pinchmaps.upgrade(assets, assets.loadMaterial("Common/Materials/RedColor.j3m"))
                .getKey());
    }

    @Test
    void aParameterOfANewerEngineIsNamedInAWarning() {
        stock.getMaterialDef().addMaterialParam(VarType.Float, "Sheen", null);
        stock.setFloat("Sheen", 1);
        Pinchmaps.upgrade(assets, stock);
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("Sheen"));
    }

    @Test
    void aSceneKeepsItsSharingAndItsOtherMaterials() {
        Material other = new Material(assets, "Common/MatDefs/Misc/ShowNormals.j3md");
        Node scene = new Node();
        List<Geometry> geometries = List.of(add(scene, stock), add(scene, stock), add(scene, other), add(scene, null));

        Pinchmaps.upgrade(assets, scene);

        assertEquals(Pinchmaps.PBR, definition(geometries.get(0)));
        assertSame(geometries.get(0).getMaterial(), geometries.get(1).getMaterial());
        assertSame(other, geometries.get(2).getMaterial());
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("ShowNormals"));
        assertThrows(IllegalArgumentException.class, () -> Pinchmaps.upgrade(assets, other));
    }

    @Test
    void aBatchIsUpgradedAsAWhole() {
        BatchNode batch = new BatchNode("batch");
        add(batch, stock);
        add(batch, stock);
        batch.batch();
        Pinchmaps.upgrade(assets, batch);
        assertEquals(Pinchmaps.PBR, definition((Geometry) batch.getChild(2)));
    }

    private static Geometry add(Node parent, Material material) {
        Geometry geometry = new Geometry("quad", new Quad(1, 1));
        geometry.setMaterial(material);
        parent.attachChild(geometry);
        return geometry;
    }

    private static String definition(Geometry geometry) {
        return geometry.getMaterial().getMaterialDef().getAssetName();
    }
}
