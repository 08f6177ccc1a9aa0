package io.github.pinchmap.internal.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DataFormatException;
import org.brotli.dec.BrotliInputStream;

/** Unpacks the tables of a font in the W3C's WOFF File Format 2.0, which LWJGL's HarfBuzz and FreeType cannot. */
final class Woff2 {
    /** The tags that the format gives numbers to, four letters each. */
    private static final String TAGS = "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDT"
            + "EBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSCJSTFMATH"
            + "CBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvar"
            + "gvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill";

    private static final int SPELLED_TAG = 63;
    private static final int HEADER = 48;

    private record Entry(String tag, boolean isTransformed, int length) {}

    private Woff2() {}

    /** By their tags, in order. Damage also shows as an unchecked exception from a buffer. */
    static Map<String, ByteBuffer> tables(ByteBuffer file, long mostBytes) throws DataFormatException {
        List<Entry> entries = directory(file);
        if (entries.stream().mapToLong(Entry::length).sum() > mostBytes) {
            throw new DataFormatException("its tables are too large");
        }
        Map<String, ByteBuffer> tables = new TreeMap<>();
        try (InputStream stream = new BrotliInputStream(
                new ByteArrayInputStream(file.array(), file.arrayOffset() + file.position(), file.getInt(20)))) {
            for (Entry entry : entries) {
                tables.put(
                        entry.tag,
                        ByteBuffer.wrap(stream.readNBytes(entry.length)).slice(0, entry.length));
            }
        } catch (IOException damage) {
            throw new DataFormatException(damage.getMessage());
        }
        if (isTransformed(entries, "glyf")) {
            Woff2Glyphs glyphs = new Woff2Glyphs(table(tables, "glyf"));
            tables.put("glyf", glyphs.glyphs());
            tables.put("loca", glyphs.offsets());
            // The offsets are of the long kind.
            table(tables, "head").putShort(50, (short) 1);
            if (isTransformed(entries, "hmtx")) {
                tables.put(
                        "hmtx",
                        metrics(table(tables, "hmtx"), table(tables, "hhea").getChar(34), glyphs.lefts()));
            }
        }
        return tables;
    }

    private static List<Entry> directory(ByteBuffer file) {
        List<Entry> entries = new ArrayList<>();
        file.position(HEADER);
        while (entries.size() < file.getChar(12)) {
            int flags = file.get() & 0xFF;
            int number = flags & SPELLED_TAG;
            String tag;
            if (number == SPELLED_TAG) {
                byte[] letters = new byte[4];
                file.get(letters);
                tag = new String(letters, ISO_8859_1);
            } else {
                tag = TAGS.substring(4 * number, 4 * number + 4);
            }
            boolean isTransformed = (flags >> 6 == 0) == (tag.equals("glyf") || tag.equals("loca"));
            int length = base128(file);
            entries.add(new Entry(tag, isTransformed, isTransformed ? base128(file) : length));
        }
        return entries;
    }

    /** Puts back the side bearings that were left out for being the glyphs' left edges. */
    private static ByteBuffer metrics(ByteBuffer packed, int advances, short[] lefts) {
        int leftOut = packed.get();
        ByteBuffer metrics = ByteBuffer.allocate(2 * advances + 2 * lefts.length);
        packed.position(1 + 2 * advances);
        for (int glyph = 0; glyph < lefts.length; glyph++) {
            if (glyph < advances) {
                metrics.putShort(packed.getShort(1 + 2 * glyph));
            }
            metrics.putShort((leftOut & (glyph < advances ? 1 : 2)) != 0 ? lefts[glyph] : packed.getShort());
        }
        return metrics.flip();
    }

    private static boolean isTransformed(List<Entry> entries, String tag) {
        return entries.stream().anyMatch(entry -> entry.isTransformed && entry.tag.equals(tag));
    }

    private static ByteBuffer table(Map<String, ByteBuffer> tables, String tag) {
        return tables.getOrDefault(tag, ByteBuffer.allocate(0));
    }

    private static int base128(ByteBuffer bytes) {
        int value = 0;
        byte next;
        do {
            next = bytes.get();
            value = value << 7 | (next & 0x7F);
        } while (next < 0);
        return value & Integer.MAX_VALUE;
    }
}
