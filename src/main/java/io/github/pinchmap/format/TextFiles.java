package io.github.pinchmap.format;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text as editors save it. */
public final class TextFiles {
    private TextFiles() {}

    /** The text without its byte-order mark. Bytes that are not of its encoding become U+FFFD. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, encoding(bytes));
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        return text.substring(start);
    }

    /** UTF-16 or UTF-32 where a byte-order mark or the zeros of a first ASCII letter say so, and otherwise UTF-8. */
    public static Charset encoding(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (first == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
            boolean wide = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
            return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (first == 0) {
            return Charset.forName("UTF-32BE");
        }
        return first == 0xFEFF || bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
