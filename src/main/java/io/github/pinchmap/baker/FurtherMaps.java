package io.github.pinchmap.baker;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Follower;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.Mirroring;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.method.FurtherMap;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.MethodOption;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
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
        return Baker.bake(color, options.withMaps(maps), monitor);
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
        Layout layout = color.layout();
        FurtherMap.check(FurtherMap.of(maps.keySet()), MethodDescription.of(layout.method()), layout.kind());
        return add(color, followers(maps), new Job(BakeMonitor.NONE));
    }

    /**
     * Draws one of a bake's further maps on the CPU. A map of one channel is grey.
     *
     * @throws IllegalArgumentException if the bake has no such map
     */
    public static Decoder decoder(Bake bake, MapRole role) {
        return Methods.decoder(bake, role.layer());
    }

    static int bytesPerTexel(Set<MapRole> roles) {
        return FurtherMap.of(roles).stream().mapToInt(FurtherMap::channels).sum();
    }

    /** Fits pictures through a finished bake's lookup. */
    static Bake add(Bake color, List<Follower> followers, Job job) {
        if (followers.isEmpty()) {
            return color;
        }
        Bake unfolded = Mirroring.unfolded(color);
        Map<Layer, Texels> images = new EnumMap<>(color.images());
        for (Follower follower : followers) {
            follower.store(Methods.following(unfolded, follower.picture(), job), images);
        }
        return new Bake(color.layout(), images);
    }

    /** What a material reads of each map. */
    static List<Follower> followers(Map<MapRole, Picture> maps) {
        List<Follower> followers = new ArrayList<>();
        for (FurtherMap map : FurtherMap.of(maps.keySet())) {
            Picture picture = Objects.requireNonNull(maps.get(map.role()));
            Follower.Part part = map.channels() == 1 ? Follower.Part.GREY : Follower.Part.COLOURS;
            followers.add(new Follower(map.role().layer(), part, part.of(picture)));
            if (map.hasAlpha() && hasTransparency(picture)) {
                followers.add(new Follower(map.role().layer(), Follower.Part.ALPHA, Follower.Part.ALPHA.of(picture)));
            }
        }
        return followers;
    }

    private static boolean hasTransparency(Picture picture) {
        return IntStream.range(0, picture.width() * picture.height())
                .anyMatch(at -> picture.get(at % picture.width(), at / picture.width(), 3) < 0.999f);
    }
}
