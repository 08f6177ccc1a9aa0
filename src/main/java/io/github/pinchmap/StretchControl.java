package io.github.pinchmap;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.material.MatParamOverride;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import com.jme3.shader.VarType;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the material parameter {@code Stretch} in step with a geometry's world scale. It overrides the parameter for
 * its geometry alone, so the material may be shared. The directions of U and V are taken from the mesh; where they
 * differ from face to face, as on a box, use {@link VertexStretchControl}.
 */
public final class StretchControl extends AbstractControl {
    private MatParamOverride override = new MatParamOverride(VarType.Vector2, "Stretch", new Vector2f(1, 1));
    private Vector3f restScale = new Vector3f(1, 1, 1);

    private @Nullable Mesh measuredMesh;
    /** The shares of the U and V directions that lie along each local axis. */
    private Vector3f[] axisShares = {Vector3f.UNIT_X, Vector3f.UNIT_Y};

    /** A control for which a world scale of 1 is no stretch. Add it to a {@link Geometry}. */
    public StretchControl() {}

    /** Sets the world scale at which the texture is not stretched. It is copied, and no component may be zero. */
    public void setRestScale(Vector3f restScale) {
        this.restScale = StretchControls.checkedRestScale(restScale);
    }

    /** A copy of the world scale at which the texture is not stretched. */
    public Vector3f getRestScale() {
        return restScale.clone();
    }

    /** A copy of the stretch along U and V at the last update. */
    public Vector2f getStretch() {
        return ((Vector2f) override.getValue()).clone();
    }

    /** While the control is disabled, the material's own {@code Stretch} holds. */
    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        override.setEnabled(enabled);
    }

    @Override
    public void setSpatial(@Nullable Spatial target) {
        StretchControls.checkGeometry(this, target);
        Spatial previous = spatial;
        super.setSpatial(target);
        StretchControls.moveOverride(override, previous, target);
    }

    /** Serves shadow casters outside the view, which are not rendered. */
    @Override
    protected void controlUpdate(float tpf) {
        followScale();
    }

    /** Catches a scale that was set after this control's update. */
    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {
        followScale();
    }

    @SuppressWarnings("ReferenceEquality") // A mesh is measured once, until another takes its place.
    private void followScale() {
        Geometry geometry = (Geometry) spatial;
        Mesh mesh = geometry.getMesh();
        if (mesh != measuredMesh) {
            axisShares = new UvFrames(geometry).axisShares(UvFrames.restPositions(geometry));
            measuredMesh = mesh;
        }
        Vector3f scale = geometry.getWorldScale();
        float alongU = stretch(axisShares[0], scale);
        float alongV = stretch(axisShares[1], scale);
        Vector2f last = (Vector2f) override.getValue();
        if (last.x != alongU || last.y != alongV) {
            // Clones of an override share its value, so it is never changed in place.
            override.setValue(new Vector2f(alongU, alongV));
        }
    }

    private float stretch(Vector3f shares, Vector3f scale) {
        return (float) Math.sqrt(squaredLength(shares, scale) / squaredLength(shares, restScale));
    }

    private static float squaredLength(Vector3f shares, Vector3f scale) {
        return shares.x * scale.x * scale.x + shares.y * scale.y * scale.y + shares.z * scale.z * scale.z;
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        override = cloner.clone(override);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(override, "override", null);
        capsule.write(restScale, "restScale", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule capsule = importer.getCapsule(this);
        override = (MatParamOverride) capsule.readSavable("override", override);
        restScale = (Vector3f) capsule.readSavable("restScale", restScale);
    }
}
