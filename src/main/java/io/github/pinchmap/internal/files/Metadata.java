package io.github.pinchmap.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Takes the profile and the EXIF block from a JPEG or WebP file, and hides the profile from its decoder. The decoders
 * would always apply it, which ruins a normal map.
 */
final class Metadata {
    private static final int APP1 = 0xE1;
    private static final int APP2 = 0xE2;
    private static final int START_OF_SCAN = 0xDA;
    private static final String ICC_NAME = "ICC_PROFILE\0";
    private static final int WEBP_HAS_PROFILE = 0x20;
    private static final String PSD_VERSION_RESOURCE = "8BIM\4!\0\0";
    private static final int PSD_RESOURCES_REACH = 4 << 20;

    private final byte[] file;
    private byte[] profile = {};
    private byte[] exif = {};

    /** Alters the file's bytes. It also refuses a file that ends early, which the decoders would fill with grey. */
    Metadata(byte[] file, FileType type) throws IOException {
        this.file = file;
        if (type == FileType.JPEG) {
            takeFromJpeg();
        } else if (type == FileType.WEBP) {
            takeFromWebp();
        } else if (type == FileType.TIFF) {
            // An EXIF block is laid out as a TIFF file is.
            exif = file;
        } else if (type == FileType.PSD) {
            checkPsdIsFlattened();
        }
    }

    byte[] profile() {
        return profile;
    }

    byte[] exif() {
        return exif;
    }

    private void takeFromJpeg() throws IOException {
        Map<Integer, Integer> profileParts = new TreeMap<>();
        int components = 0;
        int at = 2;
        while (at + 10 < file.length && !(unsigned(at) == 0xFF && unsigned(at + 1) == START_OF_SCAN)) {
            int marker = unsigned(at + 1);
            if (unsigned(at) != 0xFF || marker == 0xFF || marker == 0) {
                at++;
                continue;
            }
            if (marker == APP1 && exif.length == 0 && holds(at + 4, "Exif\0")) {
                exif = part(at + 4, segmentEnd(at));
            } else if (marker == APP2 && holds(at + 4, ICC_NAME)) {
                profileParts.put(unsigned(at + 4 + ICC_NAME.length()), at);
            } else if (marker >> 4 == 0xC && (marker == 0xC0 || marker % 4 != 0)) {
                components = unsigned(at + 9);
            }
            at = segmentEnd(at);
        }
        while (!holds(at, "\u00FF\u00D9")) {
            if (at++ >= file.length) {
                throw new IOException("the JPEG is cut short");
            }
        }
        // CMYK means nothing without its profile, so that one stays with the decoder.
        if (components != 4) {
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            for (int segment : profileParts.values()) {
                joined.writeBytes(part(segment + 4 + ICC_NAME.length() + 2, segmentEnd(segment)));
                file[segment + 4] = '-';
            }
            profile = joined.toByteArray();
        }
    }

    private int segmentEnd(int at) {
        return at + 2 + (unsigned(at + 2) << 8 | unsigned(at + 3));
    }

    private void takeFromWebp() throws IOException {
        ByteBuffer riff = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        long end = 8 + Integer.toUnsignedLong(riff.getInt(4));
        if (end > file.length + 1L) {
            throw new IOException("the WebP is cut short");
        }
        int at = 12;
        while (at + 8 < Math.min(end, file.length)) {
            int length = riff.getInt(at + 4);
            if (length < 0 || length > file.length - at - 8) {
                throw new IOException("the WebP is damaged");
            }
            if (holds(at, "VP8X")) {
                file[at + 8] = (byte) (file[at + 8] & ~WEBP_HAS_PROFILE);
            } else if (holds(at, "EXIF")) {
                exif = part(at + 8, at + 8 + length);
            } else if (holds(at, "ICCP")) {
                profile = part(at + 8, at + 8 + length);
                file[at] = '-';
            }
            at += 8 + length + length % 2;
        }
    }

    /** Without "Maximize Compatibility", Photoshop stores a blank in place of the merged layers, and says so. */
    private void checkPsdIsFlattened() throws IOException {
        for (int at = 0; at < Math.min(file.length, PSD_RESOURCES_REACH); at++) {
            if (holds(at, PSD_VERSION_RESOURCE) && holds(at + 12, "\0\0\0\1\0")) {
                throw new IOException("the PSD has no merged picture; save it with Maximize Compatibility on");
            }
        }
    }

    private boolean holds(int at, String text) {
        return unsigned(at) == text.charAt(0) && text.equals(new String(part(at, at + text.length()), ISO_8859_1));
    }

    private int unsigned(int at) {
        return at < file.length ? file[at] & 0xFF : 0;
    }

    private byte[] part(int from, int to) {
        int end = Math.min(to, file.length);
        return Arrays.copyOfRange(file, Math.min(from, end), end);
    }
}
