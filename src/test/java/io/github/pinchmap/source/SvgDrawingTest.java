package io.github.pinchmap.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each feature is compared with plain shapes that must look the same. */
class SvgDrawingTest extends SvgCase {
    private static final String RED = "<path d='M20 20H60V60H20z' fill='#f00'/>";

    @Test
    void edgesHoldTrueCoverage() throws IOException {
        Picture picture = drawn(page("<path d='M10.3 20.6H90V50H10.3z'/><path d='M0 70.7H99' stroke='red'/>"));
        assertEquals(0.7, picture.get(10, 30, 3), 0.01);
        assertEquals(0.4, picture.get(50, 20, 3), 1 / 32.0);
        assertEquals(0.8, picture.get(50, 70, 3), 1 / 32.0);
        assertEquals(0.2, picture.get(50, 71, 3), 1 / 32.0);
        assertEquals(1, picture.get(50, 71, 0), 0.001);
    }

    /** Each arch stands on y = 80 and reaches y = 20, with control points far above that. */
    @ParameterizedTest
    @ValueSource(strings = {"M10 80C10 0 90 0 90 80z", "m10 80q40-120 80 0z", "M10 80h1zQ50-40 90 80"})
    void aGradientSpansACurveAndNotItsControlPoints(String arch) throws IOException {
        String rest = "><stop stop-color='red'/><stop offset='1' stop-color='blue'/></linearGradient>"
                + "<path fill='url(#g)' d='" + arch + "'/>";
        assertAlike(
                page("<linearGradient id='g' x2='0' y1='20' y2='80' gradientUnits='userSpaceOnUse'" + rest),
                page("<linearGradient id='g' x2='0' y2='1'" + rest));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<style>.a,.b{fill:red}</style><path class='x b' SQUARE/>",
                "<style><![CDATA[/* .b{} */ g>.b{fill:red} .b{fill:blue} a path{fill:blue}]]></style>"
                        + "<g><path class='b' SQUARE/></g>",
                "<style>svg *{fill:red!important} #i:hover{opacity:0}</style><path id='i' style='fill:blue' SQUARE/>",
                "<style>:root{--ink:red}</style><path style='fill:var(--ink, blue)' SQUARE/>",
                "<path fill='#f00' style='fill:color(display-p3 1 0 0)' SQUARE/>",
                "<path fill='hsl(0, 100%, 50%)' stroke='transparent' SQUARE/>",
                "<path style='fill:#ff0000 icc-color(cmyk, 0, 1, 1, 0)' SQUARE/>",
                "<g color='red' fill='currentColor'><g/><path fill='inherit' SQUARE/></g>",
                "<defs><path id='p' d='M0 0H40V40H0z'/></defs><use xlink:href='#p' x='20' y='20' fill='red'/>",
                "<linearGradient id='g'><stop stop-color='red'/></linearGradient><path fill='url(\"#g\")' SQUARE/>",
                "<clipPath id='c' transform='translate(20 20)'><rect width='40' height='40'/></clipPath>"
                        + "<rect width='99' height='99' fill='red' clip-path='url(#c)'/>",
                "<defs><path id='p' SQUARE/></defs><clipPath id='c'><use href='#p'/></clipPath>"
                        + "<g clip-path='url(#c)'><rect width='99' height='99' fill='red'/></g>",
                "<clipPath id='c'><path clip-rule='evenodd' d='M20 20H90V60H20zM60 20H90V60H60z'/></clipPath>"
                        + "<rect width='99' height='99' fill='red' clip-path='url(#c)'/>",
                "<g visibility='hidden'><circle r='50'/><path visibility='visible' fill='red' SQUARE/></g>",
                "<rect width='0' height='50' stroke='blue'/><path fill='red' SQUARE/>",
                "<marker id='m' overflow='visible'><path d='M0 0H4V4H0z' fill='red'/></marker>"
                        + "<path d='M0 20H20' stroke-width='10' marker-end='url(#m)'/>",
                "<pattern id='q' href='#p'/><pattern id='p' width='10' height='10' patternUnits='userSpaceOnUse'>"
                        + "<rect width='10' height='10' fill='red'/></pattern><path fill='url(#q)' SQUARE/>",
                "<switch><foreignObject requiredExtensions='x'/><path fill='red' SQUARE/><circle r='50'/></switch>"
            })
    void drawsARedSquare(String body) throws IOException {
        assertAlike(page(RED), page(body.replace("SQUARE", "d='M20 20H60V60H20z'")));
    }

    @Test
    void aTranslucentGroupHidesItsOwnOverlaps() throws IOException {
        assertAlike(
                page("<path d='M20 20H60V60H20z' fill='red' fill-opacity='.5'/>"),
                page("<g opacity='.5'><circle cx='40' cy='40' r='9' fill='blue'/>" + RED + "</g>"));
    }

    @Test
    void aClippedGroupKeepsItsMitres() throws IOException {
        String arrow = "<path d='M10 10L50 20L10 30' fill='none' stroke='red' stroke-width='8' stroke-miterlimit='9'/>";
        assertAlike(
                page(arrow),
                page("<clipPath id='c'><rect width='99' height='99'/></clipPath><g clip-path='url(#c)'>" + arrow
                        + "</g>"));
    }

    @Test
    void clipsAShapeFarLargerThanThePage() throws IOException {
        Picture clipped = drawn(page("<clipPath id='c'>" + RED + "</clipPath>"
                + "<rect x='-5e4' y='-5e4' width='1e5' height='1e5' fill='red' clip-path='url(#c)'/>"));
        assertTrue(Difference.psnr(drawn(page(RED)), clipped) > 45);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "width='100' height='100'",
                "width='75pt' height='75pt'",
                "width='5cm' height='50mm' viewBox='0,0,100,100'",
                "width='100%' height='100%' viewBox='0 0 100 100'",
                "height='2in' viewBox='0 0 100 100'",
                "width='100' height='100' viewBox='0 45 100 10'"
            })
    void findsThePage(String size) throws IOException {
        assertAlike(page(RED), "<svg " + size + ">" + RED + "</svg>");
    }

    @Test
    void aDrawingWithNoPageGetsOneAroundIt() throws IOException {
        assertAlike(page("<circle cx='50' cy='50' r='50'/>"), "<svg><circle cx='-30' cy='900' r='7'/></svg>");
    }

    @Test
    void keepsThePagesProportions() throws IOException {
        Picture picture = drawn("<svg viewBox='0 0 30 120'>" + RED + "</svg>");
        assertEquals(List.of(25, 100), List.of(picture.width(), picture.height()));
    }

    @Test
    void drawsText() throws IOException {
        assertAlike(
                page("<text y='60' font-size='50' font-weight='bold' font-family='monospace'>A&#38;B</text>"),
                page("<text y='60' style='font: bold 50px monospace'><tspan>A&amp;B</tspan></text>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <foreignObject/>                                   | <foreignObject> is not supported
            <flowRoot/>                                        | convert the text to paths
            <filter id='f'><feImage/></filter>                 | <feImage>
            <g style='clip-path:circle(40%)'/>                 | clip-path: circle(40%)
            <g style='filter:wobble(2px)'/>                    | filter: wobble(2px)
            <g transform='spin(4)'/>                           | 'spin(4)'
            <circle r='3furlongs'/>                            | '3furlongs'
            <path d='M0 0L NaN 4'/>                            | drawn up to the fault
            <path transform='scale(1e30)' d='M0 0H1e30V9z'/>   | too large to draw
            <text x='999'>&#x10FFFD;</text>                    | boxes stand in
            <text x='999' font-family='Nonesuch, serif'>a</text> | 'Nonesuch' is not installed
            <g fill='blurple'/>                                | 'blurple'
            <style>g:has(g){fill:red}</style>                  | 'g:has(g)'
            <style>@font-face{font-family:a}</style>           | @font-face
            <use href='#gone'/>                                | '#gone' in <use> leads nowhere
            <g id='a'><use href='#b'/></g><use id='b' href='#a'/> | leads in a circle
            <image href='gone.png'/>                           | 'gone.png' is left out: there is no such file
            """)
    void namesWhatItCannotDrawAndDrawsTheRest(String extra, String warning) throws IOException {
        assertEquals(100, Difference.psnr(drawn(page(RED)), drawn(page(extra + RED))));
        assertWarned(warning);
    }

    @Test
    void warnsOfAnEmptyPage() throws IOException {
        drawn(page("<circle cx='500' r='5'/>"));
        assertWarned("nothing visible");
    }
}
