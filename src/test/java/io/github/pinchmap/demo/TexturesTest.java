package io.github.pinchmap.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Notices when Textures/ no longer matches the art. Bytes may differ between JDKs, so errors are compared. */
class TexturesTest {
    private static final String REMEDY = " no longer matches; run ./run rebake";
    private static final double DECIBELS = 0.5;

    /** The least PSNR of each bake, in dB. A rebake rewrites the recorded figures but never these, which only rise. */
    private static final Map<String, Double> FLOORS = Map.ofEntries(
            Map.entry("bilevel/balloon", 15.3),
            Map.entry("bilevel/rosette", 42.9),
            Map.entry("car-panel", 51.8),
            Map.entry("coin", 48.8),
            Map.entry("leaf", 39.7),
            Map.entry("octopus", 48.6),
            Map.entry("panel", 49.3),
            Map.entry("pinchmap/balloon", 36.7),
            Map.entry("pinchmap/rosette", 29.5),
            Map.entry("road-bends", 44.1),
            Map.entry("road-exit", 38.7),
            Map.entry("road-speed", 41.4),
            Map.entry("rosette", 37.3),
            Map.entry("scales", 46.6),
            Map.entry("sign", 41.6),
            Map.entry("silmap/balloon", 41.7),
            Map.entry("silmap/rosette", 35.3),
            Map.entry("wordmark", 35.6));

    @TempDir
    Path scratch;

    static List<Rebake.Recipe> recipes() {
        return Rebake.RECIPES;
    }

    static Stream<Rebake.Recipe> oneOfEachMethod() {
        return Rebake.RECIPES.stream()
                .filter(recipe -> Set.of("scales", "silmap/rosette", "road-bends", "engraving")
                        .contains(recipe.name()));
    }

    private static Properties facts(Path textures, Rebake.Recipe recipe) throws IOException {
        Properties facts = new Properties();
        try (InputStream stream = Files.newInputStream(textures.resolve(recipe.name() + ".properties"))) {
            facts.load(stream);
        }
        return facts;
    }

    private static Bake bake(Path textures, Rebake.Recipe recipe) throws IOException {
        return BakeFiles.load(textures.resolve(recipe.name() + ".pinchmap"));
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void aBakeShowsItsArtAsWellAsRecordedAndAboveItsFloor(Rebake.Recipe recipe) throws IOException {
        Properties facts = facts(Rebake.TEXTURES, recipe);
        assertEquals(Rebake.fingerprint(recipe), facts.getProperty("art"), recipe.name() + REMEDY);
        assertEquals(facts.containsKey("psnr"), FLOORS.containsKey(recipe.name()), recipe.name() + " and its floor");
        if (facts.containsKey("psnr")) {
            Picture art = Pictures.read(Rebake.source(recipe, scratch));
            double psnr = Rebake.psnr(Baker.decoder(bake(Rebake.TEXTURES, recipe)), art);
            assertEquals(Double.parseDouble(facts.getProperty("psnr")), psnr, DECIBELS, recipe.name() + REMEDY);
            double floor = FLOORS.get(recipe.name());
            assertTrue(psnr >= floor, recipe.name() + " has fallen to " + psnr + " dB, below its floor of " + floor);
        }
    }

    @ParameterizedTest
    @MethodSource("oneOfEachMethod")
    void theBakerStillMakesMuchTheSame(Rebake.Recipe recipe) throws IOException {
        Rebake.bake(recipe, scratch, scratch);
        Bake kept = bake(Rebake.TEXTURES, recipe);
        Bake fresh = bake(scratch, recipe);
        assertEquals(kept.bytes(), fresh.bytes(), recipe.name() + REMEDY);
        Picture expected = Baker.decoder(kept).render(new Size(512, 512));
        assertTrue(Rebake.psnr(Baker.decoder(fresh), expected) > 35, recipe.name() + REMEDY);
    }

    @Test
    void everyBakeHasARecipeAndAllArtIsUsed() throws IOException {
        try (Stream<Path> bakes = Files.walk(Rebake.TEXTURES);
                Stream<Path> art = Files.list(Rebake.ART)) {
            assertEquals(
                    Rebake.RECIPES.stream()
                            .map(recipe -> Rebake.TEXTURES.resolve(recipe.name() + ".pinchmap"))
                            .collect(Collectors.toSet()),
                    bakes.filter(file -> file.toString().endsWith(".pinchmap")).collect(Collectors.toSet()));
            art.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".svg"))
                    .forEach(name -> assertTrue(Rebake.RECIPES.toString().contains(name), name));
        }
    }
}
