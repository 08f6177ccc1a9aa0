package io.github.pinchmap.internal.binding;

import static io.github.pinchmap.internal.words.Refusals.require;

import com.jme3.asset.AssetManager;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.math.Vector4f;
import com.jme3.ui.Picture;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A picture in nine slices, which follow its local scale. Saved scenes hold this class's name. */
public final class BakedPanel extends BakedPicture {
    /** Null while the engine's constructor runs, and until a saved panel is read. */
    private @Nullable NineSlices slices;

    private float restHeight;
    private float shapedWidth;
    private float shapedHeight;

    /** For the engine's importer. */
    public BakedPanel() {}

    private BakedPanel(AssetManager assets, String path) {
        super(assets, path);
    }

    /** See {@link Pinchmaps#panel}. The margins are left, top, right and bottom. */
    public static Picture of(AssetManager assets, String path, Vector4f margins, float restHeight) {
        require(restHeight >= 0 && Float.isFinite(restHeight), "the height must be 0 or more, not " + restHeight);
        BakedPanel panel = new BakedPanel(assets, path);
        float aspect = panel.getWidth() / panel.getHeight();
        panel.slices = new NineSlices(aspect, margins.x, margins.y, margins.z, margins.w);
        panel.restHeight = restHeight;
        panel.reshape();
        return panel;
    }

    @Override
    protected void setTransformRefresh() {
        super.setTransformRefresh();
        reshape();
    }

    /** A clone has a size of its own, and so needs a mesh of its own. */
    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        mesh = mesh.deepClone();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        NineSlices saved = Objects.requireNonNull(slices);
        float[] values = {saved.aspect(), saved.left(), saved.top(), saved.right(), saved.bottom(), restHeight};
        exporter.getCapsule(this).write(values, "slices", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        float[] values = importer.getCapsule(this).readFloatArray("slices", null);
        slices = new NineSlices(values[0], values[1], values[2], values[3], values[4]);
        restHeight = values[5];
    }

    /** The mesh is a unit square, as any picture's is, so its slices undo the scale. */
    private void reshape() {
        float width = Math.abs(getLocalScale().x);
        float height = Math.abs(getLocalScale().y);
        if (slices == null || width == 0 || height == 0 || (width == shapedWidth && height == shapedHeight)) {
            return;
        }
        shapedWidth = width;
        shapedHeight = height;
        float rest = slices.restHeight(width, height, restHeight);
        slices.shape(mesh, 1, 1, rest * slices.aspect() / width, rest / height);
    }
}
