package io.github.pinchmap.cli;

import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Limits;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.PinchmapKey;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.binding.LayerTextures;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.internal.offscreen.Quads;
import io.github.pinchmap.internal.pixels.Sizes;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Draws a bake as a game would: loaded as an asset, on an Unshaded quad that fills the picture. */
final class QuadView {
    /** In pixels a texel. Closer than this, a game would set ExactFetch for a sharpened texture. */
    private static final int SMOOTH_ZOOM = 64;

    private QuadView() {}

    /** Safe on many threads; they take turns at the engine. */
    static synchronized Texels draw(
            OffscreenEngine engine, Path descriptor, Size size, Crop part, float @Nullable [] stretch)
            throws BadFileException {
        int most = engine.call(
                () -> engine.renderManager().getRenderer().getLimits().getOrDefault(Limits.RenderBufferSize, 2048));
        if (Sizes.longerSide(size) > most) {
            throw new BadFileException(
                    descriptor, "this graphics driver draws at most " + most + " pixels a side; use --cpu");
        }
        BakedTexture baked = load(engine.assets(), descriptor);
        Material material = new Material(engine.assets(), Pinchmaps.UNSHADED);
        baked.applyTo(material);
        Layout layout = BakeFiles.describe(descriptor).layout();
        double pixelsPerTexel = size.width() / (part.width() * layout.content().width());
        if (MethodDescription.of(layout.method()).isKept(Layer.SIGNAL) && pixelsPerTexel > SMOOTH_ZOOM) {
            material.setBoolean("ExactFetch", true);
        }
        if (stretch != null) {
            material.setVector2("Stretch", new Vector2f(stretch[0], stretch[1]));
        }
        Geometry quad = new Geometry("bake", new Quad(1, 1));
        part.showOn(quad.getMesh());
        quad.setMaterial(material);
        Camera camera = Quads.camera(size.width(), size.height());
        return engine.renderTexels(quad, camera, view -> {});
    }

    private static BakedTexture load(AssetManager assets, Path descriptor) throws BadFileException {
        String name = descriptor.getFileName().toString();
        if (!name.toLowerCase(Locale.ROOT).endsWith("." + Descriptor.EXTENSION)) {
            throw new BadFileException(descriptor, "the engine knows a bake by its extension; name it .pinchmap");
        }
        String folder = String.valueOf(descriptor.toAbsolutePath().getParent());
        assets.registerLocator(folder, FolderLocator.class);
        try {
            return Pinchmaps.load(assets, name);
        } catch (AssetLoadException | AssetNotFoundException failure) {
            throw new BadFileException(descriptor, "the engine cannot load it: " + failure.getMessage(), failure);
        } finally {
            // The next bake may have the same name in another folder.
            assets.deleteFromCache(new PinchmapKey(name));
            BakeFiles.describe(descriptor)
                    .files()
                    .values()
                    .forEach(file -> assets.deleteFromCache(LayerTextures.key(file.name())));
            assets.unregisterLocator(folder, FolderLocator.class);
        }
    }
}
