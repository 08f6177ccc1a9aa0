package io.github.pinchmap.bench;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.baker.Fidelity;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.BakeryResult;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** How well a folder of pictures bakes with no size given, beside the textures that a game would ship in its place. */
final class QualityTable {
    private static final int SVG_SIDE = 2048;

    /** After the bytes, the columns are a PSNR and a count of flaws for each rival. */
    private static final int COLUMNS = 7;

    private QualityTable() {}

    /** Takes a folder and a method's name, each optional. Returns whether every picture could be scored. */
    static boolean print(List<String> arguments) throws IOException {
        Path folder = Path.of(arguments.isEmpty() ? "demo/art" : arguments.get(0));
        String method = arguments.size() > 1 ? arguments.get(1) : Keys.of(Baker.DEFAULT_METHOD);
        BakeryOptions options = method.equals("auto")
                ? BakeryOptions.defaults().withAutoMethod()
                : BakeryOptions.defaults().withMethod(Keys.parse(Method.class, method));
        Table table = new Table(
                "The pictures of " + folder + " by the method " + method
                        + ", against the source at its own size, or an SVG at " + SVG_SIDE
                        + " pixels. The ordinary RGBA texture and the BC3 one have the bake's bytes.",
                "picture",
                "KiB",
                "PSNR",
                "flaws",
                "ordinary PSNR",
                "flaws",
                "BC3 PSNR",
                "flaws",
                "dB over ordinary",
                "dB over BC3");
        List<Path> pictures = pictures(folder);
        List<double[]> rows = new ArrayList<>();
        for (Path file : pictures) {
            try {
                rows.add(score(file, options));
                row(table, String.valueOf(file.getFileName()), rows.get(rows.size() - 1));
            } catch (BadFileException failure) {
                System.err.println("error: " + failure.getMessage());
            } catch (IllegalArgumentException refusal) {
                System.err.println("error: " + file + ": " + refusal.getMessage());
            }
        }
        if (!rows.isEmpty()) {
            row(table, "median", summary(rows, false));
            row(table, "worst", summary(rows, true));
            System.out.println("\nWith no flaw, of " + rows.size() + ": the bake " + flawless(rows, 2) + ", ordinary "
                    + flawless(rows, 4) + ", BC3 " + flawless(rows, 6) + ".");
        }
        return rows.size() == pictures.size();
    }

    static List<Path> pictures(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new BadFileException(folder, "it is not a folder; name one that holds pictures");
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> pictures =
                    files.filter(Pictures::hasPictureName).sorted().toList();
            if (pictures.isEmpty()) {
                throw new BadFileException(
                        folder, "it holds no pictures; name a folder with PNG, SVG or other art in it");
            }
            return pictures;
        }
    }

    static double[] score(Path file, BakeryOptions options) throws BadFileException {
        BakeryResult result = Bakery.bake(file, options);
        long bytes = result.bake().bytes();
        Picture truth = Pictures.read(file, ReadOptions.color().withSvgSide(SVG_SIDE));
        double[] row = new double[COLUMNS + 2];
        row[0] = bytes / 1024.0;
        int column = 1;
        for (Decoder rival : List.of(
                result.decoder(), Baker.ordinary(truth, bytes, Wrap.CLAMP), BlockCompression.of(truth, bytes))) {
            Fidelity fidelity = Fidelity.of(rival, truth);
            row[column++] = fidelity.psnr();
            row[column++] = fidelity.flawCount();
        }
        row[COLUMNS] = row[1] - row[3];
        row[COLUMNS + 1] = row[1] - row[5];
        return row;
    }

    /** Each column on its own. */
    private static double[] summary(List<double[]> rows, boolean worst) {
        double[] summary = new double[COLUMNS + 2];
        Arrays.setAll(summary, column -> {
            double[] values =
                    rows.stream().mapToDouble(row -> row[column]).sorted().toArray();
            if (worst) {
                return values[isDecibels(column) ? 0 : values.length - 1];
            }
            return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
        });
        return summary;
    }

    private static long flawless(List<double[]> rows, int column) {
        return rows.stream().filter(row -> row[column] == 0).count();
    }

    private static boolean isDecibels(int column) {
        return column % 2 == 1 || column >= COLUMNS;
    }

    private static void row(Table table, String name, double[] values) {
        String[] cells = new String[values.length + 1];
        Arrays.setAll(cells, at -> at == 0 ? name : Table.number(values[at - 1], isDecibels(at - 1) ? 1 : 0, ""));
        table.row(cells);
    }
}
