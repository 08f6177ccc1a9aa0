package io.github.pinchmap.demo;

import static io.github.pinchmap.format.Method.BILEVEL;
import static io.github.pinchmap.format.Method.CURVES;
import static io.github.pinchmap.format.Method.PINCHMAP;
import static io.github.pinchmap.format.Method.SILMAP;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.bakery.Bakery;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.bakery.BakeryResult;
import io.github.pinchmap.bakery.FontOptions;
import io.github.pinchmap.bakery.MapReport;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.WholeFiles;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Makes Textures/Pinchmap from the art, through {@link Bakery}. Run it from the project's root. */
public final class Rebake {
    static final Path ART = Path.of("demo", "art");
    static final Path TEXTURES = Path.of("Textures", "Pinchmap");

    /** One bake: its folder under Textures/Pinchmap, its source, and its options. */
    record Recipe(String folder, String source, BakeryOptions options) {
        /** The path under Textures/Pinchmap, with no extension. */
        String name() {
            return (folder.isEmpty() ? "" : folder + "/") + BakeFiles.stem(Path.of(source));
        }
    }

    static final List<Recipe> RECIPES = List.of(
            new Recipe("", "sign.svg", sized(PINCHMAP, 128)),
            new Recipe("", "leaf.svg", sized(PINCHMAP, 80)),
            new Recipe("", "octopus.svg", sized(PINCHMAP, 96).withSingleFetch()),
            new Recipe("", "coin.png", sized(PINCHMAP, 128).withKind(Kind.NORMAL)),
            new Recipe("", "car-panel.png", sized(PINCHMAP, 64).withKind(Kind.NORMAL)),
            new Recipe("", "rosette.svg", sized(BILEVEL, 96)),
            new Recipe("", "wordmark.svg", sized(BILEVEL, 128)),
            new Recipe("", "road-exit.svg", sized(BILEVEL, 192)),
            new Recipe("", "road-bends.svg", sized(BILEVEL, 64)),
            new Recipe("", "road-speed.svg", sized(BILEVEL, 80)),
            new Recipe("", "engraving.svg", sized(CURVES, 256).withWidth(0.006f).withWrap(Wrap.REPEAT)),
            new Recipe("", "panel.svg", sized(PINCHMAP, 96).withRigidMask(ART.resolve("panel-rigid.svg"))),
            new Recipe(
                    "",
                    "scales.svg",
                    sized(PINCHMAP, 80).withWrap(Wrap.REPEAT).withRigidMask(ART.resolve("scales-rigid.svg"))),
            new Recipe("", "chart.svg", BakeryOptions.defaults().withMethod(Method.VECTOR)),
            new Recipe("vector", "octopus.svg", BakeryOptions.defaults().withMethod(Method.VECTOR)),
            new Recipe("vector", "leaf.svg", BakeryOptions.defaults().withMethod(Method.VECTOR)),
            new Recipe(
                    "",
                    "Roboto.ttf",
                    BakeryOptions.defaults().withFont(FontOptions.defaults().withAscii())),
            new Recipe("pinchmap", "balloon.svg", within(PINCHMAP, 32)),
            new Recipe("silmap", "balloon.svg", within(SILMAP, 32)),
            new Recipe("bilevel", "balloon.svg", within(BILEVEL, 32)),
            new Recipe("pinchmap", "rosette.svg", within(PINCHMAP, 16)),
            new Recipe("silmap", "rosette.svg", within(SILMAP, 16)),
            new Recipe("bilevel", "rosette.svg", within(BILEVEL, 16)));

    private Rebake() {}

    private static BakeryOptions sized(Method method, int longerSide) {
        return BakeryOptions.defaults().withMethod(method).withLongerSide(longerSide);
    }

    private static BakeryOptions within(Method method, int kibibytes) {
        return BakeryOptions.defaults().withMethod(method).withMaxBytes(1024L * kibibytes);
    }

    /** Rebakes everything, or only the bakes named. */
    public static void main(String[] names) throws IOException {
        System.setProperty("java.awt.headless", "true");
        for (Recipe recipe : RECIPES) {
            if (names.length == 0 || List.of(names).contains(recipe.name())) {
                System.out.print(bake(recipe, TEXTURES, Path.of("target", "drawn-art")));
            }
        }
        if (names.length == 0 || List.of(names).contains(KartRecipe.NAME)) {
            KartRecipe.write(Path.of(""));
            System.out.println(KartRecipe.NAME + ": " + KartRecipe.LIVERY + ", " + KartRecipe.NORMALS);
        }
        if (names.length == 0 || List.of(names).contains(CrateRecipe.NAME)) {
            for (MapReport map : CrateRecipe.bake(Path.of(""), Path.of("target", "drawn-art"))
                    .maps()) {
                System.out.println(
                        CrateRecipe.NAME + ", " + map.name() + ": " + map.became() + ", " + map.bytes() + " bytes");
            }
        }
    }

    /** Writes a bake, the ordinary texture of its bytes and a record of both, and returns what the baker said. */
    static String bake(Recipe recipe, Path textures, Path scratch) throws IOException {
        Path source = source(recipe, scratch);
        BakeryResult result = Bakery.bake(source, recipe.options());
        result.save(textures.resolve(recipe.name() + ".pinchmap"));
        Bake bake = result.bake();
        String facts = "art = " + fingerprint(recipe) + "\n";
        if (result.measured().isPresent()) {
            Picture art = Pictures.read(source);
            Size size = OrdinaryTextures.size(bake.bytes(), art.width() / (double) art.height());
            Decoder ordinary =
                    Baker.ordinary(art, 4 * size.area(), bake.layout().wrap());

            facts += String.format(
                    Locale.ROOT,
                    "psnr = %.1f\nordinary.psnr = %.1f\n",
                    psnr(Baker.decoder(bake), art),
                    psnr(ordinary, art));

            byte[] png = PngWriter.encode(Conversions.texels(ordinary.render(size)));
            WholeFiles.write(Map.of(textures.resolve(recipe.name() + ".ordinary.png"), png));
        }
        WholeFiles.write(
                Map.of(textures.resolve(recipe.name() + ".properties"), facts.getBytes(StandardCharsets.UTF_8)));
        return said(recipe, result);
    }

    private static String said(Recipe recipe, BakeryResult result) {
        StringBuilder said = new StringBuilder(
                recipe.name() + ": " + result.size() + ", " + result.bake().bytes() + " bytes\n");
        result.notes().forEach(note -> said.append("  " + note + "\n"));
        result.warnings().forEach(warning -> said.append("  warning: " + warning + "\n"));
        return said.toString();
    }

    /** The file to bake. Art that code draws is written into the scratch folder. */
    static Path source(Recipe recipe, Path scratch) throws IOException {
        return DrawnArt.file(recipe.source(), scratch);
    }

    /** Of the options and the SVG text, masks included. Pixels would differ between JDKs. */
    static String fingerprint(Recipe recipe) throws IOException {
        StringBuilder text = new StringBuilder(recipe.options().toString().replace('\\', '/'));
        List<Path> files = new ArrayList<>(List.of(ART.resolve(recipe.source())));
        files.addAll(recipe.options().files());
        for (Path file : files) {
            if (file.toString().endsWith(".svg") && Files.exists(file)) {
                text.append(Files.readString(file).replace("\r", ""));
            }
        }
        return Integer.toHexString(text.toString().hashCode());
    }

    static double psnr(Decoder decoder, Picture art) {
        return Difference.psnr(decoder.render(Sizes.of(art)), art);
    }
}
