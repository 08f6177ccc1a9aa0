package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.BakeryResult;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the pages on baking, the file format and build steps to what the program does. */
class ManualTest extends CliCase {
    private static String page(String name) throws IOException {
        return Files.readString(Path.of("docs", name + ".md"));
    }

    private static List<String> matches(String pattern, String text) {
        List<String> found = Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
        assertTrue(found.size() > 0, pattern);
        return found;
    }

    @Test
    void theCommandsRun() throws IOException {
        write("logo.svg", "<svg viewBox='0 0 64 16'><circle cx='8' cy='8' r='6'/></svg>");
        sample("sign.png");
        sample("coin.png");
        sample("art/signs/stop.png");
        for (String line : matches("(?m)(?<=^\\./run ).*", page("baking"))) {
            run(line.replaceAll("(?<=^bake |^info |^render |-o )", "~/")).succeeded();
        }
        assertEquals(
                List.of("coin.pinchmap", "logo.pinchmap", "signs/stop.pinchmap"),
                names("assets/Textures", ".pinchmap"));
        assertEquals(512, Pictures.read(file("preview/logo.png")).width());
    }

    @Test
    void theSharpeningCommandsRun() throws IOException {
        sample("assets/Textures/livery.png");
        sample("art/signs/stop.png");
        for (String line : matches("(?m)(?<=^\\./run ).*", page("sharpening"))) {
            run(line.replaceAll("(?<=^sharpen |-o )", "~/")).succeeded();
        }
        assertEquals(List.of("livery.pinchmap", "signs/stop.pinchmap"), names("assets/Textures", ".pinchmap"));
        run(matches("(?m)(?<=^\\./run )sharpen .*", Files.readString(Path.of("README.md")))
                        .get(0)
                        .replace("-o ", "-o ~/readme/"))
                .succeeded();
        assertEquals(List.of("livery.pinch.png"), names("readme/assets/Textures", ".pinch.png"));
    }

    @Test
    void theCodeRuns() throws IOException {
        Path source = write("logo.svg", DISC);

        Picture picture = Pictures.read(source, ReadOptions.color().withWarnings(System.err::println));
        BakeResult result = Baker.bake(picture, BakeOptions.defaults().withMaxBytes(8192));
        BakeFiles.save(result.bake(), folder.resolve("logo.pinchmap"));

        Path descriptor = folder.resolve("door.pinchmap");
        BakeryResult baked = Bakery.bake(source, BakeryOptions.defaults().withMaxBytes(8192));
        baked.warnings().forEach(System.err::println);
        baked.save(descriptor);

        run("bake ~/logo.svg --max-bytes 8k -o ~/cli").succeeded();
        assertEquals(bake("cli/logo"), bake("door"));
        assertEquals(bake("cli/logo"), bake("logo"));
    }

    @Test
    void everyOptionIsDescribed() throws IOException {
        StringBuilder manual = new StringBuilder();
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            for (Path page : pages.filter(Files::isRegularFile).toList()) {
                manual.append(Files.readString(page));
            }
        }
        for (String verb : List.of("sharpen", "bake", "render", "info")) {
            for (String option :
                    matches("--(?!output)[a-z-]+", run(verb + " --help").out())) {
                assertTrue(manual.toString().contains(option), option);
            }
        }
    }

    @Test
    void theDescriptorIsARealOneAndEveryKeyIsDescribed() throws IOException {
        String page = page("file-format");
        String real = Files.readString(Path.of("src/test/resources/version1/silmap.pinchmap"));
        assertTrue(page.contains(real.replace("silmap.", "sign.")));
        Stream.concat(Stream.of(Layer.values()), Stream.of(Setting.values()))
                .forEach(key -> assertTrue(page.contains("`" + Keys.of(key) + "`"), key::name));
    }

    @Test
    void theMavenRecipesAreThoseOfTheCheckedGame() throws IOException {
        String game = Files.readString(Path.of(".ci/consumer/pom.xml")).replaceAll("\\s", "");
        for (String recipe : matches("(?s)(?<=```xml\n).*?(?=```)", page("build-recipes"))) {
            assertTrue(game.contains(recipe.replaceAll("\\s", "")), recipe);
        }
    }
}
