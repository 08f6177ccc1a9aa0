package io.github.pinchmap.bake.pinch;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.MatParam;
import com.jme3.material.Material;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import io.github.pinchmap.testing.Gl;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SingleFetchDecoderTest {
    /** Mesa rounds a filtered 8-bit fetch to 8 bits, which no decoder should copy. */
    private static Image asFloats(Image bytes) {
        int count = 4 * bytes.getWidth() * bytes.getHeight();
        ByteBuffer floats = BufferUtils.createByteBuffer(Float.BYTES * count);
        for (int at = 0; at < count; at++) {
            floats.putFloat(Float.BYTES * at, (bytes.getData(0).get(at) & 0xFF) / 255f);
        }
        return new Image(Image.Format.RGBA32F, bytes.getWidth(), bytes.getHeight(), floats, ColorSpace.Linear);
    }

    @ParameterizedTest
    @CsvSource({"CLAMP, 1, 384", "REPEAT, 1, 384", "CLAMP, 4, 384", "CLAMP, 1, 46", "REPEAT, 2, 24"})
    void itDrawsWhatTheShaderDoes(Wrap wrap, int scale, int side) throws IOException {
        Picture art = Pictures.read(
                Path.of("demo/art/balloon.svg"), ReadOptions.color().withSvgSide(384));
        Bake bake = Baker.bake(
                        art,
                        BakeOptions.defaults()
                                .withSize(new Size(32, 32))
                                .withSingleFetch()
                                .withWrap(wrap)
                                .withSignalScale(scale))
                .bake();
        Material material = Gl.unshaded(bake, false);
        material.setBoolean("SingleFetch", true);
        for (MatParam parameter : material.getParams()) {
            if (parameter.getName().contains("Pinch") && parameter.getValue() instanceof Texture pinch) {
                pinch.setImage(asFloats(pinch.getImage()));
            }
        }
        Picture gpu = Gl.quad(material, side, side);

        double mirror = Difference.psnr(gpu, new SingleFetchDecoder(bake).render(new Size(side, side)));
        double fourFetches = Difference.psnr(gpu, new PinchDecoder(bake).render(new Size(side, side)));
        assertTrue(mirror > 48 && mirror > fourFetches + 10, mirror + " dB, and " + fourFetches + " by four fetches");
    }
}
