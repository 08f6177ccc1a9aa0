package io.github.pinchmap.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.internal.drawing.Beziers;
import io.github.pinchmap.internal.drawing.Contour;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.drawing.Drawing.Fill;
import io.github.pinchmap.internal.drawing.Drawing.Group;
import io.github.pinchmap.internal.drawing.Drawing.Item;
import io.github.pinchmap.internal.drawing.Outline;
import io.github.pinchmap.internal.drawing.Paint;
import io.github.pinchmap.internal.drawing.Paint.Flat;
import io.github.pinchmap.internal.drawing.Rasterizer;
import io.github.pinchmap.internal.svg.SvgShapes;
import io.github.pinchmap.raster.Difference;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An SVG as filled outlines. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SvgShapesTest extends SvgCase {
    private Drawing read(String body) throws IOException {
        return SvgShapes.read(Files.writeString(folder.resolve("a.svg"), page(body)), warnings::add);
    }

    @Test
    void aStrokedCircleIsRoundInFewCurves() throws IOException {
        Fill ring =
                (Fill) read("<circle cx='50' cy='50' r='40' fill='none' stroke='red' stroke-width='8' opacity='.5'/>")
                        .items()
                        .get(0);
        assertEquals(new Flat(1, 0, 0, 0.5f), ring.paint());
        assertTrue(ring.outline().curves().size() <= 64);
        for (double[] curve : ring.outline().curves()) {
            double radius = Math.hypot(Beziers.at(curve, 0, 0.5) - 50, Beziers.at(curve, 1, 0.5) - 50);
            assertEquals(4, Math.abs(radius - 40), 100 / 65_536.0);
        }
    }

    @Test
    void aGradientKeepsItsFocusAndSpread() throws IOException {
        Drawing drawing =
                read("<radialGradient id='g' fx='.25' fr='.125' spreadMethod='reflect'><stop/><stop offset='1'/>"
                        + "</radialGradient><rect x='20' width='40' height='20' fill='url(#g)'/>");
        Paint.Radial radial = (Paint.Radial) ((Fill) drawing.items().get(0)).paint();
        assertArrayEquals(
                new double[] {1, 0, 0, -1}, Beziers.mapped(new double[] {60, 10, 40, 0}, radial.fromPage()), 1e-12);
        assertEquals(List.of(-0.5, 0.0, 0.25), List.of(radial.focusX(), radial.focusY(), radial.focusRadius()));
        assertEquals(Paint.Spread.REFLECT, radial.ramp().spread());
    }

    @Test
    void aWhiteMaskIsAnExactClip() throws IOException {
        Drawing drawing =
                read("<mask id='m'><circle r='40' fill='#fff'/></mask><path d='M0 0H90V90z' mask='url(#m)'/>");
        assertNotNull(((Group) drawing.items().get(0)).clip());
        assertEquals(List.of(), drawing.approximations());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <filter id='a'><feMorphology radius='3'/></filter>                         | filter
        <pattern id='a' width='.1' height='.1'><circle r='6' stroke='red' stroke-dasharray='.1'/></pattern> | fill
            """)
    void whatIsNoShapeIsPaintedAndNamed(String definition, String property) throws IOException {
        String body = definition + "<rect x='10' y='10' width='80' height='80' " + property + "='url(#a)'/>";
        Drawing drawing = read(body);
        assertTrue(drawing.approximations().get(0).endsWith("> 'a' is painted from pixels"));
        assertTrue(Difference.psnr(drawn(page(body)), Rasterizer.draw(drawing, 100, 100)) > 25);
    }

    @Test
    void refusesTooManyCurves() {
        String zigzag = "<path d='M0 0" + "l1 9 1-9".repeat(Drawing.MAX_CURVES / 4) + "' stroke='red'/>";
        String message =
                assertThrows(BadFileException.class, () -> read(zigzag)).getMessage();
        assertTrue(message.contains("a.svg: it has more than 200000 curves"), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "d='M0 0C1e30 1e30-1e30 1e30 5 5' stroke-linejoin='round'",
                "d='M0 0C1e300 1e300-1e300 1e300 5 5'",
                "d='M0 0Q50 1e-300 1e-300 0A1e-300 1e300 0 1 1 9 9z' stroke-linecap='round'",
                "d='M5 5C5 5 5 5 5 5zz' stroke-dasharray='0 1'",
                "d='M0 0Q90 0 90 90' stroke-dasharray='1e-12'",
                "d='M0 0Q90 0 90 90' stroke-dasharray='1e308 1e308' stroke-dashoffset='-1e308'",
                "d='M0 0Q90 0 90 90' stroke-dasharray='0 0 1e-9 1e20' stroke-dashoffset='1e19'",
                "d='M0 0Q90 0 90 90' stroke-width='1e30' stroke-linecap='round'",
                "d='M0 0Q90 0 90 90' stroke-width='1e-30'",
                "d='M0 0Q90 0 90 90' transform='scale(0)'",
                "d='M0 0Q90 0 90 90' transform='matrix(1e9 1 1e9 1.1 0 0)' style='filter:blur(1e30px)'"
            })
    void survivesWildNumbersWithClosedFiniteOutlines(String attributes) throws IOException {
        String body = "<path stroke='red' " + attributes + "/>";
        for (Item item : read(body).items()) {
            Outline outline = ((Fill) item).outline();
            assertTrue(outline.curves().stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite));
            assertEquals(
                    outline.curves().size(),
                    Contour.of(outline).stream()
                            .mapToInt(it -> it.curves().size())
                            .sum());
        }
        assertEquals(1, drawn(page(body + "<rect width='9' height='9'/>")).get(4, 4, 3));
    }
}
