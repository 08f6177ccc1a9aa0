package io.github.pinchmap.internal.binding;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.font.BitmapCharacter;
import com.jme3.font.BitmapCharacterSet;
import com.jme3.font.BitmapFont;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import io.github.pinchmap.BakedTexture;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.png.Streams;
import io.github.pinchmap.internal.text.FontSheet;
import io.github.pinchmap.internal.text.FontText;
import java.io.IOException;
import java.io.InputStream;

/** Loads a baked font as the engine's own kind. */
public final class Fonts {
    private Fonts() {}

    /** See {@link Pinchmaps#loadFont}. */
    public static BitmapFont load(AssetManager assets, String path) {
        AssetKey<?> key = new AssetKey<>(path);
        FontSheet sheet = sheet(assets, key);
        BitmapCharacterSet characters = new FontCharacters();
        characters.setRenderedSize(sheet.em());
        characters.setLineHeight(sheet.lineHeight());
        characters.setBase(sheet.base());
        characters.setWidth(sheet.page().width());
        characters.setHeight(sheet.page().height());
        GlyphBoxes[] boxes = new GlyphBoxes[sheet.pages().size()];
        Material[] pages = new Material[boxes.length];
        for (int page = 0; page < pages.length; page++) {
            boxes[page] = new GlyphBoxes(sheet);
            pages[page] = material(assets, key, sheet.pages().get(page), boxes[page]);
        }
        for (FontSheet.Glyph glyph : sheet.glyphs()) {
            characters.addCharacter(
                    glyph.character(), character(boxes[glyph.box().page()].add(glyph)));
        }
        BitmapFont font = new ScalableFont();
        font.setCharSet(characters);
        font.setPages(pages);
        return font;
    }

    private static FontSheet sheet(AssetManager assets, AssetKey<?> key) {
        AssetInfo info = assets.locateAsset(key);
        if (info == null) {
            throw new AssetNotFoundException(key.getName());
        }
        if (!key.getExtension().equals(FontSheet.EXTENSION)) {
            throw new AssetLoadException(
                    key.getName() + ": it is not a .fnt file; bake the font, and name the .fnt that that writes");
        }
        try (InputStream stream = info.openStream()) {
            return FontText.read(Streams.read(stream, Integer.MAX_VALUE));
        } catch (IOException cause) {
            throw new AssetLoadException(key.getName() + ": " + cause.getMessage(), cause);
        }
    }

    private static BitmapCharacter character(FontSheet.Glyph glyph) {
        BitmapCharacter character = new BitmapCharacter(glyph.character());
        character.setPage(glyph.box().page());
        character.setX(glyph.box().x());
        character.setY(glyph.box().y());
        character.setWidth(glyph.box().width());
        character.setHeight(glyph.box().height());
        character.setXOffset(glyph.xOffset());
        character.setYOffset(glyph.yOffset());
        character.setXAdvance(glyph.advance());
        glyph.kerning().forEach((next, amount) -> character.addKerning(next, amount));
        return character;
    }

    private static TextMaterial material(AssetManager assets, AssetKey<?> font, String name, GlyphBoxes boxes) {
        try {
            BakedTexture page = Pinchmaps.load(assets, font.getFolder() + name);
            TextMaterial material = new TextMaterial(assets, boxes);
            material.setTexture("VectorMap", page.texture(Layer.VECTOR));
            // BitmapText insists on a ColorMap.
            material.setTexture("ColorMap", page.texture(Layer.FAR));
            material.setInt(
                    "VectorPaints",
                    Math.round(
                            page.bake().layout().setting(Setting.VECTOR_PAINTS).get(0)));
            material.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
            return material;
        } catch (AssetNotFoundException | IllegalArgumentException cause) {
            throw new AssetLoadException(
                    font.getName() + ": its page " + name
                            + " is missing or of another bake; keep a font's files together, or bake it again",
                    cause);
        }
    }
}
