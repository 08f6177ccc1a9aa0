package io.github.pinchmap.internal.binding;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.TextureKey;
import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.PinchmapKey;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Layer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A loaded layer with mip levels of its own, which its PNG cannot hold. The engine's J3MExporter is told of the PNG. A
 * .j3o embeds the levels, and on loading prefers the bake's present ones, since its other images come from their
 * files. A .j3o names this class, so it must keep its name.
 */
public final class OwnMipsTexture extends Texture2D {
    private @Nullable TextureKey png;
    private @Nullable String descriptor;
    private Layer layer = Layer.SIGNAL;

    /** For the engine's importer only. */
    public OwnMipsTexture() {}

    OwnMipsTexture(Image image, Layer layer, TextureKey png, String descriptor) {
        super(image);
        this.layer = layer;
        this.png = png;
        this.descriptor = descriptor;
    }

    @Override
    public @Nullable AssetKey<?> getKey() {
        return super.getKey() == null ? png : super.getKey();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(png, "png", null);
        capsule.write(descriptor, "descriptor", null);
        capsule.write(layer, "layer", Layer.SIGNAL);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule capsule = importer.getCapsule(this);
        png = (TextureKey) capsule.readSavable("png", null);
        descriptor = capsule.readString("descriptor", null);
        layer = capsule.readEnum("layer", Layer.class, Layer.SIGNAL);
        AssetManager assets = importer.getAssetManager();
        if (descriptor != null && assets != null) {
            try {
                Pinchmaps.register(assets);
                BakedTexture current = assets.loadAsset(new PinchmapKey(descriptor));
                if (current.bake().images().containsKey(layer)) {
                    setImage(current.texture(layer).getImage());
                }
            } catch (AssetNotFoundException notShipped) {
                // The embedded levels stand.
            }
        }
    }
}
