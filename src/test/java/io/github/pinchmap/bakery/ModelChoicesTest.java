package io.github.pinchmap.bakery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a model's maps become, and why. */
class ModelChoicesTest {
    private static final float[] LEFT_HALF = {0, 0, 0.5f, 0, 0.5f, 1, 0, 1};

    @TempDir
    Path folder;

    private Material material(String definition, String parameter, String name, Picture picture) throws IOException {
        Models.png(folder.resolve(name + ".png"), picture);
        AssetManager assets = Games.assets(folder);
        Material material = new Material(assets, definition);
        material.setTexture(parameter, assets.loadTexture(name + ".png"));
        return material;
    }

    private Geometry square(String name, float[] uvs, Picture picture) throws IOException {
        return Models.square(name, uvs, material(Materials.UNSHADED, "ColorMap", name, picture));
    }

    private ModelResult bake(ModelOptions options, Spatial... parts) throws IOException {
        Node scene = new Node("scene");
        Arrays.stream(parts).forEach(scene::attachChild);
        ModelResult result = Bakery.bakeModel(Models.j3o(folder.resolve("model.j3o"), scene), options);
        result.save(folder.resolve("out/model.j3o"));
        return result;
    }

    private Spatial baked() {
        return Models.load(folder.resolve("out/model.j3o"));
    }

    private static Picture greenBeside(Picture right) {
        return Picture.painted(right.width(), right.height(), (x, y, rgba) -> {
            right.get(x, y, rgba);
            if (x < right.width() / 2) {
                System.arraycopy(new float[] {0, 1, 0, 1}, 0, rgba, 0, 4);
            }
        });
    }

    private static Picture waves(int side) {
        return Picture.painted(side, side, (x, y, rgba) -> {
            Arrays.fill(rgba, (float) (0.5 + 0.3 * Math.sin(x / 3.0) * Math.sin(y / 4.0)));
            rgba[3] = 1;
        });
    }

    @Test
    void whatCannotShrinkKeepsItsVeryFile() throws IOException {
        ModelResult result = bake(ModelOptions.defaults(), square("noise", Models.WHOLE, Models.noise(64, 1)));
        assertEquals("original", result.maps().get(0).became());
        assertEquals(-1, Files.mismatch(folder.resolve("noise.png"), folder.resolve("out/model.noise.png")));
    }

    @Test
    void whatNoUvReachesCostsNothingAndDoesNotBleedIn() throws IOException {
        ModelResult result = bake(ModelOptions.defaults(), square("half", LEFT_HALF, greenBeside(Models.noise(64, 1))));
        assertEquals(4, result.bytes());
        Picture drawn = Models.draw(baked(), 32);
        assertEquals(0, drawn.get(31, 16, 0));
        assertEquals(1, drawn.get(31, 16, 1), 1e-3);
    }

    @Test
    void coloursPickedFromAPaletteByPointsAreKept() throws IOException {
        Picture colours = Models.noise(8, 2);
        Material palette = material(
                Materials.UNSHADED,
                "ColorMap",
                "palette",
                Picture.painted(64, 64, (x, y, rgba) -> colours.get(x / 8, y / 8, rgba)));
        Node strips = new Node("strips");
        for (int strip = 0; strip < 4; strip++) {
            float[] point = new float[8];
            Arrays.fill(point, (strip + 2.5f) / 8);
            strips.attachChild(
                    Models.square("strip", point, palette).scale(0.25f, 1, 1).move(strip / 4f, 0, 0));
        }
        Picture original = Models.draw(strips, 8);
        ModelResult result = bake(ModelOptions.defaults(), strips);
        assertTrue(result.bytes() < result.bytesBefore() / 2);
        assertTrue(Difference.psnr(original, Models.draw(baked(), 8)) > 38);
    }

    @Test
    void colourUnderZeroAlphaIsKeptWhereTheMaterialShowsIt() throws IOException {
        Picture hidden = Picture.painted(128, 128, (x, y, rgba) -> {
            rgba[0] = x / 127f;
            rgba[1] = y / 127f;
            rgba[2] = 0;
            rgba[3] = Scalars.clamp(x / 64f - 1, 0, 1);
        });
        ModelResult result = bake(ModelOptions.defaults(), square("hidden", Models.WHOLE, hidden));
        assertTrue(result.bytes() < result.bytesBefore() / 4);
        assertEquals(0.25, Models.draw(baked(), 64).get(16, 32, 0), 0.03);
    }

    @Test
    void aLightMapIsJudgedAtItsOwnUvs() throws IOException {
        Material material = material(Materials.UNSHADED, "LightMap", "light", greenBeside(Models.noise(64, 1)));
        material.setBoolean("SeparateTexCoord", true);
        Geometry square = Models.square("lit", Models.WHOLE, material);
        square.getMesh().setBuffer(VertexBuffer.Type.TexCoord2, 2, LEFT_HALF);
        assertEquals(4, bake(ModelOptions.defaults(), square).bytes());
    }

    @ParameterizedTest
    @ValueSource(longs = {600, 9000, 70_000})
    void aBudgetIsKeptAndGoesWhereTheErrorIsWorstHoweverSmallThePart(long budget) throws IOException {
        Picture faint = Picture.painted(128, 128, (x, y, rgba) -> {
            Arrays.fill(rgba, (float) (0.5 + 0.03 * Math.sin(x / 3.0) * Math.sin(y / 4.0)));
            rgba[3] = 1;
        });
        ModelResult result = bake(
                ModelOptions.defaults().withMaxBytes(budget),
                square("large", Models.WHOLE, faint),
                square("small", Models.WHOLE, waves(128)).scale(0.01f));
        assertTrue(
                result.bytes() <= budget && result.bytes() > 0.8 * budget,
                result.maps().toString());
        assertTrue(
                result.maps().get(1).bytes() > result.maps().get(0).bytes(),
                result.maps().toString());
        result.maps().forEach(map -> assertTrue(map.psnr() >= map.downscalePsnr(), map.toString()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void glossFollowsTheDecalButOcclusionWithGrainOfItsOwnDoesNot(boolean budgeted) throws IOException {
        Picture decal = Models.decal(256);
        Material material = material(Materials.PBR, "BaseColorMap", "decal", decal);
        Picture gloss = Picture.painted(256, 256, (x, y, rgba) -> {
            Arrays.fill(rgba, 1);
            rgba[1] = 0.2f + decal.get(x, y, 2);
            rgba[2] = 0.8f - decal.get(x, y, 2);
        });
        for (Map.Entry<String, Picture> map : Map.of("MetallicRoughnessMap", gloss, "LightMap", Models.noise(16, 3))
                .entrySet()) {
            Models.png(folder.resolve(map.getKey() + ".png"), map.getValue());
            material.setTexture(map.getKey(), Games.assets(folder).loadTexture(map.getKey() + ".png"));
        }
        material.setBoolean("LightMapAsAOMap", true);
        Geometry square = Models.square("panel", Models.WHOLE, material);
        Picture original = Models.draw(square, 256);

        ModelResult result =
                bake(budgeted ? ModelOptions.defaults().withMaxBytes(24 << 10) : ModelOptions.defaults(), square);
        List<MapReport> maps = result.maps();
        assertTrue(maps.get(2).became().startsWith("follows the colour"), maps.toString());
        assertFalse(maps.get(1).became().startsWith("follows"), maps.toString());
        assertTrue(result.bytes() <= (budgeted ? 24 << 10 : result.bytesBefore() / 8), maps.toString());
        assertEquals(true, Scenes.geometries(baked()).get(0).getMaterial().getParamValue("MetallicRoughnessFollows"));
        assertTrue(Difference.psnr(original, Models.draw(baked(), 256)) > 38);
    }

    @Test
    void oneImageAsColourAndEmissionBecomesOneBake() throws IOException {
        Material material = material(Materials.PBR, "BaseColorMap", "decal", Models.decal(256));
        material.setTexture("EmissiveMap", material.getParamValue("BaseColorMap"));
        material.setColor("Emissive", ColorRGBA.DarkGray);
        Geometry square = Models.square("lamp", Models.WHOLE, material);
        Picture original = Models.draw(square, 256);
        MapReport map = bake(ModelOptions.defaults(), square).maps().get(0);
        assertTrue(map.bake().isPresent(), map.toString());
        assertEquals(true, Scenes.geometries(baked()).get(0).getMaterial().getParamValue("EmissiveFollows"));
        assertTrue(Difference.psnr(original, Models.draw(baked(), 256)) > 38);
    }

    @Test
    void aBudgetThatHoldsTheOriginalsKeepsThem() throws IOException {
        ModelResult result =
                bake(ModelOptions.defaults().withMaxBytes(1 << 20), square("decal", Models.WHOLE, Models.decal(64)));
        assertEquals("original", result.maps().get(0).became());
    }

    @Test
    void whatCannotBeBakedIsNamedAndLeft() throws IOException {
        Material foreign = material("Common/MatDefs/Misc/Particle.j3md", "Texture", "foreign", Models.decal(32));
        Spatial[] parts = {
            square("bare", null, Models.decal(16)),
            Models.square("odd", Models.WHOLE, foreign),
            square("lost", Models.WHOLE, Models.decal(8)),
            square("fine", Models.WHOLE, waves(128))
        };
        Files.delete(folder.resolve("lost.png"));
        ModelResult result = bake(ModelOptions.defaults(), parts);
        assertEquals(3, result.warnings().size(), result.warnings().toString());
        for (String named : List.of("'bare' has no UVs", "Particle.j3md has no Pinchmap twin", "lost.png")) {
            assertTrue(result.warnings().toString().contains(named), named);
        }
        assertEquals(
                List.of("original (no UVs)", "original (no twin)"),
                result.maps().stream().limit(2).map(MapReport::became).toList());
        assertTrue(result.bytes() < result.bytesBefore());
        Material lost = ((Geometry) ((Node) baked()).getChild("lost")).getMaterial();
        assertEquals(
                "lost.png",
                lost.getTextureParam("ColorMap").getTextureValue().getKey().getName());

        IllegalArgumentException refusal = assertThrows(
                IllegalArgumentException.class,
                () -> bake(ModelOptions.defaults().withMaxBytes(5000), parts));
        assertTrue(refusal.getMessage().contains("5120"), refusal.getMessage());
    }
}
