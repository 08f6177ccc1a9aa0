package io.github.pinchmap.internal.binding;

import com.jme3.asset.AssetManager;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.font.BitmapCharacterSet;
import com.jme3.font.BitmapText;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.TechniqueDef;
import com.jme3.math.Vector2f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import io.github.pinchmap.format.Size;
import java.io.IOException;
import java.util.List;

/**
 * A font's page. A game makes its own {@code BitmapText}, so the material is the one place from which a baked font can
 * shape how that is drawn. Saved fonts hold this class's name.
 */
public final class TextMaterial extends Material {
    private static final String DEFINITION = "MatDefs/Pinchmap/Text.j3md";
    private static final String UV_PER_PIXEL = "UvPerPixel";
    private static final String GLYPH_MARGIN = "GlyphMargin";

    /** What is set for the whole font, on whichever page it is set. */
    private static final List<String> SHARED = List.of("OutlineColor", "ShadowColor", "GlowColor");

    /** In far texels. Up to this size a pixel is drawn from the curves alone; see VECTOR_HAND_OVER. */
    private static final float LARGEST_NEAR_PIXEL = 1.2f;

    private final TextPose pose = new TextPose();
    private GlyphBoxes boxes = new GlyphBoxes();
    private List<TextMaterial> pages = List.of();

    /** The size that the engine takes this page to have: after a merge, that of another font's. */
    private Size uvUnits = boxes.page();

    /** For the engine's importer. */
    public TextMaterial() {}

    TextMaterial(AssetManager assets, GlyphBoxes boxes) {
        super(assets, DEFINITION);
        this.boxes = boxes;
    }

    void join(List<TextMaterial> allPages, BitmapCharacterSet characters) {
        pages = allPages;
        uvUnits = new Size(characters.getWidth(), characters.getHeight());
    }

    @Override
    public void setParam(String name, VarType type, Object value) {
        // The engine's constructor sets defaults before this class has fields.
        if (pages != null && SHARED.contains(name)) {
            pages.forEach(page -> page.setOwn(name, type, value));
        }
        setOwn(name, type, value);
    }

    @Override
    public void clearParam(String name) {
        if (SHARED.contains(name)) {
            pages.forEach(page -> page.clearOwn(name));
        }
        clearOwn(name);
    }

    /** After every other material, so that in the opaque bucket soft edges blend with what is behind them. */
    @Override
    public int getSortId() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void render(Geometry geometry, LightList lights, RenderManager renderManager) {
        // Drawing an empty page would upload its textures.
        if (geometry.getVertexCount() == 0) {
            return;
        }
        pose.update(renderManager);
        fit(geometry);
        RenderState state = getAdditionalRenderState();
        if (pose.isFlat() || !state.isDepthWrite() || !state.isColorWrite() || isShadowPass()) {
            super.render(geometry, lights, renderManager);
            return;
        }
        renderColorThenDepth(geometry, lights, renderManager);
    }

    /**
     * Overlapping glyphs differ in depth by rounding, and would hide each other if depth came with colour. The depth is
     * set back a little, for the text's other pages and for other texts in its plane.
     */
    private void renderColorThenDepth(Geometry geometry, LightList lights, RenderManager renderManager) {
        RenderState state = getAdditionalRenderState();
        float factor = state.getPolyOffsetFactor();
        float units = state.getPolyOffsetUnits();
        try {
            state.setDepthWrite(false);
            super.render(geometry, lights, renderManager);
            state.setDepthWrite(true);
            state.setColorWrite(false);
            state.setPolyOffset(factor + 1, units + 4);
            super.render(geometry, lights, renderManager);
        } finally {
            state.setDepthWrite(true);
            state.setColorWrite(true);
            state.setPolyOffset(factor, units);
        }
    }

    /** The copy has colours of its own. */
    @Override
    public TextMaterial clone() {
        TextMaterial copy = (TextMaterial) super.clone();
        copy.pages = List.of();
        return copy;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        exporter.getCapsule(this).write(boxes, "boxes", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        boxes = (GlyphBoxes) importer.getCapsule(this).readSavable("boxes", boxes);
        uvUnits = boxes.page();
    }

    /** Readies a text's mesh, and picks the shader for it. Any other mesh is drawn as it is. */
    private void fit(Geometry geometry) {
        if (!(geometry.getParent() instanceof BitmapText)) {
            clearOwn(GLYPH_MARGIN);
            clearOwn(UV_PER_PIXEL);
            return;
        }
        Size page = boxes.page();
        Integer paints = getParamValue("VectorPaints");
        boolean hasEffects = paints != null && paints > 1;
        GlyphQuads.prepare(geometry.getMesh(), boxes, uvUnits, hasEffects);
        if (hasEffects) {
            setVector2(GLYPH_MARGIN, new Vector2f(boxes.margin() / page.width(), boxes.margin() / page.height()));
        }
        float scale = pose.isUpright() ? GlyphQuads.scale(geometry.getMesh(), boxes) : 0;
        float across = scale * pose.pixels(0) * page.width();
        float down = scale * pose.pixels(1) * page.height();
        Texture far = getTextureParam("ColorMap").getTextureValue();
        if (LARGEST_NEAR_PIXEL * Math.abs(across) >= far.getImage().getWidth()
                && LARGEST_NEAR_PIXEL * Math.abs(down) >= far.getImage().getHeight()) {
            setVector2(UV_PER_PIXEL, new Vector2f(1 / across, 1 / down));
        } else {
            clearOwn(UV_PER_PIXEL);
        }
    }

    private boolean isShadowPass() {
        TechniqueDef active =
                getActiveTechnique() == null ? null : getActiveTechnique().getDef();
        return active != null && active.getForcedRenderState() != null;
    }

    private void setOwn(String name, VarType type, Object value) {
        super.setParam(name, type, value);
    }

    private void clearOwn(String name) {
        if (getParam(name) != null) {
            super.clearParam(name);
        }
    }
}
