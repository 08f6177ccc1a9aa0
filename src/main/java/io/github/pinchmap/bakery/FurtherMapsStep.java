package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.baker.FurtherMaps;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Keys;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.LayerUse;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;
import io.github.pinchmap.source.ReadOptions;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Bakes a picture together with the maps that follow its edges. */
record FurtherMapsStep(PictureStep picture, Map<MapRole, Picture> maps) implements BakeStep {
    /** How far proportions, or a grey map's channels, may differ through rounding and lossy compression. */
    private static final float SLACK = 0.03f;

    static FurtherMapsStep read(PictureStep picture, SourceReading reading) throws BadFileException {
        Map<MapRole, Picture> maps = new EnumMap<>(MapRole.class);
        for (Map.Entry<MapRole, Path> file : reading.options().maps.entrySet()) {
            maps.put(file.getKey(), read(FurtherMap.of(file.getKey()), file.getValue(), picture.source(), reading));
        }
        return new FurtherMapsStep(picture, maps);
    }

    @Override
    public void run(Outcome outcome, BakeMonitor monitor) {
        outcome.take(FurtherMaps.bake(picture.source(), maps, picture.options(), monitor), picture.options());
    }

    private static Picture read(FurtherMap map, Path file, Picture source, SourceReading reading)
            throws BadFileException {
        Consumer<String> warn = warning -> reading.warnings().add(file + ": " + warning);
        Size size = Sizes.of(source);
        Picture picture = Pictures.read(
                file,
                (map.reading() == LayerUse.Reading.PICTURE ? ReadOptions.color() : ReadOptions.data())
                        .withWarnings(warn)
                        .withSvgSize(usual -> agree(usual, size) ? size : usual));
        Size own = Sizes.of(picture);
        if (own.area() > 1 && !agree(own, size)) {
            warn.accept("it is " + own + " and the picture " + size + ", so it is stretched over the picture");
        }
        if (map.channels() == 1 && isColoured(picture)) {
            warn.accept("it is in colour, and only its red is kept as " + Keys.of(map.role())
                    + "; give a packed map as metallic.roughness");
        }
        return Pictures.isSvg(file) ? overBlack(picture) : picture;
    }

    private static boolean agree(Size first, Size second) {
        return Math.abs((double) first.width() * second.height() / first.height() / second.width() - 1) <= SLACK;
    }

    private static boolean isColoured(Picture picture) {
        return IntStream.range(0, picture.width() * picture.height()).anyMatch(at -> {
            int x = at % picture.width();
            int y = at / picture.width();
            float red = picture.get(x, y, 0);
            return Math.max(Math.abs(picture.get(x, y, 1) - red), Math.abs(picture.get(x, y, 2) - red)) > SLACK;
        });
    }

    /** Where a drawing paints nothing, its map is 0. */
    private static Picture overBlack(Picture drawn) {
        return Picture.painted(drawn.width(), drawn.height(), (x, y, rgba) -> {
            drawn.premultiplied(x, y, rgba, 0);
            rgba[3] = 1;
        });
    }
}
