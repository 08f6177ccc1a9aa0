package io.github.pinchmap.source;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What editors write, beside a plain drawing of how a browser shows it. */
class SvgEditorsTest extends SvgCase {
    private static final String TEXT = "<text x='6' y='60' font-size='30' ";

    static List<List<String>> pairs() {
        String ramp = "<linearGradient id='g' x2='0' y2='1'><stop offset='.25' stop-color='red'/><stop"
                + " offset='.25'/></linearGradient>";
        String marker = "<marker id='m' overflow='visible'><circle r='5'/></marker>";
        return List.of(
                List.of(TEXT + ">ocea</text>", ramp + TEXT + "fill='url(#g)'>ocea</text>"),
                List.of(
                        TEXT + "dy='5'>EXIT</text>",
                        "<filter id='f'><feOffset dy='5'/></filter>" + TEXT + "filter='url(#f)'>EXIT</text>"),
                List.of(
                        TEXT + ">a<tspan>b</tspan></text>",
                        "<filter id='f'><feOffset/></filter>" + TEXT + ">a<tspan filter='url(#f)'>b</tspan></text>"),
                List.of(TEXT + "opacity='.5'>a</text>", TEXT + "><tspan opacity='.5'><tspan>a</tspan></tspan></text>"),
                List.of(TEXT + ">a</text>", TEXT + "style='inline-size:80'><tspan x='6' y='60'>a</tspan></text>"),
                List.of(
                        TEXT + ">a</text>",
                        "<g font-weight='bold' font-style='italic'>" + TEXT + "style='font:30px serif'>a</text></g>"),
                List.of(
                        TEXT + "fill='red' text-decoration='underline'>&#160;</text>",
                        TEXT + "fill='red' text-decoration='underline'><tspan fill='blue'>&#160;</tspan></text>"),
                List.of(
                        marker + "<path d='M20 20h60v60h-60z' style='marker:url(#m)'/>",
                        marker + "<rect x='20' y='20' width='60' height='60' style='marker:url(#m)'/>"),
                List.of(
                        "<path d='M10 50H90' stroke='teal' stroke-width='9'/>",
                        ramp + "<path d='M10 50H90' stroke='url(#g) teal' stroke-width='9'/>"),
                List.of(
                        "<path d='M25 75L75.05 25' stroke='red' stroke-width='18'/>",
                        "<path d='M25 75C25.05 75 75 25 75.05 25' stroke='red' stroke-width='18'/>"),
                List.of(
                        "<rect width='50' height='50' opacity='.216'/>",
                        "<mask id='m' color-interpolation='linearRGB'><rect width='99' height='99'"
                                + " fill='#808080'/></mask><rect width='50' height='50' mask='url(#m)'/>"),
                List.of(
                        "<rect width='50' height='50' fill='lime'/>",
                        "<filter id='f'><feBlend mode='multiply' in2='BackgroundImage'/></filter>"
                                + "<rect width='50' height='50' fill='yellow'/><rect width='50'"
                                + " height='50' fill='cyan' filter='url(#f)'/>"));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void looksAsInABrowser(List<String> pair) throws IOException {
        assertAlike(page(pair.get(0)), page(pair.get(1)));
    }

    @Test
    void saysWhatIsLostWithHtml() throws IOException {
        drawn(page("<switch><foreignObject><div>Open the gate</div></foreignObject><text y='9'>Open...</text></switch>"
                + "<foreignObject><div style='background:conic-gradient(red,blue)'/></foreignObject>"));
        assertWarned("cut short");
        assertWarned("angular (conic) gradient is missing");
    }
}
