package io.github.pinchmap.bake;

import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.pixels.Sizes;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.raster.Resampling;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A picture made ready to bake. One serves every trial of a size or a method, so its analysis is done once. */
public final class Artwork {
    /** More source pixels than this along a texel add time and nothing else. */
    private static final int PIXELS_PER_TEXEL = 16;

    private static final int ALWAYS_KEPT = 1024;

    private final Picture picture;
    private final @Nullable Picture mask;
    private final List<Follower> followers;
    private final Kind kind;
    private final Wrap wrap;
    private final Map<Integer, Artwork> reductions = new HashMap<>();
    private @Nullable EdgeMap edges;
    private @Nullable Visibility visibility;

    /** The mask, if any, is opaque and grey and has the picture's size. */
    public Artwork(Picture picture, @Nullable Picture mask, Kind kind, Wrap wrap) {
        this(picture, mask, List.of(), kind, wrap);
    }

    /** The followers may have any size, and are laid out as the picture is. */
    public Artwork(Picture picture, @Nullable Picture mask, List<Follower> followers, Kind kind, Wrap wrap) {
        this.followers = followers;
        this.picture = picture;
        this.mask = mask;
        this.kind = kind;
        this.wrap = wrap;
    }

    /** What the bake should look like. */
    public Picture picture() {
        return picture;
    }

    /** The pictures that are read through its lookup. */
    public List<Follower> followers() {
        return followers;
    }

    /** The picture, and then its followers'. */
    public List<Picture> allPictures() {
        return Stream.concat(Stream.of(picture), followers.stream().map(Follower::picture))
                .toList();
    }

    /** The size of the largest of them. */
    public Size finestSize() {
        return allPictures().stream()
                .map(Sizes::of)
                .max(Comparator.comparingLong(Size::area))
                .orElseThrow();
    }

    /** The layers that hold the RGBA texels of each of {@link #allPictures}. */
    public Map<Layer, Texels> stored(List<Texels> fitted) {
        Map<Layer, Texels> images = new EnumMap<>(Map.of(Layer.SIGNAL, fitted.get(0)));
        for (int at = 0; at < followers.size(); at++) {
            followers.get(at).store(fitted.get(at + 1), images);
        }
        return images;
    }

    /** The same with no more pixels than a signal of this longer side has use for. */
    public synchronized Artwork reducedFor(int side) {
        int factor = Math.max(picture.width(), picture.height()) / Math.max(ALWAYS_KEPT, PIXELS_PER_TEXEL * side);
        int least = Math.max(picture.width(), picture.height()) / Math.max(factor, 1);
        return factor <= 1
                ? this
                : reductions.computeIfAbsent(
                        factor,
                        key -> changed(wrap, each -> {
                            int own = Math.max(1, Math.max(each.width(), each.height()) / least);
                            return Resampling.box(
                                    each, Math.max(1, each.width() / own), Math.max(1, each.height() / own));
                        }));
    }

    /** The one of so many parts each way that has the most detail. */
    public Artwork busiestPart(int parts) {
        int busiest = visibility().busiestPart(parts);
        return changed(Wrap.CLAMP, each -> {
            int left = busiest % parts * each.width() / parts;
            int top = busiest / parts * each.height() / parts;
            return Picture.painted(
                    Math.max(1, each.width() / parts),
                    Math.max(1, each.height() / parts),
                    (x, y, rgba) -> each.get(left + x, top + y, rgba));
        });
    }

    private Artwork changed(Wrap newWrap, UnaryOperator<Picture> change) {
        return new Artwork(
                change.apply(picture),
                mask == null ? null : change.apply(mask),
                followers.stream()
                        .map(each -> new Follower(each.layer(), each.part(), change.apply(each.picture())))
                        .toList(),
                kind,
                newWrap);
    }

    /** The two regions that the user marked, or null where edges are to be found in the picture. */
    public @Nullable Picture mask() {
        return mask;
    }

    /** Whether there is a {@link #mask}. */
    public boolean isMasked() {
        return mask != null;
    }

    /** The edges to keep sharp: the mask's if there is one, and then in its colours; otherwise the picture's. */
    public synchronized EdgeMap edges() {
        if (edges == null) {
            edges = new EdgeMap(mask == null ? picture : mask, wrap);
        }
        return edges;
    }

    /** What shows in the picture. */
    public synchronized Visibility visibility() {
        if (visibility == null) {
            visibility = new Visibility(picture);
        }
        return visibility;
    }

    /** What the picture's values mean. */
    public Kind kind() {
        return kind;
    }

    /** What lies past the picture's border. */
    public Wrap wrap() {
        return wrap;
    }
}
