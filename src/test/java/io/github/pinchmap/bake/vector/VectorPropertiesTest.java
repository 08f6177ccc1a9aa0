package io.github.pinchmap.bake.vector;

import static io.github.pinchmap.testing.Sketches.random;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.material.Material;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Shapes;
import io.github.pinchmap.testing.Sketches;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random closed paths, against a count of windings and against the shader. */
class VectorPropertiesTest {
    /** Sampling 24 by 24 misplaces each edge by up to a 48th of a pixel, and several can meet. */
    private static final float SAMPLING = 0.05f;

    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theDecoderGivesTrueCoverageEverywhere(long seed) {
        Drawing drawing = random(seed);
        Bake bake = Sketches.bake(drawing, Wrap.CLAMP);
        // The whole page, with pixels that straddle cells.
        int side = (int) (0.9 * bake.size().width());
        assertEquals(
                0, Shapes.worst(Views.counted(drawing, side, 0, 0, 1), Views.decoded(bake, side, 0, 0, 1)), SAMPLING);
        double[] end =
                ((Drawing.Fill) drawing.items().get(0)).outline().curves().get(0);
        float left = (float) Math.max(0, Math.min(0.97, end[0] - 0.013));
        float top = (float) Math.max(0, Math.min(0.97, end[1] - 0.013));
        assertEquals(
                0,
                Shapes.worst(Views.counted(drawing, 20, left, top, 0.03), Views.decoded(bake, 20, left, top, 0.03f)),
                SAMPLING);
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, 0, 1, 2, 3, 4, 5, 6, 7})
    void theShaderMatchesTheDecoderFromFarToNear(long seed) {
        Bake bake = Sketches.bake(
                seed < 0 ? Sketches.everyPaint() : random(seed), seed % 2 == 0 ? Wrap.CLAMP : Wrap.REPEAT);
        Material material = Gl.unshaded(bake, false);
        for (int side : new int[] {5, 24, 48, 70, 131, 400}) {
            assertEquals(
                    0,
                    Shapes.worst(Views.decoded(bake, side, 0, 0, 1), Gl.quad(material, side, side)),
                    3 / 255f,
                    "" + side);
        }
        Picture flat = new VectorDecoder(bake).render(new Size(300, 9));
        assertEquals(0, Shapes.worst(flat, Gl.quad(material, 300, 9)), 3 / 255f);
        Picture near = Views.decoded(bake, 128, 0.4375f, 0.4375f, 0.125f);
        assertEquals(0, Shapes.worst(near, Gl.quad(material, 128, 128, 0.4375f, 0.4375f, 0.125f)), 3 / 255f);
    }
}
