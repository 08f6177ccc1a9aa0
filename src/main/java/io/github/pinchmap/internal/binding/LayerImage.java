package io.github.pinchmap.internal.binding;

import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.NativeObject;
import io.github.pinchmap.format.Texels;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An image that can be drawn again after it is disposed. A .j3o names this class, so it must keep its name. */
public final class LayerImage extends Image {
    @SuppressWarnings("UnusedVariable") // It keeps a loaded bake in the engine's weak cache while a material uses it.
    private @Nullable Object owner;

    private WeakReference<NativeObject> upload = new WeakReference<>(this);
    private boolean disposing;

    /** For the engine's importer only. */
    public LayerImage() {}

    LayerImage(
            Texels top, ByteBuffer bytes, int @Nullable [] mipLengths, ColorSpace colorSpace, @Nullable Object owner) {
        super(
                top.channels() == 1 ? Format.Luminance8 : Format.RGBA8,
                top.size().width(),
                top.size().height(),
                0,
                new ArrayList<>(List.of(bytes)),
                mipLengths,
                colorSpace);
        this.owner = owner;
    }

    /** Another image's bytes, shared, in a colour space of their own. */
    LayerImage(Image other, ColorSpace colorSpace) {
        super(
                other.getFormat(),
                other.getWidth(),
                other.getHeight(),
                0,
                new ArrayList<>(other.getData()),
                other.getMipMapSizes(),
                colorSpace);
    }

    /** The renderer remembers by this what each unit holds, and would not bind the image again after deleting it. */
    @Override
    @SuppressWarnings("unchecked")
    public <T> WeakReference<T> getWeakRef() {
        return (WeakReference<T>) upload;
    }

    @Override
    public void resetObject() {
        super.resetObject();
        upload.clear();
        upload = new WeakReference<>(this);
        disposing = false;
    }

    /** The engine warns of an image that it is asked to delete twice, or does not hold. */
    @Override
    public void dispose() {
        if (getId() != INVALID_ID && !disposing) {
            disposing = true;
            super.dispose();
        }
    }

    /** The bytes are needed for the next upload. */
    @Override
    protected void deleteNativeBuffers() {}

    @Override
    public LayerImage clone() {
        LayerImage clone = (LayerImage) super.clone();
        clone.upload = new WeakReference<>(clone);
        clone.disposing = false;
        return clone;
    }
}
