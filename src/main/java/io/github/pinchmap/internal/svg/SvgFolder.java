package io.github.pinchmap.internal.svg;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The only files that an SVG may open: those in or below its own folder. */
public final class SvgFolder {
    private SvgFolder() {}

    /** The file that an address names, or an exception that says why it is not to be had. */
    static Path resolve(String address, Path svg) throws IOException {
        // Inkscape writes a link to a local picture as a file URL.
        String name = unescaped(address).replace('\\', '/').replaceFirst("^file:(///(?=[A-Za-z]:)|//(?=/))", "");
        if (name.matches("(?s)(//|[A-Za-z][\\w+.-]+:).*")) {
            throw new IOException("URLs are never opened; embed the picture");
        }
        Path folder = Objects.requireNonNull(svg.toAbsolutePath().getParent()).toRealPath();
        Path file;
        try {
            file = folder.resolve(name).normalize();
        } catch (InvalidPathException badName) {
            throw new IOException("this system allows no such file name; embed the picture", badName);
        }
        // The first test keeps the file system out of it; the second sees through symbolic links.
        if (!file.startsWith(folder)
                || (Files.exists(file) && !file.toRealPath().startsWith(folder))) {
            throw new IOException("it lies outside the SVG's folder; embed it, or move it there");
        }
        if (!Files.isRegularFile(file)) {
            throw new IOException("there is no such file");
        }
        return file;
    }

    /** The files of all the images that are linked and can be had. */
    public static List<Path> linkedFiles(Path svg) throws IOException {
        SvgElement root = SvgParser.parse(svg, false, warning -> {});
        return root.all().stream()
                .filter(element ->
                        element.name.equals("image") && !element.get("href").startsWith("data:"))
                .flatMap(image -> {
                    try {
                        return Stream.of(resolve(image.get("href"), svg));
                    } catch (IOException leftOut) {
                        return Stream.empty();
                    }
                })
                .toList();
    }

    static String unescaped(String address) {
        return URLDecoder.decode(
                address.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }
}
