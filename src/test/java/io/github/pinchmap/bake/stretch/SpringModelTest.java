package io.github.pinchmap.bake.stretch;

import static io.github.pinchmap.bake.stretch.Masks.bake;
import static io.github.pinchmap.bake.stretch.Masks.shown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Rivets;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SpringModelTest {
    private static final StretchOptions SPRING = StretchOptions.defaults().withModel(StretchModel.SPRING);

    /** The chain of the thesis's figure 4, in twentieths of its length. */
    private static final int[] LENGTHS = {6, 6, 2, 3, 3};

    private static final double[] ELASTICITIES = {1, 0, 0.5, 0, 1};

    @Property(tries = 20, seed = "3")
    void aChainMatchesTheClosedForm(
            @ForAll @DoubleRange(min = 0.6, max = 4) double stretch, @ForAll boolean upright, @ForAll Wrap wrap) {
        StretchResult result = bake(chain(upright), wrap, SPRING);
        assertEquals(List.of(), result.warnings());
        // Section 3.1: s = l * (1 + r * e), with r = (stretch - 1) / sum(e * l), and that sum is a half.
        double rate = (stretch - 1) / 0.5;
        double rest = 0;
        double stretched = 0;
        for (int spring = 0; spring < LENGTHS.length; spring++) {
            double length = LENGTHS[spring] / 20.0;
            double grown = length * (1 + rate * ELASTICITIES[spring]);
            for (double share : new double[] {0.1, 0.5, 0.9}) {
                double at = (stretched + share * grown) / stretch;
                float found = upright
                        ? shown(result.bake(), 1.7, stretch, 0.3, at)[1]
                        : shown(result.bake(), stretch, 1.7, at, 0.3)[0];
                assertEquals(rest + share * length, found, 5e-5, "spring " + spring);
            }
            rest += length;
            stretched += grown;
        }
    }

    @Test
    void aSqueezeEndsWhereTheSoftestSpringIsAlmostFlat() {
        float[] least = StretchDecoder.leastStretch(
                bake(chain(false), Wrap.CLAMP, SPRING).bake());
        assertEquals(0.1, 1 + (least[0] - 1) / 0.5, 1e-3);
    }

    @Test
    void shapesThatItWouldTearGetAWarning() {
        List<String> warnings = bake(Rivets.CLAMPED.mask(), Wrap.CLAMP, SPRING).warnings();
        assertTrue(warnings.get(0).contains("the rigid model keeps them"));
    }

    private static Picture chain(boolean upright) {
        return Picture.painted(upright ? 5 : 20, upright ? 20 : 5, (x, y, rgba) -> {
            int spring = 0;
            for (int left = upright ? y : x; left >= LENGTHS[spring]; spring++) {
                left -= LENGTHS[spring];
            }
            Arrays.fill(rgba, (float) (1 - ELASTICITIES[spring]));
            rgba[3] = 1;
        });
    }
}
