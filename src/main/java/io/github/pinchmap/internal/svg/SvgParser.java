package io.github.pinchmap.internal.svg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.format.TextFiles;
import io.github.pinchmap.internal.files.Limits;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads an SVG file into a tree. The file's own entities are expanded, since Illustrator relies on them; no DTD or
 * other entity is ever opened. Prefixes are resolved loosely, because exported files often leave them undeclared.
 */
final class SvgParser extends DefaultHandler {
    private static final String SVG_NAMESPACE = "http://www.w3.org/2000/svg";
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)");
    private static final int MAX_DEPTH = 200;
    private static final int MAX_ENTITY_USES = 200_000;

    /** In characters. A shorter file is soon read to its end. */
    private static final int LARGE = 500_000;

    private final Set<String> svgPrefixes = new HashSet<>();
    private final StringBuilder text = new StringBuilder();
    private final Consumer<String> warnings;
    private final @Nullable SvgCensus census;
    private @Nullable SvgElement root;
    private @Nullable SvgElement open;
    private int depth;

    private SvgParser(Consumer<String> warnings, @Nullable SvgCensus census) {
        this.census = census;
        this.warnings = warnings;
    }

    /** With {@code isForShapes}, a file that is plainly past the vector method's limits is refused part way. */
    static SvgElement parse(Path file, boolean isForShapes, Consumer<String> warnings) throws IOException {
        String xml = decoded(unpacked(file), warnings).stripLeading();
        if (!xml.startsWith("<")) {
            throw new IOException(xml.isEmpty() ? "the file is empty" : "it is not an SVG; export it as SVG");
        }
        if (startTags(xml) > SvgLinks.MAX_DRAWN) {
            throw new IOException(SvgLinks.TOO_MANY);
        }
        SvgParser handler = new SvgParser(warnings, isForShapes && xml.length() > LARGE ? new SvgCensus(xml) : null);
        try {
            offlineParser().parse(new InputSource(new StringReader(xml)), handler);
        } catch (SAXParseException flaw) {
            throw new IOException(
                    "its XML is malformed at line " + flaw.getLineNumber() + " ("
                            + String.valueOf(flaw.getMessage()).replace(';', ',') + ")",
                    flaw);
        } catch (SAXException | ParserConfigurationException refusal) {
            throw new IOException(refusal.getMessage(), refusal);
        }
        return Objects.requireNonNull(handler.root);
    }

    private static int startTags(String xml) {
        int count = 0;
        for (int at = xml.indexOf('<'); at >= 0 && at + 1 < xml.length(); at = xml.indexOf('<', at + 1)) {
            count += Character.isLetter(xml.charAt(at + 1)) ? 1 : 0;
        }
        return count;
    }

    private static byte[] unpacked(Path file) throws IOException {
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
            stream.mark(1);
            boolean packed = stream.read() == (GZIPInputStream.GZIP_MAGIC & 0xFF);
            stream.reset();
            try (InputStream plain = packed ? new GZIPInputStream(stream) : stream) {
                byte[] bytes = plain.readNBytes(Limits.MAX_SVG_BYTES + 1);
                if (bytes.length > Limits.MAX_SVG_BYTES) {
                    throw new IOException("it is past the limit of 20 MB for an SVG; simplify it, or export a PNG");
                }
                return bytes;
            }
        } catch (EOFException | ZipException damage) {
            throw new IOException("the compressed SVG is cut short or damaged", damage);
        }
    }

    /** Editors re-save a file without changing its declaration, so the bytes are believed first. */
    private static String decoded(byte[] bytes, Consumer<String> warnings) {
        if (!TextFiles.encoding(bytes).equals(UTF_8) || isUtf8(bytes)) {
            return TextFiles.decode(bytes);
        }
        Matcher declared = DECLARED_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
        if (declared.lookingAt()
                && Charset.isSupported(declared.group(1))
                && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return new String(bytes, Charset.forName(declared.group(1)));
        }
        warnings.accept("its text is not UTF-8 and names no other encoding, so it is read as Windows-1252");
        return new String(bytes, Charset.forName("windows-1252"));
    }

    private static boolean isUtf8(byte[] bytes) {
        int plain = 0;
        while (plain < bytes.length && bytes[plain] >= 0) {
            plain++;
        }
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, plain, bytes.length - plain));
            return true;
        } catch (CharacterCodingException otherEncoding) {
            return false;
        }
    }

    private static SAXParser offlineParser() throws ParserConfigurationException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
        factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        SAXParser parser = factory.newSAXParser();
        parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Stated here, because the defaults differ between JDKs.
        String limit = "http://www.oracle.com/xml/jaxp/properties/";
        parser.setProperty(limit + "entityExpansionLimit", Integer.toString(MAX_ENTITY_USES));
        parser.setProperty(limit + "totalEntitySizeLimit", Integer.toString(Limits.MAX_SVG_BYTES));
        parser.setProperty(limit + "maxGeneralEntitySizeLimit", Integer.toString(Limits.MAX_SVG_BYTES));
        parser.setProperty(limit + "maxElementDepth", Integer.toString(MAX_DEPTH + 1));
        // Newer JDKs default to less, and a file must read alike on all.
        parser.setProperty(limit + "entityReplacementLimit", "3000000");
        parser.setProperty(limit + "maxParameterEntitySizeLimit", "1000000");
        parser.setProperty(limit + "elementAttributeLimit", "10000");
        parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        return parser;
    }

    @Override
    public void startElement(String uri, String localName, String fullName, Attributes attributes) throws SAXException {
        endText();
        if (++depth > MAX_DEPTH) {
            throw new SAXException("its elements are nested over " + MAX_DEPTH + " deep; ungroup them");
        }
        for (int at = 0; at < attributes.getLength(); at++) {
            if (attributes.getQName(at).startsWith("xmlns:") && SVG_NAMESPACE.equals(attributes.getValue(at))) {
                svgPrefixes.add(attributes.getQName(at).substring("xmlns:".length()) + ":");
            }
        }
        int afterPrefix = fullName.indexOf(':') + 1;
        String name =
                svgPrefixes.contains(fullName.substring(0, afterPrefix)) ? fullName.substring(afterPrefix) : fullName;
        SvgElement element = open == null ? new SvgElement(name, null) : open.addChild(name);
        if (root == null) {
            if (!name.equals("svg")) {
                throw new SAXException("it is a <" + name + "> document, not an SVG; export the picture as SVG");
            }
            root = element;
        }
        for (int at = 0; at < attributes.getLength(); at++) {
            if (attributes.getQName(at).endsWith(":href")) {
                element.attributes.putIfAbsent("href", attributes.getValue(at).strip());
            } else {
                element.attributes.put(
                        attributes.getQName(at), attributes.getValue(at).strip());
            }
        }
        open = element;
        if (census != null) {
            census.start(element);
        }
    }

    @Override
    public void endElement(String uri, String localName, String fullName) {
        endText();
        depth--;
        SvgElement element = Objects.requireNonNull(open);
        if (census != null) {
            census.end(element);
        }
        open = element.parent;
    }

    @Override
    public void characters(char[] letters, int start, int length) {
        text.append(letters, start, length);
    }

    @Override
    public void skippedEntity(String name) {
        warnings.accept("the entity &" + name + "; is defined outside the file, and is left out");
    }

    @Override
    public void processingInstruction(String target, String data) {
        if (target.equals("xml-stylesheet")) {
            warnings.accept("its external style sheet is not loaded; put the styles in the file");
        }
    }

    private void endText() {
        if (open != null && !text.isEmpty()) {
            open.addChild(SvgElement.TEXT).attributes.put(SvgElement.TEXT, text.toString());
        }
        text.setLength(0);
    }
}
