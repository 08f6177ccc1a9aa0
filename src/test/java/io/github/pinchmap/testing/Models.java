package io.github.pinchmap.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Quad;
import io.github.pinchmap.cli.Renderings;
import io.github.pinchmap.internal.offscreen.Quads;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Scalars;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;

/** Small models in each format: a square in the XY plane, facing +Z, with the UVs that a test gives. */
public final class Models {
    /** The corners from the bottom left, anticlockwise. */
    public static final float[] WHOLE = {0, 0, 1, 0, 1, 1, 0, 1};

    private static final float[] POSITIONS = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};

    private Models() {}

    /** An orange disc, off centre, over a blue band along the bottom of a pale ground. */
    public static Picture decal(int side) {
        return Picture.painted(side, side, (x, y, rgba) -> {
            float disc =
                    (float) Math.max(0, Math.min(1, 0.5 + 0.22 * side - Math.hypot(x - 0.38 * side, y - 0.33 * side)));
            float[] ground = y > 0.75 * side ? new float[] {0.2f, 0.3f, 0.7f} : new float[] {0.7f, 0.7f, 0.6f};
            float[] orange = {0.9f, 0.5f, 0.1f};
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] = Scalars.mix(ground[channel], orange[channel], disc);
            }
            rgba[3] = 1;
        });
    }

    /** What nothing can make smaller. */
    public static Picture noise(int side, long seed) {
        Picture picture = new Picture(side, side);
        Random random = new Random(seed);
        for (int at = 0; at < side * side; at++) {
            picture.set(
                    at % side, at / side, new float[] {random.nextFloat(), random.nextFloat(), random.nextFloat(), 1});
        }
        return picture;
    }

    public static Path png(Path file, Picture picture) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, Renderings.png(picture));
    }

    /** A glTF file whose colour is at a URI, which may hold the data. It has a skin, a morph and an animation. */
    public static Path gltf(Path file, float[] uvs, String image, int wrapS, int wrapT) throws IOException {
        byte[] buffer = buffer(uvs, new byte[0]);
        String uri = "'uri':'data:application/octet-stream;base64,"
                + Base64.getEncoder().encodeToString(buffer) + "',";
        return Files.writeString(file, json(uri, buffer.length, "'uri':'" + image + "'", wrapS, wrapT));
    }

    /** The same in one binary file, with the picture inside. */
    public static Path glb(Path file, float[] uvs, Picture picture) throws IOException {
        byte[] buffer = buffer(uvs, Renderings.png(picture));
        byte[] json = json("", buffer.length, "'bufferView':1,'mimeType':'image/png'", 33071, 33071)
                .getBytes(UTF_8);
        ByteBuffer glb = ByteBuffer.allocate(28 + json.length + buffer.length).order(ByteOrder.LITTLE_ENDIAN);
        glb.putInt(0x46546C67).putInt(2).putInt(glb.capacity());
        glb.putInt(json.length).putInt(0x4E4F534A).put(json);
        glb.putInt(buffer.length).putInt(0x004E4942).put(buffer);
        return Files.write(file, glb.array());
    }

    private static byte[] buffer(float[] uvs, byte[] image) {
        ByteBuffer buffer = ByteBuffer.allocate(256 + image.length).order(ByteOrder.LITTLE_ENDIAN);
        float[] normals = {0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1};
        float[] weights = {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0};
        buffer.asFloatBuffer().put(POSITIONS).put(normals).put(uvs).put(weights).put(new float[] {0, 1, 0, 0, 0, 0, 0, 1
        });
        buffer.position(224).asShortBuffer().put(new short[] {0, 1, 2, 0, 2, 3});
        // The joints are the zeros from byte 240.
        return buffer.position(256).put(image).array();
    }

    private static String json(String bufferUri, int length, String image, int wrapS, int wrapT) {
        return """
                {'asset':{'version':'2.0'},'scene':0,'scenes':[{'nodes':[0,1]}],
                 'nodes':[{'name':'square','mesh':0,'skin':0},{'name':'bone'}],'skins':[{'joints':[1]}],
                 'meshes':[{'primitives':[{
                   'attributes':{'POSITION':0,'NORMAL':1,'TEXCOORD_0':2,'WEIGHTS_0':3,'JOINTS_0':7},
                   'indices':6,'material':0,'targets':[{'POSITION':1}]}]}],
                 'animations':[{'name':'rise','samplers':[{'input':4,'output':5,'interpolation':'LINEAR'}],
                   'channels':[{'sampler':0,'target':{'node':1,'path':'translation'}}]}],
                 'materials':[{'name':'paint','doubleSided':true,
                   'pbrMetallicRoughness':{'baseColorTexture':{'index':0},'metallicFactor':0}}],
                 'textures':[{'source':0,'sampler':0}],'images':[{%s}],
                 'samplers':[{'minFilter':9987,'wrapS':%d,'wrapT':%d}],
                 'buffers':[{%s'byteLength':%d}],
                 'bufferViews':[{'buffer':0,'byteLength':256},{'buffer':0,'byteOffset':256,'byteLength':%d}],
                 'accessors':[{'bufferView':0,'componentType':5126,'count':4,'type':'VEC3'},
                  {'bufferView':0,'byteOffset':48,'componentType':5126,'count':4,'type':'VEC3'},
                  {'bufferView':0,'byteOffset':96,'componentType':5126,'count':4,'type':'VEC2'},
                  {'bufferView':0,'byteOffset':128,'componentType':5126,'count':4,'type':'VEC4'},
                  {'bufferView':0,'byteOffset':192,'componentType':5126,'count':2,'type':'SCALAR'},
                  {'bufferView':0,'byteOffset':200,'componentType':5126,'count':2,'type':'VEC3'},
                  {'bufferView':0,'byteOffset':224,'componentType':5123,'count':6,'type':'SCALAR'},
                  {'bufferView':0,'byteOffset':240,'componentType':5121,'count':4,'type':'VEC4'}]}
                """.formatted(image, wrapS, wrapT, bufferUri, length, length - 256)
                .replace('\'', '"');
    }

    /** An OBJ file and its MTL. */
    public static Path obj(Path file, String texture) throws IOException {
        Files.writeString(file.resolveSibling("paint.mtl"), "newmtl paint\nKd 1 1 1\nmap_Kd " + texture + "\n");
        return Files.writeString(file, """
                mtllib paint.mtl
                v 0 0 0
                v 1 0 0
                v 1 1 0
                v 0 1 0
                vt 0 0
                vt 1 0
                vt 1 1
                vt 0 1
                vn 0 0 1
                usemtl paint
                f 1/1/1 2/2/1 3/3/1 4/4/1
                """);
    }

    /** An Ogre mesh that names a material, after any text that is to start the file. */
    public static Path ogre(Path file, String prolog, String material) throws IOException {
        StringBuilder vertices = new StringBuilder();
        for (int at = 0; at < 4; at++) {
            vertices.append(("<vertex><position x='%1$s' y='%2$s' z='0'/><normal x='0' y='0' z='1'/>"
                            + "<texcoord u='%1$s' v='%2$s'/></vertex>")
                    .formatted(WHOLE[2 * at], WHOLE[2 * at + 1]));
        }
        Files.createDirectories(file.getParent());
        return Files.writeString(file, prolog + """
                <mesh><submeshes><submesh material='%s' usesharedvertices='false'>
                <faces count='2'><face v1='0' v2='1' v3='2'/><face v1='0' v2='2' v3='3'/></faces>
                <geometry vertexcount='4'><vertexbuffer positions='true' normals='true' texture_coords='1'>%s
                </vertexbuffer></geometry></submesh></submeshes></mesh>
                """.formatted(material, vertices));
    }

    /** The square for a .j3o; with null it has no UVs. */
    public static Geometry square(String name, float[] uvs, Material material) {
        Mesh mesh = new Quad(1, 1);
        mesh.clearBuffer(VertexBuffer.Type.TexCoord);
        if (uvs != null) {
            mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, uvs);
        }
        return new Geometry(name, mesh, material);
    }

    public static Path j3o(Path file, Spatial scene) throws IOException {
        new BinaryExporter().save(scene, file.toFile());
        return file;
    }

    /** Loads a model as a game does, from its own folder. */
    public static Spatial load(Path model) {
        return Games.assets(model.getParent()).loadModel(model.getFileName().toString());
    }

    /** The unit square of a model, lit from the front. */
    public static Picture draw(Spatial model, int side) {
        Node scene = new Node();
        scene.attachChild(model);
        scene.addLight(new DirectionalLight(new Vector3f(0.3f, -0.3f, -1).normalizeLocal()));
        Camera camera = Quads.camera(side, side);
        camera.setFrustum(0.5f, 4, -0.5f, 0.5f, 0.5f, -0.5f);
        camera.setLocation(new Vector3f(0.5f, 0.5f, 2));

        return Gl.engine(true).render(scene, camera, view -> {});
    }
}
