package io.github.pinchmap.bakery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.asset.AssetManager;
import com.jme3.asset.TextureKey;
import com.jme3.export.binary.BinaryImporter;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.material.RenderState;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import io.github.pinchmap.cli.Renderings;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.binding.Scenes;
import io.github.pinchmap.internal.model.ImageTexels;
import io.github.pinchmap.internal.model.LoadedModel;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Models;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of model is baked, loaded as a game would, and drawn beside its original. */
class ModelFormatsTest {
    private static final int SIDE = 256;
    private static final int CLAMP = 33071;
    private static final int REPEAT = 10497;

    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void paint() throws IOException {
        Models.png(folder.resolve("decal.png"), Models.decal(SIDE));
        out = folder.resolve("out/model.j3o");
    }

    private ModelResult bakeAlike(Path source) throws IOException {
        ModelResult result = Bakery.bakeModel(source, ModelOptions.defaults());
        result.save(out);
        Picture original = Models.draw(Models.load(source), SIDE);
        assertTrue(
                Math.abs(original.get(60, 20, 0) - original.get(60, 235, 0))
                                + Math.abs(original.get(97, 85, 2) - original.get(230, 128, 2))
                        > 0.1f,
                "no texture shows");
        double psnr = Difference.psnr(original, Models.draw(Models.load(out), SIDE));
        assertTrue(psnr > 38, psnr + " dB, as " + result.maps());
        return result;
    }

    private Path source(String format) throws IOException {
        Path file = folder.resolve("model." + format);
        return switch (format) {
            case "gltf" -> Models.gltf(file, Models.WHOLE, "decal.png", CLAMP, CLAMP);
            case "glb" -> Models.glb(file, Models.WHOLE, Models.decal(SIDE));
            case "obj" -> Models.obj(file, "decal.png");
            case "mesh.xml" -> {
                Files.writeString(
                        folder.resolve("model.material"),
                        "material paint\n{\ntechnique\n{\npass\n{\ndiffuse 1 1 1\n"
                                + "texture_unit\n{\ntexture decal.png\n}\n}\n}\n}\n");
                yield Models.ogre(file, "", "paint");
            }
            default -> Models.j3o(file, Models.square("square", Models.WHOLE, unshaded("decal.png")));
        };
    }

    private Material unshaded(String texture) {
        AssetManager assets = Games.assets(folder);
        Material material = new Material(assets, Materials.UNSHADED);
        material.setTexture("ColorMap", assets.loadTexture(texture));
        return material;
    }

    @ParameterizedTest
    @ValueSource(strings = {"gltf", "glb", "obj", "mesh.xml", "j3o"})
    void crispArtBecomesABakeThatLooksTheSame(String format) throws IOException {
        ModelResult result = bakeAlike(source(format));
        MapReport map = result.maps().get(0);
        assertTrue(map.bake().isPresent(), map.became());
        assertEquals(4L * SIDE * SIDE, result.bytesBefore());
        assertTrue(result.bytes() <= result.bytesBefore() / 4, map.toString());
        assertTrue(map.psnr() > map.downscalePsnr() + 3, map.toString());
        assertEquals(List.of(), result.warnings());
    }

    @ParameterizedTest
    @CsvSource({"10497, 10497", "33648, 33648", "10497, 33071"})
    void theWrapOfEachAxisIsKept(int wrapS, int wrapT) throws IOException {
        float[] tiled = {-1, 0, 1, 0, 1, 2, -1, 2};
        ModelResult result = Bakery.bakeModel(
                Models.gltf(folder.resolve("model.gltf"), tiled, "decal.png", wrapS, wrapT),
                ModelOptions.defaults().withMaxBytes(16 << 10));
        result.save(out);
        double psnr = Difference.psnr(
                Models.draw(Models.load(folder.resolve("model.gltf")), 2 * SIDE),
                Models.draw(Models.load(out), 2 * SIDE));
        assertTrue(psnr > 36, psnr + " dB, as " + result.maps());
    }

    @Test
    void skinsMorphsAnimationsAndRenderStatesAreKept() throws IOException {
        String data =
                "data:image/png;base64," + Base64.getEncoder().encodeToString(Renderings.png(Models.noise(16, 1)));
        Bakery.bakeModel(
                        Models.gltf(folder.resolve("model.gltf"), Models.WHOLE, data, REPEAT, REPEAT),
                        ModelOptions.defaults())
                .save(out);
        Spatial baked = Models.load(out);
        Geometry square = Scenes.geometries(baked).get(0);
        assertEquals(1, square.getMesh().getMorphTargets().length);
        assertEquals("paint", square.getMaterial().getName());
        assertEquals(
                RenderState.FaceCullMode.Off,
                square.getMaterial().getAdditionalRenderState().getFaceCullMode());

        List<AnimComposer> composers = new ArrayList<>();
        baked.depthFirstTraversal(
                part -> Optional.ofNullable(part.getControl(AnimComposer.class)).ifPresent(composers::add));
        composers.get(0).setCurrentAction("rise");
        baked.updateLogicalState(0.5f);
        Joint bone = composers
                .get(0)
                .getSpatial()
                .getControl(SkinningControl.class)
                .getArmature()
                .getJoint("bone");
        assertEquals(0.5f, bone.getLocalTranslation().z, 1e-4f);
    }

    @Test
    void aSharedMaterialStaysSharedAndItsMapCountsOnce() throws IOException {
        Node scene = new Node("pair");
        Material shared = unshaded("decal.png");
        scene.attachChild(Models.square("first", Models.WHOLE, shared));
        scene.attachChild(Models.square("second", Models.WHOLE, shared).move(2, 0, 0));
        scene.attachChild(
                Models.square("third", Models.WHOLE, unshaded("decal.png")).move(4, 0, 0));
        ModelResult result = bakeAlike(Models.j3o(folder.resolve("model.j3o"), scene));
        assertEquals(1, result.maps().size());

        BinaryImporter importer = new BinaryImporter();
        importer.setAssetManager(Games.assets(out.getParent()));
        List<Geometry> saved = Scenes.geometries((Spatial) importer.load(out.toFile()));
        assertSame(saved.get(0).getMaterial(), saved.get(1).getMaterial());
        assertEquals(4, saved.get(2).getLocalTranslation().x);
    }

    @ParameterizedTest
    @ValueSource(floats = {-1, 1})
    void aNormalMapKeepsItsGreen(float normalType) throws IOException {
        Models.png(folder.resolve("cone.png"), Picture.painted(SIDE, SIDE, (x, y, rgba) -> {
            float radius = (float) Math.hypot(x - 100.5, y - 90.5);
            float lean = 0.6f * Scalars.clamp(80 - radius, 0, 1) * Math.min(1, radius / 80);
            rgba[0] = 0.5f + 0.5f * lean * (x - 100.5f) / radius;
            rgba[1] = 0.5f - 0.5f * lean * (y - 90.5f) / radius;
            rgba[2] = 0.5f + 0.5f * (float) Math.sqrt(1 - lean * lean);
            rgba[3] = 1;
        }));
        AssetManager assets = Games.assets(folder);
        Material material = new Material(assets, Materials.LIGHTING);
        material.setTexture("NormalMap", assets.loadTexture(new TextureKey("cone.png", normalType < 0)));
        material.setFloat("NormalType", normalType);
        Geometry square = Models.square("square", Models.WHOLE, material);
        MikktspaceTangentGenerator.generate(square);
        ModelResult result = Bakery.bakeModel(Models.j3o(folder.resolve("model.j3o"), square), ModelOptions.defaults());
        result.save(out);
        assertEquals(
                Kind.NORMAL, result.maps().get(0).bake().orElseThrow().layout().kind());
        assertTrue(Difference.psnr(Models.draw(square, SIDE), Models.draw(Models.load(out), SIDE)) > 38);
    }

    /** Random blocks meet every mode of a format; the driver's own decoding is the judge. */
    @ParameterizedTest
    @ValueSource(strings = {"DXT1", "DXT3", "DXT5", "ATI2"})
    void compressedTexturesAreReadAsTheCardReadsThem(String code) throws IOException {
        Path source =
                Models.j3o(folder.resolve("model.j3o"), Models.square("square", Models.WHOLE, unshaded(dds(code))));
        Texels read = ImageTexels.of(LoadedModel.read(source, null).maps().get(0), 0);
        Material material = Scenes.geometries(Models.load(source)).get(0).getMaterial();
        Gl.engine(false);
        Picture drawn = Gl.quad(material, 32, 32);
        for (int at = 0; at < 4 * 32 * 32; at++) {
            int x = at / 4 % 32;
            assertEquals(255 * drawn.get(x, at / 128, at % 4), read.get(x, at / 128, at % 4), 3, "at " + at);
        }
    }

    @Test
    void aCompressedTextureShrinksByItsOwnMipLevels() throws IOException {
        Path source =
                Models.j3o(folder.resolve("model.j3o"), Models.square("square", Models.WHOLE, unshaded(dds("flat"))));
        ModelResult result = Bakery.bakeModel(source, ModelOptions.defaults());
        result.save(out);
        assertEquals(32 * 32 / 2, result.bytesBefore());
        assertTrue(result.bytes() <= 8, result.maps().toString());
        assertTrue(Difference.psnr(Models.draw(Models.load(source), 32), Models.draw(Models.load(out), 32)) > 45);
    }

    /** A 32x32 DDS with mip levels, of random blocks or, for "flat", of one colour in DXT1. */
    private String dds(String code) throws IOException {
        String format = code.equals("flat") ? "DXT1" : code;
        int block = format.equals("DXT1") ? 8 : 16;
        ByteBuffer file = ByteBuffer.allocate(128 + block * (64 + 16 + 4 + 3)).order(ByteOrder.LITTLE_ENDIAN);
        file.put("DDS ".getBytes(UTF_8))
                .putInt(124)
                .putInt(0xA1007)
                .putInt(32)
                .putInt(32)
                .putInt(64 * block)
                .putInt(0)
                .putInt(6);
        file.position(76).putInt(32).putInt(4).put(format.getBytes(UTF_8));
        file.putInt(108, 0x401008).position(128);
        Random random = new Random(5);
        while (file.hasRemaining()) {
            file.putLong(code.equals("flat") ? 0x1234C432L : random.nextLong());
        }
        Files.write(folder.resolve("blocks.dds"), file.array());
        return "blocks.dds";
    }
}
