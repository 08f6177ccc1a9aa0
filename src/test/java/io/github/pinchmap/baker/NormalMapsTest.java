package io.github.pinchmap.baker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Normal and height maps as tools write them, and as users mistake them. */
class NormalMapsTest {
    private static final BakeOptions NORMAL = BakeOptions.defaults().withKind(Kind.NORMAL);
    private static final BakeOptions HEIGHT = NORMAL.withHeightSource(0.1f);

    private final Job job = new Job(BakeMonitor.NONE);
    private final Picture heights = Picture.painted(64, 64, (x, y, rgba) -> {
        Arrays.fill(rgba, (float) Math.max(0, 1 - (Math.pow(x - 32, 2) + Math.pow(y - 32, 2)) / 600));
        rgba[3] = 1;
    });
    private final Picture normals = HeightNormals.of(heights, 0.1f, Wrap.CLAMP, job);

    /** Each letter is a channel of the normals, the height, 0, 1, or v for green turned over. */
    private Picture packed(String channels) {
        return Picture.painted(64, 64, (x, y, rgba) -> {
            float green = normals.get(x, y, 1);
            float[] values = {normals.get(x, y, 0), green, normals.get(x, y, 2), heights.get(x, y, 0), 0, 1, 1 - green};
            for (int channel = 0; channel < 4; channel++) {
                rgba[channel] = values["xyzh01v".indexOf(channels.charAt(channel))];
            }
        });
    }

    private Picture prepared(Picture source, BakeOptions options) {
        return Preparation.of(source, options, job).picture();
    }

    @ParameterizedTest
    @ValueSource(strings = {"xyz1", "xy01", "1yyx", "1y1x", "0y0x", "yyyx"})
    void readsEveryPacking(String channels) {
        assertTrue(Difference.psnr(normals, prepared(packed(channels), NORMAL)) > 60);
        assertEquals(channels.endsWith("x") ? 1 : 0, job.warnings().size());
    }

    @ParameterizedTest
    @CsvSource({
        "xyz1, color, with --kind normal",
        "xyz1, height, --kind normal in place of --from-height",
        "hhh1, normal, with --from-height",
        "1h01, normal, leave out --kind normal",
        "xvz1, normal, with --flip-green",
        "xyz1, flipped, leave out --flip-green",
        "1111, height, all of one height"
    })
    void namesTheFlagToUse(String channels, String asked, String advice) {
        Map<String, BakeOptions> options = Map.of(
                "color",
                BakeOptions.defaults(),
                "normal",
                NORMAL,
                "height",
                HEIGHT,
                "flipped",
                NORMAL.withGreenFlipped());
        prepared(packed(channels), options.get(asked));
        assertTrue(job.warnings().size() == 1 && job.warnings().get(0).contains(advice), job.warnings()::toString);
    }

    @Test
    void keepsBothTheNormalsAndTheHeightInTheirAlpha() {
        Picture prepared = prepared(packed("xyzh"), NORMAL);
        assertEquals(1 / 16.0, prepared.get(0, 0, 3), 1e-4);
        assertEquals(1, prepared.get(0, 0, 2), 1e-4);
        assertEquals(heights.get(20, 32, 0), prepared.get(20, 32, 3), 1e-4);
    }

    @Test
    void whatIsAsTheFlagsSayGetsNoWarning() {
        prepared(packed("xvz1"), NORMAL.withGreenFlipped());
        prepared(packed("hh11"), BakeOptions.defaults());
        prepared(heights, HEIGHT);
        assertEquals(List.of(), job.warnings());
    }

    @Test
    void aBlackShapeOnAClearGroundStandsAsHighAsItsAlpha() {
        assertTrue(Difference.psnr(normals, prepared(packed("000h"), HEIGHT)) > 40);
    }
}
