package io.github.pinchmap.internal.binding;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.text.FontSheet;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the quads that {@code BitmapText} has laid out into those that Text.vert draws. A quad's corners run from its
 * top left down, across and up.
 */
final class GlyphQuads {
    /** The places in the line of the glyphs that a quad is told of, and the buffers that hold their ink's bounds. */
    private static final int[] NEIGHBOURS = {-2, -1, 1, 2};

    private static final List<VertexBuffer.Type> BOUNDS = List.of(
            VertexBuffer.Type.TexCoord3,
            VertexBuffer.Type.TexCoord4,
            VertexBuffer.Type.TexCoord5,
            VertexBuffer.Type.TexCoord6);
    private static final List<VertexBuffer.Type> SHIFTS =
            List.of(VertexBuffer.Type.TexCoord7, VertexBuffer.Type.TexCoord8);

    private final Mesh mesh;
    private final GlyphBoxes boxes;
    private final FloatBuffer positions;
    private final FloatBuffer uvs;
    private final List<Quad> quads = new ArrayList<>();

    /** The mesh's units to one of the font's. */
    private float scale;

    /**
     * A glyph with ink.
     *
     * @param x with y, where the top left of the box that the engine set lies in the mesh
     * @param right where it ends on the page, which is short of its box if the engine clipped it
     */
    private record Quad(int corner, float x, float y, FontSheet.Box set, FontSheet.Box whole, float right) {
        boolean isClipped() {
            return right < whole.x() + whole.width();
        }
    }

    private GlyphQuads(Mesh mesh, GlyphBoxes boxes) {
        this.mesh = mesh;
        this.boxes = boxes;
        positions = (FloatBuffer) mesh.getBuffer(VertexBuffer.Type.Position).getData();
        uvs = (FloatBuffer) mesh.getBuffer(VertexBuffer.Type.TexCoord).getData();
    }

    /**
     * Does nothing to a mesh that it has done since the engine last filled it.
     *
     * @param uvUnits the units across and down that the engine took a page to have
     */
    static void prepare(Mesh mesh, GlyphBoxes boxes, Size uvUnits, boolean withNeighbours) {
        ShortBuffer indices =
                (ShortBuffer) mesh.getBuffer(VertexBuffer.Type.Index).getData();
        if (indices.get(0) != 0) {
            return;
        }
        // The same triangle from another corner: a mark that a clone keeps, and that the engine's next layout wipes.
        indices.put(0, (short) 1).put(1, (short) 2).put(2, (short) 0);
        mesh.getBuffer(VertexBuffer.Type.Index).setUpdateNeeded();
        GlyphQuads glyphs = new GlyphQuads(mesh, boxes);
        glyphs.find(uvUnits);
        glyphs.widen();
        if (withNeighbours) {
            glyphs.introduce();
        }
    }

    /** The units of a prepared mesh to one of the font's, or 0 if it has no ink. */
    static float scale(Mesh mesh, GlyphBoxes boxes) {
        FloatBuffer insets =
                (FloatBuffer) mesh.getBuffer(VertexBuffer.Type.TexCoord2).getData();
        for (int at = 1; at < insets.limit(); at += 8) {
            if (insets.get(at) != 0) {
                return -insets.get(at) / boxes.margin();
            }
        }
        return 0;
    }

    private void find(Size uvUnits) {
        int tallest = 0;
        for (int corner = 0; corner < mesh.getVertexCount(); corner += 4) {
            float y = positions.get(3 * corner + 1);
            float height = y - positions.get(3 * corner + 4);
            GlyphBoxes.Entry entry = boxes.at(
                    Math.round(uvs.get(2 * corner) * uvUnits.width()),
                    Math.round((1 - uvs.get(2 * corner + 1)) * uvUnits.height()));
            if (entry == null || height == 0) {
                continue;
            }
            FontSheet.Box set = entry.set();
            FontSheet.Box whole = entry.whole();
            float right = uvs.get(2 * corner + 4) * uvUnits.width();
            right = right < set.x() + set.width() - 1 ? Math.max(right, whole.x()) : whole.x() + whole.width();
            quads.add(new Quad(corner, positions.get(3 * corner), y, set, whole, right));
            if (set.height() > tallest) {
                tallest = set.height();
                scale = height / tallest;
            }
        }
    }

    /** Gives each quad its whole box, and tells each corner the way to the ink's. */
    private void widen() {
        FloatBuffer insets = buffer(VertexBuffer.Type.TexCoord2, 2);
        float inset = boxes.margin() * scale;
        for (Quad quad : quads) {
            for (int turn = 0; turn < 4; turn++) {
                boolean isLeft = turn < 2;
                boolean isTop = turn == 0 || turn == 3;
                float x = isLeft ? quad.whole.x() : quad.right;
                float y = quad.whole.y() + (isTop ? 0 : quad.whole.height());
                int corner = quad.corner + turn;
                positions.put(3 * corner, quad.x + (x - quad.set.x()) * scale);
                positions.put(3 * corner + 1, quad.y - (y - quad.set.y()) * scale);
                uvs.put(2 * corner, u(x)).put(2 * corner + 1, v(y));
                insets.put(2 * corner, quad.isClipped() ? 0 : isLeft ? inset : -inset);
                insets.put(2 * corner + 1, isTop ? -inset : inset);
            }
        }
        mesh.getBuffer(VertexBuffer.Type.Position).setUpdateNeeded();
        mesh.getBuffer(VertexBuffer.Type.TexCoord).setUpdateNeeded();
    }

    /** Tells each quad where its neighbours' ink lies on the page, and how to get there from its own UV. */
    private void introduce() {
        float margin = boxes.margin();
        List<FloatBuffer> shifts = List.of(buffer(SHIFTS.get(0), 4), buffer(SHIFTS.get(1), 4));
        for (int slot = 0; slot < NEIGHBOURS.length; slot++) {
            FloatBuffer bounds = buffer(BOUNDS.get(slot), 4);
            for (int at = 0; at < quads.size(); at++) {
                int next = at + NEIGHBOURS[slot];
                if (next < 0 || next >= quads.size()) {
                    continue;
                }
                Quad own = quads.get(at);
                Quad other = quads.get(next);
                FontSheet.Box box = other.whole;
                float across = other.set.x() - own.set.x() - (other.x - own.x) / scale;
                float down = other.set.y() - own.set.y() + (other.y - own.y) / scale;
                for (int corner = own.corner; corner < own.corner + 4; corner++) {
                    bounds.put(4 * corner, u(box.x() + margin))
                            .put(4 * corner + 1, v(box.y() + box.height() - margin))
                            .put(4 * corner + 2, u(Math.min(other.right, box.x() + box.width() - margin)))
                            .put(4 * corner + 3, v(box.y() + margin));
                    shifts.get(slot / 2)
                            .put(4 * corner + slot % 2 * 2, u(across))
                            .put(
                                    4 * corner + slot % 2 * 2 + 1,
                                    -down / boxes.page().height());
                }
            }
        }
    }

    private float u(float x) {
        return x / boxes.page().width();
    }

    private float v(float y) {
        return 1 - y / boxes.page().height();
    }

    /** Of zeros, and the mesh's old one if that has room, since a text may change in every frame. */
    private FloatBuffer buffer(VertexBuffer.Type type, int components) {
        int count = components * mesh.getVertexCount();
        VertexBuffer old = mesh.getBuffer(type);
        FloatBuffer data = old != null && old.getData().capacity() >= count
                ? (FloatBuffer) old.getData()
                : BufferUtils.createFloatBuffer(count);
        // As a Buffer, since Android's FloatBuffer does not override these.
        ((Buffer) data).clear().limit(count);
        for (int at = 0; at < count; at++) {
            data.put(at, 0);
        }
        mesh.setBuffer(type, components, data);
        return data;
    }
}
