package io.github.pinchmap.lemur;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.simsilica.lemur.component.IconComponent;
import io.github.pinchmap.BakedTexture;

/** An icon that shows a colour bake of any method. Its colour, alpha, margins and alignment work as any icon's do. */
public final class BakedIcon extends IconComponent {
    private StandIn standIn;

    /** An icon of this height in the interface's units, in the bake's proportions. */
    public BakedIcon(AssetManager assets, BakedTexture bake, float height) {
        super(new Texture2D(1, 1, Image.Format.RGBA8), new Vector2f(1, 1), 0, 0, 0.01f, false);
        standIn = StandIn.of(assets, bake);
        setIconSize(new Vector2f(height * bake.bake().layout().aspect(), height));
    }

    /** The material that is drawn, for the bake's own parameters. */
    public Material getBakedMaterial() {
        return standIn.material();
    }

    @Override
    public BakedIcon clone() {
        BakedIcon copy = (BakedIcon) super.clone();
        copy.standIn = standIn.copy();
        return copy;
    }

    @Override
    public void reshape(Vector3f position, Vector3f size) {
        super.reshape(position, size);
        standIn.replace(getMaterial(), getNode());
    }

    @Override
    public void setAlphaDiscard(float threshold) {
        super.setAlphaDiscard(threshold);
        standIn.follow(getMaterial());
    }

    @Override
    protected void resetColor() {
        super.resetColor();
        standIn.follow(getMaterial());
    }
}
