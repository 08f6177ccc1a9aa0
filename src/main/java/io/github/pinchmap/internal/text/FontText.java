package io.github.pinchmap.internal.text;

import static io.github.pinchmap.internal.words.Escapes.quoted;
import static io.github.pinchmap.internal.words.Refusals.require;

import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.TextFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A font sheet in the text format of AngelCode's BMFont, with bakes for pages. */
public final class FontText {
    private static final Pattern FIELD = Pattern.compile("(\\w+)=(?:\"([^\"]*)\"|(\\S*))");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    /** The engine's own loader takes the word after "size" for a number, and quotes that word as it fails. */
    private static final String ADVICE = "at any size load_this_font_with_Pinchmaps.loadFont";

    private final Map<String, Map<String, String>> headers = new HashMap<>();
    private final List<String> pages = new ArrayList<>();
    private final Map<Integer, FontSheet.Glyph> glyphs = new LinkedHashMap<>();
    private int kernings;

    private FontText() {}

    /** The text, in ASCII. */
    public static String write(FontSheet font) {
        StringBuilder text = new StringBuilder("info face=" + quoted(font.name()) + " size=" + font.em()
                + " unicode=1 margin=" + font.margin() + " note=" + quoted(ADVICE) + "\n");
        text.append("common lineHeight=" + font.lineHeight() + " base=" + font.base() + " scaleW="
                + font.page().width() + " scaleH=" + font.page().height() + " pages="
                + font.pages().size() + "\n");
        for (int page = 0; page < font.pages().size(); page++) {
            text.append("page id=" + page + " file=" + quoted(font.pages().get(page)) + "\n");
        }
        text.append("chars count=" + font.glyphs().size() + "\n");
        for (FontSheet.Glyph glyph : font.glyphs()) {
            FontSheet.Box box = glyph.box();
            text.append(
                    "char id=" + (int) glyph.character() + " x=" + box.x() + " y=" + box.y() + " width=" + box.width()
                            + " height=" + box.height() + " xoffset=" + glyph.xOffset() + " yoffset=" + glyph.yOffset()
                            + " xadvance=" + glyph.advance() + " page=" + box.page() + "\n");
        }
        int kernings =
                font.glyphs().stream().mapToInt(glyph -> glyph.kerning().size()).sum();
        text.append("kernings count=" + kernings + "\n");
        for (FontSheet.Glyph glyph : font.glyphs()) {
            new TreeMap<>(glyph.kerning())
                    .forEach((next, amount) -> text.append("kerning first=" + (int) glyph.character() + " second="
                            + (int) next + " amount=" + amount + "\n"));
        }
        return text.toString();
    }

    /**
     * Reads a file's bytes, in any encoding and with any line ending that a descriptor may have.
     *
     * @throws IOException with the cause and, where there is one, the line; the caller adds the file's name
     */
    public static FontSheet read(byte[] bytes) throws IOException {
        FontText font = new FontText();
        String[] lines = TextFiles.decode(bytes).split("\r\n|\r|\n", -1);
        for (int at = 0; at < lines.length; at++) {
            try {
                font.add(lines[at].trim());
            } catch (IllegalArgumentException fault) {
                throw new IOException("line " + (at + 1) + ": " + fault.getMessage(), fault);
            }
        }
        try {
            return font.sheet();
        } catch (IllegalArgumentException fault) {
            throw new IOException(fault.getMessage(), fault);
        }
    }

    private void add(String line) {
        Map<String, String> fields = new HashMap<>();
        for (Matcher field = FIELD.matcher(line); field.find(); ) {
            fields.put(field.group(1), field.group(2) != null ? unescaped(field.group(2)) : field.group(3));
        }
        String tag = line.substring(0, Math.max(0, line.replace('\t', ' ').indexOf(' ')));
        switch (tag) {
            case "page" -> {
                String file = fields.getOrDefault("file", "");
                require(
                        file.endsWith("." + Descriptor.EXTENSION),
                        "its pages are not bakes, so it is a font for the asset manager's loadFont");
                require(
                        number(fields, "id") == pages.size() && !file.matches("(?s).*[/\\\\].*"),
                        "a page is out of place");
                pages.add(file);
            }
            case "char" -> glyphs.put(number(fields, "id"), glyph(fields));
            case "kerning" -> {
                FontSheet.Glyph first = glyphs.get(number(fields, "first"));
                if (first != null) {
                    first.kerning().put((char) number(fields, "second"), number(fields, "amount"));
                }
                kernings++;
            }
            default -> headers.put(tag, fields);
        }
    }

    private FontSheet.Glyph glyph(Map<String, String> fields) {
        FontSheet.Box box = new FontSheet.Box(
                number(fields, "page"),
                number(fields, "x"),
                number(fields, "y"),
                number(fields, "width"),
                number(fields, "height"));
        require(box.page() >= 0 && box.page() < pages.size(), "there is no page " + box.page());
        return new FontSheet.Glyph(
                (char) number(fields, "id"),
                box,
                number(fields, "xoffset"),
                number(fields, "yoffset"),
                number(fields, "xadvance"),
                new HashMap<>());
    }

    private FontSheet sheet() {
        require(!pages.isEmpty(), "it names no page, so it is not a baked font");
        require(
                number(header("chars"), "count") == glyphs.size() && number(header("kernings"), "count") == kernings,
                "it is cut short");
        Map<String, String> common = header("common");
        int em = number(header("info"), "size");
        require(em > 0, "its size is not positive");
        return new FontSheet(
                header("info").getOrDefault("face", ""),
                em,
                number(common, "lineHeight"),
                number(common, "base"),
                header("info").containsKey("margin") ? number(header("info"), "margin") : 0,
                new Size(number(common, "scaleW"), number(common, "scaleH")),
                pages,
                new ArrayList<>(glyphs.values()));
    }

    private Map<String, String> header(String tag) {
        require(headers.containsKey(tag), "its '" + tag + "' line is missing");
        return Objects.requireNonNull(headers.get(tag));
    }

    private static int number(Map<String, String> fields, String name) {
        try {
            return Integer.parseInt(fields.getOrDefault(name, ""));
        } catch (NumberFormatException malformed) {
            throw new IllegalArgumentException("'" + name + "' is not a whole number", malformed);
        }
    }

    private static String unescaped(String text) {
        StringBuilder plain = new StringBuilder();
        int from = 0;
        for (Matcher escape = ESCAPE.matcher(text); escape.find(); from = escape.end()) {
            plain.append(text, from, escape.start()).append((char) Integer.parseInt(escape.group(1), 16));
        }
        return plain.append(text, from, text.length()).toString();
    }
}
