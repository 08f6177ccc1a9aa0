package io.github.pinchmap.demo;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.cli.Main;
import io.github.pinchmap.cli.Renderings;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** Makes Textures/Pinchmap from the art, through the command line. Run it from the project's root. */
public final class Rebake {
    static final Path ART = Path.of("demo", "art");
    static final Path TEXTURES = Path.of("Textures", "Pinchmap");

    private static final Map<String, Supplier<Picture>> DRAWN =
            Map.of("coin.png", Reliefs::coin, "car-panel.png", Reliefs::carPanel);

    /** One bake: its folder under Textures/Pinchmap, its source, and the options of {@code bake}. */
    record Recipe(String folder, String source, String options) {
        /** The path under Textures/Pinchmap, with no extension. */
        String name() {
            return (folder.isEmpty() ? "" : folder + "/") + BakeFiles.stem(Path.of(source));
        }
    }

    static final List<Recipe> RECIPES = List.of(
            new Recipe("", "sign.svg", "--size 128"),
            new Recipe("", "leaf.svg", "--size 80"),
            new Recipe("", "octopus.svg", "--size 96 --single-fetch"),
            new Recipe("", "coin.png", "--kind normal --size 128"),
            new Recipe("", "car-panel.png", "--kind normal --size 64"),
            new Recipe("", "rosette.svg", "--method bilevel --size 96"),
            new Recipe("", "wordmark.svg", "--method bilevel --size 128"),
            new Recipe("", "road-exit.svg", "--method bilevel --size 192"),
            new Recipe("", "road-bends.svg", "--method bilevel --size 64"),
            new Recipe("", "road-speed.svg", "--method bilevel --size 80"),
            new Recipe("", "engraving.svg", "--method curves --size 256 --width 0.006 --wrap repeat"),
            new Recipe("", "panel.svg", "--size 96 --rigid demo/art/panel-rigid.svg"),
            new Recipe("", "scales.svg", "--size 64 --wrap repeat --rigid demo/art/scales-rigid.svg"),
            new Recipe("pinchmap", "balloon.svg", "--max-bytes 32k"),
            new Recipe("silmap", "balloon.svg", "--method silmap --max-bytes 32k"),
            new Recipe("bilevel", "balloon.svg", "--method bilevel --max-bytes 32k"),
            new Recipe("pinchmap", "rosette.svg", "--max-bytes 16k"),
            new Recipe("silmap", "rosette.svg", "--method silmap --max-bytes 16k"),
            new Recipe("bilevel", "rosette.svg", "--method bilevel --max-bytes 16k"));

    private Rebake() {}

    /** Rebakes everything, or only the bakes named. */
    public static void main(String[] names) throws IOException {
        System.setProperty("java.awt.headless", "true");
        for (Recipe recipe : RECIPES) {
            if (names.length == 0 || List.of(names).contains(recipe.name())) {
                System.out.print(bake(recipe, TEXTURES, Path.of("target", "drawn-art")));
            }
        }
    }

    /** Writes a bake, the ordinary texture of its bytes and a record of both, and returns what the baker said. */
    static String bake(Recipe recipe, Path textures, Path scratch) throws IOException {
        Path source = source(recipe, scratch);
        List<String> words = new ArrayList<>(List.of(
                "bake",
                source.toString(),
                "-o",
                textures.resolve(recipe.folder()).toString()));
        words.addAll(List.of(recipe.options().split(" ", -1)));
        StringWriter said = new StringWriter();
        if (Main.run(new PrintWriter(said, true), new PrintWriter(said, true), words.toArray(String[]::new)) != 0) {
            throw new IOException(said.toString());
        }
        Bake bake = BakeFiles.load(textures.resolve(recipe.name() + ".pinchmap"));
        String facts = "art = " + fingerprint(recipe) + "\n";
        if (bake.layout().method() != Method.CURVES) {
            Picture art = Pictures.read(source);
            Size size = OrdinaryTextures.size(bake.bytes(), art.width() / (double) art.height());
            Decoder ordinary =
                    Baker.ordinary(art, 4 * size.area(), bake.layout().wrap());

            facts += String.format(
                    Locale.ROOT,
                    "psnr = %.1f\nordinary.psnr = %.1f\n",
                    psnr(Baker.decoder(bake), art),
                    psnr(ordinary, art));

            byte[] png = PngWriter.encode(OrdinaryTextures.texels(ordinary.render(size)));
            WholeFiles.write(Map.of(textures.resolve(recipe.name() + ".ordinary.png"), png));
        }
        WholeFiles.write(
                Map.of(textures.resolve(recipe.name() + ".properties"), facts.getBytes(StandardCharsets.UTF_8)));
        return said.toString();
    }

    /** The file to bake. Art that code draws is written into the scratch folder. */
    static Path source(Recipe recipe, Path scratch) throws IOException {
        Supplier<Picture> drawing = DRAWN.get(recipe.source());
        if (drawing == null) {
            return ART.resolve(recipe.source());
        }
        Path file = scratch.resolve(recipe.source());
        WholeFiles.write(Map.of(file, Renderings.png(drawing.get())));
        return file;
    }

    /** Of the options and the SVG text, masks included. Pixels would differ between JDKs. */
    static String fingerprint(Recipe recipe) throws IOException {
        StringBuilder text = new StringBuilder(recipe.options());
        for (String word : (ART.resolve(recipe.source()) + " " + recipe.options()).split(" ", -1)) {
            if (word.endsWith(".svg")) {
                text.append(Files.readString(Path.of(word)).replace("\r", ""));
            }
        }
        return Integer.toHexString(text.toString().hashCode());
    }

    static double psnr(Decoder decoder, Picture art) {
        return Difference.psnr(decoder.render(new Size(art.width(), art.height())), art);
    }
}
