package io.github.pinchmap.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.jme3.texture.Image;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.png.PngReader;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.internal.texture.EngineImages;
import io.github.pinchmap.internal.texture.TextureFiles;
import io.github.pinchmap.raster.Picture;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A texture's file, and its pixels as the engine loads them, which is not always as other programs show them. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record GameTexture(Path file, byte[] contents, Texels texels, Image.Format format, long memory) {
    /** A difference, on average over some pixels, that two decoders of one JPEG stay under. */
    private static final float SAME_PICTURE = 0.02f;

    private static final int COMPARED_SIDE = 64;

    /** Refuses a file that is damaged or too large, or that a game could not load. */
    public static GameTexture read(Path file, Consumer<String> warnings) throws BadFileException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is not an ordinary file; name a texture's file");
            }
            Limits.checkFile(Files.size(file));
            byte[] contents = Files.readAllBytes(file);
            String name = String.valueOf(file.getFileName());
            GitLfs.check(Arrays.copyOf(contents, Math.min(contents.length, 1024)), "texture");
            Picture strict = TextureFiles.isDds(name) ? null : checked(name, contents);
            Image image = TextureFiles.decode(name, contents);
            Texels texels = new Texels(new Size(image.getWidth(), image.getHeight()), 4);
            EngineImages.read(image, false, texels.bytes());
            if (strict != null && !looksAlike(strict, texels)) {
                warnings.accept("the engine shows it otherwise than most programs do, and it is sharpened as the engine"
                        + " shows it; if that looks wrong, save it as an upright RGB or RGBA PNG in sRGB");
            }
            // Graphics cards pad three bytes a texel to four.
            long memory =
                    image.getFormat().getBitsPerPixel() == 24 ? texels.bytes().length : EngineImages.length(image);
            return new GameTexture(file, contents, texels, image.getFormat(), memory);
        } catch (IOException failure) {
            throw BadFileException.reading(file, failure, "export it again");
        }
    }

    /** The file's name, without its folder. */
    public String name() {
        return String.valueOf(file.getFileName());
    }

    /** The engine's own loaders notice little damage. */
    private static Picture checked(String name, byte[] contents) throws IOException {
        if (new String(contents, 0, Math.min(contents.length, 4), ISO_8859_1).equals("DDS ")) {
            throw new IOException("it is a DDS texture, and the engine goes by the name's ending; rename it");
        }
        String remedy = "save it as PNG, JPEG, TGA or DDS";
        FileType type = FileType.of(contents, remedy, remedy);
        if (type == FileType.SVG) {
            throw new IOException("it is a drawing, which has no pixels to keep; bake it instead");
        }
        if (!TextureFiles.hasTextureName(name)
                || Set.of(FileType.TIFF, FileType.WEBP, FileType.PSD).contains(type)) {
            throw new IOException("it is a " + type + " that the engine does not load, at least under this name;"
                    + " save it as .png, .jpg, .tga or .dds, or bake it");
        }
        if ((type == FileType.TGA) != name.toLowerCase(Locale.ROOT).endsWith(".tga")) {
            throw new IOException("it is a " + type + ", and the engine goes by the name's ending; rename it");
        }
        checkHeader(contents, type);
        return RasterFiles.decode(contents.clone(), type, true, unheeded -> {});
    }

    private static void checkHeader(byte[] contents, FileType type) throws IOException {
        if (type == FileType.TGA) {
            ByteBuffer header = ByteBuffer.wrap(contents).order(ByteOrder.LITTLE_ENDIAN);
            TextureFiles.checkSize(header.getChar(12), header.getChar(14));
            return;
        }
        if (type == FileType.PNG) {
            Size size = new PngReader(new ByteArrayInputStream(contents)).size();
            TextureFiles.checkSize(size.width(), size.height());
            return;
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName(type.name()).next();
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(contents))) {
            reader.setInput(stream);
            TextureFiles.checkSize(reader.getWidth(0), reader.getHeight(0));
            ImageTypeSpecifier stored = type == FileType.JPEG ? reader.getRawImageType(0) : null;
            if (stored != null && stored.getColorModel().getNumColorComponents() == 4) {
                throw new IOException("it is a CMYK JPEG, which a game may not be able to load; save it as RGB");
            }
        } catch (IIOException | EOFException | RuntimeException damage) {
            // Decoding it gives the cause.
        } finally {
            reader.dispose();
        }
    }

    private static boolean looksAlike(Picture strict, Texels texels) {
        if (!Sizes.of(strict).equals(texels.size())) {
            return false;
        }
        float[] rgba = new float[4];
        float sum = 0;
        for (int at = 0; at < COMPARED_SIDE * COMPARED_SIDE; at++) {
            int x = at % COMPARED_SIDE * strict.width() / COMPARED_SIDE;
            int y = at / COMPARED_SIDE * strict.height() / COMPARED_SIDE;
            strict.get(x, y, rgba);
            float most = 0;
            for (int channel = 0; channel < 4; channel++) {
                most = Math.max(
                        most, Math.abs(rgba[channel] - texels.get(x, y, channel) / 255f) * (channel < 3 ? rgba[3] : 1));
            }
            sum += most;
        }
        return sum < SAME_PICTURE * COMPARED_SIDE * COMPARED_SIDE;
    }
}
