package io.github.pinchmap.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.files.Limits;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SVG files as editors save them, and what such a file may and may not make the reader do. */
class SvgFilesTest extends SvgCase {
    private static final String CLEAN = """
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">
              <linearGradient id="dégradé"><stop stop-color="#e68c14"/><stop offset="1" stop-color="#1e3cc8"/>
              </linearGradient>
              <circle cx="40" cy="40" r="30"
                      fill="url(#dégradé)" stroke="#222" stroke-width="4"/>
            </svg>
            """;

    private static final String INKSCAPE = """
            <?xml version="1.0" encoding="UTF-8" standalone="no"?>
            <!-- A comment before the root. -->
            <svg:svg width="100mm" height="100mm" viewBox="0 0 100 100" version="1.1" inkscape:version="1.3"
               xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" xmlns:svg="http://www.w3.org/2000/svg"
               xmlns:xlink="http://www.w3.org/1999/xlink">
              <sodipodi:namedview pagecolor="#ffffff"><inkscape:grid/></sodipodi:namedview>
              <svg:defs>
                <svg:linearGradient id="b" xlink:href="#a" x1="10" x2="70" gradientUnits="userSpaceOnUse"/>
                <svg:linearGradient id="a"><svg:stop style="stop-color:#e68c14;stop-opacity:1;" offset="0"/>
                  <svg:stop style="stop-color:#1e3cc8;stop-opacity:1;" offset="1"/></svg:linearGradient>
              </svg:defs>
              <svg:metadata><rdf:RDF><cc:Work/></rdf:RDF></svg:metadata>
              <svg:g inkscape:groupmode="layer" style="display:none"><svg:rect width="90" height="90"/></svg:g>
              <svg:g inkscape:groupmode="layer" transform="translate(0,-197)">
                <svg:circle cx="40" cy="237" r="30" style="opacity:1;fill:url(#b);stroke:#222222;stroke-width:4;
                  stroke-dasharray:none;mix-blend-mode:normal;-inkscape-stroke:none;paint-order:normal"/>
              </svg:g>
            </svg:svg>
            """;

    private static final String ILLUSTRATOR = """
            <?xml version="1.0" encoding="iso-8859-1"?>
            <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
              <!ENTITY ns_svg "http://www.w3.org/2000/svg">
              <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">
              <!ENTITY st1 "stroke:#222222;stroke-width:4;">
            ]>
            <svg version="1.1" xmlns="&ns_svg;" xmlns:i="&ns_ai;" x="0px" y="0px" viewBox="0 0 100 100"
                 style="enable-background:new 0 0 100 100;" xml:space="preserve">
            <style type="text/css">.st0{fill:url(#SVGID_1_);stroke-miterlimit:10;}</style>
            <switch>
              <foreignObject requiredExtensions="&ns_ai;" width="1" height="1"><i:pgfRef xlink:href="#pgf"/>
              </foreignObject>
              <g i:extraneous="self">
                <linearGradient id="SVGID_1_" gradientUnits="userSpaceOnUse" x1="10" y1="40" x2="70" y2="40">
                  <stop offset="0" style="stop-color:#E68C14"/><stop offset="1" style="stop-color:#1E3CC8"/>
                </linearGradient>
                <circle class="st0" style="&st1;" cx="40" cy="40" r="30"/>
              </g>
            </switch>
            <i:pgf id="pgf"><![CDATA[ private data ]]></i:pgf>
            </svg>
            """;

    private static final String FIGMA = """
            <svg width="100" height="100" viewBox="0 0 100 100" fill="none" xmlns="http://www.w3.org/2000/svg">
            <g clip-path="url(#clip0_1_2)">
            <circle cx="40" cy="40" r="30" fill="url(#paint0_linear_1_2)" stroke="#222222" stroke-width="4"
              style="stroke:#222222;stroke:color(display-p3 0.1333 0.1333 0.1333);stroke-opacity:1;"/>
            </g>
            <defs>
            <linearGradient id="paint0_linear_1_2" x1="10" y1="40" x2="70" y2="40" gradientUnits="userSpaceOnUse">
            <stop stop-color="#E68C14"/><stop offset="1" stop-color="#1E3CC8"/></linearGradient>
            <clipPath id="clip0_1_2"><rect width="100" height="100" fill="white"/></clipPath>
            </defs>
            </svg>
            """;

    private static byte[] gzipped(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new GZIPOutputStream(packed)) {
            stream.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }

    private static String image(Object address) {
        return "<image width='64' height='48' href='" + address + "'/>";
    }

    private void assertRefused(byte[] contents, String cause) {
        String message =
                assertThrows(BadFileException.class, () -> drawn(contents)).getMessage();
        assertTrue(message.contains("drawing.svg: ") && message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {INKSCAPE, ILLUSTRATOR, FIGMA})
    void readsWhatEditorsSave(String svg) throws IOException {
        assertAlike(CLEAN, svg);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void encodingsAndLineEndingsMakeNoDifference(String encoding) throws IOException {
        Picture clean = drawn(CLEAN);
        for (String start : List.of("", "\uFEFF", "\n  ")) {
            for (String ending : List.of("\r\n", "\r")) {
                assertEquals(
                        100, Difference.psnr(clean, drawn((start + CLEAN.replace("\n", ending)).getBytes(encoding))));
            }
        }
        assertEquals(List.of(), warnings);
    }

    @Test
    void readsCompressedFilesAndCodePages() throws IOException {
        Picture clean = drawn(CLEAN);
        assertEquals(100, Difference.psnr(clean, drawn(gzipped(CLEAN))));
        assertEquals(
                100,
                Difference.psnr(
                        clean, drawn(CLEAN.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1))));
        assertEquals(List.of(), warnings);
        assertEquals(100, Difference.psnr(clean, drawn(CLEAN.getBytes(ISO_8859_1))));
        assertWarned("Windows-1252");
    }

    @Test
    void drawsPicturesThatAreEmbeddedOrLieInItsFolder() throws IOException {
        byte[] png = Files.readAllBytes(SampleSources.file("opaque.png"));
        Path linked =
                Files.write(Files.createDirectories(folder.resolve("art/parts")).resolve("a b.png"), png);
        String embedded =
                page(image("data:image/png;base64," + Base64.getMimeEncoder().encodeToString(png)));
        assertEquals(230, 255 * drawn(embedded).get(20, 20, 0), 0.5);
        assertAlike(embedded, page(image("parts/a%20b.png")));
        assertEquals(List.of(linked.toRealPath()), Pictures.linkedFiles(folder.resolve("art/drawing.svg")));
    }

    @Test
    void opensNoFileOutsideItsFolder() throws IOException {
        Path outside = Files.copy(SampleSources.file("opaque.png"), folder.resolve("outside.png"));
        Files.createSymbolicLink(Files.createDirectories(folder.resolve("art")).resolve("link.png"), outside);
        for (Object address : List.of("../outside.png", "%2e%2e/outside.png", outside, outside.toUri(), "link.png")) {
            warnings.clear();
            assertEquals(0, drawn(page(image(address))).get(20, 20, 3));
            assertWarned("outside the SVG's folder");
        }
    }

    @Test
    void expandsNoExternalEntity() throws IOException {
        Path part = Files.writeString(folder.resolve("part.xml"), "<rect width='99' height='99'/>");
        Picture picture = drawn("<!DOCTYPE svg [<!ENTITY part SYSTEM '" + part.toUri() + "'>]>" + page("&part;"));
        assertEquals(0, picture.get(20, 20, 3));
        assertWarned("&part;");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void opensNoUrl() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0))
                    .configureBlocking(false);
            String url = "http://127.0.0.1:" + server.socket().getLocalPort() + "/a";
            drawn("<?xml-stylesheet href='URL'?><!DOCTYPE svg SYSTEM 'URL' [<!ENTITY % p SYSTEM 'URL'>%p;]>"
                            .replace("URL", url)
                    + page(image(url)
                            + "<style>@import url(URL);</style><use href='URL#a'/><g fill='url(URL#a)'/>"
                                    .replace("URL", url)));
            assertNull(server.accept());
            assertWarned("URLs are never opened");
            assertWarned("leads outside the file");
        }
    }

    @Test
    void refusesWhatIsTooLargeHoweverItIsPacked() throws IOException {
        assertRefused(gzipped(page(" ".repeat(Limits.MAX_SVG_BYTES))), "20 MB");
        StringBuilder entities = new StringBuilder("<!ENTITY e0 'a'>");
        StringBuilder uses = new StringBuilder("<circle id='u0' r='1'/>");
        for (int level = 1; level < 10; level++) {
            entities.append("<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>");
            uses.append("<g id='u" + level + "'>" + ("<use href='#u" + (level - 1) + "'/>").repeat(10) + "</g>");
        }
        assertRefused(("<!DOCTYPE svg [" + entities + "]>" + page("&e9;")).getBytes(UTF_8), "entity expansions");
        assertRefused(page(uses.toString()).getBytes(UTF_8), "it draws over");
        assertRefused(page("<g>".repeat(500) + "</g>".repeat(500)).getBytes(UTF_8), "nested over 200 deep");
    }

    @Test
    void refusesWhatIsBroken() throws IOException {
        assertRefused(CLEAN.replace("</svg>", "").getBytes(UTF_8), "malformed at line");
        assertRefused(Arrays.copyOf(gzipped(CLEAN), 50), "cut short");
        assertRefused("<svg viewBox='0 0 0 10'/>".getBytes(UTF_8), "real width and height");
        assertRefused("<svg/>".getBytes(UTF_8), "give it a viewBox");
    }
}
