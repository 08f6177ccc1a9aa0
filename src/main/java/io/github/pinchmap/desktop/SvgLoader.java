package io.github.pinchmap.desktop;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLoader;
import com.jme3.asset.AssetManager;
import com.jme3.asset.TextureKey;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.PinchmapKey;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.BakeryResult;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Method;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Logger;

/**
 * Lets a desktop game load an SVG from its assets as a vector bake, with no build step. It needs AWT, and bakes at
 * every start, so a game that ships should load a baked file.
 */
public final class SvgLoader implements AssetLoader {
    private static final Logger LOG = Logger.getLogger(SvgLoader.class.getName());

    /** For the asset manager; see {@link #register}. */
    public SvgLoader() {}

    /** Makes {@link Pinchmaps#load} take {@code .svg} and {@code .svgz} paths. Warnings are logged. */
    public static void register(AssetManager assets) {
        assets.registerLoader(SvgLoader.class, "svg", "svgz");
    }

    /**
     * {@inheritDoc}
     *
     * @throws AssetLoadException that names the asset and the cause
     */
    @Override
    public BakedTexture load(AssetInfo info) throws IOException {
        AssetKey<?> key = info.getKey();
        if (key instanceof TextureKey) {
            throw new AssetLoadException(key.getName()
                    + ": a drawing is more than one texture; load it with Pinchmaps.load,"
                    + " or for the GUI with Pinchmaps.picture");
        }
        // An asset may lie in a jar. Alone in its folder, the copy can link to no other file.
        Path folder = Files.createTempDirectory("pinchmap");
        Path copy = folder.resolve("asset.svg");
        try (InputStream stream = info.openStream()) {
            Files.copy(stream, copy);
            BakeryResult result = Bakery.bake(copy, BakeryOptions.defaults().withMethod(Method.VECTOR));
            result.warnings().forEach(warning -> LOG.warning(key.getName() + ": " + warning));
            return Pinchmaps.of(result.bake(), !(key instanceof PinchmapKey flipping) || flipping.isFlipY());
        } catch (BadFileException | IllegalArgumentException cause) {
            throw new AssetLoadException(
                    key.getName() + ": " + String.valueOf(cause.getMessage()).replace(copy + ": ", ""), cause);
        } finally {
            Files.deleteIfExists(copy);
            Files.delete(folder);
        }
    }
}
