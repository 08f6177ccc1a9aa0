package io.github.pinchmap.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compiles fragment shaders for an RDNA2 card with Mesa's Vulkan driver, which needs no such card. */
final class AmdCompiler {
    private static final Path DRIVERS = Path.of("/usr/share/vulkan/icd.d");
    private static final String VERTEX_SHADER = """
            #version 450
            layout(location = 0) in vec4 given[16];
            layout(location = 0) out vec4 passed[16];
            void main() { passed = given; gl_Position = given[0]; }
            """;

    private final Path folder;

    /** Builds its tool in a folder. */
    AmdCompiler(Path folder) throws IOException, InterruptedException {
        this.folder = Files.createDirectories(folder).toAbsolutePath();
        run("gcc", "-O1", Path.of("src/bench/amd-compile.c").toAbsolutePath().toString(), "-o", "compile", "-lvulkan");
        Files.writeString(folder.resolve("pass.vert"), VERTEX_SHADER);
        run("glslangValidator", "-V", "pass.vert", "-o", "vert.spv");
    }

    /** The tools that are not installed, each with its Debian package. */
    static List<String> missing() throws IOException {
        List<String> missing = new ArrayList<>();
        if (!isOnPath("gcc")) {
            missing.add("a C compiler (gcc)");
        }
        if (!isOnPath("glslangValidator")) {
            missing.add("glslangValidator (glslang-tools)");
        }
        if (!Files.exists(Path.of("/usr/include/vulkan/vulkan.h"))) {
            missing.add("the Vulkan headers (libvulkan-dev)");
        }
        if (driver().isEmpty()) {
            missing.add("Mesa's AMD driver for Linux (mesa-vulkan-drivers)");
        }
        return missing;
    }

    /** Takes a source as the engine gives it to OpenGL. */
    Assembly compile(String source) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("shader.frag"), source.replaceFirst("#version.*", "#version 450"));
        run("glslangValidator -V -R --aml --amb --stb 8 --ssb 8 shader.frag -o frag.spv".split(" "));
        return new Assembly(run(folder.resolve("compile").toString(), "vert.spv", "frag.spv"));
    }

    private String run(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("VK_ICD_FILENAMES", driver().orElseThrow().toString());
        builder.environment().put("RADV_FORCE_FAMILY", "navi21");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed: " + output);
        }
        return output;
    }

    private static Optional<Path> driver() throws IOException {
        if (!Files.isDirectory(DRIVERS)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.list(DRIVERS)) {
            return files.filter(file -> file.getFileName().toString().matches("radeon_icd(?!\\.i686).*\\.json"))
                    .findFirst();
        }
    }

    private static boolean isOnPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }
}
