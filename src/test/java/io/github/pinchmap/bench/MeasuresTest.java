package io.github.pinchmap.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The benchmark's and CI's own measures. */
class MeasuresTest {
    @Test
    void theShortestWaySkipsAnIfButThenRunsItsElse() {
        Assembly assembly = new Assembly("""
                BB0:
                  image_load v0 ; 0
                  s_cbranch_execz BB2 ; 0
                  image_load v1 ; 0
                  v_mov v1 ; 0
                  v_mov v2 ; 0
                BB2:
                  s_andn2_b64 exec, s[0:1], exec ; 0
                  s_cbranch_execz BB4 ; 0
                  v_mov v1 ; 0
                BB4:
                  s_endpgm ; 0
                """);
        assertEquals(new Assembly.Count(9, 2), assembly.whole());
        assertEquals(new Assembly.Count(6, 1), assembly.shortestWay());
    }

    @Test
    void aBlackPatchDiffersAndAStrayPixelDoesNot() {
        assertEquals(0.25, SceneComparison.differingShare(blackCorner(0), blackCorner(32)));
        assertEquals(0, SceneComparison.differingShare(blackCorner(0), blackCorner(1)));
    }

    private static Picture blackCorner(int side) {
        return Picture.painted(64, 64, (x, y, rgba) -> Arrays.fill(rgba, x < side && y < side ? 0 : 0.5f));
    }
}
