package io.github.pinchmap.bench;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.ClasspathLocator;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.internal.offscreen.Quads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.lwjgl.opengl.GL20;

/** What each method's Unshaded material costs on AMD's compiler, and how many pixels take its edge path. */
final class PathCounts {
    private static final int SIDE = 1024;
    private static final int NO_BAR = 0;
    private static final Path WORK = Path.of("target", "bench");

    /** The lines by which a pixel skips a lookup. */
    private static final Pattern EDGE_TEST = Pattern.compile("if \\(.*(_isNearEdge|_hasBoundary|_squares)\\(.*\\) \\{");

    /** The lines that lead to code which a clamped bake, seen head-on, does not run. */
    private static final Pattern IDLE_TEST = Pattern.compile(
            "if \\((at.isFolded|long_isLong\\(.*|\\w+\\.isLong|probe.after == 0|!m_SignalsMatchPinchMaps)\\) \\{");

    /**
     * A method's row.
     *
     * @param edgeFunction a function of its library that only the edge path calls; empty if there is one path
     */
    private record Row(
            String title, Supplier<Bake> bake, String library, String edgeFunction, int plainBar, int edgeBar) {
        Row(Subject subject, String library, String edgeFunction, int plainBar, int edgeBar) {
            this(subject.name(), subject::bake, library, edgeFunction, plainBar, edgeBar);
        }

        String name() {
            return "counts " + title;
        }
    }

    private static final List<Row> ROWS = List.of(
            new Row("sharpened", Sharpening::bake, "FreePinch", "", 60, 60),
            new Row("pinchmap", Subject.PINCHMAP::unasked, "FreePinch", "", 70, 70),
            new Row("coarse pinchmap", Subject.PINCHMAP::bake, "FreePinch", "", NO_BAR, NO_BAR),
            new Row("the paper's pinchmap", Subject.PINCHMAP::labelled, "Pinchmap", "pinchmap_pinched", 60, 190),
            new Row(Subject.SILMAP, "Silmap", "silmap_resolved", 90, 300),
            new Row(Subject.BILEVEL, "Bilevel", "", NO_BAR, NO_BAR),
            new Row(Subject.CURVES, "Curves", "curves_walls", NO_BAR, NO_BAR),
            new Row(Subject.STRETCH, "Stretch", "stretch_field", NO_BAR, NO_BAR),
            new Row(Subject.VECTOR, "Vector/Coverage", "vector_area", NO_BAR, NO_BAR));

    private PathCounts() {}

    /** Prints the wanted rows, and returns how many there are. */
    static int print(Predicate<String> wanted) throws IOException, InterruptedException {
        List<Row> rows = ROWS.stream().filter(row -> wanted.test(row.name())).toList();
        if (rows.isEmpty()) {
            return 0;
        }
        List<String> missing = AmdCompiler.missing();
        if (!missing.isEmpty()) {
            System.out.println("\nNo instruction counts: this machine lacks " + String.join(", ", missing) + ".");
            return rows.size();
        }
        AmdCompiler compiler = new AmdCompiler(WORK);
        Table table = new Table(
                "Unshaded on AMD's compiler for RDNA2: instructions (fetches). Plain is the shortest way through the"
                        + " shader. Edge is the shader with its tests for an edge forced, and whole has the tests"
                        + " too; both count a loop for one round. The shares are of a full-screen 1024x1024 quad.",
                "row",
                "plain",
                "edge",
                "whole",
                "bars",
                "verdict",
                "pixels on plain",
                "on edge");
        List<Bake> bakes = rows.stream().map(row -> row.bake.get()).toList();
        try (OffscreenEngine engine = new OffscreenEngine(true)) {
            for (int at = 0; at < rows.size(); at++) {
                print(table, rows.get(at), bakes.get(at), engine, compiler);
            }
            printGrazing(rows, bakes, engine);
        }
        return rows.size();
    }

    private static void print(Table table, Row row, Bake bake, OffscreenEngine engine, AmdCompiler compiler)
            throws IOException, InterruptedException {
        Material material = material(engine.assets(), bake);
        String source = fragmentSource(engine, material);
        Assembly.Count edge = compiler.compile(IDLE_TEST
                        .matcher(EDGE_TEST.matcher(source).replaceAll("if (true) {"))
                        .replaceAll("if (false) {"))
                .whole();
        Assembly usual = compiler.compile(source);
        Assembly.Count plain = usual.shortestWay();
        double share = row.edgeFunction.isEmpty() ? 0 : edgeShare(engine, row, bake);
        table.row(
                row.name(),
                plain.toString(),
                edge.toString(),
                usual.whole().toString(),
                row.plainBar == NO_BAR ? "" : row.plainBar + ", " + row.edgeBar,
                row.plainBar == NO_BAR
                        ? ""
                        : Table.verdict(plain.instructions(), row.plainBar) + ", "
                                + Table.verdict(edge.instructions(), row.edgeBar),
                Table.number(100 * (1 - share), 0, "%"),
                Table.number(100 * share, 0, "%"));
    }

    private static void printGrazing(List<Row> rows, List<Bake> bakes, OffscreenEngine engine) {
        Table table = new Table(
                "The most fetches that a pixel makes on a floor, whose pixels are up to 30 times as long as wide.",
                "row",
                "fetches",
                "under",
                "verdict");
        for (int at = 0; at < rows.size(); at++) {
            int worst = FetchCounts.worst(engine, material(FetchCounts.assets(), bakes.get(at)));
            table.row(
                    rows.get(at).name() + ", grazing",
                    String.valueOf(worst),
                    String.valueOf(FetchCounts.BAR),
                    Table.verdict(worst, FetchCounts.BAR - 1));
        }
    }

    private static Material material(AssetManager assets, Bake bake) {
        Material material = new Material(assets, Pinchmaps.UNSHADED);
        Pinchmaps.of(bake).applyTo(material);
        material.setVector2("Stretch", new Vector2f(2, 1));
        return material;
    }

    /** Draws with a copy of the library whose edge path discards, and counts the holes. */
    private static double edgeShare(OffscreenEngine engine, Row row, Bake bake) throws IOException {
        Path library = Path.of("Shaders", "Pinchmap", row.library + ".glsllib");
        String source = Files.readString(library);
        String holed = source.replaceFirst("(?m)^\\w+ " + row.edgeFunction + "\\([^)]*\\) \\{", "$0 discard;");
        if (holed.equals(source)) {
            throw new IOException(library + " has no function " + row.edgeFunction);
        }
        Path root = WORK.resolve(row.library);
        Files.createDirectories(root.resolve(library).getParent());
        Files.writeString(root.resolve(library), holed);
        AssetManager assets = new DesktopAssetManager(true);
        assets.unregisterLocator("/", ClasspathLocator.class);
        assets.registerLocator(root.toString(), FileLocator.class);
        assets.registerLocator("/", ClasspathLocator.class);
        Material material = material(assets, bake);
        material.setColor("Color", ColorRGBA.Black);
        Texels picture = draw(engine, material, SIDE);
        long holes = 0;
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            holes += picture.get(pixel % SIDE, pixel / SIDE, 0) > 0 ? 1 : 0;
        }
        return (double) holes / (SIDE * SIDE);
    }

    private static String fragmentSource(OffscreenEngine engine, Material material) {
        draw(engine, material, 1);
        return engine.call(() -> {
            int[] shaders = new int[2];
            GL20.glGetAttachedShaders(GL20.glGetInteger(GL20.GL_CURRENT_PROGRAM), new int[1], shaders);
            boolean first = GL20.glGetShaderi(shaders[0], GL20.GL_SHADER_TYPE) == GL20.GL_FRAGMENT_SHADER;
            return GL20.glGetShaderSource(shaders[first ? 0 : 1]);
        });
    }

    private static Texels draw(OffscreenEngine engine, Material material, int side) {
        Geometry quad = new Geometry("quad", new Quad(1, 1));
        quad.setMaterial(material);
        Camera camera = Quads.camera(side, side);
        return engine.renderTexels(quad, camera, view -> view.setBackgroundColor(ColorRGBA.White));
    }
}
