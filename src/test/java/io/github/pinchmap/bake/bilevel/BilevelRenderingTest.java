package io.github.pinchmap.bake.bilevel;

import static io.github.pinchmap.bake.bilevel.BilevelBakerTest.FIGURE;
import static io.github.pinchmap.bake.bilevel.BilevelBakerTest.OPTIONS;
import static io.github.pinchmap.bake.bilevel.BilevelBakerTest.bake;
import static io.github.pinchmap.bake.bilevel.BilevelBakerTest.marks;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import io.github.pinchmap.MaterialText;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.testing.Games;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Shapes;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shader through the Unshaded material, with gamma correction off as the CPU decoder has it. */
class BilevelRenderingTest {
    @ParameterizedTest
    @CsvSource({"CLAMP, true", "CLAMP, false", "REPEAT, true", "REPEAT, false"})
    void theShaderDrawsWhatTheDecoderDoes(Wrap wrap, boolean flipped) {
        Picture source =
                Shapes.inked(256, FIGURE[1], FIGURE[2], Shapes.disc(0.05, 0.3, 0.2), Shapes.disc(1.05, 0.3, 0.2));
        Bake bake = Baker.bake(source, OPTIONS.withSize(new Size(32, 28)).withWrap(wrap))
                .bake();
        Material material = unshaded(bake, flipped);
        for (int side : new int[] {200, 32, 21, 8}) {
            Picture drawn = Gl.quad(material, side, side);
            Picture upright =
                    Picture.painted(side, side, (x, y, rgba) -> drawn.get(x, flipped ? y : side - 1 - y, rgba));
            Picture decoded = new BilevelDecoder(bake).render(new Size(side, side));
            assertEquals(
                    0,
                    Shapes.worst(upright, decoded, Shapes.awayFromEdges(source, Math.max(8, 512 / side))),
                    2.01 / 255,
                    side + " pixels");
            // The threshold magnifies the filter's rounding; half a pixel would be half the contrast.
            assertEquals(0, Shapes.worst(upright, decoded), 0.1, side + " pixels");
        }
    }

    @Test
    void theColoursChangeOnTheMaterial() {
        Material material = unshaded(bake(Shapes.inked(256, FIGURE)), true);
        material.setColor("Foreground", ColorRGBA.Green);
        material.setColor("Background", new ColorRGBA(1, 0, 0, 0));
        Picture drawn = Gl.quad(material, 100, 100);
        assertEquals(1, drawn.get(30, 30, 1), 0.01);
        assertEquals(0, drawn.get(50, 95, 3), 0.01);
        for (int at = 0; at < 100 * 100; at++) {
            assertTrue(
                    drawn.get(at % 100, at / 100, 3) == 0 || drawn.get(at % 100, at / 100, 0) < 0.01, "a red fringe");
        }
    }

    @Test
    void withExactFetchesTheOutlineIsStraightAndOnePixelWideAt500PixelsPerTexel() {
        Material material = unshaded(bake(marks(Shapes.polygon(0.1, 0.4, 0.9, 0.6, 0.9, 0.9, 0.1, 0.9))), true);
        material.setBoolean("ExactFetch", true);
        Picture drawn = Gl.quad(material, 500, 500, 0.5f - 1 / 64f, 0.5f - 1 / 64f, 1 / 32f);
        for (int x = 0; x < 500; x++) {
            double covered = 0;
            int blended = 0;
            for (int y = 0; y < 500; y++) {
                covered += drawn.get(x, y, 3);
                blended += drawn.get(x, y, 3) > 0.01 && drawn.get(x, y, 3) < 0.99 ? 1 : 0;
            }
            assertEquals(250 - (x + 0.5 - 250) / 4, covered, 5, "within a hundredth of a texel");
            assertTrue(blended <= 2);
        }
    }

    @Test
    void exactFetchesPutTheOutlineInTheSamePlace() {
        Material material = unshaded(bake(marks(FIGURE)), true);
        Picture single = Gl.quad(material, 256, 256);
        material.setBoolean("ExactFetch", true);
        assertEquals(0, Shapes.worstAwayFromEdges(Gl.quad(material, 256, 256), single, 2), 0.05);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 8, 4})
    void theEngineKeepsTheTrueCoverageOfAHairline(int side) {
        Picture source = marks(new Rectangle2D.Double(0.7, 0.1, 0.3 / 32, 0.8));
        Picture drawn = Gl.quad(unshaded(bake(source), true), side, side);
        assertEquals(0, Shapes.worst(drawn, Resampling.box(source, side, side)), 0.02);
    }

    /** It reads the lower mip levels from a second texture, and works out the blend itself. */
    @ParameterizedTest
    @CsvSource({"200, 0", "32, 0", "21, 0.04", "8, 0.02"})
    void aJ3mDrawsAlike(int side, double tolerance, @TempDir Path folder) throws IOException {
        Bake bake = bake(marks(FIGURE));
        BakeFiles.save(bake, folder.resolve("a.pinchmap"));
        Files.writeString(
                folder.resolve("a.j3m"), MaterialText.write(Descriptor.of(bake, "a"), "", Pinchmaps.UNSHADED));
        Picture applied = Gl.quad(unshaded(bake, true), side, side);
        AssetManager assets = Games.assets(folder);
        Picture saved = Gl.quad(assets.loadMaterial("a.j3m"), side, side);
        assertEquals(0, Shapes.worst(applied, saved), tolerance);
    }

    private static Material unshaded(Bake bake, boolean flipped) {
        return Gl.unshaded(Pinchmaps.of(bake, flipped), false);
    }
}
