package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.scene.Spatial;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.MapReport;
import io.github.pinchmap.bakery.ModelOptions;
import io.github.pinchmap.bakery.ModelResult;
import io.github.pinchmap.cli.view.ModelStage;
import io.github.pinchmap.internal.pixels.Srgb;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Models;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models as people export them, each of which is easy to get wrong. */
class ModelFaultsTest extends CliCase {
    private Path sampleModel(String name) throws IOException {
        return Files.copy(Path.of("src/test/resources/models", name + ".glb"), file(name + ".glb"));
    }

    private ModelResult baked(String name, ModelOptions options) throws IOException {
        return Bakery.bakeModel(sampleModel(name), options);
    }

    @ParameterizedTest
    @ValueSource(strings = {"chrome-waves", "mask-near-cutoff", "pixel-art"})
    void whatIsFaintInTheMapAndPlainOnTheModelIsKept(String name) throws IOException {
        assertEquals(
                "original", baked(name, ModelOptions.defaults()).maps().get(0).became());
    }

    @ParameterizedTest
    @ValueSource(strings = {"small-sign", "morph-reveal"})
    void aSmallOrHiddenPartCountsLikeAnyOther(String name) throws IOException {
        MapReport map =
                baked(name, ModelOptions.defaults().withMaxBytes(900)).maps().get(0);
        assertTrue(map.psnr() < 25, "the sign is lost, and the figure must say so: " + map);
    }

    @Test
    void theViewsIncludeTheSmallestPart() throws IOException {
        Spatial stage = ModelStage.of(Models.load(sampleModel("small-sign")));
        CloseView nearest = Collections.min(CloseView.all(stage), Comparator.comparingDouble(CloseView::distance));
        Picture seen = Gl.engine(true).render(stage, nearest.camera(64), view -> {});
        long red = IntStream.range(0, 64 * 64)
                .filter(at -> seen.get(at % 64, at / 64, 0) > 1.5 * seen.get(at % 64, at / 64, 1))
                .count();
        assertTrue(red > 64 * 64 / 20, red + " pixels show the sign's red");
    }

    @Test
    void aSharperEdgeIsAllowedForAndABlurredOneIsNot() {
        IntFunction<Picture> edge = width -> Picture.painted(128, 8, (x, y, rgba) -> {
            Arrays.fill(rgba, (float) Srgb.encoded(Scalars.clamp(0.5f + (x - 63.5f) / width, 0, 1)));
            rgba[3] = 1;
        });
        assertTrue(Difference.psnr(ViewErrors.allowingSharper(edge.apply(10), edge.apply(1), 10)) > 50);
        assertTrue(Difference.psnr(ViewErrors.allowingSharper(edge.apply(10), edge.apply(20), 10)) < 30);
    }

    @Test
    void greyMapsShrink() throws IOException {
        MapReport shading = baked("grey-ao", ModelOptions.defaults().withMaxBytes(8192))
                .maps()
                .get(0);
        assertTrue(shading.bytes() <= 8192 && shading.psnr() > 40, shading.toString());
        MapReport sign = baked("grey8", ModelOptions.defaults()).maps().get(0);
        assertTrue(sign.bake().isPresent() && sign.psnr() > 40, sign.toString());
    }

    @Test
    void metalThatSharesTheColoursEdgesIsAsSharp() throws IOException {
        List<MapReport> maps = baked("colour-and-data", ModelOptions.defaults()).maps();
        assertTrue(maps.get(0).bake().isPresent(), maps.toString());
        assertTrue(maps.get(1).became().startsWith("follows the colour"), maps.toString());
    }

    @Test
    void aMapOnASecondUvSetIsLeftWhole() throws IOException {
        ModelResult result = baked("second-uv", ModelOptions.defaults());
        assertEquals(result.bytesBefore(), result.bytes());
        assertTrue(
                result.warnings().toString().contains("second UV set"),
                result.warnings().toString());
    }

    @ParameterizedTest
    @CsvSource({"webp, EXT_texture_webp", "unlit-vertex-colour, vertex colours"})
    void aValidFileThatTheEngineFailsOnIsToldTheCause(String name, String cause) throws IOException {
        sampleModel(name);
        run("bake ~/" + name + ".glb").failed(1, name, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bake", "sharpen"})
    void anotherModelsResultIsReplacedOnlyByForce(String verb) throws IOException {
        sampleModel("crate.001");
        sampleModel("crate.002");
        run(verb + " ~/crate.001.glb -o ~/out").succeeded();
        String first = pictures();
        run(verb + " ~/crate.002.glb -o ~/out").failed(1, "crate.001.glb", "crate.002.glb", "--force");
        assertEquals(first, pictures());
        run(verb + " ~/crate.002.glb -o ~/out --force").succeeded();
        assertNotEquals(first, pictures());
    }

    private String pictures() throws IOException {
        StringBuilder contents = new StringBuilder();
        for (String name : names("out", ".png")) {
            contents.append(Files.readString(file("out/" + name), StandardCharsets.ISO_8859_1));
        }
        return contents.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bake", "sharpen"})
    void aSharedTextureIsWrittenOnceAndLastsAsLongAsAnyModelNeedsIt(String verb) throws IOException {
        Models.png(file("trim.png"), Models.noise(16, 1));
        Models.gltf(file("a.gltf"), Models.WHOLE, "trim.png", 10497, 10497);
        Models.gltf(file("b.gltf"), new float[] {0, 0, 0.1f, 0, 0.1f, 0.1f, 0, 0.1f}, "trim.png", 10497, 10497);
        run(verb + " ~/a.gltf ~/b.gltf -o ~/out").succeeded();
        List<String> shared = names("out", ".png");
        assertEquals(1, shared.size(), shared.toString());
        assertEquals(-1, Files.mismatch(file("trim.png"), file("out/" + shared.get(0))));
        run(verb + " ~/out").failed(1, "holds no");

        run(verb + " ~/a.gltf -o ~/out").succeeded();
        assertTrue(names("out", ".png").containsAll(shared));
        run(verb + " ~/b.gltf -o ~/out").succeeded();
        assertEquals(List.of("a.trim.png", "b.trim.png"), names("out", ".png"));
    }

    @Test
    void blockCompressionIsAdvisedWhereItBeatsShrinking() throws IOException {
        sampleModel("crate.001");
        String out = run("bake ~/crate.001.glb --max-bytes 600").succeeded().out();
        assertTrue(out.matches("(?s).*block compression \\(BC1\\).* in 512 bytes.*can then be sharpened.*"), out);
    }
}
