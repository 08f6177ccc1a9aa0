package io.github.pinchmap.bench;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.stretch.StretchBaker;
import io.github.pinchmap.bake.stretch.StretchOptions;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.cli.Main;
import io.github.pinchmap.cli.Renderings;
import io.github.pinchmap.demo.DrawnArt;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.raster.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Bake times by the wall clock, each beside its bar. */
final class BakeTimes {
    private static final Path SCRATCH = Path.of("target", "bench");

    private final Table table = new Table("Bake times by the wall clock.", "row", "measured", "bar", "verdict");
    private final Predicate<String> wanted;

    @FunctionalInterface
    private interface Gauge {
        double read() throws IOException, InterruptedException;
    }

    private BakeTimes(Predicate<String> wanted) {
        this.wanted = wanted;
    }

    static int print(Predicate<String> wanted) throws IOException, InterruptedException {
        BakeTimes times = new BakeTimes(wanted);
        times.row("sharpened 1024 livery, warm", 1.5, " s", () -> Sharpening.seconds()[0]);
        times.row("sharpened 4096 livery in a 1 GiB heap, time over 1024's", 20, "x", () -> {
            double[] seconds = Sharpening.seconds();
            return seconds[1] / seconds[0];
        });
        for (Subject subject : List.of(Subject.PINCHMAP, Subject.SILMAP, Subject.BILEVEL)) {
            Subject small = new Subject(subject.method(), subject.art(), 64);
            times.row(subject.name() + " 1024 to 64, warm", 0.4, " s", () -> {
                Supplier<Subject.Baked> bake = small.prepared(1);
                return median(bake, 4, 5);
            });
        }
        times.row("pinchmap 1024 to 64, cold process", 2, " s", () -> {
            Path source = SCRATCH.resolve("source.png");
            WholeFiles.write(
                    Map.of(source, Renderings.png(Subject.picture(Subject.PINCHMAP.art(), Subject.SOURCE_SIDE))));
            return coldProcess(source, "--size", "64");
        });
        times.row("pinchmap 4096 to 256 in a 1 GiB heap, time per pixel over 1024's", 1, "x", () -> {
            List<BakeProbe.Measure> measures = BakeProbe.measure(Subject.PINCHMAP, 4);
            return measures.get(1).seconds() / 16 / measures.get(0).seconds();
        });
        times.row("vector, the balloon with its reading, warm", 0.1, " s", () -> vector(Subject.file("balloon")));
        times.row(
                "vector, the chart's 8,000 curves with their reading, warm",
                1,
                " s",
                () -> vector(DrawnArt.file("chart.svg", SCRATCH)));
        times.row(
                "font, the Latin set, cold process", 3, " s", () -> coldProcess(DrawnArt.file("Roboto.ttf", SCRATCH)));
        times.row("curves, 1,000 at 512", 2, " s", () -> curves(1000, 512, false));
        times.row("curves, 100 straight at 128", 0.03, " s", () -> curves(100, 128, true));
        times.row("stretch field 1024", 2, " s", () -> field(1024));
        // Time that grew with the side as well, as that of plain conjugate gradients does, would double.
        times.row("stretch field 1024, time per pixel over 512's", 1.5, "x", () -> field(1024) / 4 / field(512));
        return times.table.rows();
    }

    private void row(String title, double bar, String unit, Gauge gauge) throws IOException, InterruptedException {
        String name = "bakes " + title;
        if (wanted.test(name)) {
            double value = gauge.read();
            table.row(name, Table.number(value, 3, unit), Table.number(bar, 2, unit), Table.verdict(value, bar));
        }
    }

    /** In seconds. */
    static double median(Supplier<?> task, int warmUps, int runs) {
        double[] seconds = new double[runs];
        for (int run = -warmUps; run < runs; run++) {
            long start = System.nanoTime();
            Objects.requireNonNull(task.get());
            seconds[Math.max(run, 0)] = (System.nanoTime() - start) / 1e9;
        }
        return Table.median(seconds);
    }

    private static double coldProcess(Path source, String... flags) throws IOException, InterruptedException {
        String[] words = Stream.concat(Stream.of("bake", source.toString()), Stream.of(flags))
                .toArray(String[]::new);
        double[] seconds = new double[3];
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            Child.run(List.of(), Main.class, words);
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        return Table.median(seconds);
    }

    private static double vector(Path file) {
        BakeryOptions options = BakeryOptions.defaults().withMethod(Method.VECTOR);
        return median(() -> Subject.read(file, options).bake(BakeMonitor.NONE), 5, 5);
    }

    /** Seeded random strokes: curves up to a tenth of the picture long, or lines up to a third. */
    private static double curves(int count, int side, boolean straight) throws IOException {
        Random random = new Random(1);
        double reach = straight ? 0.25 : 0.07;
        StringBuilder path = new StringBuilder();
        for (int stroke = 0; stroke < count; stroke++) {
            double x = random.nextDouble();
            double y = random.nextDouble();
            double dx = random.nextDouble(-reach, reach);
            double dy = random.nextDouble(-reach, reach);
            double bow = random.nextDouble(-0.5, 0.5);
            path.append("M" + x + " " + y);
            if (straight) {
                path.append("L" + (x + dx) + " " + (y + dy));
            } else {
                path.append("Q" + (x + dx / 2 - bow * dy) + " " + (y + dy / 2 + bow * dx) + " " + (x + dx) + " "
                        + (y + dy));
            }
        }
        BakeryOptions sized = BakeryOptions.defaults().withMethod(Method.CURVES).withLongerSide(side);
        Path file = Files.createTempFile("pinchmap-bench", ".svg");
        try {
            Files.writeString(file, "<svg viewBox='0 0 1 1'><path d='" + path + "'/></svg>");
            Bakery bakery = Bakery.read(file, straight ? sized.withStraightSegments() : sized);
            return median(() -> bakery.bake(BakeMonitor.NONE), straight ? 40 : 2, straight ? 21 : 3);
        } finally {
            Files.delete(file);
        }
    }

    /** The field alone, with no picture to bake. */
    private static double field(int side) {
        Bake bake = Subject.STRETCH.bake();
        Picture mask = Subject.picture(Subject.STRETCH.art() + "-rigid", side);
        StretchOptions options = StretchOptions.defaults().withSize(new Size(side, side));
        return median(() -> StretchBaker.addTo(bake, mask, options), 1, 3);
    }
}
