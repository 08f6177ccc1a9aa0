package io.github.pinchmap.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Measures one method's bakes in a fresh JVM with a heap of 1 GiB. */
public final class BakeProbe {
    private static final String MARK = "measured ";

    /** The heap's peak includes the source, and garbage that was not collected yet. */
    record Measure(double seconds, double peakMebibytes, long bytes, double psnr) {}

    private BakeProbe() {}

    /** One measure at the usual size, and one with {@code zoom} times the side. */
    static List<Measure> measure(Subject subject, double zoom) throws IOException, InterruptedException {
        // A small young generation keeps short-lived garbage from swelling the peak.
        return Child.run(List.of("-Xmx1g", "-Xmn32m"), BakeProbe.class, subject.name(), Double.toString(zoom))
                .lines()
                .filter(line -> line.startsWith(MARK))
                .map(line -> Arrays.stream(line.substring(MARK.length()).split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(values -> new Measure(values[0], values[1], (long) values[2], values[3]))
                .toList();
    }

    /** The child's side of {@link #measure}: takes a method's name and the zoom. */
    public static void main(String[] arguments) {
        Subject subject = Subject.ALL.stream()
                .filter(candidate -> candidate.name().equals(arguments[0]))
                .findFirst()
                .orElseThrow();
        report(subject.prepared(1), 3, 3);
        report(subject.prepared(Double.parseDouble(arguments[1])), 0, 1);
    }

    private static void report(Supplier<Subject.Baked> bake, int warmUps, int runs) {
        double seconds = runs > 1 ? BakeTimes.median(bake, warmUps, runs) : 0;
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        ManagementFactory.getMemoryMXBean().gc();
        pools.forEach(MemoryPoolMXBean::resetPeakUsage);
        long start = System.nanoTime();
        Subject.Baked baked = bake.get();
        seconds = runs > 1 ? seconds : (System.nanoTime() - start) / 1e9;
        long peak =
                pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
        System.out.println(MARK + seconds + " " + peak / (double) (1 << 20) + " "
                + baked.bake().bytes() + " " + baked.psnr().getAsDouble());
    }
}
