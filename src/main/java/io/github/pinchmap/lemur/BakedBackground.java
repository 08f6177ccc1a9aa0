package io.github.pinchmap.lemur;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.internal.binding.NineSlices;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A panel's background that shows a colour bake of any method. Its colour, alpha and margins work as any background's
 * do. It can be cut into nine slices, so that its corners and its border keep their shape at any size of the panel. The
 * rigid parts of a bake with a stretch map keep theirs too.
 */
public final class BakedBackground extends QuadBackgroundComponent {
    private final float aspect;
    private @Nullable NineSlices slices;
    private float restHeight;

    /** Null while Lemur's constructor runs. */
    private @Nullable StandIn standIn;

    /** A background whose rigid parts are as large as the panel's narrower way allows. */
    public BakedBackground(AssetManager assets, BakedTexture bake) {
        super(ColorRGBA.White.clone());
        aspect = bake.bake().layout().aspect();
        standIn = StandIn.of(assets, bake);
    }

    /**
     * A background in nine slices, as {@link io.github.pinchmap.Pinchmaps#panel} makes them.
     *
     * @throws IllegalArgumentException if the margins, which are fractions of the bake, leave no middle
     */
    public BakedBackground(AssetManager assets, BakedTexture bake, float left, float top, float right, float bottom) {
        this(assets, bake);
        slices = new NineSlices(aspect, left, top, right, bottom);
    }

    /**
     * Fixes the size of the corners or the rigid parts: they are as on a panel of this height in the bake's
     * proportions. 0 undoes it.
     */
    public void setRestHeight(float height) {
        if (!(height >= 0 && Float.isFinite(height))) {
            throw new IllegalArgumentException("the height must be 0 or more, not " + height);
        }
        restHeight = height;
        invalidate();
    }

    /** The material that is drawn, for the bake's own parameters. */
    public Material getBakedMaterial() {
        return standIn().material();
    }

    @Override
    public BakedBackground clone() {
        BakedBackground copy = (BakedBackground) super.clone();
        copy.standIn = standIn().copy();
        return copy;
    }

    @Override
    public void setAlphaDiscard(float threshold) {
        super.setAlphaDiscard(threshold);
        standIn().follow(getMaterial());
    }

    @Override
    protected void resetColor() {
        super.resetColor();
        if (standIn != null) {
            standIn.follow(getMaterial());
        }
    }

    @Override
    protected void refreshBackground(Vector3f size) {
        super.refreshBackground(size);
        standIn().replace(getMaterial(), getNode());
        if (slices != null) {
            float rest = slices.restHeight(size.x, size.y, restHeight);
            for (Geometry geometry : standIn().geometries(getNode())) {
                slices.shape(geometry.getMesh(), size.x, size.y, rest * aspect, rest);
            }
            return;
        }
        float rest = restHeight > 0 ? restHeight : Math.min(size.x / aspect, size.y);
        if (size.x > 0 && size.y > 0) {
            getBakedMaterial().setVector2("Stretch", new Vector2f(size.x / aspect / rest, size.y / rest));
        }
    }

    private StandIn standIn() {
        return Objects.requireNonNull(standIn);
    }
}
