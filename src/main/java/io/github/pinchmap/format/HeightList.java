package io.github.pinchmap.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a list of numbers as editors, spreadsheets and scripts write it. */
final class HeightList {
    private static final Pattern GAP = Pattern.compile("[\\s\\h;\\[\\]\"\\uFEFF]+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern COMMA_NUMBER = Pattern.compile("[-+]?\\d++(,\\d++)?([eE][-+]?\\d++)?");
    private static final int LONGEST_QUOTE = 20;

    private HeightList() {}

    static double[] parse(String text) {
        List<String> lines = Arrays.stream(text.replace('\u2212', '-').split("\r\n?|\n", -1))
                .map(line -> line.split("#", -1)[0])
                .collect(Collectors.toList());
        boolean decimalCommas = hasDecimalCommas(lines);
        List<double[]> rows = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            DoubleStream.Builder heights = DoubleStream.builder();
            for (String word : words(lines.get(line).replace(',', decimalCommas ? '.' : ' '))) {
                if (!NUMBER.matcher(word).matches()) {
                    String quote = word.substring(0, Math.min(word.length(), LONGEST_QUOTE));
                    throw new IllegalArgumentException("line " + (line + 1) + ": '" + quote.replaceAll("\\p{C}", "?")
                            + "' is not a number; a profile is a list of heights such as '0 0.5 0.6'");
                }
                heights.add(Double.parseDouble(word));
            }
            rows.add(heights.build().toArray());
        }
        rows.removeIf(row -> row.length == 0);
        if (isTable(rows) || (decimalCommas && couldBeWholePairs(lines))) {
            throw new IllegalArgumentException("it looks like a table of distances and heights; a profile is heights"
                    + " alone, evenly spaced, so keep only that column, and write decimals with a point");
        }
        return rows.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    /** Whether there are two or three columns, of which the first only rises or only falls. */
    private static boolean isTable(List<double[]> rows) {
        int columns = rows.isEmpty() ? 0 : rows.get(0).length;
        if (columns < 2
                || columns > 3
                || rows.size() < columns
                || rows.stream().anyMatch(row -> row.length != columns)) {
            return false;
        }
        double way = rows.get(rows.size() - 1)[0] - rows.get(0)[0];
        return way != 0
                && IntStream.range(1, rows.size()).allMatch(at -> (rows.get(at)[0] - rows.get(at - 1)[0]) * way >= 0);
    }

    /** Lines such as 0,3 then 1,2 then 2,0 are more likely to be counted rows than decimals. */
    private static boolean couldBeWholePairs(List<String> lines) {
        List<String> pairs = words(String.join(" ", lines));
        double[] firsts = pairs.stream()
                .filter(pair -> pair.contains(","))
                .mapToDouble(pair -> Double.parseDouble(pair.substring(0, pair.indexOf(','))))
                .toArray();
        return firsts.length >= 3
                && firsts.length == pairs.size()
                && IntStream.range(1, firsts.length).allMatch(at -> firsts[at] > firsts[at - 1]);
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
                .collect(Collectors.toList());
    }
}
