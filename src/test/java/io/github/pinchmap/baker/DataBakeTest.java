package io.github.pinchmap.baker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.texture.image.ColorSpace;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import io.github.pinchmap.testing.Shapes;
import java.awt.Color;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures whose four channels are layers of their own. */
class DataBakeTest {
    private static final int SIDE = 256;
    private static final BakeOptions DATA = BakeOptions.defaults().withKind(Kind.DATA);

    /** Red ground with a green disc, a blue one, and a road that is all alpha. */
    private static final Picture SPLAT = splat();

    private static Picture splat() {
        Picture splat = new Picture(SIDE, SIDE);
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            int x = pixel % SIDE;
            int y = pixel / SIDE;
            float green = Scalars.clamp(40 - Scalars.length(x - 70f, y - 70f), 0, 1);
            float blue = Scalars.clamp(35 - Scalars.length(x - 180f, y - 60f), 0, 1);
            float road = Scalars.clamp(20 - Math.abs(y - 170 - 0.2f * x), 0, 1);
            splat.set(x, y, new float[] {1 - green - blue - road, green, blue, road});
        }
        return splat;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void allFourChannelsAreKeptSharpAndLinear(boolean isSized) {
        Bake bake = Baker.bake(SPLAT, isSized ? DATA.withSize(new Size(32, 32)) : DATA)
                .bake();
        Picture drawn = Baker.decoder(bake).render(new Size(SIDE, SIDE));

        for (int channel = 0; channel < 4; channel++) {
            double psnr = Difference.psnr(Channels.grey(drawn, channel), Channels.grey(SPLAT, channel));
            assertTrue(psnr > 38, "channel " + channel + ": " + psnr);
        }
        assertTrue(bake.bytes() < SIDE * SIDE);
        assertEquals(
                ColorSpace.Linear,
                Pinchmaps.of(bake).texture(Layer.SIGNAL).getImage().getColorSpace());
    }

    @Test
    void aSplatMapBakedAsColourIsWarnedOf() {
        BakeOptions small = BakeOptions.defaults().withSize(new Size(16, 16));
        Picture logo = Shapes.on(new Color(0, true), Color.BLACK, SIDE, Shapes.disc(0.5, 0.5, 0.3));

        assertTrue(Baker.bake(SPLAT, small).warnings().toString().contains("--kind data"));
        assertEquals(List.of(), Baker.bake(logo, small).warnings());
    }

    @Test
    void otherMethodsRefuseIt() {
        String message = assertThrows(
                        IllegalArgumentException.class, () -> Baker.bake(SPLAT, DATA.withMethod(Method.SILMAP)))
                .getMessage();

        assertEquals("data cannot be baked as a silhouette map; use the method pinchmap", message);
    }
}
