package io.github.pinchmap.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a release offered is still offered. Additions pass. See {@link Listings}. */
class ReleasedSurfaceTest {
    private static final String MATERIAL = "MaterialDef M {\n MaterialParameters {\n Float Width : 2\n"
            + " Texture2D Map -LINEAR\n }\n Technique Glow {\n VertexShader GLSL150 : a.vert\n"
            + " FragmentShader GLSL150 : a.frag\n }\n}\n";
    private static final String SHADER =
            "struct Hit {\n vec2 uv;\n};\n#ifdef EXACT\n#endif\nHit look(\n sampler2D map, vec2 at) {\n}\n";
    /** The shaders of 0.1.0 gave these the value 1 where they were unset, and its definitions did not say so. */
    private static final Map<String, String> STATED_DEFAULTS = Map.of(
            "Float EdgeSoftness", "Float EdgeSoftness : 1.0", "Float PinchStrength", "Float PinchStrength : 1.0");

    private static final String HELP = "  -o, --output=DIR   Where.\n      --cpu          How.\n";

    @Test
    void theDocumentedTypesAreKept() {
        assertKept("api.txt", (name, facts) -> ApiListing.breaks(facts, Listings.type(name)));
    }

    @Test
    void theMaterialsParametersAndTechniquesAreKept() {
        assertKept("materials.txt", (path, facts) -> lost(facts, MaterialListing.of(Listings.resource(path))));
    }

    @Test
    void theDocumentedShaderFunctionsAreKept() {
        assertKept("shaders.txt", (path, facts) -> lost(facts, ShaderListing.of(Listings.resource(path))));
    }

    @Test
    void theFlagsAreKept() {
        assertKept("flags.txt", (verb, facts) -> lost(facts, FlagListing.of(FlagListing.help(verb))));
    }

    @ParameterizedTest
    @CsvSource({
        "Width, Breadth, false",
        "Float, Int, false",
        ": 2, : 3, false",
        "-LINEAR, '', false",
        "Glow, Shine, false",
        "Float, 'Boolean More; Float', true"
    })
    void aChangedMaterialIsNoticed(String before, String after, boolean passes) {
        assertEquals(
                passes, MaterialListing.of(MATERIAL.replace(before, after)).containsAll(MaterialListing.of(MATERIAL)));
    }

    @ParameterizedTest
    @CsvSource({
        "look, seek, false",
        "Hit look, vec4 look, false",
        "vec2 at, vec3 at, false",
        "vec2 at, 'vec2 at, bool more', false",
        "vec2 uv, vec3 uv, false",
        "'#ifdef', // #ifdef, false",
        "vec2 at, vec2 place, true",
        "vec2 uv;, vec2 uv; float more;, true"
    })
    void aChangedShaderIsNoticed(String before, String after, boolean passes) {
        assertEquals(passes, ShaderListing.of(SHADER.replace(before, after)).containsAll(ShaderListing.of(SHADER)));
    }

    @ParameterizedTest
    @CsvSource({"--cpu, --soft, false", "--cpu, --cpu=N, false", "'-o,', '   ', false", "DIR, FOLDER, true"})
    void aChangedFlagIsNoticed(String before, String after, boolean passes) {
        assertEquals(passes, FlagListing.of(HELP.replace(before, after)).containsAll(FlagListing.of(HELP)));
    }

    private static List<String> lost(List<String> recorded, Set<String> today) {
        return recorded.stream()
                .filter(fact -> !today.contains(STATED_DEFAULTS.getOrDefault(fact, fact)))
                .map(fact -> "lost: " + fact)
                .toList();
    }

    private static void assertKept(String file, BiFunction<String, List<String>, List<String>> check) {
        Listings.RELEASES.forEach(release -> assertListingKept(release + "/" + file, check));
    }

    private static void assertListingKept(String file, BiFunction<String, List<String>, List<String>> check) {
        Map<String, List<String>> listing = Listings.read(file);
        assertFalse(listing.isEmpty() || listing.containsValue(List.of()), file + " is incomplete");
        List<String> breaks = new ArrayList<>();
        listing.forEach((subject, facts) -> check.apply(subject, facts).forEach(it -> breaks.add(subject + " " + it)));
        assertEquals("", String.join("\n", breaks), "this breaks programs written against " + file);
    }
}
