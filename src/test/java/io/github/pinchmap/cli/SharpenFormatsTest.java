package io.github.pinchmap.cli;

import static io.github.pinchmap.cli.TextureSamples.SIDE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.testing.Gl;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The files that {@code sharpen} takes, and those that it refuses. */
class SharpenFormatsTest extends CliCase {
    private static final int ZOOM = 6;

    static List<Arguments> textures() throws IOException {
        List<Arguments> all = new ArrayList<>(List.of(
                arguments("two words.v1.PNG", TextureSamples.named("a.png")),
                arguments("rgba.png", TextureSamples.imageIo("png", BufferedImage.TYPE_4BYTE_ABGR, false)),
                arguments("grey.png", TextureSamples.imageIo("png", BufferedImage.TYPE_BYTE_GRAY, false)),
                arguments("palette.png", TextureSamples.imageIo("png", BufferedImage.TYPE_BYTE_INDEXED, false)),
                arguments("interlaced.png", TextureSamples.imageIo("png", BufferedImage.TYPE_3BYTE_BGR, true)),
                arguments("oblong.png", Renderings.png(TextureSamples.disc(37, 25))),
                arguments("plain.jpg", TextureSamples.named("a.jpeg")),
                arguments("progressive.JPEG", TextureSamples.imageIo("jpeg", BufferedImage.TYPE_3BYTE_BGR, true)),
                arguments("bottom.tga", TextureSamples.tga(2, false)),
                arguments("top.TGA", TextureSamples.tga(2, true)),
                arguments("runs.tga", TextureSamples.tga(10, false))));
        for (int bc = 1; bc <= 5; bc++) {
            all.add(arguments("bc" + bc + ".dds", TextureSamples.dds(bc, false, bc % 2 == 1, SIDE, SIDE)));
            all.add(arguments("odd-dx10-bc" + bc + ".DDS", TextureSamples.dds(bc, true, bc % 2 == 0, 30, 27)));
        }
        return all;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("textures")
    void aTextureStaysAsItIsAndIsDrawnSharper(String name, byte[] contents) throws IOException {
        Path source = Files.write(file(name), contents);
        assertEquals(
                "",
                run(new String[] {"sharpen", source.toString(), "--kind", "data"})
                        .succeeded()
                        .err());
        run(new String[] {"sharpen", source.toString(), "-o", folder + "/out"}).succeeded();
        assertArrayEquals(contents, Files.readAllBytes(source));
        assertArrayEquals(contents, Files.readAllBytes(file("out/" + name)));
        run(new String[] {"sharpen", source.toString(), "-o", folder + "/plain", "--max-bytes", "1"})
                .succeeded();

        String descriptor = BakeFiles.stem(source) + ".pinchmap";
        double blurred = error(file("plain/" + descriptor), false);
        for (boolean onCard : List.of(false, true)) {
            double sharp = error(file("out/" + descriptor), onCard);
            assertTrue(sharp < 0.7 * blurred, sharp + " against " + blurred + ", on the card: " + onCard);
        }
    }

    /** How far a rendering's red is from the true disc. */
    private double error(Path descriptor, boolean onCard) throws IOException {
        Size size = BakeFiles.load(descriptor).size();
        Size pixels = new Size(ZOOM * size.width(), ZOOM * size.height());
        BufferedImage drawn = drawn(descriptor, pixels, onCard);
        double sum = 0;
        for (int y = 0; y < pixels.height(); y++) {
            for (int x = 0; x < pixels.width(); x++) {
                float truth = TextureSamples.cover(x / (double) ZOOM, y / (double) ZOOM, 1.0 / ZOOM);
                sum += Math.abs((drawn.getRGB(x, y) >> 16 & 255) / 255.0 - truth);
            }
        }
        return sum;
    }

    private BufferedImage drawn(Path descriptor, Size pixels, boolean onCard) throws IOException {
        Path target = file("drawn/" + BakeFiles.stem(descriptor) + ".png");
        if (onCard) {
            Files.write(target, Renderings.png(QuadView.draw(Gl.engine(false), descriptor, pixels, Crop.WHOLE, null)));
        } else {
            run(new String[] {
                        "render", descriptor.toString(), "--cpu", "--size", pixels.toString(), "-o", folder + "/drawn"
                    })
                    .succeeded();
        }
        return ImageIO.read(target.toFile());
    }

    @Test
    void aDdsIsDrawnFromAfarWithItsOwnMipLevels() throws IOException {
        Files.write(file("a.dds"), TextureSamples.named("a.dds"));
        run("sharpen ~/a.dds").succeeded();
        assertEquals(0xFFFFFFFF, drawn(file("a.pinchmap"), new Size(8, 8), true).getRGB(7, 7));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 500", "500, 1"})
    void anyShapeIsTaken(int width, int height) throws IOException {
        write("a.png", TextureSamples.disc(width, height));
        run("sharpen ~/a.png --compare --material pbr --wrap repeat").succeeded();
        assertEquals(new Size(width, height), bake("a").size());
    }

    static List<Arguments> refused() throws IOException {
        byte[] png = TextureSamples.named("a.png");
        byte[] dds = TextureSamples.named("a.dds");
        byte[] dx10 = TextureSamples.dds(1, true, false, SIDE, SIDE);
        List<Arguments> all = new ArrayList<>(List.of(
                arguments("last-level.dds", Arrays.copyOf(dds, dds.length - 1), "cut short"),
                arguments("last-block.dds", Arrays.copyOf(dx10, dx10.length - 1), "cut short"),
                arguments("header.dds", Arrays.copyOf(dx10, 130), "cut short"),
                arguments("levels.dds", with(dds, 28, 12), "12 mip levels"),
                arguments("cube.dds", with(dds, 112, 0xFE00), "cube map"),
                arguments("array.dds", with(dx10, 140, 3), "array"),
                arguments("bc7.dds", with(dx10, 128, 98), "BC7"),
                arguments("srgb.dds", with(dx10, 128, 72), "not marked as sRGB"),
                arguments("wide.dds", with(dds, 16, 8193), "limit of 8192"),
                arguments("wide.png", Renderings.png(TextureSamples.disc(8193, 1)), "limit of 8192"),
                arguments("flipped.png", with(png, png.length / 2, 12345), "damaged"),
                arguments("grey.tga", TextureSamples.tga(3, true), "save it as RGB"),
                arguments("dds.png", dds, "rename it"),
                arguments("png.tga", png, "rename it"),
                arguments("png.dds", png, "its format's ending"),
                arguments("text.png", "some words".getBytes(UTF_8), "save it as PNG, JPEG, TGA or DDS"),
                arguments("lfs.dds", "version https://git-lfs.github.com/spec/v1\n".getBytes(UTF_8), "git lfs pull")));
        for (String ending : List.of("png", "jpeg", "tga", "dds")) {
            byte[] whole = TextureSamples.named("a." + ending);
            all.add(arguments("cut." + ending, Arrays.copyOf(whole, whole.length * 3 / 4), "cut short"));
            all.add(arguments("none." + ending, new byte[0], "is empty"));
        }
        return all;
    }

    private static byte[] with(byte[] contents, int at, int value) {
        return ByteBuffer.wrap(contents.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(at, value)
                .array();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refused")
    void aBadFileGetsOneErrorAndNothingIsWritten(String name, byte[] contents, String cause) throws IOException {
        Files.write(file(name), contents);
        run("sharpen ~/" + name).failed(Main.BAD_INPUT, name, cause);
        assertEquals(List.of(name), names("", ""));
        assertArrayEquals(contents, Files.readAllBytes(file(name)));
    }
}
