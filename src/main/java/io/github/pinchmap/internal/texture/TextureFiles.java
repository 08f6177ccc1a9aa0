package io.github.pinchmap.internal.texture;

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
import java.util.List;
import java.util.Locale;

/** Decodes a texture's file with the loader that a desktop game would use, which goes by the name's ending. */
public final class TextureFiles {
    /** The longest side of a texture that can be sharpened. */
    public static final int MAX_SIDE = 8192;

    /** The image types of TGA that the engine lacks: grey, and with run lengths, palette and grey. */
    private static final List<Integer> UNLOADABLE_TGA = List.of(3, 9, 11);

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
        if (contents.length == 0) {
            throw new IOException("the file is empty");
        }
        TextureKey key = new TextureKey(name, false);
        if (isDds(name)) {
            DdsFiles.checkHeader(contents);
        } else if (key.getExtension().equals("tga")
                && contents.length > 2
                && UNLOADABLE_TGA.contains((int) contents[2])) {
            throw new IOException("the engine does not load a grey TGA, nor a compressed one with a palette;"
                    + " save it as RGB, or as a PNG");
        }
        Image image;
        try {
            image = (Image) loader(key).load(new StreamAssetInfo(null, key, new ByteArrayInputStream(contents)));
        } catch (EOFException failure) {
            throw new IOException("it is cut short", failure);
        } catch (IOException | RuntimeException failure) {
            String cause =
                    String.valueOf(failure.getMessage()).replace(';', ',').replaceAll("\\p{Cntrl}", "");
            throw new IOException(
                    "the engine cannot load it (" + cause + ")" + (isDds(name) ? "; " + DdsFiles.FORMAT_REMEDY : ""),
                    failure);
        }
        if (key.getTextureTypeHint() != Texture.Type.TwoDimensional
                || image.getData().size() != 1) {
            throw new IOException("it is a cube map or a volume; only a flat texture can be sharpened");
        }
        if (!EngineImages.canRead(image.getFormat())) {
            throw new IOException(formatRefusal(image.getFormat()));
        }
        if (isDds(name)) {
            DdsFiles.checkLength(contents, image);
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
