package io.github.pinchmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;
import com.jme3.renderer.Caps;
import com.jme3.shader.Shader.ShaderSource;
import com.jme3.shader.Shader.ShaderType;
import com.jme3.shader.VarType;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.testing.Gl;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL20;

/** Every technique compiles and links with each of its defines, on desktops and on OpenGL ES. */
class ShaderCompilationTest {
    /** What the engine always sets, and what makes the shadow passes read the slots. */
    private static final List<String> BASE =
            List.of("NB_LIGHTS", "SINGLE_PASS_LIGHTING", "FILTER_MODE", "PCFEDGE", "SHADOWMAP_SIZE", "DISCARD_ALPHA");

    private static final List<String> SIGNALS =
            List.of("SLOT_COLOR_MAP", "SLOT_DIFFUSE_MAP", "SLOT_BASE_COLOR_MAP", "NORMALMAP");
    private static final List<String> PINCHMAPS = List.of("COLOR_PINCHMAP", "NORMAL_PINCHMAP");

    /** Defines that do nothing without others. */
    private static final Map<String, List<String>> NEEDS = Map.ofEntries(
            Map.entry("NUM_MORPH_TARGETS", List.of("NUM_TARGETS_BUFFERS")),
            Map.entry("SPHERE_MAP", List.of("USE_REFLECTION")),
            Map.entry("STEEP_PARALLAX", List.of("PARALLAXMAP")),
            Map.entry("NORMALMAP_PARALLAX", List.of("NORMAL_BAKED")),
            Map.entry("SEPARATE_TEXCOORD", List.of("LIGHTMAP", "HAS_LIGHTMAP")),
            Map.entry("USE_FOG", List.of("FOG_LINEAR", "FOG_EXP", "FOG_EXPSQ")),
            Map.entry("GLOSSINESSMAP", List.of("SPECGLOSSPIPELINE", "SPECULARMAP")),
            Map.entry("COLOR_SHARPENED", List.of("COLOR_PINCHMAP", "NORMAL_PINCHMAP", "LINE", "DEBUG_VIEW")),
            Map.entry("NORMAL_SHARPENED", List.of("NORMAL_PINCHMAP", "COLOR_BILEVEL", "LINE", "SHOW_NORMAL")),
            Map.entry(
                    "EXACT_FETCH", List.of("COLOR_PINCHMAP", "NORMAL_PINCHMAP", "COLOR_SHARPENED", "NORMAL_SHARPENED")),
            Map.entry("SHARED_PINCHMAP", PINCHMAPS),
            Map.entry("PINCHMAP_SINGLE_FETCH", PINCHMAPS),
            Map.entry("COLOR_MAY_FOLD", List.of("COLOR_BAKED")),
            Map.entry("NORMAL_MAY_FOLD", List.of("NORMAL_CURVES")),
            Map.entry("STRETCH_FOLD", List.of("STRETCH_MAP")),
            Map.entry("STRETCH_REPEATS", List.of("STRETCH_MAP")),
            Map.entry("METALLIC_ROUGHNESS_FOLLOWS", List.of("USE_PACKED_MR", "COLOR_SILMAP")),
            Map.entry("OCCLUSION_FOLLOWS", List.of("LIGHTMAP", "COLOR_PINCHMAP")),
            Map.entry("SPECULAR_FOLLOWS", List.of("SPECULARMAP", "SPECGLOSSPIPELINE", "COLOR_SILMAP")),
            Map.entry("EMISSIVE_FOLLOWS", List.of("EMISSIVEMAP", "HAS_GLOWMAP", "COLOR_SILMAP")),
            Map.entry("COLOR_FAR_MAP", PINCHMAPS),
            Map.entry("SIZES_CHECKED", List.of("COLOR_SIZED", "NORMAL_SIZED", "COLOR_SILMAP", "NORMAL_PINCHMAP")),
            Map.entry("LINE", PINCHMAPS),
            Map.entry("DEBUG_VIEW", PINCHMAPS),
            Map.entry("SILMAP_NEAREST", List.of("COLOR_SILMAP", "NORMAL_SILMAP")),
            Map.entry("HAS_FOREGROUND", List.of("COLOR_BILEVEL", "HAS_BACKGROUND")),
            Map.entry("BILEVEL_EXACT_FETCH", List.of("COLOR_BILEVEL")),
            Map.entry("LEVEL_FAR_MAP", List.of("COLOR_BILEVEL")),
            Map.entry("CURVE_COLOR", List.of("NORMAL_CURVES")),
            Map.entry("CURVES_OVER_NORMAL_MAP", List.of("NORMAL_CURVES")));

    @ParameterizedTest
    @ValueSource(strings = {"150 core", "300 es"})
    void everyTechniqueCompilesWithEachDefine(String version) {
        OffscreenEngine engine = Gl.engine(true);
        Set<String> tried = new HashSet<>();
        List<String> failures = new ArrayList<>();
        for (String definition : Samples.DEFINITIONS) {
            for (TechniqueDef technique : techniques(definition)) {
                Collection<ShaderSource> sources = technique
                        .getShader(engine.assets(), EnumSet.allOf(Caps.class), technique.createDefineList())
                        .getSources();
                for (String define : technique.getDefineNames()) {
                    // The three materials share their shadow, normal and glow passes.
                    if (tried.add(technique.getFragmentShaderName() + define)) {
                        String header = "#version " + version + "\n" + defines(technique, define);
                        String log = engine.call(() -> link(sources, header));
                        if (!log.isEmpty()) {
                            failures.add(technique.getFragmentShaderName() + " with " + define + ": " + log);
                        }
                    }
                }
            }
        }
        assertEquals("", String.join("\n", failures));
        assertTrue(tried.size() > 200);
    }

    @Test
    void everyPassKnowsAllThatShapesTheColorSlot() {
        for (String definition : Samples.DEFINITIONS) {
            for (TechniqueDef technique : techniques(definition)) {
                Set<String> missing = new TreeSet<>(List.of(
                        Samples.colorMap(definition),
                        "ColorTransform",
                        "ColorFold",
                        "ColorSharpened",
                        "PinchMap",
                        "SilhouetteMap",
                        "LevelMap",
                        "HasDefaults",
                        "ColorFarMap",
                        "SingleFetch",
                        "ExactFetch",
                        "LevelFarMap",
                        "SilhouetteNearest",
                        "Foreground",
                        "Background",
                        "LineColor",
                        "LineWidthInPixels",
                        "StretchMap",
                        "StretchRepeats",
                        "VertexStretch"));
                missing.removeIf(parameter -> technique.getShaderParamDefine(parameter) != null);
                assertEquals(Set.of(), missing, definition + " " + technique.getName());
            }
        }
    }

    private static List<TechniqueDef> techniques(String definition) {
        MaterialDef material = new Material(Gl.assets(true), definition).getMaterialDef();
        return material.getTechniqueDefsNames().stream()
                .flatMap(name -> material.getTechniqueDefs(name).stream())
                .toList();
    }

    private static String defines(TechniqueDef technique, String define) {
        Set<String> names = new LinkedHashSet<>(BASE);
        names.addAll(SIGNALS);
        if (define.equals("NORMALMAP")) {
            // It is on in every other case.
            names.removeAll(SIGNALS);
        } else {
            names.add(define);
        }
        names.addAll(NEEDS.getOrDefault(define, List.of()));
        List<String> declared = List.of(technique.getDefineNames());
        return technique.getShaderPrologue()
                + names.stream()
                        .filter(declared::contains)
                        .map(name -> "#define " + name + " "
                                + value(name, technique.getDefineTypes()[declared.indexOf(name)]) + "\n")
                        .collect(Collectors.joining());
    }

    private static String value(String define, VarType type) {
        return type == VarType.Float ? "1.0" : define.equals("NB_LIGHTS") ? "3" : "1";
    }

    /** The driver's complaints, or nothing. */
    private static String link(Collection<ShaderSource> sources, String header) {
        int program = GL20.glCreateProgram();
        StringBuilder log = new StringBuilder();
        for (ShaderSource source : sources) {
            boolean vertex = source.getType() == ShaderType.Vertex;
            int shader = GL20.glCreateShader(vertex ? GL20.GL_VERTEX_SHADER : GL20.GL_FRAGMENT_SHADER);
            String stage = vertex ? "#define VERTEX_SHADER 1\n" : "#define FRAGMENT_SHADER 1\n";
            GL20.glShaderSource(shader, header + stage + source.getSource());
            GL20.glCompileShader(shader);
            if (GL20.glGetShaderi(shader, GL20.GL_COMPILE_STATUS) == 0) {
                log.append(source.getName()).append(' ').append(GL20.glGetShaderInfoLog(shader));
            }
            GL20.glAttachShader(program, shader);
            GL20.glDeleteShader(shader);
        }
        GL20.glLinkProgram(program);
        if (log.isEmpty() && GL20.glGetProgrami(program, GL20.GL_LINK_STATUS) == 0) {
            log.append("linking: ").append(GL20.glGetProgramInfoLog(program));
        }
        GL20.glDeleteProgram(program);
        return log.toString();
    }
}
