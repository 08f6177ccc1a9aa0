package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.baker.FurtherMaps;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.MapRole;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --with} and {@code --wrap mirror}. */
class FurtherMapsCommandsTest extends CliCase {
    private static final String GLOSS = "<svg viewBox='0 0 64 64'><circle cx='24' cy='22' r='16' fill='#ccc'/></svg>";

    @BeforeEach
    void draw() throws IOException {
        write("a.svg", DISC);
        write("gloss.svg", GLOSS);
    }

    @ParameterizedTest
    @CsvSource({"pinchmap", "silmap", "auto", "pinchmap --signal-scale 2", "pinchmap --rigid ~/gloss.svg"})
    void aBudgetHoldsTheMapsToo(String method) throws IOException {
        run("bake ~/a.svg --max-bytes 12k --with roughness=" + folder + "/gloss.svg" + " --with glow=" + folder
                        + "/gloss.svg --method " + method)
                .succeeded();
        Bake bake = bake("a");
        assertTrue(bake.bytes() <= 12 * 1024 && bake.bytes() > 6 * 1024, bake.bytes() + " bytes");
        float[] rgba = new float[4];
        FurtherMaps.decoder(bake, MapRole.ROUGHNESS).decode(39 / 64f, 22 / 64f, 1e-3f, 1e-3f, rgba);
        assertEquals(0.8f, rgba[0], 0.02f);
        FurtherMaps.decoder(bake, MapRole.EMISSIVE).decode(41 / 64f, 22 / 64f, 1e-3f, 1e-3f, rgba);
        assertArrayEquals(new float[] {0, 0, 0, 1}, rgba, 0.02f);
        String info = run("info ~/a.pinchmap --json").succeeded().out();
        assertTrue(info.contains("a.roughness.png") && info.contains("a.emissive.png"), info);
    }

    @Test
    void aChangedMapOrRoleIsBakedAgain() throws IOException {
        String line = "bake ~/a.svg --size 16 --skip-unchanged --material lighting --with %s=" + folder + "/gloss.svg";
        assertTrue(run(line.replace("%s", "metallic")).succeeded().out().contains("no place for the metallic map"));
        assertFalse(run(line.replace("%s", "metallic")).succeeded().out().contains("dB"));
        run(line.replace("%s", "specular")).succeeded();
        assertEquals(List.of(), names("", "metallic.png"));
        assertTrue(Files.readString(file("a.j3m")).contains("SpecularFollows : true"));
        Bake before = bake("a");
        write("gloss.svg", GLOSS.replace("#ccc", "#444"));
        run(line.replace("%s", "specular")).succeeded();
        assertFalse(before.equals(bake("a")));
    }

    @Test
    void aMapWithEdgesOfItsOwnIsNamed() throws IOException {
        write("other.svg", "<svg viewBox='0 0 64 64'><path d='M50 3L61 40L44 30z' fill='#f80'/></svg>");
        String warnings = run("bake ~/a.svg --size 16 --with metallic=" + folder + "/other.svg")
                .succeeded()
                .err();
        assertTrue(warnings.contains("the metallic map loses detail") && warnings.contains("only its red"), warnings);
    }

    @ParameterizedTest
    @CsvSource({
        "--with shine=x.png, is not one of",
        "--with roughness, is not a role and a file",
        "--with roughness=x.png --with roughness=y.png, two roughness maps",
        "--with roughness=x.png --with metallic-roughness=y.png, takes the place of",
        "--with roughness=x.png --method bilevel, pinchmap or silmap",
        "--with roughness=x.png --method vector, pinchmap or silmap",
        "--with roughness=x.png --kind normal, not with normals"
    })
    void misuseIsRefused(String flags, String cause) {
        run("bake ~/a.svg " + flags).failed(2, cause);
    }

    @Test
    void aMissingMapIsNamed() {
        run("bake ~/a.svg --with roughness=" + folder + "/absent.png").failed(1, "absent.png");
    }

    @ParameterizedTest
    @CsvSource({
        "pinchmap --size 16",
        "silmap --size 16",
        "bilevel --size 16",
        "curves --size 16",
        "vector",
        "stretch --size 16 --rigid ~/gloss.svg"
    })
    void aMirroringBakeHasAClampedOnesImages(String method) throws IOException {
        run("bake ~/a.svg --method " + method).succeeded();
        Bake clamped = bake("a");
        run("bake ~/a.svg --wrap mirror --method " + method).succeeded();
        assertEquals(clamped.mirrored(), bake("a"));
    }
}
