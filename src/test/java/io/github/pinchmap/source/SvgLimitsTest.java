package io.github.pinchmap.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.bake.vector.map.TooIntricate;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.drawing.Drawing;
import io.github.pinchmap.internal.svg.SvgShapes;
import io.github.pinchmap.testing.Sketches;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file past a limit is refused from a count. Only a late refusal would name the broken XML at its end. */
class SvgLimitsTest extends SvgCase {
    private static final String BROKEN = "<<";
    private static final String TOO_MANY_CURVES = ("<path d='M0 0" + "l1 2l1-2".repeat(500) + "'/>").repeat(201);

    private Drawing read(String body) throws IOException {
        return SvgShapes.read(Files.writeString(folder.resolve("a.svg"), page(body)), warnings::add);
    }

    private void assertRefused(String body, String cause) {
        String message = String.valueOf(
                assertThrows(BadFileException.class, () -> read(body)).getMessage());
        assertTrue(message.contains("a.svg") && message.contains(cause), message);
    }

    @Test
    void curvesStopsAndElementsAreCountedBeforeTheEndIsRead() {
        assertRefused("<style>.a{fill:none}</style><g>" + TOO_MANY_CURVES + BROKEN, "more than 200000 curves");
        assertRefused("<circle r='1' stroke='red'/>".repeat(20_000) + BROKEN, "more than 200000 curves");
        assertRefused("<g/>".repeat(2_000_001) + BROKEN, "over 2000000 elements");
        assertRefused(
                "<linearGradient>" + "<stop offset='1'/>".repeat(65_536) + "</linearGradient>" + BROKEN,
                "over 65535 stops");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<defs>*</defs>",
                "<g style='display : none'><g>*</g></g>",
                "<g visibility='hidden'>*</g>",
                "<g fill='none'>*</g>",
                "<g transform='translate(1) scale(0)'>*</g>",
                "<style>.a{display:none}</style><g class='a'>*</g>",
                "<g class='a'><style>.a{display:none}</style>*</g>",
                "<g class='a'>*</g><style>.a{display:none}</style>",
                "<g style='--shown:none'><g style='display:var(--shown)'>*</g></g>",
                "<switch><g/><g>*</g></switch>"
            })
    void curvesThatAreNotDrawnDoNotCount(String hiding) throws IOException {
        Drawing drawing = read(hiding.replace("*", TOO_MANY_CURVES) + "<rect width='9' height='9'/>");
        assertEquals(1, drawing.items().size());
    }

    @Test
    void markersAreCountedBeforeTheyAreDrawn() {
        assertRefused(
                "<marker id='m'>" + "<g/>".repeat(1000) + "<rect width='bad'/></marker>"
                        + "<polyline marker-mid='url(#m)' points='" + "0 0 1 1 ".repeat(2100) + "'/>",
                "over 2000000 elements");
        assertEquals(List.of(), warnings);
    }

    @Test
    void tooManyBlendsOverOnePlaceAreRefused() throws IOException {
        Random random = new Random(1);
        Drawing drawing =
                read(Stream.generate(() -> "<circle r='30' fill='#fefefe' style='mix-blend-mode:multiply' cx='"
                                + random.nextDouble(45, 55) + "' cy='" + random.nextDouble(45, 55) + "'/>")
                        .limit(501)
                        .collect(Collectors.joining()));
        assertTrue(assertThrows(TooIntricate.class, () -> Sketches.bake(drawing, Wrap.CLAMP))
                .problem()
                .contains("over 500 blends"));
    }

    @Test
    void numbersAreReadToTheLastBit() throws IOException {
        Random random = new Random(1);
        List<String> numbers = Stream.generate(() -> (random.nextBoolean() ? "-" : "+") + random.nextInt(1000) + "."
                        + Long.toString(random.nextLong() >>> random.nextInt(1, 60)))
                .limit(500)
                .toList();
        Drawing drawing = read("<path d='M0 1e4H" + String.join("H", numbers) + "V0'/>");
        List<double[]> curves =
                ((Drawing.Fill) drawing.items().get(0)).outline().curves();
        for (int at = 0; at < numbers.size(); at++) {
            assertEquals(Double.parseDouble(numbers.get(at)), curves.get(at)[2]);
        }
    }
}
