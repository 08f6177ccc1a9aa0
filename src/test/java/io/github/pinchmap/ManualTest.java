package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.material.Material;
import io.github.pinchmap.cli.Main;
import io.github.pinchmap.testing.Gl;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's code is code that the build compiles, and its links lead somewhere. */
class ManualTest {
    static List<Path> pages() throws IOException {
        return Stream.concat(
                        Stream.of("README.md", "CONTRIBUTING.md", "CHANGELOG.md")
                                .map(Path::of),
                        files("docs", ".*\\.md").stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everySnippetStandsInASourceFile(Path page) throws IOException {
        List<String> sources = new ArrayList<>();
        for (String folder : List.of("src", "demo", "Shaders", ".ci")) {
            for (Path file : files(folder, ".*\\.(java|frag|vert|glsllib|xml|j3md|gradle)")) {
                sources.add(squeezed(Files.readString(file)));
            }
        }
        for (MatchResult snippet : matches(page, "(?s)```(?:java|glsl|xml|j3md|groovy)\\n(.*?)```")) {
            String code = squeezed(snippet.group(1));
            assertTrue(sources.stream().anyMatch(source -> source.contains(code)), snippet.group(1));
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(Path page) throws IOException {
        for (MatchResult link : matches(page, "]\\((?!https:)([^)#]+)")) {
            assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group(1));
        }
    }

    @Test
    void theReadmesBakeLoadsOntoAMaterial(@TempDir Path assets) throws IOException {
        String[] arguments = matches(Path.of("README.md"), "(?m)^\\./run (bake .*)")
                .get(0)
                .group(1)
                .split(" ");
        arguments[arguments.length - 1] = assets.resolve("Textures").toString();
        PrintWriter unread = new PrintWriter(new StringWriter());
        assertEquals(0, Main.run(unread, unread, arguments));
        AssetManager assetManager = Gl.assets(false);
        assetManager.registerLocator(assets.toString(), FileLocator.class);
        try {
            Material material = new Material(assetManager, Pinchmaps.LIGHTING);
            BakedTexture sign = Pinchmaps.load(assetManager, "Textures/sign.pinchmap");
            sign.applyTo(material);
            assertEquals(
                    "Textures/sign.signal.png",
                    material.getTextureParam("DiffuseMap")
                            .getTextureValue()
                            .getKey()
                            .getName());
        } finally {
            assetManager.unregisterLocator(assets.toString(), FileLocator.class);
        }
    }

    private static List<MatchResult> matches(Path page, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(page))
                .results()
                .toList();
    }

    private static List<Path> files(String folder, String names) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            return all.filter(file -> file.getFileName().toString().matches(names))
                    .sorted()
                    .toList();
        }
    }

    private static String squeezed(String code) {
        return code.replaceAll("\\s+", "");
    }
}
