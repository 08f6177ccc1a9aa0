package io.github.pinchmap.bench;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.Pinchmaps;
import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bakery.BakeryOptions;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.offscreen.OffscreenEngine;
import io.github.pinchmap.raster.Picture;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Each method's frame time over that of the stock material with an ordinary 1024x1024 texture in the same slot. */
final class FrameTimes {
    private static final String GRAZING = " Unshaded, grazing";
    private static final Vector3f WHOLE = new Vector3f(0, 0, 1);
    private static final float FLOOR_TILES = 16;
    private static final Vector3f HARBOUR = new Vector3f(0.48f, 0.485f, 0.03f);
    private static final Vector3f BOAT = new Vector3f(0.4995f, 0.4995f, 0.001f);
    private static final Stock UNSHADED = new Stock("Misc/Unshaded", "ColorMap", Pinchmaps.UNSHADED);
    private static final Stock LIGHTING = new Stock("Light/Lighting", "DiffuseMap", Pinchmaps.LIGHTING);
    private static final Stock BUMPY = new Stock("Light/Lighting", "NormalMap", Pinchmaps.LIGHTING);
    private static final Stock PBR = new Stock("Light/PBRLighting", "BaseColorMap", Pinchmaps.PBR);

    /** A method's first row is the one that stands in the table of methods. */
    private static final List<Row> ROWS = List.of(
            new Row("sharpened Unshaded", UNSHADED, 1.45, Sharpening::bake, material -> {}),
            new Row("sharpened Lighting", LIGHTING, 1.45, Sharpening::bake, material -> {}),
            new Row("sharpened PBR", PBR, 1.25, Sharpening::bake, material -> {}),
            new Row("pinchmap Unshaded", UNSHADED, 1.45, Subject.PINCHMAP::unasked, material -> {}),
            new Row("coarse pinchmap Unshaded", UNSHADED, 1.3, Subject.PINCHMAP::bake, material -> {}),
            new Row("the paper's pinchmap Unshaded", UNSHADED, 1.3, Subject.PINCHMAP::labelled, material -> {}),
            new Row(
                    "the paper's pinchmap Unshaded, single fetch",
                    UNSHADED,
                    1.3,
                    Subject.PINCHMAP::labelled,
                    on("SingleFetch")),
            new Row("pinchmap Lighting", LIGHTING, 1.25, Subject.PINCHMAP::unasked, material -> {}),
            new Row("pinchmap PBR", PBR, 1.2, Subject.PINCHMAP::unasked, material -> {}),
            new Row("silmap Unshaded", UNSHADED, 2, Subject.SILMAP::bake, material -> {}),
            new Row(
                    "bilevel Unshaded",
                    UNSHADED,
                    1.1,
                    new Subject(Method.BILEVEL, "rosette", 128)::bake,
                    material -> {}),
            new Row("curves Lighting, normal map", BUMPY, 2, Subject.CURVES::bake, material -> {}),
            new Row("stretch Unshaded, panel 2x1", UNSHADED, 2, Subject.STRETCH::bake, stretched(2, 1)),
            new Row("stretch Unshaded, panel 3x3", UNSHADED, 2, Subject.STRETCH::bake, stretched(3, 3)),
            new Row("stretch Unshaded, scales 2x1", UNSHADED, 2, FrameTimes::scales, stretched(2, 1)),
            new Row("vector Unshaded, flat colours", UNSHADED, 2.5, Subject.VECTOR::bake, material -> {}),
            new Row(
                    "vector Unshaded, gradients",
                    UNSHADED,
                    4,
                    new Subject(Method.VECTOR, "octopus", Subject.ANY_SIDE)::bake,
                    material -> {}),
            new Row(
                    "vector Unshaded, the chart's harbour",
                    6,
                    quads(UNSHADED, FrameTimes::chart, material -> {}, HARBOUR)),
            new Row(
                    "vector Unshaded, the chart's fullest cells",
                    6,
                    quads(UNSHADED, FrameTimes::chart, material -> {}, BOAT)),
            grazing("sharpened", 1.45, Sharpening::bake),
            grazing("the paper's pinchmap", 1.3, Subject.PINCHMAP::labelled),
            grazing("silmap", 2, Subject.SILMAP::bake),
            grazing("bilevel", 1.1, Subject.BILEVEL::bake),
            grazing("vector", 2.5, Subject.VECTOR::bake),
            new Row("text, a screen of 16 pixels", 3, TextScreens.of(16)),
            new Row("text, a screen of 32 pixels", 3, TextScreens.of(32)),
            new Row("text, a screen of 64 pixels", 3, TextScreens.of(64)),
            new Row("text, a screen of 256 pixels", 3, TextScreens.of(256)));

    private record Stock(String definition, String slot, String twin) {}

    /** Its scenes are the stock one, then ours. */
    private record Row(String title, double bar, Function<AssetManager, List<Spatial>> scenes) {
        Row(String title, Stock stock, double bar, Supplier<Bake> bake, Consumer<Material> setUp) {
            this(title, bar, quads(stock, bake, setUp, WHOLE));
        }

        boolean isGrazing() {
            return title.endsWith(GRAZING);
        }

        String name() {
            return "frames " + title;
        }
    }

    private FrameTimes() {}

    /** The name of the row that stands for a method. */
    static String rowOf(Subject subject) {
        return ROWS.stream()
                .filter(row -> row.title.startsWith(subject.name()))
                .findFirst()
                .orElseThrow()
                .name();
    }

    /** Prints the wanted rows, and returns their ratios by name. */
    static Map<String, Double> print(Predicate<String> wanted) {
        Map<String, Double> ratios = new HashMap<>();
        List<Row> rows = ROWS.stream().filter(row -> wanted.test(row.name())).toList();
        if (rows.isEmpty()) {
            return ratios;
        }

        try (OffscreenEngine engine = new OffscreenEngine(true)) {
            FrameClock clock = engine.call(() -> new FrameClock(engine.renderManager()));
            Table table = new Table(
                    "A full-screen 1024x1024 quad on " + engine.call(clock::description)
                            + "; medians of frames drawn in turn. A grazing row has a floor, at anisotropy 16."
                            + " The CPU ratio counts all of the process's threads.",
                    "row",
                    "stock",
                    "ours",
                    "ratio",
                    "bar",
                    "verdict",
                    "CPU ratio");
            for (Row row : rows) {
                List<Spatial> scenes = row.scenes.apply(engine.assets());
                FrameClock.Times times =
                        engine.call(() -> clock.compare(scenes.get(0), scenes.get(1), row.isGrazing()));
                double ratio = times.oursMillis() / times.stockMillis();
                ratios.put(row.name(), ratio);
                table.row(
                        row.name(),
                        Table.number(times.stockMillis(), 3, " ms"),
                        Table.number(times.oursMillis(), 3, " ms"),
                        Table.number(ratio, 2, "x"),
                        Table.number(row.bar, 2, "x"),
                        Table.verdict(ratio, row.bar),
                        Table.number(times.cpuRatio(), 2, "x"));
            }
        }
        return ratios;
    }

    private static Function<AssetManager, List<Spatial>> quads(
            Stock stock, Supplier<Bake> bake, Consumer<Material> setUp, Vector3f part) {
        return assets -> {
            Material ours = new Material(assets, stock.twin);
            Pinchmaps.of(bake.get()).applyTo(ours);
            setUp.accept(ours);
            return List.of(FrameClock.quad(stock(assets, stock), WHOLE), FrameClock.quad(ours, part));
        };
    }

    /** It has the bar of the method's first row. */
    private static Row grazing(String method, double bar, Supplier<Bake> bake) {
        return new Row(method + GRAZING, bar, assets -> {
            Material stock = stock(assets, UNSHADED);
            stock.getTextureParam(UNSHADED.slot).getTextureValue().setWrap(Texture.WrapMode.Repeat);
            // A bake that replaces a repeating texture repeats too.
            Material tiled = Pinchmaps.upgrade(assets, stock);
            Pinchmaps.of(bake.get()).replace(tiled);
            return List.of(Floor.of(stock, FLOOR_TILES, FLOOR_TILES), Floor.of(tiled, FLOOR_TILES, FLOOR_TILES));
        });
    }

    private static Bake chart() {
        return Pinchmaps.load(new DesktopAssetManager(true), "Textures/Pinchmap/chart.pinchmap")
                .bake();
    }

    /** What a texture shows does not change its cost, so one picture serves every slot. */
    private static Material stock(AssetManager assets, Stock stock) {
        Picture art = Subject.picture(Subject.PINCHMAP.art(), Subject.SOURCE_SIDE);
        int side = Subject.SOURCE_SIDE;
        ByteBuffer bytes = BufferUtils.createByteBuffer(4 * side * side);
        for (int at = 0; at < bytes.capacity(); at++) {
            float value = art.get(at / 4 % side % art.width(), at / 4 / side % art.height(), at % 4);
            bytes.put(at, (byte) Math.round(255 * value));
        }
        ColorSpace space = stock.equals(BUMPY) ? ColorSpace.Linear : ColorSpace.sRGB;
        Texture texture = new Texture2D(new Image(Image.Format.RGBA8, side, side, bytes, space));
        texture.setMinFilter(Texture.MinFilter.Trilinear);
        Material material = new Material(assets, "Common/MatDefs/" + stock.definition + ".j3md");
        material.setTexture(stock.slot, texture);
        return material;
    }

    private static Bake scales() {
        BakeryOptions options = BakeryOptions.defaults()
                .withMethod(Method.STRETCH)
                .withWrap(Wrap.REPEAT)
                .withSize(new Size(256, 224))
                .withSvgSide(Subject.SOURCE_SIDE)
                .withRigidMask(Subject.file("scales-rigid"));
        return Subject.read(Subject.file("scales"), options)
                .bake(BakeMonitor.NONE)
                .bake();
    }

    private static Consumer<Material> on(String parameter) {
        return material -> material.setBoolean(parameter, true);
    }

    private static Consumer<Material> stretched(float u, float v) {
        return material -> material.setVector2("Stretch", new Vector2f(u, v));
    }
}
