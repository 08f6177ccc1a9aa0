package io.github.pinchmap.internal.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lists the letters of a text, with white space collapsed and with the positions that are stated for them. */
final class SvgLetters {
    /** One code point. A position that is not stated is NaN. */
    static final class Letter {
        final int code;
        final SvgContext span;
        final SvgFonts fonts;

        /** The {@code textPath} that it lies in. */
        final @Nullable SvgContext path;

        double x = Double.NaN;
        double y = Double.NaN;
        double dx = Double.NaN;
        double dy = Double.NaN;
        double degrees = Double.NaN;

        Letter(int code, SvgContext span, SvgFonts fonts, @Nullable SvgContext path) {
            this.code = code;
            this.span = span;
            this.fonts = fonts;
            this.path = path;
        }
    }

    private final List<Letter> letters = new ArrayList<>();
    private boolean endsInLooseSpace;

    private SvgLetters() {}

    static List<Letter> of(SvgContext text) {
        SvgLetters found = new SvgLetters();
        found.add(text, null);
        return found.letters.subList(0, found.letters.size() - (found.endsInLooseSpace ? 1 : 0));
    }

    private void add(SvgContext span, @Nullable SvgContext path) {
        int first = letters.size();
        for (SvgElement child : span.element.children) {
            if (child.name.equals(SvgElement.TEXT)) {
                addText(child.text(), span, path);
            } else if (child.name.matches("tspan|a|textPath")
                    && !child.get("display").equals("none")) {
                SvgContext inner = span.child(child);
                add(inner, child.name.equals("textPath") ? inner : path);
            }
        }
        double[] x = span.lengths(span.own("x"), span.viewWidth);
        double[] y = span.lengths(span.own("y"), span.viewHeight);
        double[] dx = span.lengths(span.own("dx"), span.viewWidth);
        double[] dy = span.lengths(span.own("dy"), span.viewHeight);
        double[] degrees = SvgNumbers.list(span.own("rotate"));
        for (int at = 0; first + at < letters.size(); at++) {
            Letter letter = letters.get(first + at);
            letter.x = unlessStated(letter.x, x, at);
            letter.y = unlessStated(letter.y, y, at);
            letter.dx = unlessStated(letter.dx, dx, at);
            letter.dy = unlessStated(letter.dy, dy, at);
            letter.degrees = unlessStated(letter.degrees, degrees, Math.max(0, Math.min(at, degrees.length - 1)));
        }
    }

    private static SvgFonts fontsFor(SvgContext span) {
        try {
            return new SvgFonts(span);
        } catch (LinkageError | InternalError noFontSystem) {
            throw new SvgDrawing.Refusal("it has text, and Java can load no fonts here (" + noFontSystem
                    + "); install fontconfig and a font, or convert the text to paths");
        }
    }

    /** The innermost span's value holds. */
    private static double unlessStated(double inner, double[] values, int at) {
        return Double.isNaN(inner) && at < values.length ? values[at] : inner;
    }

    private void addText(String text, SvgContext span, @Nullable SvgContext path) {
        boolean keepsSpaces = span.get("xml:space").equals("preserve")
                || span.get("white-space").matches("pre|pre-wrap|break-spaces");
        if (span.get("white-space").startsWith("pre") && text.strip().contains("\n")) {
            span.warn("line breaks in text are drawn as spaces; put each line in a <tspan>, or convert it to paths");
        }
        String cased =
                switch (span.get("text-transform")) {
                    case "uppercase" -> text.toUpperCase(Locale.ROOT);
                    case "lowercase" -> text.toLowerCase(Locale.ROOT);
                    case "capitalize" ->
                        Pattern.compile("(?<!\\S)\\p{L}")
                                .matcher(text)
                                .replaceAll(it -> it.group().toUpperCase(Locale.ROOT));
                    default -> text;
                };
        span.drawing.countWork(100 * cased.length());
        SvgFonts fonts = null;
        for (int code : cased.codePoints().toArray()) {
            boolean loose = code <= ' ' && !keepsSpaces;
            if (!loose || !(letters.isEmpty() || letters.get(letters.size() - 1).code == ' ')) {
                fonts = fonts == null ? fontsFor(span) : fonts;
                letters.add(new Letter(Math.max(code, ' '), span, fonts, path));
                endsInLooseSpace = loose;
            }
        }
    }
}
