import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.tasks.JavaExec;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.testfixtures.ProjectBuilder;
import org.junit.jupiter.api.Test;

/** The property {@code game} names a copy of .ci/consumer that has its tools and its font. */
class TutorialBuildTest {
    @Test
    void theBuildFindsTheLibraryAndBakesIntoTheResources() throws IOException {
        Project project = ProjectBuilder.builder()
                .withProjectDir(new File(System.getProperty("game")))
                .build();
        // Maven has fetched all that it needs, by whatever mirror this machine has.
        project.getGradle().getStartParameter().setOffline(true);
        // A test project takes the build as a script plugin, in which a plugins block must be spelled as a call.
        Path script = project.file("script.gradle").toPath();
        Files.writeString(
                script,
                Files.readString(project.file("build.gradle").toPath())
                        .replaceFirst("plugins \\{\\s*id ('\\w+')\\s*}", "apply plugin: $1"));
        project.apply(Map.of("from", script.toFile()));
        project.getTasks().withType(JavaExec.class).stream()
                .filter(task -> task.getName().startsWith("bake"))
                .forEach(JavaExec::exec);

        Set<String> resources = names(project.getExtensions()
                .getByType(SourceSetContainer.class)
                .getByName("main")
                .getResources()
                .getFiles());
        assertTrue(
                resources.containsAll(List.of("sign.pinchmap", "crest.pinchmap", "Title.fnt", "plate.j3o")),
                resources.toString());
        Set<String> jars =
                names(project.getConfigurations().getByName("compileClasspath").getFiles());
        assertTrue(jars.stream().anyMatch(jar -> jar.startsWith("pinchmap-")), jars.toString());
        assertTrue(jars.stream().anyMatch(jar -> jar.startsWith("jme3-core-")), jars.toString());
    }

    private static Set<String> names(Set<File> files) {
        return files.stream().map(File::getName).collect(Collectors.toSet());
    }
}
