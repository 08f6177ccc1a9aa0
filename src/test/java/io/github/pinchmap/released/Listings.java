package io.github.pinchmap.released;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Reads and writes the listings of what a release offers: a subject on a line, then its facts, indented. They change
 * only at a release, never to make a test pass.
 *
 * <p>To write them, put the release's classes first on the class path and run {@code Listings JAVADOC_JAR
 * docs/custom-shaders.md src/test/resources/released/VERSION}, with the release's own jar and page.
 */
public final class Listings {
    static final List<String> RELEASES = List.of("0.1.0", "0.2.0");

    private static final String INDENT = "    ";

    private Listings() {}

    public static void main(String[] arguments) throws IOException {
        String manual = Files.readString(Path.of(arguments[1]));
        Path folder = Path.of(arguments[2]);
        write(folder.resolve("api.txt"), documentedTypes(arguments[0]), name -> ApiListing.of(type(name)));
        write(
                folder.resolve("materials.txt"),
                named("MatDefs/Pinchmap/", "Unshaded Lighting PBRLighting Gui Particle Text", ".j3md"),
                path -> MaterialListing.of(resource(path)));
        write(
                folder.resolve("shaders.txt"),
                named("Shaders/Pinchmap/", "Bilevel Curves Pinchmap Silmap Stretch Vector Material/Fold", ".glsllib"),
                path -> ShaderListing.of(resource(path)).stream()
                        .filter(fact -> mentions(manual, fact.split(" ", -1)[1].replaceAll("Grad$", "")))
                        .toList());
        write(
                folder.resolve("flags.txt"),
                List.of("bake", "render", "info", "view"),
                verb -> FlagListing.of(FlagListing.help(verb)));
    }

    /** Each subject's facts. */
    static Map<String, List<String>> read(String name) {
        Map<String, List<String>> listing = new LinkedHashMap<>();
        List<String> facts = new ArrayList<>();
        for (String line : resource("released/" + name).lines().toList()) {
            if (line.startsWith(INDENT)) {
                facts.add(line.substring(INDENT.length()));
            } else if (!line.startsWith("#")) {
                facts = new ArrayList<>();
                listing.put(line, facts);
            }
        }
        return listing;
    }

    static String resource(String path) {
        try (InputStream stream = Listings.class.getResourceAsStream("/" + path)) {
            return new String(Objects.requireNonNull(stream, path + " is gone").readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Class<?> type(String name) {
        try {
            return Class.forName(ApiListing.ROOT + name);
        } catch (ClassNotFoundException gone) {
            throw new AssertionError("the released type " + name + " is gone", gone);
        }
    }

    private static List<String> documentedTypes(String javadocJar) throws IOException {
        try (ZipFile jar = new ZipFile(javadocJar)) {
            return jar.stream()
                    .map(ZipEntry::getName)
                    .filter(page -> page.matches("io/github/pinchmap/([a-z]+/)*[A-Z][\\w.]*\\.html"))
                    .map(page -> page.substring(ApiListing.ROOT.length(), page.lastIndexOf('.')))
                    .map(name -> name.replace('.', '$').replace('/', '.'))
                    .sorted()
                    .toList();
        }
    }

    private static boolean mentions(String manual, String word) {
        return Pattern.compile("\\b" + word + "\\b").matcher(manual).find();
    }

    private static List<String> named(String folder, String names, String extension) {
        return Pattern.compile(" ")
                .splitAsStream(names)
                .map(name -> folder + name + extension)
                .toList();
    }

    private static void write(Path file, List<String> subjects, Function<String, Collection<String>> facts)
            throws IOException {
        StringBuilder text =
                new StringBuilder("# What the release offers. Written by released.Listings; do not edit.\n");
        for (String subject : subjects) {
            text.append(subject).append('\n');
            facts.apply(subject)
                    .forEach(fact -> text.append(INDENT).append(fact).append('\n'));
        }
        Files.writeString(file, text);
    }
}
