package io.github.pinchmap.internal.maps;

import com.jme3.texture.Image;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.SignalFit;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.baker.FurtherMaps;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.model.ImageTexels;
import io.github.pinchmap.internal.model.MapForm;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One map with its gutters filled, from which candidates are made and against which they are measured. */
final class PreparedMap {
    /** A screen pixel of a close view, in the map's pixels. */
    private static final float CLOSE_PIXEL = 0.25f;

    private final ModelMap map;
    private final Texels original;
    private final Texels filled;
    private final float[] weights;
    private final FilteredTexels reference;
    private final SurfaceProbes probes;
    private @Nullable Picture picture;

    PreparedMap(ModelMap map) {
        this.map = map;
        original = ImageTexels.of(map, 0);
        filled = new Texels(original.size(), 4);
        System.arraycopy(original.bytes(), 0, filled.bytes(), 0, filled.bytes().length);
        weights = SurfaceWeights.of(map);
        Gutters.fill(filled, weights);
        reference = FilteredTexels.like(map, filled);
        probes = new SurfaceProbes(map, reference);
    }

    ModelMap map() {
        return map;
    }

    /** The error of the map as it came, gutters and all, scaled down to so many bytes. */
    SurfaceError plainError(long bytes) {
        return smaller(Downscale.box(original, Downscale.within(map, bytes), map.channels()))
                .error();
    }

    /** An ordinary texture of area means: quick to make, and so a forecast for {@link #fitted}. */
    Candidate averaged(Size size) {
        return smaller(Downscale.box(filled, size, map.channels()));
    }

    /** How much of what an ordinary texture of so many bytes loses lies in a tenth of the surface, as along edges. */
    double concentration(long bytes) {
        return probes.concentration(FilteredTexels.like(map, Downscale.box(filled, Downscale.within(map, bytes), 4)));
    }

    /** The ordinary texture whose filtered texels lie closest to the map, where the surface shows it. */
    Candidate fitted(Size size) {
        if (reference.nearest()) {
            return averaged(size);
        }
        Texels colours = fit(size, map.hidesColour() ? Picture::premultiply : rgba -> rgba[3] = 1);
        Texels alphas = map.hidesColour() || isOpaque()
                ? null
                : fit(size, rgba -> {
                    Arrays.fill(rgba, rgba[3]);
                    rgba[3] = 1;
                });
        return smaller(Channels.joined(colours, alphas, map.channels())).orCloser(averaged(size));
    }

    /** A compressed map's own lower levels, the smallest first. They hold several times the texels in their bytes. */
    List<Candidate> lowerMips() {
        Image image = map.image();
        List<Candidate> mips = new ArrayList<>();
        int levels = image.getFormat().isCompressed() && image.hasMipmaps() ? image.getMipMapSizes().length : 0;
        for (int level = levels - 1; level > 0; level--) {
            Size size = ImageTexels.size(image, level);
            // Some drivers take only whole blocks at the top level.
            if (size.width() % 4 == 0 && size.height() % 4 == 0) {
                mips.add(new Candidate(
                        new MapForm.LowerMip(level, size, ImageTexels.bytes(image, level)),
                        probes.measure(FilteredTexels.like(map, ImageTexels.of(map, level)))));
            }
        }
        return mips;
    }

    /** The best bake within so many bytes, if the map can be baked. */
    Optional<Candidate> baked(long bytes, Job job) {
        if (map.kind().isEmpty() || !map.isSampledSmoothly()) {
            return Optional.empty();
        }
        BakeOptions options = BakeOptions.defaults()
                .withAutoMethod()
                .withKind(map.kind().get())
                .withWrap(reference.wrap())
                .withMaxBytes(bytes);
        Bake bake = Baker.bake(picture(), options, job.asMonitor()).bake();
        return Optional.of(new Candidate(new MapForm.Baked(bake), measureBake(Baker.decoder(bake))));
    }

    /** The map as a further layer of another map's bake, if that is one that can be followed. */
    Optional<Candidate> following(Candidate leader, MapRole role) {
        if (!(leader.form() instanceof MapForm.Baked baked) || !FurtherMaps.canFollow(baked.bake())) {
            return Optional.empty();
        }
        Bake both = FurtherMaps.add(baked.bake(), Map.of(role, picture()));
        return Optional.of(new Candidate(
                new MapForm.Following(role, both.image(role.layer())), measureBake(FurtherMaps.decoder(both, role))));
    }

    private SurfaceError measureBake(Decoder bake) {
        SurfaceError softened = probes.measure(reference.softened(bake));
        float across = CLOSE_PIXEL / map.size().width();
        float down = CLOSE_PIXEL / map.size().height();
        SurfaceError close = probes.measure((u, v, du, dv, rgba) -> bake.decode(u, v, across, down, rgba));
        return new SurfaceError(softened.mean(), softened.worst(), Math.max(softened.mean(), close.mean()));
    }

    private Picture picture() {
        if (picture == null) {
            picture = Conversions.picture(filled);
        }
        return picture;
    }

    private Candidate smaller(Texels texels) {
        return new Candidate(new MapForm.Smaller(texels), probes.measure(FilteredTexels.like(map, texels)));
    }

    private boolean isOpaque() {
        for (int at = 3; at < filled.bytes().length; at += 4) {
            if (filled.bytes()[at] != -1) {
                return false;
            }
        }
        return true;
    }

    /** Samples lie on the map's pixels, or two to a texel where that is finer. */
    private Texels fit(Size size, Consumer<float[]> toPremultiplied) {
        SignalFit fit = new SignalFit(Grid.of(size, reference.wrap(), 0));
        Size full = filled.size();
        int columns = Math.max(full.width(), 2 * size.width());
        int rows = Math.max(full.height(), 2 * size.height());
        float[] rgba = new float[4];
        for (int row = 0; row < rows; row++) {
            float v = (row + 0.5f) / rows;
            int pixelRow = (int) (v * full.height());
            for (int column = 0; column < columns; column++) {
                float u = (column + 0.5f) / columns;
                float weight = weights[pixelRow * full.width() + (int) (u * full.width())];
                if (weight > 0) {
                    reference.decode(u, v, 0, 0, rgba);
                    toPremultiplied.accept(rgba);
                    fit.addBilinear(u * size.width(), v * size.height(), rgba, weight);
                }
            }
        }
        return fit.solve();
    }
}
