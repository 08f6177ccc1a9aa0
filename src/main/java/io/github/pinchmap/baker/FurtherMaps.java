package io.github.pinchmap.baker;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.FollowingFit;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Mirroring;
import io.github.pinchmap.bake.Taps;
import io.github.pinchmap.bake.free.FreeDecoder;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.MethodOption;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.raster.Picture;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Bakes maps that follow a colour bake's edges, so that gloss does not blur round a sharp decal. Their pictures may
 * have any size, are laid out as the colour's, and hold the values that their files do.
 */
public final class FurtherMaps {
    private FurtherMaps() {}

    /**
     * Bakes a picture as {@link Baker#bake} does, and its further maps. A budget is for them all. The result's
     * measures are the colour's; its notes give those of the maps.
     *
     * @throws IllegalArgumentException where the options do not suit each other, the picture or the maps
     * @throws java.util.concurrent.CancellationException if the monitor cancels, or the thread is interrupted
     */
    public static BakeResult bake(Picture color, Map<MapRole, Picture> maps, BakeOptions options, BakeMonitor monitor) {
        return maps.isEmpty()
                ? Baker.bake(color, options, monitor)
                : new FurtherSearch(color, maps, options).run(new Job(monitor));
    }

    /** Whether maps can follow a bake: it must hold colours, by a method that takes further maps. */
    public static boolean canFollow(Bake bake) {
        MethodDescription method = MethodDescription.of(bake.layout().method());
        return bake.layout().kind() == Kind.COLOR
                && method.takes(MethodOption.FURTHER_MAPS)
                && !method.isKept(Layer.SIGNAL);
    }

    /** The texture memory that maps of these roles add to a bake that they can follow. Each has its signal's size. */
    public static long bytes(Bake color, Set<MapRole> roles) {
        return color.image(Layer.SIGNAL).size().area() * bytesPerTexel(roles);
    }

    /**
     * A copy of a finished bake with these maps, in place of any that it had for their roles.
     *
     * @throws IllegalArgumentException if they cannot follow it, or do not go together
     */
    public static Bake add(Bake color, Map<MapRole, Picture> maps) {
        return add(color, maps, new Job(BakeMonitor.NONE));
    }

    /**
     * Draws one of a bake's further maps on the CPU. A map of one channel is grey.
     *
     * @throws IllegalArgumentException if the bake has no such map
     */
    public static Decoder decoder(Bake bake, MapRole role) {
        Texels map = bake.image(role.layer());
        if (MethodDescription.of(bake.layout().method()).isKept(role.layer())) {
            return Mirroring.decoder(bake, unfolded -> new FreeDecoder(unfolded, role.layer()));
        }
        Texels signal = new Texels(map.size(), 4);
        for (int at = 0; at < signal.bytes().length; at++) {
            signal.bytes()[at] = map.channels() == 4 ? map.bytes()[at] : at % 4 == 3 ? -1 : map.bytes()[at / 4];
        }
        Map<Layer, Texels> images = new EnumMap<>(bake.images());
        images.remove(Layer.FAR);
        images.put(Layer.SIGNAL, signal);
        return Baker.decoder(new Bake(bake.layout(), images));
    }

    static int bytesPerTexel(Set<MapRole> roles) {
        return FurtherMap.of(roles).stream().mapToInt(FurtherMap::channels).sum();
    }

    static Bake add(Bake color, Map<MapRole, Picture> maps, Job job) {
        Layout layout = color.layout();
        List<FurtherMap> described = FurtherMap.of(maps.keySet());
        FurtherMap.check(described, MethodDescription.of(layout.method()), layout.kind());
        Map<Layer, Texels> images = new EnumMap<>(color.images());
        for (FurtherMap map : described) {
            Picture picture = Objects.requireNonNull(maps.get(map.role()));
            images.put(map.role().layer(), fitted(Mirroring.unfolded(color), map, picture, job));
        }
        return new Bake(layout, images);
    }

    /** What a material reads of a picture, as the decoder draws it. */
    static Picture asRead(FurtherMap map, Picture picture) {
        return map.channels() == 1 ? Channels.grey(picture, 0) : map.hasAlpha() ? picture : Channels.opaque(picture);
    }

    /** A material reads such a map's colour even where its alpha is 0, so the two are fitted apart. */
    private static Texels fitted(Bake color, FurtherMap map, Picture picture, Job job) {
        Size size = color.image(Layer.SIGNAL).size();
        Grid grid = Grid.of(color).finer(size.width() / color.size().width());
        Taps taps = Methods.taps(color);
        Picture colours = map.channels() == 1 ? Channels.grey(picture, 0) : Channels.opaque(picture);
        Texels alphas = map.hasAlpha() && hasTransparency(picture)
                ? FollowingFit.of(Channels.grey(picture, 3), grid, taps, job)
                : null;
        return Channels.joined(FollowingFit.of(colours, grid, taps, job), alphas, map.channels());
    }

    private static boolean hasTransparency(Picture picture) {
        return IntStream.range(0, picture.width() * picture.height())
                .anyMatch(at -> picture.get(at % picture.width(), at / picture.width(), 3) < 0.999f);
    }
}
