package io.github.pinchmap.bench;

import io.github.pinchmap.format.BadFileException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Measures frames, shaders, bakes and memory, and prints Markdown tables of them beside their bars. */
public final class Benchmark {
    /** Each new asset manager would warn that there is no loader for sound. */
    private static final Logger ENGINE_LOG = Logger.getLogger("com.jme3.asset");

    private Benchmark() {}

    /**
     * Runs the rows whose names contain any argument, or all. A name starts with frames, counts, bakes or methods.
     * {@code quality [FOLDER [METHOD]]} scores pictures instead, and {@code weights [FOLDER]} tries other weights.
     */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        ENGINE_LOG.setLevel(Level.SEVERE);
        List<String> filters = List.of(arguments);
        if (!filters.isEmpty() && List.of("quality", "weights").contains(filters.get(0))) {
            System.exit(ofPictures(filters.get(0), filters.subList(1, filters.size())));
        }
        Predicate<String> wanted = name -> filters.isEmpty()
                || filters.stream().anyMatch(filter -> lower(name).contains(lower(filter)));
        System.out.println("Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + ", " + Runtime.getRuntime().availableProcessors() + " processors");
        Map<String, Double> ratios = FrameTimes.print(name -> wanted.test(name) || MethodTable.needs(name, wanted));
        int rows =
                ratios.size() + PathCounts.print(wanted) + BakeTimes.print(wanted) + MethodTable.print(wanted, ratios);
        if (rows == 0) {
            System.err.println(
                    "no row's name contains any of " + filters + "; try frames, counts, bakes, methods or pinchmap");
            System.exit(2);
        }
    }

    private static int ofPictures(String table, List<String> arguments) throws IOException {
        try {
            if (table.equals("weights")) {
                WeightTuner.print(arguments);
                return 0;
            }
            return QualityTable.print(arguments) ? 0 : 1;
        } catch (BadFileException | IllegalArgumentException refusal) {
            System.err.println("error: " + refusal.getMessage());
            return 1;
        }
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
