package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest extends CliCase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cook a.png                                  | 'cook'
            bake                                        | FILE
            bake -dash.png                              | ./-dash.png
            bake a.png --sise 8                         | did you mean
            bake a.png --method magic                   | pinchmap, silmap
            bake a.png --size 3                         | from 4 to 2048
            bake a.png --size 64x2049                   | from 4 to 2048
            bake a.png --size big                       | not a size
            bake a.png --size 512 --signal-scale 8      | from 4 to 256
            bake a.png --size 8 --max-bytes 1k          | only one
            bake a.png --max-bytes 0                    | not a number of bytes
            bake a.png --method silmap --single-fetch   | goes with --method pinchmap
            bake a.png --signal-scale 3                 | 1, 2, 4 or 8
            bake a.png --flip-green                     | --kind normal
            bake a.png --from-height --height-depth NaN | positive
            bake a.png --method stretch                 | --rigid
            bake a.png --model spring                   | --rigid
            bake a.png --width 0.1                      | --method curves
            bake a.svg --method curves --width 2        | at most 1
            bake a.svg --method curves --compare        | --compare
            render a.pinchmap --size 0                  | --size
            render a.pinchmap --stretch 0x1             | --stretch
            """)
    void badUsageIsStatusTwo(String line, String cause) {
        run(line).failed(2, cause, "--help");
    }

    @ParameterizedTest
    @CsvSource({"--help, render", "bake --help, --max-bytes", "render -h, --no-gamma", "info -h, --json", "-V, format 3"
    })
    void helpIsNoError(String line, String part) {
        assertTrue(run(line).succeeded().out().contains(part));
    }

    @Test
    void theHelpHasALineForEachMethod() {
        String help = run("bake --help").succeeded().out();
        for (String start :
                List.of("pinchmap (default): s", "silmap: ", "bilevel: ", "curves: ", "stretch: ", "auto: ")) {
            assertTrue(help.contains(start), start);
        }
    }

    @Test
    void anEmptyNameIsNotTheCurrentFolder() {
        run(new String[] {"bake", "", "-o", folder.toString()}).failed(2, "the file name is empty");
        run(new String[] {"bake", "a.png", "-o", ""}).failed(2, "the file name is empty");
    }

    @Test
    void aBadFileIsNamedAndLeavesNothingBehind() throws IOException {
        byte[] good = Files.readAllBytes(sample("good.png"));
        Files.write(file("cut.png"), Arrays.copyOf(good, good.length / 2));
        write("empty.png", "");
        write("line\nbreak.png", "words");
        write("blank.svg", "<svg viewBox='0 0 1 1'/>");
        write("nothing/notes.txt", "");
        run("bake ~/cut.png -o ~/out").failed(1, "cut.png: the PNG is cut short");
        run("bake ~/empty.png -o ~/out").failed(1, "empty.png: the file is empty");
        run("bake ~/line\nbreak.png -o ~/out").failed(1, "break.png: it is not a picture");
        run("bake ~/gone.png -o ~/out").failed(1, "gone.png: there is no such file");
        run("bake ~/nothing -o ~/out").failed(1, "nothing: the folder holds no pictures");
        run("bake ~/good.png -o ~/out --mask ~/gone.png").failed(1, "gone.png: there is no such file");
        run("bake ~/good.png -o ~/out --max-bytes 9").failed(1, "good.png: no bake fits in 9 bytes");
        run("bake ~/good.png -o ~/out --method curves").failed(1, "good.png: it is a raster picture");
        run("bake ~/blank.svg -o ~/out --method curves").failed(1, "blank.svg: the SVG has no paths");
        run("info ~/good.png").failed(1, "good.png", "not a Pinchmap descriptor");
        run("render ~/nothing --cpu").failed(1, "nothing: it is a folder");
        assertTrue(Files.notExists(folder.resolve("out")));
    }

    @Test
    void aBadFileDoesNotStopABatchOrHarmItsEarlierBake() throws IOException {
        sample("a.png");
        sample("b.png");
        run("bake ~/a.png --size 8").succeeded();
        Bake earlier = bake("a");
        write("a.png", "damaged");
        run("bake ~/a.png ~/b.png --size 12").failed(1, "a.png");
        assertEquals(earlier, bake("a"));
        assertEquals(12, bake("b").size().width());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", " --size 16", " --max-bytes 1k", " --method silmap", " --method bilevel", " --method auto"})
    void onePixelAndOneColourBakeAsThemselves(String flags) throws IOException {
        for (Size size : List.of(new Size(1, 1), new Size(40, 1), new Size(32, 32))) {
            write("flat.png", Picture.painted(size.width(), size.height(), (x, y, rgba) -> {
                Arrays.fill(rgba, 1);
                rgba[1] = 0.2f;
            }));
            run("bake ~/flat.png" + flags).succeeded();
            assertEquals(0.2, Baker.decoder(bake("flat")).render(new Size(9, 9)).get(8, 0, 1), 0.005);
        }
    }

    @Test
    void aSourceSmallerThanTheBakeGetsAWarning() throws IOException {
        sample("a.png");
        assertTrue(run("bake ~/a.png --size 80").succeeded().err().contains("is smaller than the bake"));
    }

    @Test
    void aMaskOfAnotherSizeIsRefused() throws IOException {
        sample("a.png");
        write("mask.png", new Picture(32, 32));
        run("bake ~/a.png --mask ~/mask.png").failed(1, "a.png: it is 64x48", "mask.png is 32x32");
    }

    @Test
    void anOutputThatCannotBeWrittenIsRefused() throws IOException {
        sample("a.png");
        run("bake ~/a.png --size 8 -o ~/a.png/out").failed(1, "a.png is a file, not a folder");
        write("out/a.pinchmap/keep.txt", "");
        run("bake ~/a.png --size 8 -o ~/out").failed(1, "a.pinchmap: a folder has that name");
        assertEquals(List.of("a.pinchmap/keep.txt"), names("out", ""));
    }

    @Test
    void twoSourcesForOneOutputAreBothRefused() throws IOException {
        sample("one/a.png");
        write("two/a.svg", DISC);
        sample("two/b.png");
        run("bake ~/one ~/two -o ~/out --size 8").failed(1, "a.png", "a.svg", "a.pinchmap");
        assertEquals(List.of("b.pinchmap"), names("out", ".pinchmap"));
    }

    @Test
    void noInputIsEverOverwritten() throws IOException {
        byte[] original = Files.readAllBytes(sample("a.png"));
        sample("a.signal.png");
        sample("b.pinchmap");
        Files.createSymbolicLink(file("same"), folder);
        run("bake ~/a.png --mask ~/a.signal.png -o ~/same").failed(1, "would write over", "a.signal.png");
        run("bake ~/a.png ~/a.signal.png --size 8").failed(1, "would write over", "a.signal.png");
        run("bake ~/b.pinchmap").failed(1, "would write over", "b.pinchmap");
        assertArrayEquals(original, Files.readAllBytes(file("a.signal.png")));
        assertArrayEquals(original, Files.readAllBytes(file("b.pinchmap")));
    }

    @Test
    void aRenderingReplacesARenderingButNotTheSource() throws IOException {
        byte[] original = Files.readAllBytes(sample("a.png"));
        run("bake ~/a.png --size 8").succeeded();
        run("render ~/a.pinchmap --cpu --size 8").failed(1, "a.png: it is not an earlier rendering");
        assertArrayEquals(original, Files.readAllBytes(file("a.png")));
        run("render ~/a.pinchmap --cpu --size 8 --overwrite").succeeded();
        run("render ~/a.pinchmap --cpu --size 8").succeeded();
        run("render ~/a.pinchmap --cpu --stretch 2x1").failed(1, "no stretch map");
    }
}
