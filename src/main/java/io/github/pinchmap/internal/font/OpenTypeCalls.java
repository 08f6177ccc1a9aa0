package io.github.pinchmap.internal.font;

import static org.lwjgl.system.MemoryUtil.memAddress;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.harfbuzz.HarfBuzz;
import org.lwjgl.util.harfbuzz.hb_ot_var_axis_info_t;

/** Three functions of HarfBuzz. LWJGL 3.3.6 binds them in a class that cannot load, since it misspells three others. */
final class OpenTypeCalls {
    private static final int LONGEST_NAME = 512;
    private static final int MOST_FEATURES = 4096;
    private static final int MOST_AXES = 64;

    private OpenTypeCalls() {}

    /** An entry of a face's table of names, in English. Empty if it has none. */
    static String name(long face, int entry) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer length = stack.ints(LONGEST_NAME);
            ByteBuffer text = stack.malloc(LONGEST_NAME);
            JNI.invokePPPPI(face, entry, 0L, memAddress(length), memAddress(text), function("hb_ot_name_get_utf8"));
            return MemoryUtil.memUTF8(text, length.get(0));
        }
    }

    /** The tags of the features in one of a face's layout tables. */
    static IntStream features(long face, int table) {
        IntBuffer tags = BufferUtils.createIntBuffer(MOST_FEATURES);
        IntBuffer count = BufferUtils.createIntBuffer(1).put(0, MOST_FEATURES);
        JNI.invokePPPI(
                face, table, 0, memAddress(count), memAddress(tags), function("hb_ot_layout_table_get_feature_tags"));
        return IntStream.range(0, count.get(0)).map(tags::get);
    }

    static hb_ot_var_axis_info_t.Buffer axes(long face) {
        hb_ot_var_axis_info_t.Buffer axes = hb_ot_var_axis_info_t.create(MOST_AXES);
        IntBuffer count = BufferUtils.createIntBuffer(1).put(0, MOST_AXES);
        JNI.invokePPPI(face, 0, memAddress(count), axes.address(), function("hb_ot_var_get_axis_infos"));
        return axes.limit(count.get(0));
    }

    private static long function(String name) {
        return APIUtil.apiGetFunctionAddress(HarfBuzz.getLibrary(), name);
    }
}
