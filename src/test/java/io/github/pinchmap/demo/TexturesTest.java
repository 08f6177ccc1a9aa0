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
    void aBakeShowsItsArtAsWellAsRecorded(Rebake.Recipe recipe) throws IOException {
        Properties facts = facts(Rebake.TEXTURES, recipe);
        assertEquals(Rebake.fingerprint(recipe), facts.getProperty("art"), recipe.name() + REMEDY);
        if (facts.containsKey("psnr")) {
            Picture art = Pictures.read(Rebake.source(recipe, scratch));
            double psnr = Rebake.psnr(Baker.decoder(bake(Rebake.TEXTURES, recipe)), art);
            assertEquals(Double.parseDouble(facts.getProperty("psnr")), psnr, DECIBELS, recipe.name() + REMEDY);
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
