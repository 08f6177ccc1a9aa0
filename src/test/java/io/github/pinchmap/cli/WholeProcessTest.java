package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.testing.Models;
import io.github.pinchmap.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What only a process of its own can show: its engine, its locale, its heap and its end. */
@Timeout(300)
class WholeProcessTest extends CliCase {
    private ProcessBuilder java(String options, String line) {
        return Processes.java(options, Main.class, (Object[]) words(line));
    }

    private Outcome outcome(ProcessBuilder builder) throws IOException, InterruptedException {
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.redirectOutput(file("out.txt").toFile())
                .redirectError(file("err.txt").toFile())
                .start();
        try {
            return new Outcome(process.waitFor(), Files.readString(file("out.txt")), Files.readString(file("err.txt")));
        } finally {
            process.destroy();
        }
    }

    @Test
    void aModelBakesWithNoDisplayAndIsComparedAndViewedWithOne() throws IOException, InterruptedException {
        Models.glb(file("ship.glb"), Models.WHOLE, Models.decal(128));
        ProcessBuilder blind = java("-Xmx256m", "bake ~/ship.glb -o ~/blind");
        blind.environment().clear();
        assertEquals("", outcome(blind).succeeded().err());

        Outcome compared = outcome(java("-Xmx512m", "bake ~/ship.glb -o ~/assets/Models --max-bytes 4k --compare"))
                .succeeded();
        Matcher views = Pattern.compile("close views, ([\\d.]+) dB.*alike, ([\\d.]+) dB")
                .matcher(compared.out());
        assertTrue(views.find(), compared.out());
        assertTrue(Double.parseDouble(views.group(1)) > 33 && Double.parseDouble(views.group(2)) < 60, compared.out());
        assertEquals(1232, Pictures.read(file("assets/Models/ship.compare.png")).width());

        outcome(java("-Xmx256m", "view ~/ship.glb --size 128 --screenshot ~/original.png"))
                .succeeded();
        Files.delete(file("ship.glb"));
        Outcome alone = outcome(java("-Xmx256m", "view ~/assets/Models/ship.j3o --size 128 --screenshot ~/baked.png"));
        assertTrue(alone.succeeded().err().contains("no original to flip to"), alone.err());
        Picture baked = Pictures.read(file("baked.png"));
        assertTrue(baked.get(64, 64, 0) > 0.4f);
        assertTrue(Difference.psnr(Pictures.read(file("original.png")), baked) > 36);
    }

    @Test
    void rendersColourAndNormalsThroughTheEngineAsTheCpuDoes() throws IOException, InterruptedException {
        write("disc.svg", DISC);
        write("other/seam.svg", "<svg viewBox='0 0 64 64'><path d='M0 20L64 30'/></svg>");
        run("bake ~/disc.svg --size 32").succeeded();
        run("bake ~/other/seam.svg --size 16 --method curves --width 0.2").succeeded();
        String bakes = "render ~/disc.pinchmap ~/other/seam.pinchmap --size 256 ";
        run(bakes + "--cpu -o ~/cpu").succeeded();
        Outcome outcome = outcome(java("-Xmx256m", bakes + "-o ~/gpu ~/gone.pinchmap"));
        outcome.failed(1, "gone.pinchmap");

        Picture disc = Pictures.read(file("gpu/disc.png"));
        float[] rgba = new float[4];
        disc.get(96, 88, rgba);
        assertArrayEquals(new float[] {230 / 255f, 140 / 255f, 20 / 255f, 1}, rgba, 0.01f);
        disc.get(128, 230, rgba);
        assertArrayEquals(new float[] {30 / 255f, 60 / 255f, 200 / 255f, 0.5f}, rgba, 0.01f);
        assertTrue(Difference.psnr(disc, Pictures.read(file("cpu/disc.png"))) > 38);
        assertTrue(Difference.psnr(Pictures.read(file("gpu/seam.png")), Pictures.read(file("cpu/seam.png"))) > 38);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayRenderSaysWhatToDo() throws IOException, InterruptedException {
        ProcessBuilder builder = java("-Xmx64m", "render ~/a.pinchmap");
        builder.environment().clear();
        outcome(builder).failed(1, "no display", "--cpu");
    }

    /** The shell makes the names, so that the test does not depend on its own JVM's locale. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void takesAccentsInAnAsciiLocaleAndGivesTheSameBytesInTurkishOnOneThread()
            throws IOException, InterruptedException {
        sample("plain.png");
        run("bake ~/plain.png --size 16 --kind normal").succeeded();
        List<String> command = new ArrayList<>(List.of("sh", "-c", """
                name=$(printf 'Caf\\303\\251 sign') && mv plain.png "$name.png" && "$@" "$name.png" &&
                grep -q "$name.pinch.png" "$name.pinchmap" && cmp plain.pinch.png "$name.pinch.png"
                status=$? && rm "$name".* && exit $status""", "sh"));
        command.addAll(java("-Duser.language=tr -XX:ActiveProcessorCount=1", "bake --size 16 --kind NORMAL")
                .command());
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("LC_ALL", "C");
        assertTrue(outcome(builder).succeeded().out().matches("(?s)Café sign.pinchmap: .* \\d+\\.\\d dB.*"));
    }

    @Test
    void aPictureThatTheHeapCannotHoldIsRefused() throws IOException, InterruptedException {
        write("large.png", new Picture(2048, 2048));
        outcome(java("-Xmx24m", "bake ~/large.png")).failed(1, "large.png", "-Xmx");
    }

    @Test
    void aPngBakeLoadsNothingThatItDoesNotNeed() throws IOException, InterruptedException {
        sample("a.png");
        String loaded = outcome(java("-verbose:class", "bake ~/a.png --size 8"))
                .succeeded()
                .out();
        assertTrue(loaded.contains("PngReader"));
        for (String heavy : List.of("com.jme3.", "org.lwjgl.", "javax.imageio.", "ProgressBarBuilder", "java.awt.")) {
            assertFalse(loaded.contains(heavy), heavy);
        }
    }

    @Test
    void aBatchThatIsStoppedLeavesEveryBakeWhole() throws IOException, InterruptedException {
        int count = 12;
        for (int at = 0; at < count; at++) {
            sample("art/" + at + ".png");
        }
        run("bake ~/art -o ~/out --size 8").succeeded();
        Bake earlier = bake("out/0");
        Process process = java("-Xmx600m", "bake ~/art -o ~/out --size 24").start();
        assertTrue(process.getInputStream().read() > 0);
        process.destroy();
        process.waitFor();
        Bake later = bake("out/0");
        assertEquals(24, later.size().width());
        for (int at = 0; at < count; at++) {
            assertTrue(Stream.of(earlier, later).anyMatch(bake("out/" + at)::equals));
        }
        assertEquals(List.of(), names("out", ".tmp"));
    }
}
