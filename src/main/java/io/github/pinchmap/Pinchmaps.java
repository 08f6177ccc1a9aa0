package io.github.pinchmap;

import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapFont;
import com.jme3.material.Material;
import com.jme3.math.Vector4f;
import com.jme3.scene.Spatial;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.ui.Picture;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.CurveProfile;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.internal.binding.BakeAssets;
import io.github.pinchmap.internal.binding.BakeParts;
import io.github.pinchmap.internal.binding.BakeSource;
import io.github.pinchmap.internal.binding.BakedPanel;
import io.github.pinchmap.internal.binding.BakedPicture;
import io.github.pinchmap.internal.binding.EngineVersion;
import io.github.pinchmap.internal.binding.Fonts;
import io.github.pinchmap.internal.binding.LayerTextures;
import io.github.pinchmap.internal.binding.SceneSharpening;
import io.github.pinchmap.internal.binding.Shortcuts;
import io.github.pinchmap.internal.binding.Slots;
import io.github.pinchmap.internal.binding.TextureSharpening;
import io.github.pinchmap.internal.binding.Upgrade;
import io.github.pinchmap.internal.method.CurvesDescription;
import io.github.pinchmap.internal.method.Slot;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/** Sharpens textures, loads baked ones, and makes the materials that draw them. */
public final class Pinchmaps {
    /** The material definition that stands in for the engine's Unshaded. */
    public static final String UNSHADED = "MatDefs/Pinchmap/Unshaded.j3md";

    /** The material definition that stands in for the engine's Lighting. */
    public static final String LIGHTING = "MatDefs/Pinchmap/Lighting.j3md";

    /** The material definition that stands in for the engine's PBRLighting. */
    public static final String PBR = "MatDefs/Pinchmap/PBRLighting.j3md";

    /** The material definition that stands in for the engine's Gui. */
    public static final String GUI = "MatDefs/Pinchmap/Gui.j3md";

    /** The material definition that stands in for the engine's Particle. */
    public static final String PARTICLE = "MatDefs/Pinchmap/Particle.j3md";

    private static final Set<AssetManager> REGISTERED = Collections.newSetFromMap(new WeakHashMap<>());

    private Pinchmaps() {}

    /**
     * Keeps the edges and creases of a scene's colour and normal maps sharp close up. Each texture stays as it is, with
     * its flip, wrap and filters, and gains a pinchmap, which is made once however many materials share it. A material
     * that gains one is upgraded in place; the others are left alone, as are photographs, textures with the nearest
     * filter and slots that hold a bake. A texture that cannot be read is named in a logged warning.
     *
     * <p>It takes up to a second or so for each million texels. Any thread may call it for a scene that is not attached
     * yet.
     *
     * @return the same scene
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; the scene is then unchanged
     */
    public static <T extends Spatial> T sharpen(AssetManager assets, T scene) {
        SceneSharpening.sharpen(assets, scene);
        return scene;
    }

    /**
     * Sharpens one texture, on any thread. The result shares the texture's image, has its flip, wrap and filters, and
     * is applied as any bake is. If the texture has nothing to gain, it has no pinchmap and draws as the texture does.
     *
     * @throws IllegalArgumentException that names the texture, if it is damaged, is not a 2D texture with pixels in
     *     memory, has a side over 8,192, or has neither 8 bits a channel nor BC1 to BC5
     * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it then stays
     */
    public static BakedTexture sharpen(Texture texture, Kind kind) {
        BakeParts parts = TextureSharpening.of(texture, kind);
        return new BakedTexture(owner -> parts);
    }

    /** Lets an asset manager load a {@link PinchmapKey}. Calling it again does nothing. */
    public static void register(AssetManager assets) {
        EngineVersion.check();
        synchronized (REGISTERED) {
            if (REGISTERED.add(assets)) {
                assets.registerLoader(PinchmapLoader.class, Descriptor.EXTENSION);
            }
        }
    }

    /**
     * Registers the loader and loads a bake, flipped as {@code loadTexture} flips. Any thread may call it.
     *
     * @param path the asset path of a {@code .pinchmap} file
     * @throws com.jme3.asset.AssetNotFoundException if there is no such file
     * @throws com.jme3.asset.AssetLoadException if it is no bake, or is damaged, or its images are missing, damaged or
     *     do not fit
     */
    public static BakedTexture load(AssetManager assets, String path) {
        register(assets);
        return BakeAssets.named(assets, new PinchmapKey(path));
    }

    /**
     * Loads a baked font, for {@code BitmapText} and all that builds on it. A text's size is the font's em, and is 16
     * unless it is set. Each call gives a new font with materials of its own; the textures are shared.
     *
     * @param path the asset path of the {@code .fnt} file that the baker wrote
     * @throws com.jme3.asset.AssetNotFoundException if there is no such file
     * @throws com.jme3.asset.AssetLoadException if it is damaged, or its pages are missing or damaged
     */
    public static BitmapFont loadFont(AssetManager assets, String path) {
        return Fonts.load(assets, path);
    }

    /**
     * A blended picture of a colour bake, for the GUI: in the bake's proportions, and 128 high at first. Its
     * {@code setImage} takes bakes as well as ordinary images. It throws what {@link #load} throws.
     */
    public static Picture picture(AssetManager assets, String path) {
        return picture(assets, path, 0, 0, 1, 1);
    }

    /**
     * The same for a region of a sprite sheet, in fractions from its top left. Its neighbours do not bleed in. The
     * regions of one sheet have equal materials, so a {@code BatchNode} draws them in one call.
     */
    public static Picture picture(AssetManager assets, String path, float left, float top, float width, float height) {
        return BakedPicture.of(assets, path, left, top, width, height);
    }

    /**
     * A picture of a colour bake in nine slices, whose corners keep their shape and whose border keeps its width when
     * it is resized. They are those of the bake drawn 128 high, or smaller in a panel that this would not fit in. The
     * margins are fractions of the bake's width and height.
     *
     * @throws IllegalArgumentException if the margins leave no middle
     */
    public static Picture panel(AssetManager assets, String path, float left, float top, float right, float bottom) {
        return panel(assets, path, left, top, right, bottom, 0);
    }

    /**
     * The same, with the corners of the bake drawn {@code restHeight} high. They shrink only where they would overlap.
     */
    public static Picture panel(
            AssetManager assets, String path, float left, float top, float right, float bottom, float restHeight) {
        return BakedPanel.of(assets, path, new Vector4f(left, top, right, bottom), restHeight);
    }

    /** The textures of a bake in memory, flipped as {@link #load} flips. A .j3o embeds them. */
    public static BakedTexture of(Bake bake) {
        return of(bake, true);
    }

    /** The textures of a bake in memory; see {@link PinchmapKey#isFlipY()}. */
    public static BakedTexture of(Bake bake, boolean flipY) {
        return new BakedTexture(owner -> BakeParts.of(bake, flipY, new BakeSource("", Map.of()), owner));
    }

    /**
     * The Pinchmap twin of a stock Unshaded, Lighting, PBRLighting, Gui or Particle material, with its parameters and
     * render state. A parameter that the twin lacks is named in a logged warning. A Pinchmap material is returned as it
     * is.
     *
     * @throws IllegalArgumentException for any other material
     */
    public static Material upgrade(AssetManager assets, Material stock) {
        return Upgrade.material(assets, stock);
    }

    /**
     * Upgrades the material of every geometry in a scene, in place. Materials that were shared stay shared, and one
     * that has no twin is kept and named in a logged warning.
     *
     * @return the same scene
     */
    public static <T extends Spatial> T upgrade(AssetManager assets, T scene) {
        Upgrade.scene(assets, scene);
        return scene;
    }

    /** Changes the cross-section of the feature curves on a material, with no rebake. */
    public static void setCurveProfile(Material material, CurveProfile profile) {
        material.setTexture(
                CurvesDescription.PROFILE,
                new Texture2D(LayerTextures.image(List.of(profile.texels()), ColorSpace.Linear)));
    }

    /** Empties a material's colour or normal slot, so that it can take an ordinary texture again. */
    public static void clear(Material material, Kind kind) {
        Slots.clear(Slot.of(kind), material);
        Shortcuts.update(material);
    }
}
