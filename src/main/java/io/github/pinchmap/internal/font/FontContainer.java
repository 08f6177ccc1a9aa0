package io.github.pinchmap.internal.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.pinchmap.internal.files.GitLfs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The wrapping round a font's tables. HarfBuzz reads no WOFF, and draws blanks for a table that is cut short. */
public final class FontContainer {
    private static final int TRUETYPE = 0x00010000;
    private static final int APPLE_TRUETYPE = tag("true");
    private static final int OPENTYPE = tag("OTTO");
    private static final int COLLECTION = tag("ttcf");
    private static final int WOFF = tag("wOFF");
    private static final int WOFF2 = tag("wOF2");
    private static final long MOST_BYTES = 256L << 20;
    private static final int HEADER = 12;
    private static final int ENTRY = 16;
    private static final int WOFF_HEADER = 44;
    private static final int WOFF_ENTRY = 20;

    /** The tables that damage would show in. Tools often leave the others' checksums wrong. */
    private static final Set<Integer> SHAPES = Set.of(tag("glyf"), tag("loca"), tag("CFF "), tag("hmtx"), tag("cmap"));

    private static final Set<Integer> OUTLINES = Set.of(tag("glyf"), tag("CFF "), tag("CFF2"));

    private FontContainer() {}

    /** Whether a file is a font, by its first bytes, or by its name if those are of no known kind. */
    public static boolean isFont(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            int start = ByteBuffer.wrap(Arrays.copyOf(stream.readNBytes(4), 4)).getInt();
            // A TGA picture can start as TrueType does.
            return Set.of(OPENTYPE, COLLECTION, WOFF, WOFF2).contains(start)
                    || (start == TRUETYPE && !String.valueOf(file.getFileName()).matches("(?is).*\\.tga"))
                    || String.valueOf(file.getFileName()).matches("(?is).*\\.([to]t[fc]|woff2?)");
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The bytes of a font that HarfBuzz can open, checked. */
    static byte[] open(Path file, Consumer<String> warnings) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new IOException("it is over " + (MOST_BYTES >> 20) + " MiB; make a subset of it");
        }
        try {
            ByteBuffer font = ByteBuffer.wrap(Files.readAllBytes(file));
            GitLfs.check(font.array(), "font");
            if (font.getInt(0) == WOFF2 && font.getInt(4) == COLLECTION) {
                throw new IOException("a collection in WOFF2 is not read; unpack it with woff2_decompress");
            }
            font = font.getInt(0) == WOFF2 ? joined(font.getInt(4), Woff2.tables(font, MOST_BYTES)) : font;
            font = font.getInt(0) == WOFF ? unpacked(font) : font;
            boolean isCollection = font.getInt(0) == COLLECTION;
            check(font, isCollection ? font.getInt(HEADER) : 0, warnings);
            return font.array();
        } catch (IndexOutOfBoundsException
                | BufferUnderflowException
                | IllegalArgumentException
                | DataFormatException damage) {
            throw new IOException("the font is cut short or damaged; get its TTF or OTF again", damage);
        }
    }

    private static void check(ByteBuffer font, int start, Consumer<String> warnings) throws IOException {
        if (!Set.of(TRUETYPE, APPLE_TRUETYPE, OPENTYPE).contains(font.getInt(start))) {
            throw new IOException("it is not a TrueType, OpenType or WOFF font");
        }
        Set<Integer> tags = new HashSet<>();
        boolean isAltered = false;
        for (int table = 0; table < font.getChar(start + 4); table++) {
            int entry = start + HEADER + ENTRY * table;
            ByteBuffer contents = font.slice(font.getInt(entry + 8), font.getInt(entry + 12));
            tags.add(font.getInt(entry));
            isAltered |= SHAPES.contains(font.getInt(entry)) && checksum(contents) != font.getInt(entry + 4);
        }
        if (Collections.disjoint(tags, OUTLINES)) {
            throw new IOException(
                    "the font has pictures and no outlines, as a colour or bitmap font does; use a font that scales");
        }
        if (isAltered) {
            warnings.accept("its checksums are wrong, so it may be damaged; look at its glyphs, or get it again");
        }
    }

    private static int checksum(ByteBuffer table) {
        int sum = 0;
        for (int at = 0; at < table.limit(); at++) {
            sum += (table.get(at) & 0xFF) << (24 - 8 * (at % 4));
        }
        return sum;
    }

    private static ByteBuffer joined(int flavour, Map<String, ByteBuffer> tables) {
        int offset = HEADER + ENTRY * tables.size();
        ByteBuffer font = ByteBuffer.allocate(offset
                + tables.values().stream().mapToInt(table -> table.limit() + 3).sum());
        font.putInt(flavour).putChar((char) tables.size()).position(HEADER);
        for (Map.Entry<String, ByteBuffer> entry : tables.entrySet()) {
            ByteBuffer table = entry.getValue();
            font.putInt(tag(entry.getKey()))
                    .putInt(checksum(table))
                    .putInt(offset)
                    .putInt(table.limit());
            font.put(offset, table, 0, table.limit());
            offset += table.limit() + 3 & ~3;
        }
        return font;
    }

    private static ByteBuffer unpacked(ByteBuffer woff) throws DataFormatException {
        int tables = woff.getChar(12);
        long size = HEADER + (long) ENTRY * tables;
        for (int table = 0; table < tables; table++) {
            size += Integer.toUnsignedLong(woff.getInt(WOFF_HEADER + WOFF_ENTRY * table + 12)) + 3 & ~3L;
        }
        if (size > MOST_BYTES) {
            throw new DataFormatException("its tables are too large");
        }
        ByteBuffer font =
                ByteBuffer.allocate((int) size).putInt(0, woff.getInt(4)).putChar(4, (char) tables);
        int offset = HEADER + ENTRY * tables;
        for (int table = 0; table < tables; table++) {
            int entry = WOFF_HEADER + WOFF_ENTRY * table;
            int length = woff.getInt(entry + 12);
            font.position(HEADER + ENTRY * table);
            font.putInt(woff.getInt(entry))
                    .putInt(woff.getInt(entry + 16))
                    .putInt(offset)
                    .putInt(length);
            unpack(woff.slice(woff.getInt(entry + 4), woff.getInt(entry + 8)), font.slice(offset, length));
            offset += length + 3 & ~3;
        }
        return font;
    }

    private static void unpack(ByteBuffer stored, ByteBuffer table) throws DataFormatException {
        if (stored.remaining() == table.remaining()) {
            table.put(stored);
            return;
        }
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(stored);
            inflater.inflate(table);
            if (table.hasRemaining()) {
                throw new DataFormatException("a table is cut short");
            }
        } finally {
            inflater.end();
        }
    }

    private static int tag(String letters) {
        return ByteBuffer.wrap(letters.getBytes(ISO_8859_1)).getInt();
    }
}
