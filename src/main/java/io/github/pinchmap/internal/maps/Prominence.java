package io.github.pinchmap.internal.maps;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.texture.Texture;
import io.github.pinchmap.internal.binding.KeptTextures;
import io.github.pinchmap.internal.model.MapUse;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.internal.texture.EngineImages;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/** How much a map's squared error shows in the lit picture, beside the same error in its colour. */
final class Prominence {
    /** How much matt shading changes for each radian that a normal turns. */
    private static final double MATT = 0.6;

    /** The same for reflections, times the highlight's width in radians. Metal reflects all of its light so. */
    private static final double GLOSS = 0.15;

    private static final double METAL = 0.5;

    /** In radians. Mirrors are no more telling than this, since their surroundings have only so much detail. */
    private static final double NARROWEST = 0.02;

    private Prominence() {}

    static double of(ModelMap map) {
        return map.uses().stream().mapToDouble(Prominence::of).max().orElse(1);
    }

    private static double of(MapUse use) {
        Material material = use.material();
        return switch (use.parameter()) {
            case "NormalMap" -> {
                // A stored normal spans twice its range.
                double gain = 2 * number(material, "NormalScale", 1) * (MATT + reflections(material));
                yield gain * gain;
            }
            case "EmissiveMap" ->
                Math.max(1, number(material, "EmissiveIntensity", 1) * brightest(material, "Emissive", 1));
            default -> 1;
        };
    }

    /** At the material's glossiest. */
    private static double reflections(Material material) {
        if (material.getMaterialDef().getMaterialParam("Roughness") == null) {
            double strength = brightest(material, "Specular", 0);
            return strength * METAL * Math.sqrt(Math.max(0, number(material, "Shininess", 1)) / 2);
        }
        if (Boolean.TRUE.equals(material.getParamValue("UseSpecGloss"))) {
            return reflections(1 - number(material, "Glossiness", 1), 1);
        }
        boolean isPacked = material.getParamValue("MetallicRoughnessMap") != null;
        IntSummaryStatistics rough =
                range(material, isPacked ? "MetallicRoughnessMap" : "RoughnessMap", isPacked ? 1 : 0);
        IntSummaryStatistics metal =
                range(material, isPacked ? "MetallicRoughnessMap" : "MetallicMap", isPacked ? 2 : 0);
        return reflections(
                number(material, "Roughness", 1) * rough.getMin() / 255,
                number(material, "Metallic", 1) * metal.getMax() / 255);
    }

    private static double reflections(double roughness, double metallic) {
        return (GLOSS + (METAL - GLOSS) * metallic) / Math.max(NARROWEST, roughness * roughness);
    }

    /** The values of one channel of a map that multiplies a factor. */
    private static IntSummaryStatistics range(Material material, String parameter, int channel) {
        if (!(material.getParamValue(parameter) instanceof Texture map)) {
            return IntStream.of(255).summaryStatistics();
        }
        if (map.getImage() == null || !EngineImages.canRead(map.getImage().getFormat())) {
            return IntStream.of(0, 255).summaryStatistics();
        }
        byte[] bytes = KeptTextures.texels(map.getImage(), false).bytes();
        return IntStream.range(0, bytes.length / 4)
                .map(at -> bytes[4 * at + channel] & 0xFF)
                .summaryStatistics();
    }

    private static double number(Material material, String parameter, double otherwise) {
        return material.getParamValue(parameter) instanceof Float value ? value : otherwise;
    }

    private static double brightest(Material material, String parameter, double otherwise) {
        return material.getParamValue(parameter) instanceof ColorRGBA color
                ? Math.max(color.r, Math.max(color.g, color.b))
                : otherwise;
    }
}
