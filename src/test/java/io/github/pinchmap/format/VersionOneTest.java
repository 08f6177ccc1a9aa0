package io.github.pinchmap.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.ClasspathLocator;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.stretch.StretchDecoder;
import io.github.pinchmap.baker.Baker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Games ship baked files, so these must never be baked again: a change that fails here needs a new format version.
 * Each shows one circle: as an orange disc on blue, as a rigid disc, or as a groove.
 */
class VersionOneTest {
    private static final float CENTRE_U = 24 / 64f;
    private static final float CENTRE_V = 28 / 64f;
    private static final float RADIUS = 16 / 64f;
    private static final float[] ORANGE = {230 / 255f, 140 / 255f, 20 / 255f, 1};
    private static final float[] BLUE = {30 / 255f, 60 / 255f, 200 / 255f, 1};
    private static final float PIXEL = 1 / 2048f;
    private static final int DIRECTIONS = 40;

    private static Path file(Method method) {
        return Path.of("src/test/resources/version1", Keys.of(method) + ".pinchmap");
    }

    private static float[] at(Decoder decoder, int direction, float radius, float stretchU) {
        double angle = 2 * Math.PI * direction / DIRECTIONS;
        float[] rgba = new float[4];
        decoder.decode(
                CENTRE_U + radius * (float) Math.cos(angle) / stretchU,
                CENTRE_V + radius * (float) Math.sin(angle),
                PIXEL,
                PIXEL,
                rgba);
        return rgba;
    }

    private static void assertDisc(Decoder decoder, float slack, float stretchU) {
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            assertArrayEquals(ORANGE, at(decoder, direction, RADIUS - slack, stretchU), 0.05f);
            assertArrayEquals(BLUE, at(decoder, direction, RADIUS + slack, stretchU), 0.05f);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PINCHMAP", "SILMAP", "BILEVEL", "CURVES", "STRETCH"})
    void everyKeyIsUnderstoodAndTheLoaderReadsTheSame(Method method) throws IOException {
        assertEquals(Files.readString(file(method)), DescriptorText.write(BakeFiles.describe(file(method))));
        AssetManager assets = new DesktopAssetManager();
        assets.registerLocator("/", ClasspathLocator.class);
        Bake loaded =
                Pinchmaps.load(assets, "version1/" + file(method).getFileName()).bake();
        assertEquals(method, loaded.layout().method());
        assertEquals(BakeFiles.load(file(method)), loaded);
    }

    @ParameterizedTest
    @EnumSource(names = {"PINCHMAP", "SILMAP", "BILEVEL"})
    void theDiscIsSharpAndInPlace(Method method) throws IOException {
        assertDisc(Baker.decoder(BakeFiles.load(file(method))), 0.005f, 1);
    }

    @Test
    void theRigidDiscStaysRound() throws IOException {
        Bake bake = BakeFiles.load(file(Method.STRETCH));
        assertDisc(new StretchDecoder(bake, Baker.decoder(bake), 2, 1), 0.03f, 2);
    }

    @Test
    void theGroovesOuterWallFacesTheCentre() throws IOException {
        Decoder decoder = Baker.decoder(BakeFiles.load(file(Method.CURVES)));
        float tilt = (float) Math.sqrt(0.5) / 2;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double angle = 2 * Math.PI * direction / DIRECTIONS;
            float[] normal = {
                0.5f - tilt * (float) Math.cos(angle), 0.5f + tilt * (float) Math.sin(angle), 0.5f + tilt, 1
            };
            assertArrayEquals(normal, at(decoder, direction, RADIUS + 0.03f, 1), 0.03f);
        }
    }
}
