package io.github.pinchmap.internal.texture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.jme3.asset.AssetLoader;
import com.jme3.asset.StreamAssetInfo;
import com.jme3.asset.TextureKey;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.plugins.DDSLoader;
import com.jme3.texture.plugins.TGALoader;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** Decodes a texture's file with the loader that a desktop game would use, which goes by the name's ending. */
public final class TextureFiles {
    /** The longest side of a texture that can be sharpened. */
    public static final int MAX_SIDE = 8192;

    private static final int DDS_HEADER = 128;

    private TextureFiles() {}

    /** Whether the engine loads a file of this name as a texture. */
    public static boolean hasTextureName(String name) {
        return name.toLowerCase(Locale.ROOT).matches("(?s).+\\.(png|jpe?g|tga|dds|bmp|gif)");
    }

    /** Whether a name is that of a DDS file. */
    public static boolean isDds(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".dds");
    }

    /** The image, not flipped, in a format that {@link EngineImages} reads. The caller adds the name to a failure. */
    public static Image decode(String name, byte[] contents) throws IOException {
        if (isDds(name)) {
            checkDds(contents);
        }
        TextureKey key = new TextureKey(name, false);
        Image image;
        try {
            image = (Image) loader(key).load(new StreamAssetInfo(null, key, new ByteArrayInputStream(contents)));
        } catch (EOFException failure) {
            throw new IOException("it is cut short", failure);
        } catch (IOException | RuntimeException failure) {
            throw new IOException(
                    "the engine cannot load it ("
                            + String.valueOf(failure.getMessage()).replace(';', ',') + ")",
                    failure);
        }
        if (key.getTextureTypeHint() != Texture.Type.TwoDimensional
                || image.getData().size() != 1) {
            throw new IOException("it is a cube map or a volume; only a flat texture can be sharpened");
        }
        if (!EngineImages.canRead(image.getFormat())) {
            throw new IOException(formatRefusal(image.getFormat()));
        }
        return image;
    }

    /** Why an image of a format that cannot be read is refused. */
    public static String formatRefusal(Image.Format format) {
        return "its format, " + format + ", cannot be sharpened; use 8 bits a channel, or unsigned BC1 to BC5";
    }

    /** Refuses a size that is past the limit. */
    public static void checkSize(long width, long height) throws IOException {
        if (width < 1 || height < 1) {
            throw new IOException("it has the impossible size " + width + "x" + height);
        }
        if (Math.max(width, height) > MAX_SIDE) {
            throw new IOException("at " + width + "x" + height + " it is past the limit of " + MAX_SIDE
                    + " texels a side; scale it down");
        }
    }

    /** The engine allocates whatever the header asks for. */
    private static void checkDds(byte[] contents) throws IOException {
        if (contents.length < DDS_HEADER) {
            throw new IOException("it is cut short");
        }
        ByteBuffer header = ByteBuffer.wrap(contents).order(ByteOrder.LITTLE_ENDIAN);
        if (!new String(contents, 0, 4, UTF_8).equals("DDS ")) {
            throw new IOException("it is named as a DDS texture, and is none");
        }
        checkSize(header.getInt(16), header.getInt(12));
        boolean hasMipLevels = (header.getInt(108) & 0x400000) != 0 && (header.getInt(8) & 0x20000) != 0;
        if (hasMipLevels && (header.getInt(28) < 0 || header.getInt(28) > Integer.SIZE)) {
            throw new IOException("its header gives the impossible count of " + header.getInt(28) + " mip levels");
        }
    }

    private static AssetLoader loader(TextureKey key) throws IOException {
        if (key.getExtension().equals("dds")) {
            return new DDSLoader();
        }
        if (key.getExtension().equals("tga")) {
            return new TGALoader();
        }
        try {
            return Class.forName("com.jme3.texture.plugins.AWTLoader")
                    .asSubclass(AssetLoader.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException absent) {
            throw new IOException("jme3-desktop is not on the class path", absent);
        }
    }
}
