package io.github.pinchmap.internal.font;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.TextFiles;
import io.github.pinchmap.internal.files.Limits;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the text that a game shows from its .properties, JSON, .po or plain text files. */
public final class Translations {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|[bfnrt]|(.))");
    private static final Pattern PO_CHARSET = Pattern.compile("Content-Type:[^\"]*charset=(\\w[\\w-]*)");

    private Translations() {}

    /** A file's text with its escapes decoded, and without the keys and comments of a .properties or .po file. */
    public static String read(Path file) throws BadFileException {
        try {
            Limits.checkFile(Files.size(file));
            byte[] bytes = Files.readAllBytes(file);
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            return switch (name.substring(name.lastIndexOf('.') + 1)) {
                case "properties" -> properties(bytes);
                case "json", "jsonc", "json5", "arb" -> unescaped(unicode(bytes));
                case "po", "pot" -> gettext(bytes);
                default -> unicode(bytes);
            };
        } catch (NoSuchFileException absent) {
            throw new BadFileException(file, "there is no such charset; use ascii, latin, all or a text file", absent);
        } catch (IOException failure) {
            throw BadFileException.reading(file, failure, "save it as UTF-8");
        }
    }

    private static boolean isUnicode(byte[] bytes) {
        try {
            TextFiles.encoding(bytes).newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }

    private static String unicode(byte[] bytes) throws IOException {
        if (!isUnicode(bytes)) {
            throw new IOException("it is not UTF-8 or UTF-16 text");
        }
        return TextFiles.decode(bytes);
    }

    /** In UTF-8 or else in Latin-1, as a resource bundle is read. */
    private static String properties(byte[] bytes) throws IOException {
        Properties messages = new Properties();
        try {
            messages.load(new StringReader(
                    isUnicode(bytes) ? TextFiles.decode(bytes) : new String(bytes, StandardCharsets.ISO_8859_1)));
        } catch (IllegalArgumentException malformed) {
            throw new IOException("a \\u is not followed by four hex digits; mend that escape", malformed);
        }
        return messages.values().stream().map(String::valueOf).collect(Collectors.joining("\n"));
    }

    /** In the encoding that its header names. The untranslated text counts, since a game falls back on it. */
    private static String gettext(byte[] bytes) throws IOException {
        Matcher named = PO_CHARSET.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
        String text = !isUnicode(bytes)
                        && named.find()
                        && Charset.isSupported(named.group(1))
                        && !Charset.forName(named.group(1)).equals(StandardCharsets.UTF_8)
                ? new String(bytes, Charset.forName(named.group(1)))
                : unicode(bytes);
        // The header is the message with no id, and names the translators.
        return text.replaceFirst("(?m)^msgid \"\"\\s*\\Rmsgstr .*(?:\\R\".*)*+", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.startsWith("#") && line.indexOf('"') < line.lastIndexOf('"'))
                .map(line -> unescaped(line.substring(line.indexOf('"') + 1, line.lastIndexOf('"'))))
                .collect(Collectors.joining("\n"));
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) != null
                                ? String.valueOf((char) Integer.parseInt(escape.group(1), 16))
                                : Objects.requireNonNullElse(escape.group(2), "\n")));
    }
}
