package io.github.pinchmap.format;

import io.github.pinchmap.format.Descriptor.ImageFile;
import io.github.pinchmap.format.png.Streams;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.LayoutRules;
import io.github.pinchmap.internal.method.MethodDescription;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads and writes the text of a {@code .pinchmap} file. */
public final class DescriptorText {
    /** The newest format version. A bake is written as the oldest that can express it. */
    public static final int VERSION = 3;

    /** The greatest length of a descriptor. */
    static final int MAX_BYTES = 64 * 1024;

    private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

    private DescriptorText() {}

    /**
     * Reads a descriptor in UTF-8 or UTF-16, with any line ending, and leaves the stream open.
     *
     * @throws IOException with the cause and, where there is one, the line; the caller adds the file's name
     */
    public static Descriptor read(InputStream stream) throws IOException {
        byte[] bytes = bytes(stream);
        if (bytes.length > MAX_BYTES) {
            throw new IOException("it is over 64 KiB long, so it is not a Pinchmap descriptor");
        }
        DescriptorEntries entries = new DescriptorEntries(bytes);
        int version = version(entries);
        entries.checkSyntax();
        try {
            Layout layout = layout(entries);
            Descriptor descriptor = new Descriptor(layout, files(entries, layout, version));
            if (descriptor.files().containsKey(Layer.STRETCH)) {
                layout.setting(Setting.STRETCH_RANGE);
            }
            return descriptor;
        } catch (IllegalArgumentException misfit) {
            throw new IOException(misfit.getMessage(), misfit);
        }
    }

    /** As much of a stream as {@link #read} looks at. */
    public static byte[] bytes(InputStream stream) throws IOException {
        return Streams.read(stream, MAX_BYTES + 1);
    }

    /** The text of a descriptor, to be saved as UTF-8. It is the same on every system and in every locale. */
    public static String write(Descriptor descriptor) {
        Layout layout = descriptor.layout();
        Content content = layout.content();
        StringBuilder text = new StringBuilder("# A baked texture for Pinchmap. Keep its images beside it.\n");
        text.append(DescriptorEntries.line(
                "version",
                Integer.toString(LayoutRules.version(layout, descriptor.files().keySet()))));
        text.append(DescriptorEntries.line("method", Keys.of(layout.method())));
        text.append(DescriptorEntries.line("kind", Keys.of(layout.kind())));
        layout.settings()
                .forEach((setting, values) -> text.append(DescriptorEntries.line(
                        Keys.of(setting),
                        values.stream().map(DescriptorText::shortest).collect(Collectors.joining(" ")))));
        descriptor.files().forEach((layer, file) -> {
            text.append(DescriptorEntries.line(Keys.of(layer), file.name()));
            text.append(
                    DescriptorEntries.line(Keys.of(layer) + ".size", file.size().toString()));
            text.append(DescriptorEntries.line(Keys.of(layer) + ".channels", Integer.toString(file.channels())));
        });
        text.append(DescriptorEntries.line(
                "content", content.x() + " " + content.y() + " " + content.width() + " " + content.height()));
        // A required word comes last, so that a file cut short anywhere is refused.
        text.append(DescriptorEntries.line("wrap", Keys.of(layout.wrap())));
        return text.toString();
    }

    private static int version(DescriptorEntries entries) throws IOException {
        if (!entries.has("version")) {
            throw new IOException(
                    entries.isBlank() ? "it is empty" : "it has no 'version' key, so it is not a Pinchmap descriptor");
        }
        return entries.parse("version", text -> {
            int version = whole(text);
            if (version > VERSION) {
                throw new IllegalArgumentException("format version " + version + " is newer than this library, which "
                        + "reads up to version " + VERSION + "; update Pinchmap");
            }
            if (version < 1) {
                throw new IllegalArgumentException("there is no format version " + version);
            }
            return version;
        });
    }

    private static Layout layout(DescriptorEntries entries) throws IOException {
        Map<Setting, List<Float>> settings = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            if (entries.has(Keys.of(setting))) {
                settings.put(setting, entries.parse(Keys.of(setting), text -> values(setting, text)));
            }
        }
        return new Layout(
                entries.parse("method", text -> Keys.parse(Method.class, text)),
                entries.parse("kind", text -> Keys.parse(Kind.class, text)),
                entries.parse("wrap", text -> Keys.parse(Wrap.class, text)),
                entries.parse("content", DescriptorText::content),
                settings);
    }

    private static Map<Layer, ImageFile> files(DescriptorEntries entries, Layout layout, int version)
            throws IOException {
        Map<Layer, ImageFile> files = new EnumMap<>(Layer.class);
        for (Layer layer : Layer.values()) {
            String key = Keys.of(layer);
            // Version 1 leaves the further maps' keys free for users' own notes.
            boolean isKnown = version > 1 || !FurtherMap.of(layer).isPresent();
            if (isKnown && (entries.has(key) || entries.has(key + ".size") || entries.has(key + ".channels"))) {
                Size size = entries.parse(key + ".size", Size::parse);
                int channels = entries.parse(
                        key + ".channels",
                        text -> channels(
                                text, MethodDescription.of(layout.method()).channels(layout, layer)));
                files.put(layer, entries.parse(key, name -> new ImageFile(name, size, channels)));
            }
        }
        return files;
    }

    private static int channels(String text, int expected) {
        if (whole(text) != expected) {
            throw new IllegalArgumentException("this image must have " + expected + ", not " + text);
        }
        return expected;
    }

    private static Content content(String text) {
        String[] words = words(text);
        if (words.length != 4) {
            throw new IllegalArgumentException("'" + text + "' is not four numbers: x, y, width and height");
        }
        return new Content(whole(words[0]), whole(words[1]), whole(words[2]), whole(words[3]));
    }

    private static List<Float> values(Setting setting, String text) {
        List<Float> values = new ArrayList<>();
        for (String word : words(text)) {
            if (word.length() > 64 || !word.matches(NUMBER)) {
                throw new IllegalArgumentException("'" + word + "' is not a number such as 0.25");
            }
            values.add(Float.parseFloat(word));
        }
        setting.check(values);
        return values;
    }

    private static String[] words(String text) {
        return text.split(",?\\h+", -1);
    }

    private static int whole(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number");
        }
        return Integer.parseInt(text);
    }

    /** The fewest digits that read back exactly. {@link Float#toString} differs between JDKs. */
    private static String shortest(float value) {
        if (value == 0) {
            return 1 / value < 0 ? "-0" : "0";
        }
        for (int digits = 1; ; digits++) {
            String text = new BigDecimal(value).round(new MathContext(digits)).toPlainString();
            if (Float.parseFloat(text) == value) {
                return text;
            }
        }
    }
}
