package io.github.pinchmap;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Drawings;
import io.github.pinchmap.testing.Sketches;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Pictures, bakes and textures for the tests of the materials. */
final class Samples {
    static final List<String> DEFINITIONS = List.of(Pinchmaps.UNSHADED, Pinchmaps.LIGHTING, Pinchmaps.PBR);
    static final BakeOptions SMALL = BakeOptions.defaults().withSize(new Size(24, 24));

    /** A red disc toward the top left of a blue ground. */
    static final Picture SIGN = Drawings.draw(256, 256, graphics -> {
        graphics.setColor(new Color(30, 60, 200));
        graphics.fill(new Rectangle2D.Double(0, 0, 1, 1));
        graphics.setColor(new Color(230, 40, 30));
        graphics.fill(new Ellipse2D.Double(0.1, 0.15, 0.5, 0.5));
    });

    /** A yellow ellipse on nothing. */
    static final Picture LEAF = Drawings.draw(256, 256, graphics -> {
        graphics.setColor(new Color(240, 220, 40));
        graphics.fill(new Ellipse2D.Double(0.1, 0.2, 0.7, 0.45));
    });

    static final Bake SIGN_BAKE = Baker.bake(SIGN, SMALL).bake();
    static final Bake LEAF_BAKE = Baker.bake(LEAF, SMALL).bake();
    static final Bake CREASE_BAKE =
            Baker.bake(Roof.normals(256), SMALL.withKind(Kind.NORMAL)).bake();

    private Samples() {}

    /** A bake of random bytes with every layer and setting of a method, for tests of what is bound where. */
    static Bake noise(Method method, Kind kind, Wrap wrap, Layer... moreLayers) {
        Size size = new Size(8, 6);
        Random random = new Random(method.ordinal());
        List<Layer> layers = new ArrayList<>(method.requiredLayers());

        layers.addAll(List.of(moreLayers));
        Map<Layer, Texels> images = new EnumMap<>(Layer.class);
        for (Layer layer : layers) {
            Size layerSize =
                    switch (layer) {
                        case SILHOUETTE -> new Size(4, 6);
                        case PROFILE -> new Size(512, 8);
                        case FAR -> new Size(4, 3);
                        default -> size;
                    };
            Texels texels = new Texels(layerSize, method == Method.BILEVEL && layer != Layer.STRETCH ? 1 : 4);
            random.nextBytes(texels.bytes());
            images.put(layer, texels);
        }
        Layout layout = new Layout(
                        method, kind, wrap, wrap == Wrap.CLAMP ? new Content(1, 2, 6, 3) : Content.whole(size))
                .with(Setting.FOREGROUND, 0.9f, 0.5f, 0.01f, 1f)
                .with(Setting.BACKGROUND, 0.1f, 0.2f, 0.3f, 0.5f)
                .with(Setting.CURVE_WIDTH, 0.03f)
                .with(Setting.STRETCH_RANGE, 0.1f, 0.2f, 0.3f, 0.4f);
        return new Bake(layout, images);
    }

    /** Each method in each slot that it can fill, some clamped and some repeating. */
    static List<Bake> everyMethod() {
        return List.of(
                noise(Method.PINCHMAP, Kind.COLOR, Wrap.CLAMP),
                noise(Method.SILMAP, Kind.COLOR, Wrap.REPEAT),
                noise(Method.BILEVEL, Kind.COLOR, Wrap.CLAMP),
                noise(Method.STRETCH, Kind.COLOR, Wrap.REPEAT),
                Sketches.bake(Sketches.everyPaint(), Wrap.REPEAT),
                noise(Method.PINCHMAP, Kind.NORMAL, Wrap.REPEAT, Layer.STRETCH),
                noise(Method.SILMAP, Kind.NORMAL, Wrap.CLAMP),
                noise(Method.CURVES, Kind.NORMAL, Wrap.REPEAT, Layer.SIGNAL));
    }

    static Material material(AssetManager assets, String definition, Bake... bakes) {
        Material material = new Material(assets, definition);
        for (Bake bake : bakes) {
            Pinchmaps.of(bake).applyTo(material);
        }
        return material;
    }

    static String stockTwin(String definition) {
        return definition.replace(
                "MatDefs/Pinchmap",
                definition.equals(Pinchmaps.UNSHADED) ? "Common/MatDefs/Misc" : "Common/MatDefs/Light");
    }

    static String colorMap(String definition) {
        return List.of("ColorMap", "DiffuseMap", "BaseColorMap").get(DEFINITIONS.indexOf(definition));
    }

    /** An ordinary texture, as the engine loads a picture: flipped and mipmapped. */
    static Texture texture(Picture picture) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(4 * picture.width() * picture.height());
        for (int y = picture.height() - 1; y >= 0; y--) {
            for (int at = 0; at < 4 * picture.width(); at++) {
                bytes.put((byte) Math.round(255 * picture.get(at / 4, y, at % 4)));
            }
        }
        Texture texture = new Texture2D(
                new Image(Image.Format.RGBA8, picture.width(), picture.height(), bytes.flip(), ColorSpace.sRGB));
        texture.setMinFilter(Texture.MinFilter.Trilinear);
        return texture;
    }

    /** Smooth waves that differ in every channel and for every seed. Blue stays high, so it is a normal map too. */
    static Texture waves(int seed) {
        return texture(Picture.painted(32, 32, (x, y, rgba) -> {
            for (int channel = 0; channel < 4; channel++) {
                float wave = (float) Math.sin(seed + (0.3 + 0.1 * channel) * x + (0.5 - 0.07 * channel) * y);
                rgba[channel] = channel == 2 ? 0.85f + 0.15f * wave : 0.5f + 0.4f * wave;
            }
        }));
    }

    static TextureCubeMap sky() {
        ArrayList<ByteBuffer> faces = new ArrayList<>();
        for (int face = 0; face < 6; face++) {
            faces.add(waves(face).getImage().getData(0));
        }
        return new TextureCubeMap(new Image(Image.Format.RGBA8, 32, 32, 0, faces, ColorSpace.sRGB));
    }
}
