package io.github.pinchmap.bake;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Mipmaps;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.testing.Drawings;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Shapes;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mip levels against the source's own means. */
class FarLevelTest {
    private static final Picture LINES = Drawings.draw(512, 512, graphics -> {
        graphics.setColor(Shapes.PAPER);
        graphics.fill(Shapes.ALL);
        graphics.setColor(Shapes.INK);
        for (int line = 1; line < 8; line++) {
            graphics.fill(new Rectangle2D.Double(0.05, line / 8.1, 0.9, 0.016));
        }
    });

    @ParameterizedTest
    @CsvSource({"PINCHMAP, 46", "PINCHMAP, 64", "SILMAP, 45"})
    void thinLinesKeepTheirWeightFromAfar(Method method, int side) {
        Bake bake = Baker.bake(LINES, BakeOptions.defaults().withMethod(method).withSize(new Size(side, side)))
                .bake();
        assertTrue(bake.images().containsKey(Layer.FAR));
        Material material = Gl.unshaded(bake, false);
        for (int view : new int[] {16, 8}) {
            Picture drawn = Gl.quad(material, view, view);
            assertEquals(mean(LINES), mean(drawn), 0.008, "at " + view);
            assertTrue(Difference.psnr(drawn, Baker.decoder(bake).render(new Size(view, view))) > 40);
        }
    }

    @Test
    void aSmoothPictureSpendsNoBytesOnIt() {
        Picture ramp = Picture.painted(256, 256, (x, y, rgba) -> {
            Arrays.fill(rgba, (x + y) / 512f);
            rgba[3] = 1;
        });
        Bake bake = Baker.bake(ramp, BakeOptions.defaults().withSize(new Size(32, 32)))
                .bake();
        assertFalse(bake.images().containsKey(Layer.FAR));
    }

    @Test
    void anOddSizeLosesNoTexelAndTransparentOnesTintNothing() {
        Texels row = new Texels(new Size(7, 1), 4);
        for (int x = 0; x < 7; x++) {
            row.set(x, 0, x == 0 ? 0 : 1, 255);
        }
        row.set(0, 0, 3, 210);
        List<Texels> levels = Mipmaps.from(row);
        assertArrayEquals(new byte[] {-1, 0, 0, 90}, Arrays.copyOf(levels.get(1).bytes(), 4));
        assertArrayEquals(new byte[] {-1, 0, 0, 30}, levels.get(2).bytes());
    }

    private static float mean(Picture picture) {
        return Resampling.box(picture, 1, 1).get(0, 0, 0);
    }
}
