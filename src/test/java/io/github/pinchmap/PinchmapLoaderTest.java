package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.ClasspathLocator;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.asset.plugins.ZipLocator;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.Vector4f;
import com.jme3.texture.Texture;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.format.png.PngWriter;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PinchmapLoaderTest {
    private static final String PATH = "Textures/a sign.pinchmap";
    private static final String SIGNAL = "Textures/a sign.signal.png";
    private static final Bake BAKE = Samples.noise(Method.PINCHMAP, Kind.COLOR, Wrap.CLAMP);

    private final AssetManager assets = new DesktopAssetManager(false);

    @TempDir
    Path folder;

    @BeforeEach
    void save() throws Exception {
        Files.createDirectory(folder.resolve("Textures"));
        BakeFiles.save(BAKE, folder.resolve(PATH));
        assets.registerLocator(folder.toString(), FileLocator.class);
    }

    @Test
    void loadsFromAFolderAndCachesEachFlip() {
        BakedTexture flipped = Pinchmaps.load(assets, PATH);
        BakedTexture unflipped = assets.loadAsset(new PinchmapKey(PATH, false));
        assertEquals(BAKE, flipped.bake());
        assertSame(flipped, assets.loadAsset(new PinchmapKey(PATH)));
        assertEquals(BAKE, unflipped.bake());
        // The content is 6x3 texels from (1, 2), in 8x6.
        assertTrue(unflipped.transform().isSimilar(new Vector4f(6 / 8f, 3 / 6f, 1 / 8f, 2 / 6f), 1e-6f));
        assertTrue(flipped.transform().isSimilar(new Vector4f(6 / 8f, -3 / 6f, 1 / 8f, 5 / 6f), 1e-6f));
    }

    @Test
    void aPlainKeyFlips() {
        Vector4f flipped = Pinchmaps.load(assets, PATH).transform();
        assertEquals(flipped, assets.loadAsset(new AssetKey<BakedTexture>(PATH)).transform());
    }

    @Test
    void aKeyIsSavedWithItsFlip() {
        PinchmapKey key = new PinchmapKey(PATH, false);
        assertEquals(key, BinaryExporter.saveAndLoad(assets, key));
    }

    @Test
    void leavingTheCacheReloadsTheImagesToo() throws Exception {
        BakedTexture first = Pinchmaps.load(assets, PATH);
        BakeFiles.save(Samples.SIGN_BAKE, folder.resolve(PATH));
        assets.deleteFromCache(new PinchmapKey(PATH));
        assertNotSame(first, Pinchmaps.load(assets, PATH));
        assertEquals(Samples.SIGN_BAKE, Pinchmaps.load(assets, PATH).bake());
    }

    @Test
    void loadsFromTheClasspath() throws IOException {
        AssetManager fromClasspath = new DesktopAssetManager(false);
        fromClasspath.registerLocator("/", ClasspathLocator.class);
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (URLClassLoader game = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            thread.setContextClassLoader(game);
            fromClasspath.addClassLoader(game);
            assertEquals(BAKE, Pinchmaps.load(fromClasspath, PATH).bake());
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    @Test
    void loadsFromAZip() throws Exception {
        Path zip = folder.resolve("assets.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<Path, byte[]> file :
                    BakeFiles.encode(BAKE, folder.resolve(PATH)).entrySet()) {
                out.putNextEntry(new ZipEntry("Zipped/" + file.getKey().getFileName()));
                out.write(file.getValue());
            }
        }
        assets.registerLocator(zip.toString(), ZipLocator.class);
        assertEquals(BAKE, Pinchmaps.load(assets, "Zipped/a sign.pinchmap").bake());
    }

    @Test
    void loadsOnManyThreadsAtOnce() {
        List<CompletableFuture<BakedTexture>> loads = IntStream.range(0, 8)
                .mapToObj(unused -> CompletableFuture.supplyAsync(
                        () -> Pinchmaps.load(assets, PATH), task -> new Thread(task).start()))
                .toList();
        loads.forEach(load -> assertEquals(BAKE, load.join().bake()));
    }

    @Test
    void aMissingDescriptorIsNamed() {
        Exception error = assertThrows(AssetNotFoundException.class, () -> Pinchmaps.load(assets, "no/such.pinchmap"));
        assertTrue(error.getMessage().contains("no/such.pinchmap"));
    }

    @Test
    void aDamagedOrNewerDescriptorIsNamedWithTheCause() throws IOException {
        String text = Files.readString(folder.resolve(PATH));
        Files.writeString(folder.resolve(PATH), text.replace("version = 1", "version = 99"));
        assertRefused("newer");
        Files.writeString(folder.resolve(PATH), text.substring(0, text.indexOf("wrap")));
        assertRefused("wrap");
        Files.writeString(folder.resolve(PATH), "");
        assertRefused("empty");
    }

    @Test
    void aMissingOrDamagedImageIsNamedWithTheCause() throws IOException {
        Path signal = folder.resolve(SIGNAL);
        byte[] png = Files.readAllBytes(signal);
        Files.write(signal, Arrays.copyOf(png, png.length / 2));
        assertRefused(SIGNAL, "cut short");
        png[png.length - 40] ^= 1;
        Files.write(signal, png);
        assertRefused(SIGNAL, "damaged");
        Files.writeString(signal, "version https://git-lfs.github.com/spec/v1");
        assertRefused(SIGNAL, "PNG");
        Files.write(signal, PngWriter.encode(new Texels(new Size(16, 12), 4)));
        assertRefused(SIGNAL, "16x12", "8x6");
        Files.delete(signal);
        assertRefused(SIGNAL, "missing");
    }

    @Test
    void aMethodThatCannotFillItsSlotIsRefused() throws Exception {
        BakeFiles.save(Samples.noise(Method.BILEVEL, Kind.COLOR, Wrap.CLAMP), folder.resolve(PATH));
        Files.writeString(
                folder.resolve(PATH), Files.readString(folder.resolve(PATH)).replace("= color", "= normal"));
        assertRefused("bi-level", "color");
    }

    @Test
    void imagesThatAnOptimiserRewroteLoadTheSame() throws IOException {
        byte[] reds = {10, (byte) 200, 90};
        byte[] alphas = {-1, 0, (byte) 128};
        BufferedImage palette = new BufferedImage(
                8, 6, BufferedImage.TYPE_BYTE_INDEXED, new IndexColorModel(8, 3, reds, reds, alphas, alphas));
        assertNotNull(rewritten(palette, new int[] {2}, 90, 90, 128, 128).getKey());

        BufferedImage rgb = new BufferedImage(8, 6, BufferedImage.TYPE_3BYTE_BGR);
        assertNotNull(rewritten(rgb, new int[] {1, 2, 3}, 1, 2, 3, 255).getKey());

        ColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY),
                true,
                false,
                Transparency.TRANSLUCENT,
                DataBuffer.TYPE_BYTE);
        BufferedImage greyAlpha = new BufferedImage(model, model.createCompatibleWritableRaster(8, 6), false, null);
        // The engine would lighten this one, so a .j3o must embed it.
        assertNull(rewritten(greyAlpha, new int[] {70, 9}, 70, 70, 70, 9).getKey());
    }

    private Texture rewritten(BufferedImage image, int[] stored, int... rgba) throws IOException {
        image.getRaster().setPixel(5, 2, stored);
        ImageIO.write(image, "png", folder.resolve(SIGNAL).toFile());
        assets.clearCache();
        BakedTexture loaded = Pinchmaps.load(assets, PATH);
        for (int channel = 0; channel < 4; channel++) {
            assertEquals(rgba[channel], loaded.bake().image(Layer.SIGNAL).get(5, 2, channel));
        }
        return loaded.texture(Layer.SIGNAL);
    }

    private void assertRefused(String... words) {
        String message = assertThrows(AssetLoadException.class, () -> Pinchmaps.load(assets, PATH))
                .getMessage();
        assertTrue(message.startsWith(PATH + ": "), message);
        assertFalse(message.contains("\n"), message);
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }
}
