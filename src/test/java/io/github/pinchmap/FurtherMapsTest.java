package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.baker.FurtherMaps;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.testing.Drawings;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Further maps under the real engine, against the stock material with the full pictures. */
class FurtherMapsTest {
    /** Has the sign's disc, and shading of its own. */
    private static final Picture MAP = Drawings.draw(256, 256, graphics -> {
        graphics.setPaint(new GradientPaint(0, 0, new Color(200, 230, 40), 1, 1, new Color(250, 170, 90)));
        graphics.fill(new Rectangle2D.Double(0, 0, 1, 1));
        graphics.setColor(new Color(70, 90, 220));
        graphics.fill(new Ellipse2D.Double(0.1, 0.15, 0.5, 0.5));
    });

    private static final Map<Method, Bake> SIGNS = Map.of(
            Method.PINCHMAP,
            Samples.SIGN_BAKE,
            Method.SILMAP,
            Baker.bake(Samples.SIGN, Samples.SMALL.withMethod(Method.SILMAP)).bake());

    @TempDir
    Path folder;

    private final AssetManager assets = Gl.assets(true);

    @ParameterizedTest
    @CsvSource({
        "PINCHMAP, PBRLighting, METALLIC, MetallicMap,",
        "SILMAP, PBRLighting, ROUGHNESS, RoughnessMap,",
        "PINCHMAP, PBRLighting, METALLIC_ROUGHNESS, MetallicRoughnessMap,",
        "SILMAP, PBRLighting, OCCLUSION, LightMap,",
        "PINCHMAP, PBRLighting, SPECULAR, SpecularMap,",
        "SILMAP, PBRLighting, EMISSIVE, EmissiveMap,",
        "PINCHMAP, PBRLighting, EMISSIVE, EmissiveMap, Glow",
        "PINCHMAP, Lighting, OCCLUSION, LightMap,",
        "SILMAP, Lighting, SPECULAR, SpecularMap,",
        "SILMAP, Lighting, EMISSIVE, GlowMap, Glow"
    })
    void aMapIsFarNearerItsPictureThanATextureOfItsSize(
            Method method, String name, MapRole role, String parameter, String technique) {
        String definition = "MatDefs/Pinchmap/" + name + ".j3md";
        Bake bake = FurtherMaps.add(SIGNS.get(method), Map.of(role, MAP));
        Picture read = bake.image(role.layer()).channels() == 4
                ? MAP
                : Picture.painted(256, 256, (x, y, rgba) -> {
                    Arrays.fill(rgba, MAP.get(x, y, 0));
                    rgba[3] = 1;
                });
        Picture[] drawn = new Picture[3];
        for (int at = 0; at < 3; at++) {
            Material material = Samples.material(assets, definition, at == 2 ? bake : SIGNS.get(method));
            if (at < 2) {
                material.setTexture(parameter, Samples.texture(at == 0 ? read : Resampling.box(read, 24, 24)));
            }
            drawn[at] = render(showing(material, role), technique);
        }
        double ordinary = Difference.psnr(drawn[0], drawn[1]);
        double following = Difference.psnr(drawn[0], drawn[2]);
        assertTrue(ordinary < 50 && following > ordinary + 7, following + " dB against " + ordinary);
    }

    @ParameterizedTest
    @CsvSource({"PINCHMAP, 1, CLAMP", "PINCHMAP, 2, REPEAT", "SILMAP, 1, REPEAT"})
    void theShaderReadsWhatTheDecoderDoes(Method method, int scale, Wrap wrap) {
        BakeOptions options =
                Samples.SMALL.withMethod(method).withSignalScale(scale).withWrap(wrap);
        Bake bake = FurtherMaps.bake(Samples.SIGN, Map.of(MapRole.ROUGHNESS, MAP), options, BakeMonitor.NONE)
                .bake();
        Material material = Samples.material(Gl.assets(false), Pinchmaps.PBR, bake);
        material.setInt("DebugValuesMode", 2);
        Picture expected = FurtherMaps.decoder(bake, MapRole.ROUGHNESS).render(new Size(128, 128));
        assertTrue(Pixels.worst(expected, Gl.quad(material, 128, 128)) <= 3);
    }

    @ParameterizedTest
    @EnumSource(names = {"PINCHMAP", "SILMAP"})
    void aFlatRegionStaysFlatUpToItsEdge(Method method) {
        Picture flat = Picture.painted(256, 256, (x, y, rgba) -> {
            Arrays.fill(rgba, Samples.SIGN.get(x, y, 0));
            rgba[3] = 1;
        });
        Bake bake = FurtherMaps.add(SIGNS.get(method), Map.of(MapRole.METALLIC, flat));
        Picture drawn = FurtherMaps.decoder(bake, MapRole.METALLIC).render(new Size(256, 256));
        for (int pixel = 0; pixel < 256 * 256; pixel++) {
            double outside = Math.hypot(pixel % 256 + 0.5 - 0.35 * 256, pixel / 256 + 0.5 - 0.4 * 256) - 64;
            if (Math.abs(outside) > 2) {
                assertEquals(outside > 0 ? 30 : 230, Pixels.at(drawn, pixel % 256, pixel / 256, 0), 4);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"Lighting, OCCLUSION SPECULAR EMISSIVE", "PBRLighting, METALLIC ROUGHNESS OCCLUSION EMISSIVE"})
    void everyCopyDrawsTheSamePixels(String name, String roles) throws IOException {
        String definition = "MatDefs/Pinchmap/" + name + ".j3md";
        Map<MapRole, Picture> maps = new EnumMap<>(MapRole.class);
        List.of(roles.split(" ")).forEach(role -> maps.put(MapRole.valueOf(role), MAP));
        Bake bake = FurtherMaps.add(Samples.SIGN_BAKE, maps);
        assertEquals(Samples.SIGN_BAKE.bytes() + FurtherMaps.bytes(Samples.SIGN_BAKE, maps.keySet()), bake.bytes());
        BakeFiles.save(bake, folder.resolve("a.pinchmap"));
        Files.writeString(folder.resolve("a.j3m"), MaterialText.write(Descriptor.of(bake, "a"), "", definition));
        Material loaded = Games.assets(folder).loadMaterial("a.j3m");
        Picture expected = render(loaded, null);
        Pinchmaps.load(Games.assets(folder), "a.pinchmap").replace(loaded);
        Material inMemory = loaded.clone();
        Pinchmaps.of(bake).applyTo(inMemory);
        for (Material copy : List.of(loaded, loaded.clone(), inMemory, throughJ3o(loaded), throughJ3o(inMemory))) {
            assertEquals(0, Pixels.worst(expected, render(copy, null)));
        }
    }

    @Test
    void mapsGoWithTheirBakeAndLeaveOthersAlone() {
        Material material = new Material(assets, Pinchmaps.PBR);
        material.setTexture("MetallicRoughnessMap", Samples.waves(1));
        BakedTexture bake = Pinchmaps.of(
                FurtherMaps.add(Samples.SIGN_BAKE, Map.of(MapRole.ROUGHNESS, MAP, MapRole.OCCLUSION, MAP)));
        String warnings = Games.warnings(() -> bake.applyTo(material)).toString();
        assertTrue(warnings.contains("RoughnessMap does not show"), warnings);
        Pinchmaps.of(Samples.SIGN_BAKE).applyTo(material);
        for (String name : List.of("RoughnessMap", "RoughnessFollows", "LightMap", "LightMapAsAOMap")) {
            assertNull(material.getParam(name), name);
        }
        assertTrue(material.getParam("MetallicRoughnessMap") != null);
    }

    @Test
    void otherBakesAreRefused() {
        for (Bake bake : List.of(Samples.CREASE_BAKE, Samples.noise(Method.BILEVEL, Kind.COLOR, Wrap.CLAMP))) {
            assertFalse(FurtherMaps.canFollow(bake));
            String message = assertThrows(
                            IllegalArgumentException.class, () -> FurtherMaps.add(bake, Map.of(MapRole.SPECULAR, MAP)))
                    .getMessage();
            assertTrue(message.startsWith("further maps follow"), message);
        }
    }

    private static Material showing(Material material, MapRole role) {
        if (material.getMaterialDef().getMaterialParam("Metallic") == null) {
            material.setBoolean("UseMaterialColors", true);
            material.setFloat("Shininess", 4);
            List.of("Ambient", "Diffuse", "Specular").forEach(name -> material.setColor(name, ColorRGBA.White));
        } else if (role == MapRole.SPECULAR) {
            material.setBoolean("UseSpecGloss", true);
            material.setFloat("Glossiness", 0.4f);
        } else if (role == MapRole.OCCLUSION) {
            material.setBoolean("LightMapAsAOMap", true);
        } else if (role == MapRole.METALLIC_ROUGHNESS) {
            material.setBoolean("AoPackedInMRMap", true);
        }
        return material;
    }

    private static Picture render(Material material, String technique) {
        Stage stage = new Stage(128);
        stage.faceUnitSquare();
        stage.addProbe(0);
        stage.technique = technique;
        stage.add(Stage.quad(), material);
        return stage.render();
    }

    private Material throughJ3o(Material material) {
        Geometry geometry = new Geometry("saved", Stage.quad());
        geometry.setMaterial(material);
        return BinaryExporter.saveAndLoad(Games.assets(folder), geometry).getMaterial();
    }
}
