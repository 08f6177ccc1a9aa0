package io.github.pinchmap.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.BakeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Adding a method must stay a change in few places: those that docs/architecture.md lists. */
class MethodNamesTest {
    private static final Set<String> LISTS = Set.of("Method.java", "MethodDescription.java", "Methods.java");

    /** The product, the source of paths and the stretch map share their plain names with a method. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Pinch;   Method\\.PINCHMAP|case PINCHMAP|PINCHMAP,|_PINCHMAP|bake\\.pinch|PinchDescription",
                "Silmap;  (?i)silmap|silhouette ?map",
                "Bilevel; (?i)bi-?level",
                "Curves;  Method\\.CURVES|case CURVES|NORMAL_CURVES|bake\\.curves|CurvesDescription",
                "Vector;  Method\\.VECTOR|case (CURVES, )?VECTOR|COLOR_VECTOR|bake\\.vector|VectorDescription",
                "Stretch; Method\\.STRETCH|case STRETCH"
            })
    void outsideItsOwnFilesAMethodIsNamedInAtMostFour(String method, String spellings) throws IOException {
        Pattern named = Pattern.compile(spellings);
        Set<String> naming = new TreeSet<>();
        for (String folder : List.of("src/main/java", "src/materials", "Shaders")) {
            try (Stream<Path> all = Files.walk(Path.of(folder))) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    String text = Files.readString(file);
                    if (!isOwn(file, method)
                            && !text.startsWith("// Generated")
                            && named.matcher(text).find()) {
                        naming.add(file.getFileName().toString());
                    }
                }
            }
        }
        assertTrue(naming.size() <= 4, naming.toString());
        String manual = Files.readString(Path.of("docs/architecture.md"));
        naming.removeIf(file -> LISTS.contains(file));
        naming.removeIf(file -> manual.contains(BakeFiles.stem(Path.of(file))));
        assertEquals(Set.of(), naming, "docs/architecture.md does not list them");
    }

    private static boolean isOwn(Path file, String method) {
        String path = file.toString().replace('\\', '/');
        return path.matches(".*/(bake|internal)/" + method.toLowerCase(Locale.ROOT) + "/.*")
                || path.matches(".*/" + method + "?(Description|Step|Choice)\\.java")
                || (method.equals("Vector") && path.endsWith("/FontStep.java"))
                || path.matches("Shaders/.*/" + method + "[\\w/]*\\.glsllib");
    }
}
