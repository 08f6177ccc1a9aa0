package io.github.pinchmap;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table of packages in docs/architecture.md. */
class LayeringTest {
    private static final String ROOT = "io.github.pinchmap";
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(location -> !isTest(location))
            .importPackages(ROOT);

    /** Goes by the source file, since not every build keeps the tests' classes apart. */
    private static boolean isTest(Location location) {
        String source = location.asURI().toString().replaceAll(".*/(?=io/github/pinchmap/)|(\\$.*)?\\.class$", "");
        return Files.exists(Path.of("src/test/java", source + ".java"));
    }

    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource(
            delimiter = '|',
            value = {
                "@ | @.internal.binding @.internal.method @.format.. com.jme3..",
                "@.internal.text | @.format",
                "@.internal.font | @.internal.drawing @.internal.files @.internal.text @.format"
                        + " org.lwjgl.. org.brotli..",
                "@.internal.binding | @ @.internal.text @.internal.method @.internal.sharpen @.internal.texture"
                        + " @.format.. com.jme3..",
                "@.internal.sharpen | @.raster @.format",
                "@.internal.texture | @.raster com.jme3..",
                "@.format.. | @.internal.method @.internal.texture com.jme3.texture",
                "@.internal.method | @.internal.pixels @.internal.vector @.format..",
                "@.internal.vector | @.format",
                "@.internal.generate | @.internal.method @.format..",
                "@.raster.. | java..",
                "@.internal.words | java..",
                "@.internal.pixels | @.raster @.format",
                "@.internal.files | @.internal.pixels @.internal.texture @.raster @.format.."
                        + " com.jme3.texture javax.. org.w3c..",
                "@.internal.drawing | @.raster",
                "@.internal.output | @.internal.files @.internal.method @.internal.text @.format..",
                "@.internal.svg | @.internal.pixels @.internal.files @.internal.drawing"
                        + " @.raster @.format javax.. org..",
                "@.internal.offscreen | @.internal.pixels @.raster @.format com.jme3.. org.lwjgl..",
                "@.source.. | @.internal.pixels @.internal.svg @.internal.files @.raster @.format.. javax.. org.w3c..",
                "@.bake | @.internal.pixels @.bake.edges @.raster @.format",
                "@.bake.edges | @.raster @.format",
                "@.bake.. | @.internal.pixels @.internal.text @.internal.drawing @.internal.vector @.internal.sharpen"
                        + " @.internal.method @.raster @.format",
                "@.baker | @.internal.pixels @.bake.. @.internal.method @.raster @.format",
                "@.internal.model | @ @.internal.binding @.internal.method @.internal.files @.internal.texture"
                        + " @.internal.output @.raster @.format.. com.jme3.. javax.imageio..",
                "@.internal.maps | @.internal.pixels @.internal.binding @.internal.model"
                        + " @.internal.method @.internal.sharpen @.internal.texture"
                        + " @.baker @.bake @.raster @.format com.jme3..",
                "@.bakery | @.baker @.bake.. @.source @.internal.. @.raster @.format"
            })
    void aPackageUsesOnlyWhatItMay(String user, String allowed) {
        String[] packages = Stream.concat(
                        Arrays.stream(allowed.split(" ")),
                        Stream.of(user, "@.internal.words", "java..", "org.jspecify.."))
                .map(name -> name.replace("@", ROOT))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(user.replace("@", ROOT))
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(packages))
                .check(MAIN);
    }

    @Test
    void methodsNeverUseEachOther() {
        slices().matching(ROOT + ".bake.(*)..")
                .that(describe("are methods", slice -> !slice.getNamePart(1).equals("edges")))
                .should()
                .notDependOnEachOther()
                .check(MAIN);
    }

    @Test
    void onlyReadersAndProgramsTouchAwt() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "..source..",
                        "..internal.svg..",
                        "..internal.files..",
                        "..internal.model..",
                        "..cli..",
                        "..demo..",
                        "..bench..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.imageio..", "javax.swing..")
                .check(MAIN);
    }

    @Test
    void theLibraryNeedsNeitherTheDemoNorTheBenchmark() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..demo..", "..bench..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ROOT + ".demo..", ROOT + ".bench..")
                .check(MAIN);
    }

    @Test
    void onlyLemursOwnComponentsNeedLemur() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..demo..", "..bench..", ROOT + ".lemur")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ROOT + ".lemur", "com.simsilica..")
                .check(MAIN);
    }
}
