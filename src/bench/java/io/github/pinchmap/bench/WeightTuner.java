package io.github.pinchmap.bench;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Inspection;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.pinch.free.FreeBaker;
import io.github.pinchmap.bake.pinch.free.ShrinkWeights;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Difference;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Shows what each weight of the pinch baker's loss trades, by baking with a quarter of it and with four times it. */
final class WeightTuner {
    private static final int SOURCE_SIDE = 768;
    private static final int GRID_SIDE = 64;
    private static final int FAR_SIDE = 40;
    private static final float FACTOR = 4;

    private WeightTuner() {}

    /** Takes a folder of pictures, or uses the demo's art. */
    static void print(List<String> arguments) throws IOException {
        Path folder = Path.of(arguments.isEmpty() ? "demo/art" : arguments.get(0));
        List<Artwork> artworks = new ArrayList<>();
        for (Path file : QualityTable.pictures(folder)) {
            Picture whole = Pictures.read(file, ReadOptions.color().withSvgSide(SOURCE_SIDE));
            Size size = Sizes.scaled(whole.width(), whole.height(), SOURCE_SIDE, 1);
            artworks.add(new Artwork(Resampling.box(whole, size.width(), size.height()), null, Kind.COLOR, Wrap.CLAMP));
        }
        Table table = new Table(
                "Means over the pictures of " + folder + ", from " + SOURCE_SIDE + " pixels to " + GRID_SIDE
                        + " texels. The view from afar has " + FAR_SIDE + " pixels.",
                "weight",
                "value",
                "PSNR",
                "flaws",
                "harmed",
                "PSNR from afar");
        row(table, "usual", "", ShrinkWeights.USUAL, artworks);
        for (RecordComponent weight : ShrinkWeights.class.getRecordComponents()) {
            for (float factor : new float[] {1 / FACTOR, FACTOR}) {
                row(table, weight.getName(), "× " + factor, scaled(weight.getName(), factor), artworks);
            }
        }
    }

    private static void row(Table table, String name, String value, ShrinkWeights weights, List<Artwork> artworks) {
        double[] sums = new double[4];
        for (Artwork artwork : artworks) {
            Picture picture = artwork.picture();
            Size size = Sizes.grid(picture.width(), picture.height(), GRID_SIDE);
            Decoder decoder = Baker.decoder(new FreeBaker(1, weights).bake(artwork, size, new Job(BakeMonitor.NONE)));
            Inspection near = new Inspection(decoder, picture, artwork.visibility());
            Size far = Sizes.scaled(picture.width(), picture.height(), FAR_SIDE, 1);
            sums[0] += near.psnr();
            sums[1] += near.flaws().size();
            sums[2] += 100 * near.harmedShare();
            sums[3] += Difference.psnr(decoder.render(far), Resampling.box(picture, far.width(), far.height()));
        }
        table.row(
                name,
                value,
                Table.number(sums[0] / artworks.size(), 2, " dB"),
                Table.number(sums[1] / artworks.size(), 1, ""),
                Table.number(sums[2] / artworks.size(), 2, "%"),
                Table.number(sums[3] / artworks.size(), 2, " dB"));
    }

    private static ShrinkWeights scaled(String name, float factor) {
        RecordComponent[] weights = ShrinkWeights.class.getRecordComponents();
        Object[] values = new Object[weights.length];
        try {
            for (int at = 0; at < values.length; at++) {
                float usual = (Float) weights[at].getAccessor().invoke(ShrinkWeights.USUAL);
                values[at] = weights[at].getName().equals(name) ? factor * usual : usual;
            }
            return (ShrinkWeights) ShrinkWeights.class.getConstructors()[0].newInstance(values);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException("the weights are a public record of floats", impossible);
        }
    }
}
