package io.github.pinchmap.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** All methods side by side: memory, error, frame time, and how a bake's cost grows. */
final class MethodTable {
    private MethodTable() {}

    /** Whether a wanted row quotes this row of frame times. */
    static boolean needs(String frameRow, Predicate<String> wanted) {
        return Subject.ALL.stream()
                .anyMatch(subject ->
                        wanted.test(name(subject)) && FrameTimes.rowOf(subject).equals(frameRow));
    }

    static int print(Predicate<String> wanted, Map<String, Double> frameRatios)
            throws IOException, InterruptedException {
        Table table = new Table(
                "Warm bakes of the demo's art from a 1024-pixel source; at 10x, source and bake have ten times the"
                        + " pixels. PSNR is against the source; for curves, against a bake four times as fine."
                        + " The heap's peak includes the source and uncollected garbage.",
                "row",
                "art, side",
                "bytes",
                "PSNR",
                "frame time",
                "bake",
                "peak heap",
                "bake at 10x",
                "heap at 10x");
        for (Subject subject : Subject.ALL) {
            if (wanted.test(name(subject))) {
                List<BakeProbe.Measure> measures = BakeProbe.measure(subject, Math.sqrt(10));
                BakeProbe.Measure usual = measures.get(0);
                BakeProbe.Measure large = measures.get(1);
                boolean sized = subject.side() != Subject.ANY_SIDE;
                table.row(
                        name(subject),
                        subject.art() + (sized ? ", " + subject.side() : ""),
                        Long.toString(usual.bytes()),
                        Table.number(usual.psnr(), 1, " dB"),
                        Table.number(Objects.requireNonNull(frameRatios.get(FrameTimes.rowOf(subject))), 2, "x"),
                        Table.number(usual.seconds(), 3, " s"),
                        Table.number(usual.peakMebibytes(), 0, " MiB"),
                        sized ? Table.number(large.seconds(), 3, " s") : "",
                        sized ? Table.number(large.peakMebibytes(), 0, " MiB") : "");
            }
        }
        return table.rows();
    }

    private static String name(Subject subject) {
        return "methods " + subject.name();
    }
}
