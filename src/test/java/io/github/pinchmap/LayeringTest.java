package io.github.pinchmap;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table of packages in docs/architecture.md. */
class LayeringTest {
    private static final String ROOT = "io.github.pinchmap";
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource(
            delimiter = '|',
            value = {
                "@            | @.format.. com.jme3..",
                "@.format..   | java..",
                "@.raster..   | java..",
                "@.source..   | @.raster @.format.. javax.. org.w3c.. org.xml.. com.github.weisj.. com.twelvemonkeys..",
                "@.bake       | @.bake.edges @.raster @.format",
                "@.bake.edges | @.raster @.format",
                "@.bake..     | @.raster @.format",
                "@.baker      | @.bake.. @.raster @.format"
            })
    void aPackageUsesOnlyWhatItMay(String user, String allowed) {
        String[] packages = Stream.concat(
                        Arrays.stream(allowed.split(" ")), Stream.of(user, "java..", "org.jspecify.."))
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
                .resideOutsideOfPackages("..source..", "..cli..", "..demo..", "..bench..")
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
                .resideInAnyPackage(ROOT + ".demo..", ROOT + ".bench..", "com.simsilica..")
                .check(MAIN);
    }
}
