package io.github.pinchmap;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.material.MatParamOverride;
import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.control.AbstractControl;
import com.jme3.shader.VarType;
import com.jme3.util.BufferUtils;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives each vertex of a geometry its own stretch, measured every frame against the rest pose, so that rigid parts keep
 * their size on skin that bends. It follows skinning, morph targets, rewritten positions and the world scale, and takes
 * the place of the material's {@code Stretch}. The stretch goes in the mesh's {@link #BUFFER}; a mesh that already has
 * that buffer is first replaced by a shallow clone, so geometries may share meshes and materials.
 */
@SuppressWarnings("ReferenceEquality") // Meshes and definitions are told apart by identity.
public final class VertexStretchControl extends AbstractControl {
    /** The vertex buffer that holds the stretch along U and V. */
    public static final VertexBuffer.Type BUFFER = VertexBuffer.Type.TexCoord8;

    private MatParamOverride override = new MatParamOverride(VarType.Boolean, VertexStretchRelay.PARAMETER, true);
    private Vector3f restScale = new Vector3f(1, 1, 1);
    /** Never changed in place, so clones share it. */
    private float[] restPositions = {};

    private @Nullable Measurement measurement;
    private @Nullable MaterialDef relayed;

    /** A control for a {@link Geometry}. The rest pose is the bind pose, or else the mesh as it is when added. */
    public VertexStretchControl() {
        override.setEnabled(false);
    }

    /** Sets the world scale at which the rest pose is not stretched. It is copied, and no component may be zero. */
    public void setRestScale(Vector3f restScale) {
        this.restScale = StretchControls.checkedRestScale(restScale);
        if (measurement != null) {
            measurement = new Measurement(measurement.mesh);
        }
    }

    /** A copy of the world scale at which the rest pose is not stretched. */
    public Vector3f getRestScale() {
        return restScale.clone();
    }

    /** While the control is disabled, the material's own {@code Stretch} holds. */
    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        override.setEnabled(enabled && relayed != null);
    }

    @Override
    public void setSpatial(@Nullable Spatial target) {
        StretchControls.checkGeometry(this, target);
        Spatial previous = spatial;
        super.setSpatial(target);
        StretchControls.moveOverride(override, previous, target);
        if (target instanceof Geometry geometry) {
            restPositions = geometry.getMesh() == null ? new float[0] : UvFrames.restPositions(geometry);
        }
        measurement = null;
    }

    /** Also serves shadow casters outside the view, which are not rendered. */
    @Override
    protected void controlUpdate(float tpf) {
        followPose();
    }

    /** Catches a scale, mesh or material that was set after this control's update. */
    @Override
    protected void controlRender(RenderManager renderManager, ViewPort viewPort) {
        Geometry geometry = (Geometry) spatial;
        if (measurement == null || !measurement.fits(geometry) || !measurement.scale.equals(geometry.getWorldScale())) {
            followPose();
        } else {
            relay(geometry.getMaterial());
        }
    }

    private void followPose() {
        Geometry geometry = (Geometry) spatial;
        if (measurement == null || !measurement.fits(geometry)) {
            if (restPositions.length != 3 * geometry.getVertexCount()
                    || (measurement != null && measurement.mesh != geometry.getMesh())) {
                restPositions = UvFrames.restPositions(geometry);
            }
            measurement = new Measurement(claimMesh(geometry));
        }
        measurement.update(geometry);
        relay(geometry.getMaterial());
    }

    private static Mesh claimMesh(Geometry geometry) {
        Mesh mesh = geometry.getMesh();
        if (mesh.getBuffer(BUFFER) != null) {
            mesh = mesh.clone();
            mesh.clearBuffer(BUFFER);
            geometry.setMesh(mesh);
        }
        VertexBuffer buffer = new VertexBuffer(BUFFER);
        FloatBuffer stretches = BufferUtils.createFloatBuffer(2 * mesh.getVertexCount());
        buffer.setupData(VertexBuffer.Usage.Stream, 2, VertexBuffer.Format.Float, stretches);
        mesh.setBuffer(buffer);
        return mesh;
    }

    private void relay(@Nullable Material material) {
        if (material != null && material.getMaterialDef() != relayed) {
            relayed = material.getMaterialDef();
            VertexStretchRelay.installIn(relayed);
            override.setEnabled(true);
        }
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        override = cloner.clone(override);
        measurement = null;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(override, "override", null);
        capsule.write(restScale, "restScale", null);
        capsule.write(restPositions, "restPositions", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule capsule = importer.getCapsule(this);
        override = (MatParamOverride) capsule.readSavable("override", override);
        // A scene may be preloaded before its first update has put the relay in.
        override.setEnabled(false);
        restScale = (Vector3f) capsule.readSavable("restScale", restScale);
        restPositions = capsule.readFloatArray("restPositions", restPositions);
    }

    /** What is kept from frame to frame for one mesh. */
    private final class Measurement {
        final Mesh mesh;
        final Vector3f scale = new Vector3f();

        private final VertexStretchGauge gauge;
        private final float[] posed = new float[restPositions.length];
        private final float[] measured = new float[restPositions.length];

        Measurement(Mesh mesh) {
            this.mesh = mesh;
            float[] rest = restPositions.clone();
            VertexStretchPose.scale(rest, restScale);
            gauge = new VertexStretchGauge(new UvFrames((Geometry) spatial), rest);
            Arrays.fill(measured, Float.NaN);
        }

        boolean fits(Geometry geometry) {
            return geometry.getMesh() == mesh && 3 * mesh.getVertexCount() == posed.length;
        }

        void update(Geometry geometry) {
            scale.set(geometry.getWorldScale());
            VertexStretchPose.read(geometry, posed);
            if (!Arrays.equals(posed, measured)) {
                System.arraycopy(posed, 0, measured, 0, posed.length);
                VertexBuffer buffer = mesh.getBuffer(BUFFER);
                gauge.measure(posed, (FloatBuffer) buffer.getData());
                buffer.setUpdateNeeded();
            }
        }
    }
}
