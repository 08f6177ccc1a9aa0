package io.github.pinchmap.bench;

import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compares two drivers' screenshots of the demo, and fails on a scene that differs plainly. */
public final class SceneComparison {
    /** Means over blocks of this side pass over the drivers' filtering and the digits of the frame time. */
    private static final int BLOCK = 16;

    private static final double PLAIN_DIFFERENCE = 0.1;
    private static final double MOST_BLOCKS = 0.005;

    private SceneComparison() {}

    /** Takes the two folders. */
    public static void main(String[] arguments) throws IOException {
        List<Path> scenes;
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            scenes = files.filter(file -> file.toString().endsWith(".png"))
                    .sorted()
                    .toList();
        }
        Table table = new Table("Blocks that differ by over a tenth of the range.", "scene", "blocks", "verdict");
        boolean passes = !scenes.isEmpty();
        for (Path scene : scenes) {
            Path twin = Path.of(arguments[1]).resolve(scene.getFileName());
            double share = differingShare(Pictures.read(scene), Pictures.read(twin));
            table.row(twin.toString(), Table.number(100 * share, 2, "%"), Table.verdict(share, MOST_BLOCKS));
            passes &= share <= MOST_BLOCKS;
        }
        System.exit(passes ? 0 : 1);
    }

    static double differingShare(Picture first, Picture second) {
        if (first.width() != second.width() || first.height() != second.height()) {
            return 1;
        }
        int columns = first.width() / BLOCK;
        int blocks = columns * (first.height() / BLOCK);
        int differing = 0;
        for (int block = 0; block < blocks; block++) {
            double worst = 0;
            for (int channel = 0; channel < 3; channel++) {
                double sum = 0;
                for (int pixel = 0; pixel < BLOCK * BLOCK; pixel++) {
                    int x = block % columns * BLOCK + pixel % BLOCK;
                    int y = block / columns * BLOCK + pixel / BLOCK;
                    sum += first.get(x, y, channel) - second.get(x, y, channel);
                }
                worst = Math.max(worst, Math.abs(sum) / (BLOCK * BLOCK));
            }
            differing += worst > PLAIN_DIFFERENCE ? 1 : 0;
        }
        return (double) differing / blocks;
    }
}
