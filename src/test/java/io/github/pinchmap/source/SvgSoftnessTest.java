package io.github.pinchmap.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import io.github.pinchmap.bake.vector.VectorDecoder;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.BakeryResult;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.testing.Gl;
import io.github.pinchmap.testing.Shapes;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Filters, masks, blends and patterns in a vector bake. */
class SvgSoftnessTest extends SvgCase {
    private static final String DISC = "<circle cx='50' cy='50' r='30' fill='teal' ";
    private static final String SRGB =
            "<filter id='a' x='-1' y='-1' width='3' height='3' color-interpolation-filters='sRGB'>";
    private static final String FILTERED = "</filter>" + DISC + "filter='url(#a)'/>";

    private BakeryResult baked(String body, BakeryOptions options) throws IOException {
        return Bakery.bake(Files.writeString(folder.resolve("a.svg"), page(body)), options);
    }

    static List<String> discs() {
        return List.of(
                SRGB + "<feDropShadow dx='4' stdDeviation='3' flood-color='red'/>" + FILTERED,
                "<filter id='a'><feGaussianBlur in='SourceAlpha' stdDeviation='2'/><feBlend in='SourceGraphic'/>"
                        + FILTERED,
                SRGB
                        + "<feColorMatrix values='0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0'"
                        + " result='hard'/><feOffset dy='4'/>"
                        + "<feGaussianBlur stdDeviation='3'/><feComposite in2='hard'"
                        + " operator='arithmetic' k2='-1' k3='1'/>"
                        + "<feBlend in2='SourceGraphic'/>" + FILTERED,
                SRGB
                        + "<feMorphology operator='dilate' radius='2'/><feGaussianBlur"
                        + " stdDeviation='4'/><feOffset dx='-9'/>"
                        + "<feComposite in='SourceGraphic'/>" + FILTERED,
                SRGB + "<feColorMatrix type='hueRotate' values='90'/>" + FILTERED,
                "<clipPath id='c'>" + DISC + "/></clipPath><g clip-path='url(#c)'>"
                        + "<rect x='60' width='60' height='60' style='filter:blur(6px)'/></g>",
                "<mask id='m'><rect width='100' height='100' fill='#ccc'/><circle cx='50' cy='50' r='30'/></mask>"
                        + "<rect width='100' height='100' fill='red' mask='url(#m)'/>",
                "<linearGradient id='g'><stop/><stop offset='1' stop-color='#fff'/></linearGradient><mask id='m'>"
                        + "<rect width='100' height='100' fill='url(#g)'/></mask>" + DISC + "mask='url(#m)'/>",
                "<rect width='100' height='100' fill='gold'/>" + DISC + "style='mix-blend-mode:multiply'/>",
                "<pattern id='p' width='50' height='25' patternUnits='userSpaceOnUse'><rect width='30' height='25'/>"
                        + "</pattern><rect width='100' height='100' fill='url(#p)'/>");
    }

    @ParameterizedTest
    @MethodSource("discs")
    void anEdgeStaysACurveAndTheRestLooksRight(String body) throws IOException {
        BakeryResult result = baked(body, BakeryOptions.defaults().withAutoMethod());
        assertEquals(Method.VECTOR, result.bake().layout().method());
        assertEquals(List.of(), result.warnings());
        assertTrue(result.bake().bytes() < 48 * 1024, result.bake().bytes() + " bytes");
        VectorDecoder decoder = new VectorDecoder(result.bake());
        Picture truth =
                Pictures.read(folder.resolve("a.svg"), ReadOptions.color().withSvgSide(400));
        double psnr = Difference.psnr(truth, decoder.render(new Size(400, 400)));
        assertTrue(psnr > 36, psnr + " dB");

        float[] inside = new float[4];
        float[] outside = new float[4];
        decoder.decode(0.7999f, 0.5f, 1e-5f, 1e-5f, inside);
        decoder.decode(0.8001f, 0.5f, 1e-5f, 1e-5f, outside);
        assertTrue(IntStream.range(0, 4).anyMatch(at -> Math.abs(inside[at] - outside[at]) > 0.2));
    }

    @Test
    void aBudgetMakesPicturesCoarserAndLeavesCurvesExact() throws IOException {
        String noise = "<filter id='a'><feTurbulence baseFrequency='.2'/>" + FILTERED;
        BakeryResult result =
                baked(noise, BakeryOptions.defaults().withMethod(Method.VECTOR).withMaxBytes(60_000));
        assertTrue(
                result.bake().bytes() <= 60_000 && result.bake().bytes() > 40_000,
                result.bake().bytes() + " bytes");
        assertTrue(result.notes().toString().contains("pictures are coarser, and its curves true to 1/43000"));
    }

    @Test
    void manyFiltersOfPixelsAreOneWarning() throws IOException {
        String body = IntStream.range(0, 5)
                .mapToObj(at ->
                        "<filter id='f" + at + "'><feTurbulence/></filter><circle r='5' filter='url(#f" + at + ")'/>")
                .collect(Collectors.joining());
        assertEquals(
                1,
                baked(body, BakeryOptions.defaults().withMethod(Method.VECTOR))
                        .warnings()
                        .size());
    }

    @ParameterizedTest
    @CsvSource({"6, false", "20, true", "48, false", "200, true"})
    void currentColorFollowsTheForegroundNearAndFar(int side, boolean gamma) throws IOException {
        String body = "<linearGradient id='g'><stop stop-color='currentColor'/><stop offset='1' stop-color='#fff'/>"
                + "</linearGradient><rect width='60' height='60' fill='gold'/><rect y='85' width='100' height='15'"
                + " fill='url(#g)'/><circle cx='50' cy='50' r='30' fill='currentColor' fill-opacity='.8'/>"
                + "<circle cx='80' cy='20' r='12' fill='currentColor' style='filter:blur(2px)'/>"
                + "<path d='M0 0L99 70' stroke='blue'/>";
        BakeryOptions options = BakeryOptions.defaults().withMethod(Method.VECTOR);
        Material themed = Gl.unshaded(baked(body, options).bake(), gamma);
        Picture black = Gl.quad(
                Gl.unshaded(baked(body.replace("currentColor", "#000"), options).bake(), gamma), side, side);
        assertEquals(0, Shapes.worst(black, Gl.quad(themed, side, side)), 5 / 255f);

        themed.setColor(
                "Foreground",
                gamma ? new ColorRGBA().setAsSrgb(0.8f, 0.2f, 0.4f, 1) : new ColorRGBA(0.8f, 0.2f, 0.4f, 1));
        Picture red = Gl.quad(
                Gl.unshaded(baked(body.replace("currentColor", "#c36"), options).bake(), gamma), side, side);
        assertEquals(0, Shapes.worst(red, Gl.quad(themed, side, side)), 5 / 255f);
    }

    @Test
    void aPixelThatLeavesEarlyHasTheSameColour() throws IOException {
        Bake bake = baked(discs().get(0), BakeryOptions.defaults().withMethod(Method.VECTOR))
                .bake();
        Material material = Gl.unshaded(bake, false);
        material.setBoolean("Branching", true);
        assertEquals(
                0,
                Shapes.worst(new VectorDecoder(bake).render(new Size(300, 300)), Gl.quad(material, 300, 300)),
                3 / 255f);
    }
}
