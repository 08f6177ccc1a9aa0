package io.github.pinchmap.cli.view;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import com.jme3.util.BufferUtils;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.cli.FolderLocator;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.internal.binding.Scenes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * What the viewer puts bakes on.
 *
 * @param flipY whether V runs upward, as it does everywhere but in glTF
 */
record Subject(Spatial spatial, boolean flipY, List<String> warnings) {
    /** The built-in subjects. */
    enum Shape {
        QUAD,
        SPHERE,
        BOX
    }

    /** A shape about two units across; a quad takes the proportions of the picture. */
    static Subject of(Shape shape, float aspect, AssetManager assets) {
        Geometry geometry = new Geometry(Keys.of(shape));
        switch (shape) {
            case QUAD -> geometry.setMesh(new Quad(aspect, 1));
            case BOX -> geometry.setMesh(new Box(1, 1, 1));
            case SPHERE -> {
                Sphere sphere = new Sphere(48, 96, 1);
                sphere.setTextureMode(Sphere.TextureMode.Projected);
                geometry.setMesh(sphere);
                geometry.rotate(-FastMath.HALF_PI, FastMath.HALF_PI, 0);
            }
        }
        Material material = plain(assets);
        if (shape == Shape.QUAD) {
            material.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);
        }
        geometry.setMaterial(material);
        MikktspaceTangentGenerator.generate(geometry);
        return new Subject(fitted(geometry), true, List.of());
    }

    /** A model with Pinchmap materials and tangents. Meshes with no UVs are left out. */
    static Subject load(Path file, boolean flipV, AssetManager assets) throws BadFileException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (!name.matches("(?s).*\\.(gltf|glb|obj|j3o)")) {
            throw new BadFileException(
                    file, "this is not a kind of model that can be shown; use glTF, GLB, OBJ or .j3o");
        }
        if (!Files.isRegularFile(file)) {
            throw new BadFileException(file, "there is no such file; check the path");
        }
        Node model = new Node("model");
        model.attachChild(read(file.toAbsolutePath(), file, assets));
        List<Geometry> geometries = model.descendantMatches(Geometry.class);
        if (geometries.stream().noneMatch(Subject::hasUvs)) {
            throw new BadFileException(
                    file, "the model has no UVs, so no texture can lie on it; unwrap it and export it again");
        }
        List<String> warnings = new ArrayList<>();
        boolean upward = flipV == (name.endsWith(".gltf") || name.endsWith(".glb"));
        for (Geometry geometry : geometries) {
            if (hasUvs(geometry)) {
                prepare(geometry, upward, assets);
            } else {
                warnings.add(file + ": '" + geometry.getName() + "' has no UVs or no faces, and is left out");
                geometry.removeFromParent();
            }
        }
        return new Subject(fitted(model), upward, warnings);
    }

    private static Spatial read(Path absolute, Path asGiven, AssetManager assets) throws BadFileException {
        // A .j3o names its textures from an asset root somewhere above it.
        for (Path folder = absolute.getParent(); folder != null; folder = folder.getParent()) {
            assets.registerLocator(folder.toString(), FolderLocator.class);
        }
        try {
            return assets.loadModel(String.valueOf(absolute.getFileName()));
        } catch (RuntimeException failure) {
            throw new BadFileException(
                    asGiven, "the model cannot be read (" + failure.getMessage() + "); export it again", failure);
        }
    }

    private static boolean hasUvs(Geometry geometry) {
        return geometry.getMesh().getBuffer(VertexBuffer.Type.TexCoord) != null
                && Scenes.isOfTriangles(geometry.getMesh());
    }

    /** Only a PBR material is kept, for its other maps; what else a file brings is seldom more than a default. */
    private static void prepare(Geometry geometry, boolean upward, AssetManager assets) {
        Material own = geometry.getMaterial();
        boolean pbr = own != null && Materials.PBR.equals(own.getMaterialDef().getAssetName());
        geometry.setMaterial(pbr ? Pinchmaps.upgrade(assets, own) : plain(assets));
        geometry.getMaterial().setFloat("NormalType", upward ? -1 : 1);
        Mesh mesh = geometry.getMesh();
        if (mesh.getBuffer(VertexBuffer.Type.Normal) == null) {
            addNormals(mesh);
        }
        if (mesh.getBuffer(VertexBuffer.Type.Tangent) == null) {
            MikktspaceTangentGenerator.generate(geometry);
        }
    }

    private static void addNormals(Mesh mesh) {
        Vector3f[] normals = new Vector3f[mesh.getVertexCount()];
        Arrays.setAll(normals, vertex -> new Vector3f());
        Vector3f[] points = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        int[] corners = new int[3];
        for (int triangle = 0; triangle < mesh.getTriangleCount(); triangle++) {
            mesh.getTriangle(triangle, corners);
            Vector3f normal = FastMath.computeNormal(points[corners[0]], points[corners[1]], points[corners[2]]);
            Arrays.stream(corners).forEach(corner -> normals[corner].addLocal(normal));
        }
        Arrays.stream(normals).forEach(Vector3f::normalizeLocal);
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals));
    }

    private static Material plain(AssetManager assets) {
        Material material = new Material(assets, Pinchmaps.PBR);
        // Grey, on which relief shows, until a colour bake takes its place.
        material.setColor("BaseColor", new ColorRGBA(0.35f, 0.35f, 0.35f, 1));
        material.setFloat("Metallic", 0);
        material.setFloat("Roughness", 0.5f);
        return material;
    }

    /** Centres a model and scales it to reach 1, so that the camera has the same precision for every model. */
    static Spatial fitted(Spatial model) {
        model.updateGeometricState();
        // A node's own bound would take in the model's cameras and lights.
        List<BoundingVolume> bounds = Scenes.geometries(model).stream()
                .map(Geometry::getWorldBound)
                .filter(Objects::nonNull)
                .toList();
        BoundingBox box =
                new BoundingBox(bounds.isEmpty() ? Vector3f.ZERO : bounds.get(0).getCenter(), 0, 0, 0);
        bounds.forEach(box::mergeLocal);
        float reach = Math.max(1e-9f, Math.max(box.getXExtent(), Math.max(box.getYExtent(), box.getZExtent())));
        Node holder = new Node("subject");
        holder.attachChild(model);
        holder.setLocalScale(1 / reach);
        holder.setLocalTranslation(box.getCenter().mult(-1 / reach));
        return holder;
    }
}
