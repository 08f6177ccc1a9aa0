package io.github.pinchmap.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveProfileTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1",
                "0,1",
                "0, 0.5, 1",
                "0,0.5,1,",
                "0\r\n.5\r\n1\r\n",
                "0\r0.5\r1",
                "# a V\n\n-1\t0 # the rim",
                "0;0,5;1",
                "0\n0,5\n1",
                "[0, 5e-1, 1.0]",
                "\uFEFF\u22121\u00A00",
                "\"0\",\"0.5\",\"1\""
            })
    void readsHeightsAsPeopleWriteThem(String text) {
        assertEquals(CurveProfile.GROOVE.texels(), CurveProfile.parse(text).texels());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# nothing", "0.5", "0 NaN", "0 1e999", "0 1f", "0 0x1p3", "height\n0\n1"})
    void refusesAnythingElse(String text) {
        assertThrows(IllegalArgumentException.class, () -> CurveProfile.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0.2\n0.2,0.17\n0.4,0", "0;0,2\n0,5;0\n1;0,1", "0\t3\n1\t2", "0,3\n1,2\n2,0"})
    void refusesATableOfDistancesAndHeights(String text) {
        String message = assertThrows(IllegalArgumentException.class, () -> CurveProfile.parse(text))
                .getMessage();
        assertTrue(message.contains("distances and heights"), message);
    }

    @Test
    void namesTheLineOfAMistake() {
        String message = assertThrows(IllegalArgumentException.class, () -> CurveProfile.parse("0\n\n1 deep"))
                .getMessage();
        assertTrue(message.startsWith("line 3: 'deep' is not a number"), message);
    }

    @Test
    void wallsRunStraightBetweenHeightsAndAreNeverVertical() {
        Texels texels = CurveProfile.ofHeights(0, 0.5, 0.25, 0.25, 900).texels();
        double[] slopes = {2, -1, 0, 15.99};
        for (int wall = 0; wall < 4; wall++) {
            int x = 128 * wall + 64;
            assertEquals(slopes[wall], (256 * texels.get(x, 0, 0) + texels.get(x, 0, 1)) / 2048.0 - 16, 1e-3);
        }
    }

    @Test
    void knowsItsNamesInAnyCase() {
        assertEquals(CurveProfile.RIDGE, CurveProfile.named("RIDGE").orElseThrow());
        assertTrue(CurveProfile.named("ridge.txt").isEmpty());
    }
}
