package io.github.pinchmap.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the standards say of places, colours, filters and text, against plain markup that must look the same. */
class SvgBrowserTest extends SvgCase {
    private static final String SQUARE = "<rect x='20' y='20' width='40' height='40' ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<defs><rect id='r' width='20' height='20'/></defs><use href='#r' x='10' y='10' transform='scale(2)'/>",
                "<symbol id='s' viewBox='0 -9 9 9'><path d='M0-9H9V0H0z'/></symbol>"
                        + "<use href='#s' x='20' y='20' width='40' height='40'/>",
                "<marker id='m' viewBox='-5 -5 10 10' markerWidth='4' markerHeight='4'><circle r='99'/></marker>"
                        + "<path d='M0 40H40' stroke-width='10' marker-end='url(#m)'/>",
                "<svg x='20%' y='20' width='40' height='40' viewBox='1 1 2 1' preserveAspectRatio='xMaxYMin slice'>"
                        + "<rect x='2' width='100%' height='9'/></svg>",
                "<rect x='20' y='-60' width='40' height='40' style='transform:rotate(90deg)'/>",
                "<rect x='40' y='40' width='40' height='40' style='rotate:.5turn;transform-origin:center'/>",
                "<rect x='30' y='30' width='20' height='20' transform-origin='50% 50%'"
                        + " style='transform:scale(2);transform-box:fill-box'/>",
                "<rect font-size='10' x='2em' y='15pt' style='width:calc(50% - 2 * 5px);height:2.5rem'/>",
                "<path d='m20,20 40-0v.4e2H20z'/>",
                "<path transform='scale(4 1)' d='M10 20V60' stroke='#000' stroke-width='40'"
                        + " vector-effect='non-scaling-stroke'/>",
                "<path d='M20 40H100' stroke='#000' stroke-width='40' pathLength='2' stroke-dasharray='1'/>",
                "<path d='M20 20H60V60H20z' fill='currentColor'/>",
                "<style>g>:not(:first-child):nth-child(2n),g+[d^=M0]{fill:none}</style>"
                        + "<g><path d='M20 20H60V60H20z'/><circle r='50'/></g><path d='M0 0H99V99z'/>",
                "<filter id='f' x='-1' y='-1' width='3' height='3'><feMorphology operator='dilate' radius='10'/>"
                        + "<feOffset dx='10'/></filter><rect x='20' y='30' width='20' height='20' filter='url(#f)'/>",
                "<filter id='f'><feFlood x='20' y='20' width='40' height='40'/><feComposite in2='SourceAlpha'"
                        + " operator='in'/></filter><circle r='99' fill='red' filter='url(#f)'/>",
                "<mask id='m'><path d='M0 0H60V60H0z' fill='#fff'/><path d='M0 0H99V20H20V99H0z'/></mask>"
                        + "<circle r='99' mask='url(#m)'/>"
            })
    void drawsABlackSquare(String body) throws IOException {
        assertAlike(page(SQUARE + "/>"), page(body));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fill='rebeccapurple'                                       | 663399ff
            fill='rgb(0 0 0 / 20%)'                                    | 00000033
            fill='RGBA(100%, 20%, 0%, .2)'                             | ff330033
            fill='#f008'                                               | ff000088
            fill='hsl(.75turn 50% 40%)'                                | 663399ff
            fill='hwb(270 20% 40%)'                                    | 663399ff
            fill='lab(32.39 38.43 -47.69)'                             | 663399ff
            fill='oklch(0.4403 0.1603 303.37)'                         | 663399ff
            fill='color(srgb .4 .2 .6)'                                | 663399ff
            fill='url(#current)'                                       | 663399ff
            fill='red' style='filter:invert(1) opacity(20%)'           | 00ffff33
            fill='#808080' filter='url(#half)'                         | 5c5c5cff
            """)
    void paintsTheColour(String attributes, String rgba) throws IOException {
        Picture picture = drawn(page("<linearGradient id='current' color='#639'><stop stop-color='currentColor'/>"
                + "</linearGradient><filter id='half'>"
                + "<feColorMatrix values='.5 0 0 0 0 0 .5 0 0 0 0 0 .5 0 0 0 0 0 1 0'/>"
                + "</filter>" + SQUARE + attributes + "/>"));
        for (int channel = 0; channel < 4; channel++) {
            assertEquals(
                    Integer.parseInt(rgba, 2 * channel, 2 * channel + 2, 16), 255 * picture.get(40, 40, channel), 0.6);
        }
        assertEquals(List.of(), warnings);
    }

    @Test
    void blendsWithWhatLiesBelowInAnyGroupThatIsNotIsolated() throws IOException {
        String body = SQUARE + "fill='#ff0'/><g>" + SQUARE + "fill='#0ff' style='mix-blend-mode:multiply'/></g>";
        assertAlike(page(SQUARE + "fill='#0f0'/>"), page(body));
        assertAlike(page(SQUARE + "fill='#0ff'/>"), page(body.replace("<g>", "<g style='isolation:isolate'>")));
    }

    @Test
    void paintsThePagesBackground() throws IOException {
        assertAlike(
                page("<rect width='100' height='100' fill='gold'/>"),
                "<svg viewBox='0 0 9 9' style='background-color:gold'/>");
    }

    /** One deviation from an edge, a Gaussian has let 15.9% through. */
    @ParameterizedTest
    @ValueSource(doubles = {1.5, 4.5})
    void blursByTheStatedDeviation(double deviation) throws IOException {
        Picture picture = drawn(page(SQUARE + "style='filter:blur(" + deviation + "px)'/>"));
        assertEquals(0.159, picture.get(60 + (int) deviation, 40, 3), 0.015);
    }

    @Test
    void aMeshFillsItsOwnSquare() throws IOException {
        Picture picture = drawn(page("<meshgradient id='m' x='20' y='20' gradientUnits='userSpaceOnUse'><meshrow>"
                + "<meshpatch><stop path='l 40,0' stop-color='red'/><stop path='c 0,9 0,30 0,40' stop-color='lime'/>"
                + "<stop path='l -40,0' stop-color='blue'/><stop path='l 0,-40'/></meshpatch></meshrow></meshgradient>"
                + SQUARE + "fill='url(#m)'/>"));
        float[] corners = {
            picture.get(20, 20, 0), picture.get(59, 20, 1), picture.get(59, 59, 2), picture.get(20, 59, 3)
        };
        assertArrayEquals(new float[] {1, 1, 1, 1}, corners, 0.05f);
    }

    @Test
    void aPixelatedImageKeepsHardPixels() throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 0xFF000000);
        ImageIO.write(
                image,
                "png",
                Files.createDirectories(folder.resolve("art")).resolve("a.png").toFile());
        assertAlike(
                page(SQUARE + "/>"),
                page("<image href='a.png' x='20' y='20' height='40' image-rendering='pixelated'/>"));
    }

    /** In DejaVu Sans, at 20.48 to the em, H is 15.40 wide, and A is 14.01 less a kern of 1.31 before V. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <text x='34.6' y='40'>HH</text><text x='42.3' y='70'>H</text> | <text y='40' text-anchor='middle'>\
            <tspan x='50'>HH</tspan><tspan x='50' dy='30'>H</tspan></text>
            <text x='34.6' y='40'>H</text>           | <text x='50' y='40' text-anchor='end'> H </text>
            <text x='0 12.7' y='40'>AV</text>        | <text y='40'>AV</text>
            <text x='0 20.4' y='40'>HH</text>        | <text y='40' letter-spacing='5'>HH</text>
            <text y='40'>&#x5D1;</text>              | <text y='40'><tspan fill='none'>&#x5D0;</tspan>&#x5D1;</text>
            <text y='40'>&#xFE91;&#xFE90;</text>     | <text y='40'>&#x628;&#x628;</text>
            <text x='9' y='40'>HH</text>             | <path id='p' d='M0 40H99'/>\
            <text><textPath href='#p' startOffset='9'>HH</textPath></text>
            <text y='40' font-weight='700'>H</text>  | <text y='40' font-family='DejaVuSans-Bold'>H</text>
            <text y='40' font-family='DejaVu Serif'>H</text> | <text y='40' font-family='Gone, DejaVu Serif'>H</text>
            """)
    void laysOutText(String plain, String text) throws IOException {
        String font = "<g font-family='DejaVu Sans' font-size='20.48'>";
        assertAlike(page(font + plain + "</g>"), page(font + text + "</g>"));
    }

    @Test
    void underlinesText() throws IOException {
        Picture picture = drawn(
                page("<text y='60' font-size='60' font-family='DejaVu Sans' text-decoration='underline'>H H</text>"));
        assertEquals(
                1,
                IntStream.range(60, 70)
                        .mapToDouble(y -> picture.get(54, y, 3))
                        .max()
                        .orElseThrow(),
                0.01);
    }

    @Test
    void aMissingFontIsReplacedByOneOfItsKind() throws IOException {
        String text = page("<text y='60' font-size='40' font-family='FAMILY'>Sale</text>");
        assertEquals(
                100,
                Difference.psnr(
                        drawn(text.replace("FAMILY", "sans-serif")),
                        drawn(text.replace("FAMILY", "Nonesuch Grotesk"))));
        assertWarned("'Nonesuch Grotesk' is not installed");
    }
}
