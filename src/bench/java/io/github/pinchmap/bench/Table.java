package io.github.pinchmap.bench;

import java.util.Arrays;
import java.util.Locale;

/** Prints a Markdown table row by row, and nothing if it has no rows. */
final class Table {
    private final String caption;
    private final String[] columns;
    private int rows;

    Table(String caption, String... columns) {
        this.caption = caption;
        this.columns = columns.clone();
    }

    void row(String... cells) {
        if (rows++ == 0) {
            System.out.println("\n" + caption + "\n\n| " + String.join(" | ", columns) + " |");
            System.out.println("|" + "---|".repeat(columns.length));
        }
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    int rows() {
        return rows;
    }

    static String number(double value, int decimals, String unit) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value) + unit;
    }

    static String verdict(double value, double bar) {
        return value <= bar ? "met" : "MISSED";
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }
}
