package io.github.pinchmap.internal.font;

import io.github.pinchmap.internal.drawing.Typeface;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.harfbuzz.HarfBuzz;
import org.lwjgl.util.harfbuzz.hb_feature_t;
import org.lwjgl.util.harfbuzz.hb_font_extents_t;
import org.lwjgl.util.harfbuzz.hb_glyph_info_t;
import org.lwjgl.util.harfbuzz.hb_glyph_position_t;
import org.lwjgl.util.harfbuzz.hb_ot_var_axis_info_t;

/** One font of a file, as HarfBuzz reads it, in a {@link Typeface}'s units. It is for one thread. */
final class Face implements AutoCloseable {
    /** The numbers of entries in a font's table of names. */
    static final int FAMILY = 1;

    static final int FULL_NAME = 4;
    static final int POSTSCRIPT_NAME = 6;
    static final int TYPOGRAPHIC_FAMILY = 16;

    private final long face;
    private final long font;
    private final long buffer = HarfBuzz.hb_buffer_create();
    private final hb_feature_t.Buffer withoutSubstitutions;

    /** What a variable font can vary. */
    record Axis(float least, float most) {}

    /** A glyph of a text, and where its origin lies from the text's. */
    record Placed(int glyph, int x, int y) {}

    /** A text's glyphs, and how far they move the pen. */
    record Run(List<Placed> glyphs, int advance) {}

    /** A file's bytes, from which its faces are opened. They may outlive it. */
    static final class File implements AutoCloseable {
        private final long blob;

        File(byte[] bytes) {
            ByteBuffer copy = MemoryUtil.memAlloc(bytes.length).put(0, bytes);
            try {
                blob = HarfBuzz.hb_blob_create(copy, HarfBuzz.HB_MEMORY_MODE_DUPLICATE, 0, null);
            } finally {
                MemoryUtil.memFree(copy);
            }
        }

        int faces() {
            return HarfBuzz.hb_face_count(blob);
        }

        Face open(int index) {
            return new Face(HarfBuzz.hb_face_create(blob, index));
        }

        @Override
        public void close() {
            HarfBuzz.hb_blob_destroy(blob);
        }
    }

    private Face(long face) {
        this.face = face;
        font = HarfBuzz.hb_font_create(face);
        HarfBuzz.hb_font_set_scale(font, Typeface.EM, Typeface.EM);
        // BitmapText sets one glyph for a character, whatever stands beside it. Only a weight's own forms are kept.
        int[] off = IntStream.concat(IntStream.of(tag("liga")), OpenTypeCalls.features(face, tag("GSUB")))
                .filter(feature -> feature != tag("rvrn"))
                .distinct()
                .toArray();
        withoutSubstitutions = hb_feature_t.calloc(off.length);
        for (int at = 0; at < off.length; at++) {
            withoutSubstitutions.get(at).tag(off[at]).end(HarfBuzz.HB_FEATURE_GLOBAL_END);
        }
    }

    /** Empty if it has none. */
    String name(int entry) {
        return OpenTypeCalls.name(face, entry);
    }

    /** By their tags. */
    Map<String, Axis> axes() {
        Map<String, Axis> axes = new LinkedHashMap<>();
        for (hb_ot_var_axis_info_t info : OpenTypeCalls.axes(face)) {
            ByteBuffer letters = ByteBuffer.allocate(4).putInt(0, info.tag());
            axes.put(
                    StandardCharsets.ISO_8859_1.decode(letters).toString().strip(),
                    new Axis(info.min_value(), info.max_value()));
        }
        return axes;
    }

    /** A value beyond the axis counts as its end. */
    void vary(Map<String, Float> values) {
        values.forEach((axis, value) -> HarfBuzz.hb_font_set_variation(font, tag(axis), value));
    }

    float weight() {
        return HarfBuzz.hb_style_get_value(font, tag("wght"));
    }

    boolean hasColors() {
        return Stream.of("COLR", "SVG ", "CBDT", "sbix").anyMatch(name -> {
            long table = HarfBuzz.hb_face_reference_table(face, tag(name));
            int length = HarfBuzz.hb_blob_get_length(table);
            HarfBuzz.hb_blob_destroy(table);
            return length > 0;
        });
    }

    /** All that it has, in order. */
    IntStream characters() {
        long set = HarfBuzz.hb_set_create();
        HarfBuzz.hb_face_collect_unicodes(face, set);
        IntStream.Builder characters = IntStream.builder();
        IntBuffer next = BufferUtils.createIntBuffer(1).put(0, HarfBuzz.HB_SET_VALUE_INVALID);
        while (HarfBuzz.hb_set_next(set, next)) {
            characters.add(next.get(0));
        }
        HarfBuzz.hb_set_destroy(set);
        return characters.build().filter(Character::isValidCodePoint);
    }

    boolean has(int character) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer glyph = stack.mallocInt(1);
            return HarfBuzz.hb_font_get_nominal_glyph(font, character, glyph) && glyph.get(0) != 0;
        }
    }

    /** Sets a text from left to right, with kerning and with no ligatures. */
    Run set(String text) {
        HarfBuzz.hb_buffer_clear_contents(buffer);
        HarfBuzz.hb_buffer_add_utf16(buffer, text, 0, text.length());
        HarfBuzz.hb_buffer_set_direction(buffer, HarfBuzz.HB_DIRECTION_LTR);
        // Or else the machine's language would count.
        HarfBuzz.hb_buffer_set_language(buffer, HarfBuzz.hb_language_from_string("en"));
        HarfBuzz.hb_buffer_guess_segment_properties(buffer);
        HarfBuzz.hb_shape(font, buffer, withoutSubstitutions);
        hb_glyph_info_t.Buffer infos = HarfBuzz.hb_buffer_get_glyph_infos(buffer);
        hb_glyph_position_t.Buffer places = HarfBuzz.hb_buffer_get_glyph_positions(buffer);
        List<Placed> glyphs = new ArrayList<>();
        int pen = 0;
        for (int at = 0; infos != null && places != null && at < infos.limit(); at++) {
            hb_glyph_position_t place = places.get(at);
            glyphs.add(new Placed(infos.get(at).codepoint(), pen + place.x_offset(), -place.y_offset()));
            pen += place.x_advance();
        }
        return new Run(glyphs, pen);
    }

    /** The font's own sign for what it lacks. */
    Run missing() {
        return new Run(List.of(new Placed(0, 0, 0)), HarfBuzz.hb_font_get_glyph_h_advance(font, 0));
    }

    void draw(int glyph, long functions) {
        // HarfBuzz only hands the last argument on, but the binding refuses a null.
        HarfBuzz.hb_font_draw_glyph(font, glyph, functions, font);
    }

    /** A typeface with this font's line and these glyphs. */
    Typeface typeface(String name, List<Typeface.Glyph> glyphs) {
        hb_font_extents_t line = hb_font_extents_t.create();
        HarfBuzz.hb_font_get_extents_for_direction(font, HarfBuzz.HB_DIRECTION_LTR, line);
        return new Typeface(name, line.ascender(), line.ascender() - line.descender() + line.line_gap(), glyphs);
    }

    @Override
    public void close() {
        withoutSubstitutions.free();
        HarfBuzz.hb_buffer_destroy(buffer);
        HarfBuzz.hb_font_destroy(font);
        HarfBuzz.hb_face_destroy(face);
    }

    private static int tag(String letters) {
        return HarfBuzz.hb_tag_from_string(letters);
    }
}
