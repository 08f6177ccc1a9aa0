package io.github.pinchmap.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.CurveProfile;
import io.github.pinchmap.raster.Curves;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SvgPathsTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <line x1='10' y1='20' x2='40' y2='60'/>                                    | 10 | 20 | 40 | 60 | 50
            <line x1='10%' y1='20' x2='40%' y2='20' stroke='red' stroke-width='9'/>    | 10 | 20 | 40 | 20 | 30
            <rect x='10' y='20' width='30' height='40' fill='none' stroke='red'/>      | 10 | 20 | 40 | 60 | 140
            <rect x='10' y='20' width='30' height='40' rx='5'/>                        | 10 | 20 | 40 | 60 | 131.42
            <circle cx='50' cy='40' r='10' style='fill:none'/>                         | 40 | 30 | 60 | 50 | 62.83
            <ellipse cx='50' cy='40' rx='20' ry='10'/>                                 | 30 | 30 | 70 | 50 | 96.88
            <polyline points='10,10 40,10 40,50'/>                                     | 10 | 10 | 40 | 50 | 70
            <polygon points='10,10 40,10 40,50'/>                                      | 10 | 10 | 40 | 50 | 120
            <path d='M10 10h30v40'/>                                                   | 10 | 10 | 40 | 50 | 70
            <path d='M10 10h30v40zM60 10v5'/>                                          | 10 | 10 | 60 | 50 | 125
            <path d='M10 50A20 20 0 0 1 50 50'/>                                       | 10 | 30 | 50 | 50 | 62.83
            <path d='M10 10Q20 10 30 10T50 10C55 10 60 10 65 10S70 10 80 10'/>         | 10 | 10 | 80 | 10 | 70
            <g transform='translate(50 5)'><path transform='rotate(90)' d='M0 0h9'/></g> | 50 | 5 | 50 | 14 | 9
            <defs><path id='a' d='M0 0h9'/></defs><use href='#a' x='5' y='7'/>         | 5  | 7  | 14 | 7  | 9
            <defs><path id='a' d='M0 0h9'/></defs><use href='#a' x='5' transform='scale(2)'/> | 10 | 0 | 28 | 0 | 18
            <path d='M0 0h9' style='transform:rotate(90deg)'/>                         | 0  | 0  | 0  | 9  | 9
            <svg x='10' width='20' height='20' viewBox='0 0 2 2'><path d='M0 1h2'/></svg> | 10 | 10 | 30 | 10 | 20
            <path d='M-50 10h20'/><path d='M0 0h9' display='none'/>                    | -50 | 10 | -30 | 10 | 20
            <style>.a{fill:none;stroke-dasharray:2}</style><path class='a' d='M1 2h9'/> | 1 | 2  | 10 | 2  | 9
            """)
    void readsEveryShapeOnce(String body, double left, double top, double right, double bottom, double length)
            throws IOException {
        Curves curves = read(body);
        Rectangle2D bounds = new Rectangle2D.Double(curves.controlPoints(0)[0], curves.controlPoints(0)[1], 0, 0);
        for (int curve = 0; curve < curves.count(); curve++) {
            bounds.add(curves.controlPoints(curve)[4], curves.controlPoints(curve)[5]);
        }
        double[] found = {bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY(), length(curves)};
        assertArrayEquals(new double[] {left, top, right, bottom, length}, found, 0.05);
        assertEquals(List.of(), warnings);
    }

    @Test
    void theViewBoxIsMappedOntoThePage() throws IOException {
        Path file = Files.writeString(folder.resolve("a.svg"), """
                <svg xmlns='http://www.w3.org/2000/svg' width='200' height='100' viewBox='10 10 20 10'>
                <path d='M15 12h10'/></svg>""");
        Curves curves = SvgPaths.read(file, warnings::add);
        assertEquals(2, curves.width() / curves.height(), 1e-9);
        assertArrayEquals(new double[] {50, 20, 100, 20, 150, 20}, curves.controlPoints(0), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<g/>",
                "<path d=''/>",
                "<path d='M5 5'/>",
                "<rect height='9'/>",
                "<ellipse rx='5' ry='0'/>",
                "<defs><path d='M0 0h9'/></defs>"
            })
    void anSvgWithNoPathsIsRefusedByName(String body) {
        String message = assertThrows(BadFileException.class, () -> read(body)).getMessage();
        assertTrue(message.contains("lines.svg: the SVG has no paths; "), message);
    }

    @Test
    void aSegmentOfNoLengthIsStillAPath() throws IOException {
        assertEquals(0, length(read("<path d='M5 5L5 5'/>")), 1e-6);
    }

    @Test
    void aBackgroundIsKeptWithAWarning() throws IOException {
        assertEquals(400, length(read("<rect width='100%' height='100%' fill='white'/>")), 1e-3);
        assertTrue(warnings.get(0).contains("background"));
    }

    @Test
    void shapesBecomeCurves() {
        Curves curves = ShapePaths.of(100, 100, new Ellipse2D.Double(10, 10, 80, 80), new Line2D.Double(0, 0, 30, 40));
        assertEquals(80 * Math.PI + 50, length(curves), 0.1);
    }

    @Test
    void aProfileFileIsReadInAnyEncodingOrRefusedByName() throws IOException {
        Path file = Files.writeString(folder.resolve("v.txt"), "0\r\n0.5\r\n1\r\n", UTF_16);
        assertEquals(CurveProfile.GROOVE.texels(), ProfileFiles.read(file).texels());
        Files.writeString(file, "0\nsteep\n");
        for (Path bad : List.of(file, folder, folder.resolve("missing.txt"))) {
            String message = assertThrows(BadFileException.class, () -> ProfileFiles.read(bad))
                    .getMessage();
            assertTrue(message.startsWith(bad + ": ") && message.contains("; "), message);
        }
    }

    private Curves read(String body) throws IOException {
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>" + body + "</svg>";
        return SvgPaths.read(Files.writeString(folder.resolve("lines.svg"), svg), warnings::add);
    }

    private static double length(Curves curves) {
        double length = 0;
        for (int curve = 0; curve < curves.count(); curve++) {
            double[] p = curves.controlPoints(curve);
            double legs = Math.hypot(p[2] - p[0], p[3] - p[1]) + Math.hypot(p[4] - p[2], p[5] - p[3]);
            length += (legs + 2 * Math.hypot(p[4] - p[0], p[5] - p[1])) / 3;
        }
        return length;
    }
}
