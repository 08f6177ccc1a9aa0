package io.github.pinchmap;

import static io.github.pinchmap.StretchScenes.SIDE;
import static io.github.pinchmap.StretchScenes.draw;
import static io.github.pinchmap.StretchScenes.material;
import static io.github.pinchmap.StretchScenes.panel;
import static io.github.pinchmap.StretchScenes.reloaded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.MorphControl;
import com.jme3.anim.SkinningControl;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.MorphTarget;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Rivets;
import io.github.pinchmap.testing.Rivets.Disc;
import io.github.pinchmap.testing.Rivets.Ink;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class VertexStretchTest {
    private static final Rivets RIVETS = Rivets.CLAMPED;
    private static final Bake BAKE = RIVETS.bake();

    @Test
    void skinningIsFollowedOnTheGpuAndOnTheCpu() {
        for (String definition : StretchScenes.MATERIALS) {
            for (boolean hardware : new boolean[] {true, false}) {
                Node model = skinned(material(definition, BAKE));
                Geometry skin = (Geometry) model.getChild(0);

                skin.addControl(new VertexStretchControl());

                SkinningControl skinning = model.getControl(SkinningControl.class);
                skinning.setHardwareSkinningPreferred(hardware);
                skinning.getArmature().getJoint(1).setLocalTranslation(new Vector3f(1.5f, 0, 0));
                RIVETS.assertKept(draw(model, 2.5f, 1), SIDE, Ink.RED, definition);
                assertEquals(hardware, skinning.isHardwareSkinningUsed());
                Node clone = (Node) model.clone();
                clone.getControl(SkinningControl.class)
                        .getArmature()
                        .getJoint(1)
                        .setLocalTranslation(new Vector3f(0.5f, 0, 0));
                RIVETS.assertKept(draw(clone, 1.5f, 1), SIDE, Ink.RED, definition + " cloned");
                // With software skinning, the engine itself binds the clone's positions in place of the original's
                // here.
                if (hardware) {
                    RIVETS.assertKept(draw(model, 2.5f, 1), SIDE, Ink.RED, definition + " again");
                }
            }
        }
    }

    @Test
    void morphTargetsAreFollowed() {
        Geometry panel = panel(material(Pinchmaps.UNSHADED, BAKE), 1, 1);
        MorphTarget taller = new MorphTarget();
        taller.setBuffer(VertexBuffer.Type.Position, BufferUtils.createFloatBuffer(0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 2, 0));
        panel.getMesh().addMorphTarget(taller);
        panel.addControl(new MorphControl());
        panel.addControl(new VertexStretchControl());
        panel.setMorphState(new float[] {0.5f});
        RIVETS.assertKept(draw(panel, 1, 2), SIDE, Ink.RED, "morphed");
    }

    @Test
    void aMeshSavedWhileDeformedKeepsItsRestPose() {
        Geometry panel = panel(material(Pinchmaps.UNSHADED, BAKE), 1, 1);
        panel.addControl(new VertexStretchControl());
        deform(panel.getMesh(), point -> point.multLocal(2, 1, 1));
        RIVETS.assertKept(draw(panel, 2, 1), SIDE, Ink.RED, "deformed");
        RIVETS.assertKept(draw(reloaded(panel), 2, 1), SIDE, Ink.RED, "reloaded");
    }

    @Test
    void anUnevenStretchKeepsDiscsAndLeavesNoStepBetweenTriangles() {
        // x becomes x + x^2 / 2, so the stretch runs from 1 to 2 across the panel.
        Rivets small = new Rivets(Wrap.CLAMP, List.of(new Disc(0.2, 0.3, 0.06), new Disc(0.8, 0.6, 0.06)));
        Rivets moved =
                new Rivets(Wrap.CLAMP, List.of(new Disc(0.22 / 1.5, 0.3, 0.06), new Disc(1.12 / 1.5, 0.6, 0.06)));
        moved.assertKept(uneven(small.bake(), 24), SIDE, Ink.RED, "uneven");

        Picture waves =
                Picture.painted(256, 4, (x, y, rgba) -> Arrays.fill(rgba, (float) Math.sin(x / 8.0) / 2 + 0.5f));
        // With five columns, a stretch of each triangle's own would tear both discs' surroundings.
        Picture drawn = uneven(RIVETS.withStretchMap(Rivets.ordinary(waves, Wrap.CLAMP)), 5);
        for (int y = 0; y < drawn.height(); y++) {
            for (int x = 1; x < drawn.width(); x++) {
                assertEquals(drawn.get(x - 1, y, 0), drawn.get(x, y, 0), 0.09, x + ", " + y);
            }
        }
    }

    private static Picture uneven(Bake bake, int columns) {
        Geometry panel = new Geometry("panel", strip(columns));
        panel.setMaterial(material(Pinchmaps.UNSHADED, bake));
        panel.addControl(new VertexStretchControl());
        deform(panel.getMesh(), point -> point.addLocal(point.x * point.x / 2, 0, 0));
        return draw(panel, 1.5f, 1);
    }

    @Test
    void eachFaceOfABoxHasItsOwnStretch() {
        Geometry box = new Geometry("box", new Box(1, 1, 1));
        VertexStretchControl control = new VertexStretchControl();
        box.addControl(control);
        box.setLocalScale(4, 6, 10);
        box.updateLogicalState(0);
        control.setRestScale(new Vector3f(2, 2, 2));
        box.updateLogicalState(0);
        FloatBuffer stretches = box.getMesh().getFloatBuffer(VertexStretchControl.BUFFER);
        Vector3f[] normals = BufferUtils.getVector3Array(box.getMesh().getFloatBuffer(VertexBuffer.Type.Normal));
        for (int vertex = 0; vertex < 24; vertex++) {
            float across = Math.abs(normals[vertex].dot(new Vector3f(2, 3, 5)));
            assertEquals(30 / across, stretches.get(2 * vertex) * stretches.get(2 * vertex + 1), 1e-4);
        }
    }

    @Test
    void bothSidesOfASeamAgree() {
        Geometry tube = new Geometry("tube", new Cylinder(6, 12, 1, 4));
        tube.addControl(new VertexStretchControl());
        deform(tube.getMesh(), point -> point.multLocal(1, 1, 2 + point.x / 2 + point.y / 2));
        tube.updateLogicalState(0);
        FloatBuffer stretches = tube.getMesh().getFloatBuffer(VertexStretchControl.BUFFER);
        for (int ring = 0; ring < 6; ring++) {
            int first = 2 * 13 * ring;
            assertTrue(stretches.get(first + 1) > 2);
            assertEquals(stretches.get(first), stretches.get(first + 24));
            assertEquals(stretches.get(first + 1), stretches.get(first + 25));
        }
    }

    @Test
    void trianglesWithNoAreaGiveNoStretch() {
        Geometry panel = new Geometry("panel", strip(2));
        panel.getMesh().setBuffer(VertexBuffer.Type.TexCoord, 2, new float[12]);
        panel.addControl(new VertexStretchControl());
        panel.setLocalScale(0);
        panel.updateLogicalState(0);
        for (float stretch : BufferUtils.getFloatArray(panel.getMesh().getFloatBuffer(VertexStretchControl.BUFFER))) {
            assertEquals(1, stretch);
        }
    }

    private static void deform(Mesh mesh, UnaryOperator<Vector3f> move) {
        Vector3f[] points = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        Vector3f[] moved = Arrays.stream(points).map(move).toArray(Vector3f[]::new);
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(moved));
        mesh.updateBound();
    }

    /** A unit square of upright columns, as a triangle strip with no indices. */
    private static Mesh strip(int columns) {
        List<Vector3f> points = new ArrayList<>();
        float[] uvs = new float[4 * (columns + 1)];
        for (int vertex = 0; vertex < 2 * (columns + 1); vertex++) {
            uvs[2 * vertex] = (vertex >> 1) / (float) columns;
            uvs[2 * vertex + 1] = 1 - vertex % 2;
            points.add(new Vector3f(uvs[2 * vertex], uvs[2 * vertex + 1], 0));
        }
        Mesh mesh = new Mesh();
        mesh.setMode(Mesh.Mode.TriangleStrip);
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(points.toArray(Vector3f[]::new)));
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, uvs);
        mesh.updateBound();
        return mesh;
    }

    /** A panel whose right side follows the second joint. */
    private static Node skinned(Material material) {
        Geometry skin = panel(material, 1, 1);
        Mesh mesh = skin.getMesh();
        mesh.setBuffer(VertexBuffer.Type.BoneIndex, 4, new byte[] {0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0});
        mesh.setBuffer(VertexBuffer.Type.BoneWeight, 4, new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0});
        mesh.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneIndex));
        mesh.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneWeight));
        mesh.setMaxNumWeights(1);
        mesh.generateBindPose();
        Armature armature = new Armature(new Joint[] {new Joint("still"), new Joint("moving")});
        armature.saveBindPose();
        Node model = new Node("model");
        model.attachChild(skin);
        model.addControl(new SkinningControl(armature));
        return model;
    }
}
