package io.github.pinchmap.baker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.Mask;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Drawings;
import io.github.pinchmap.testing.Shapes;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BakerPropertiesTest {
    @Property(seed = "3", tries = 120)
    void anyPictureBakesAtAnySizeAboutAsWellAsAPlainTextureOrBetter(@ForAll long seed) {
        Random random = new Random(seed);
        Picture source = scribble(random);
        Size size = new Size(4 + random.nextInt(1 << random.nextInt(7)), 4 + random.nextInt(1 << random.nextInt(7)));
        Method method = random.nextInt(3) == 0 ? Method.SILMAP : Method.PINCHMAP;
        Wrap wrap = random.nextBoolean() ? Wrap.CLAMP : Wrap.REPEAT;
        boolean masked = random.nextInt(3) == 0;
        BakeOptions options = BakeOptions.defaults()
                .withMethod(method)
                .withSize(size)
                .withWrap(wrap)
                .withMask(masked ? new Mask.Drawn(source) : Mask.AUTO)
                .withSignalScale(method == Method.PINCHMAP && random.nextInt(4) == 0 ? 2 : 1);
        BakeResult result = Baker.bake(source, options);
        assertEquals(size, result.bake().size());
        double plain = Baker.bake(source, options.withSignalScale(1).withMethod(Method.STRETCH))
                .psnr();
        String what = method + " " + size + " of " + source.width() + "x" + source.height();
        // A mask dictates the edges, whether or not they suit the picture.
        double least = masked ? Math.min(31, plain - 1.5) : plain - 0.1;
        assertTrue(result.psnr() > least, what + ": " + result.psnr() + " dB beside " + plain);
    }

    private static Picture scribble(Random random) {
        return Drawings.draw(1 + random.nextInt(220), 1 + random.nextInt(220), graphics -> {
            for (int shape = random.nextInt(12); shape >= 0; shape--) {
                graphics.setColor(new Color(random.nextInt(), random.nextInt(4) == 0));
                graphics.fill(Shapes.disc(random.nextDouble(), random.nextDouble(), 0.5 * random.nextDouble()));
                graphics.setStroke(new BasicStroke(0.04f * random.nextFloat()));
                graphics.draw(new Line2D.Double(random.nextDouble(), 0, random.nextDouble(), 1));
            }
        });
    }
}
