package io.github.pinchmap.lemur;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import io.github.pinchmap.BakedTexture;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A panel's background that shows a colour bake of any method. Its colour, alpha and margins work as any background's
 * do. If the bake has a stretch map, its rigid parts, such as corners, keep their shape at any size of the panel.
 */
public final class BakedBackground extends QuadBackgroundComponent {
    private final float aspect;
    private float restHeight;

    /** Null while Lemur's constructor runs. */
    private @Nullable StandIn standIn;

    /** A background whose rigid parts are as large as the panel's narrower way allows. */
    public BakedBackground(AssetManager assets, BakedTexture bake) {
        super(ColorRGBA.White.clone());
        aspect = bake.bake().layout().aspect();
        standIn = StandIn.of(assets, bake);
    }

    /** Fixes the rigid parts' size: they are as on a panel of this height in the bake's proportions. 0 undoes it. */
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
        float rest = restHeight > 0 ? restHeight : Math.min(size.x / aspect, size.y);
        if (size.x > 0 && size.y > 0) {
            getBakedMaterial().setVector2("Stretch", new Vector2f(size.x / aspect / rest, size.y / rest));
        }
    }

    private StandIn standIn() {
        return Objects.requireNonNull(standIn);
    }
}
