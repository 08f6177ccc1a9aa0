package io.github.pinchmap.bake;

import io.github.pinchmap.bake.edges.EdgeMap;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.raster.Picture;
import org.jspecify.annotations.Nullable;

/** A picture made ready to bake. One serves every trial of a size or a method, so its analysis is done once. */
public final class Artwork {
    private final Picture picture;
    private final @Nullable Picture mask;
    private final Kind kind;
    private final Wrap wrap;
    private @Nullable EdgeMap edges;
    private @Nullable Visibility visibility;

    /** The mask, if any, is opaque and grey and has the picture's size. */
    public Artwork(Picture picture, @Nullable Picture mask, Kind kind, Wrap wrap) {
        this.picture = picture;
        this.mask = mask;
        this.kind = kind;
        this.wrap = wrap;
    }

    /** What the bake should look like. */
    public Picture picture() {
        return picture;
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
