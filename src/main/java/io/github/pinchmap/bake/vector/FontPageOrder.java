package io.github.pinchmap.bake.vector;

import java.nio.charset.Charset;
import java.util.List;

/** Keeps the characters that a text is likely to use on a large font's first pages, so that it uploads few. */
final class FontPageOrder {
    /** The national standards list their everyday characters first, in these rows. */
    private static final List<Everyday> EVERYDAY = List.of(
            new Everyday("GB2312", 0xB0, 0xD7),
            new Everyday("EUC-JP", 0xB0, 0xCF),
            new Everyday("Big5", 0xA4, 0xC6),
            new Everyday("EUC-KR", 0xB0, 0xC8));

    private record Everyday(String encoding, int firstRow, int lastRow) {
        boolean has(char character) {
            byte[] code = Charset.isSupported(encoding)
                    ? String.valueOf(character).getBytes(Charset.forName(encoding))
                    : new byte[0];
            return code.length == 2 && (code[0] & 0xFF) >= firstRow && (code[0] & 0xFF) <= lastRow;
        }
    }

    private FontPageOrder() {}

    /** Alphabets, kana and punctuation come first, then each language's everyday characters, and then the rest. */
    static int rank(char character) {
        if (character < '\u2200' || (character >= '\u3000' && character < '\u3100') || character >= '\uFF00') {
            return 0;
        }
        return 1 + (int) EVERYDAY.stream().takeWhile(set -> !set.has(character)).count();
    }
}
