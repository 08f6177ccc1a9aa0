package io.github.pinchmap.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.format.TextFiles;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Opens a model's files as the engine's loaders need them: text with no byte order mark, and XML with no DTD. */
final class ModelText {
    private static final Pattern XML = Pattern.compile("(?is).*(xml|\\.scene)");
    private static final Pattern TEXT = Pattern.compile("(?is).*\\.(gltf|obj|mtl|material|j3m)");
    private static final byte[] MARK = "\uFEFF".getBytes(UTF_8);

    private ModelText() {}

    static InputStream open(Path file) throws IOException {
        if (XML.matcher(file.toString()).matches()) {
            return new ByteArrayInputStream(plainXml(file).getBytes(UTF_8));
        }
        InputStream stream = new BufferedInputStream(new EndingStream(Files.newInputStream(file)));
        stream.mark(MARK.length);
        if (!TEXT.matcher(file.toString()).matches() || !Arrays.equals(stream.readNBytes(MARK.length), MARK)) {
            stream.reset();
        }
        return stream;
    }

    /** The engine's parser would fetch a DTD or an entity from wherever the file says. */
    private static String plainXml(Path file) throws IOException {
        String text = TextFiles.decode(Files.readAllBytes(file))
                .replaceFirst("\\A\\s*<\\?xml[^>]*>", "")
                .replaceFirst("<!DOCTYPE[^>\\[]*>", "");
        if (text.contains("<!DOCTYPE")
                || text.indexOf(0) >= 0
                || text.startsWith("<?xml")
                || !text.stripLeading().startsWith("<")) {
            throw new IOException("it is not plain XML; export it again, with no DOCTYPE");
        }
        return text;
    }
}
