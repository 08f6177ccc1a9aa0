package io.github.pinchmap.format;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads a list of numbers as editors, spreadsheets and scripts write it. */
final class HeightList {
    private static final Pattern GAP = Pattern.compile("[\\s\\h;\\[\\]\"\\uFEFF]+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern COMMA_NUMBER = Pattern.compile("[-+]?\\d++(,\\d++)?([eE][-+]?\\d++)?");
    private static final int LONGEST_QUOTE = 20;

    private HeightList() {}

    static double[] parse(String text) {
        List<String> lines = text.replace('\u2212', '-')
                .lines()
                .map(line -> line.split("#", -1)[0])
                .toList();
        boolean decimalCommas = hasDecimalCommas(lines);
        DoubleStream.Builder heights = DoubleStream.builder();
        for (int line = 0; line < lines.size(); line++) {
            for (String word : words(lines.get(line).replace(',', decimalCommas ? '.' : ' '))) {
                if (!NUMBER.matcher(word).matches()) {
                    String quote = word.substring(0, Math.min(word.length(), LONGEST_QUOTE));
                    throw new IllegalArgumentException("line " + (line + 1) + ": '" + quote.replaceAll("\\p{C}", "?")
                            + "' is not a number; a profile is a list of heights such as '0 0.5 0.6'");
                }
                heights.add(Double.parseDouble(word));
            }
        }
        return heights.build().toArray();
    }

    /** Whether something else sets the numbers apart, and every comma stands between the digits of one. */
    private static boolean hasDecimalCommas(List<String> lines) {
        List<String> words = words(String.join(" ", lines));
        return words.size() > 1
                && words.stream().allMatch(word -> COMMA_NUMBER.matcher(word).matches());
    }

    private static List<String> words(String text) {
        return Arrays.stream(GAP.split(text, -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
