package io.github.pinchmap.internal.binding;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector4f;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture2D;
import com.jme3.ui.Picture;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Kind;
import java.util.Arrays;

/** A picture whose {@link #setImage} takes bakes as well as ordinary images. Saved scenes hold this class's name. */
public class BakedPicture extends Picture {
    /** A bake has no size in pixels, and the engine's one pixel would look like a fault. */
    static final float FIRST_HEIGHT = 128;

    /** For the engine's importer. */
    public BakedPicture() {}

    /** The whole of a bake. */
    BakedPicture(AssetManager assets, String path) {
        super(path);
        setMaterial(new Material(assets, Pinchmaps.GUI));
        material.setColor("Color", ColorRGBA.White);
        float aspect = show(assets, path, true).bake().layout().aspect();
        setHeight(FIRST_HEIGHT);
        setWidth(FIRST_HEIGHT * aspect);
    }

    /** See {@link Pinchmaps#picture}; the region is in fractions of the bake from its top left. */
    public static Picture of(AssetManager assets, String path, float left, float top, float width, float height) {
        if (!(left >= 0 && top >= 0 && width > 0 && height > 0 && Math.max(left + width, top + height) <= 1.000001f)) {
            throw new IllegalArgumentException("a region is in fractions of the picture, from 0 to 1, and "
                    + Arrays.asList(left, top, width, height) + " does not lie inside it");
        }
        BakedPicture picture = new BakedPicture(assets, path);
        picture.setWidth(picture.getWidth() * width / height);
        if (width < 1 || height < 1) {
            Vector4f uv = new Vector4f(left, 1 - top - height, left + width, 1 - top);
            picture.mesh.setBuffer(
                    VertexBuffer.Type.TexCoord, 2, new float[] {uv.x, uv.y, uv.z, uv.y, uv.z, uv.w, uv.x, uv.w});
            picture.mesh.setBuffer(VertexBuffer.Type.TexCoord2, 4, BufferUtils.createFloatBuffer(uv, uv, uv, uv));
            picture.material.setBoolean("MeshRegions", true);
        }
        return picture;
    }

    @Override
    public void setImage(AssetManager assets, String path, boolean useAlpha) {
        AssetKey<?> key = new AssetKey<>(path);
        if (key.getExtension().equals(Descriptor.EXTENSION) || BakeAssets.isDrawing(key)) {
            show(assets, path, useAlpha);
        } else {
            super.setImage(assets, path, useAlpha);
        }
    }

    @Override
    public void setTexture(AssetManager assets, Texture2D texture, boolean useAlpha) {
        Pinchmaps.clear(material, Kind.COLOR);
        super.setTexture(assets, texture, useAlpha);
    }

    private BakedTexture show(AssetManager assets, String path, boolean useAlpha) {
        BakedTexture bake = Pinchmaps.load(assets, path);
        if (bake.bake().layout().kind() != Kind.COLOR) {
            throw new IllegalArgumentException(
                    path + " holds normals, which a picture cannot show; name a colour bake");
        }
        bake.applyTo(material);
        material.getAdditionalRenderState()
                .setBlendMode(useAlpha ? RenderState.BlendMode.Alpha : RenderState.BlendMode.Off);
        return bake;
    }
}
