package io.github.pinchmap.internal.maps;

import com.jme3.texture.Image;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.SignalFit;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.baker.FurtherMaps;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.MapRole;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.method.MethodOption;
import io.github.pinchmap.internal.model.ImageTexels;
import io.github.pinchmap.internal.model.MapForm;
import io.github.pinchmap.internal.model.ModelMap;
import io.github.pinchmap.internal.pixels.Channels;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.internal.sharpen.Sharpener;
import io.github.pinchmap.internal.sharpen.Source;
import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One map with its gutters filled, from which candidates are made and against which they are measured. */
final class PreparedMap {
    /** A change between neighbouring texels, summed over their channels, that may be part of an edge. */
    private static final int EDGE_STEP = 32;

    /** A map shares another's edges if it changes so many times more there than elsewhere. */
    private static final double SHARED_STEP = 3;

    /**
     * In texels: how far off a bake's edge may lie. Anti-aliasing by four samples each way tells its place no better.
     */
    private static final float EDGE_SLACK = 0.125f;

    private final ModelMap map;
    private final Texels original;
    private final Texels filled;
    private final boolean[] reached;
    private final double prominence;
    private final FilteredTexels reference;
    private final SurfaceProbes probes;
    private @Nullable Picture picture;
    private List<BakeOptions> methods = List.of(BakeOptions.defaults().withAutoMethod());

    PreparedMap(ModelMap map) {
        this.map = map;
        original = ImageTexels.of(map, 0);
        filled = new Texels(original.size(), 4);
        System.arraycopy(original.bytes(), 0, filled.bytes(), 0, filled.bytes().length);
        reached = Reach.of(map);
        prominence = Prominence.of(map);
        Gutters.fill(filled, reached);
        reference = FilteredTexels.like(map, filled);
        probes = new SurfaceProbes(map, reference, reached);
    }

    ModelMap map() {
        return map;
    }

    double prominence() {
        return prominence;
    }

    /** The error of the map as it came, gutters and all, scaled down to so many bytes. */
    SurfaceError plainError(long bytes) {
        return smaller(Downscale.box(original, Downscale.within(map, bytes), map.channels()))
                .error();
    }

    /** The error of an ordinary texture of area means: quick to find, and so a forecast for {@link #fitted}. */
    SurfaceError forecast(Size size) {
        return probes.estimate(FilteredTexels.like(map, Downscale.box(filled, size, map.channels())));
    }

    private Candidate averaged(Size size) {
        return smaller(Downscale.box(filled, size, map.channels()));
    }

    /** Whether a bake could stand in for it, and it has drawn edges. Those a few texels wide show at a quarter size. */
    boolean isWorthBaking() {
        Size quarter = Downscale.within(map, map.size().area() * map.channels() / 16);
        return map.kind().isPresent()
                && map.isSampledSmoothly()
                && (hasEdges(Downscale.box(filled, quarter, 4)) || hasEdges(filled));
    }

    private boolean hasEdges(Texels texels) {
        return Sharpener.hasEdges(new Source(texels, reference.across(), reference.down(), map.hidesColour()));
    }

    /** Whether it changes where another map has edges. If only one of them became sharp, those would get a rim. */
    boolean sharesEdgesOf(PreparedMap leader) {
        Size size = leader.map.size();
        boolean turned = map.isFlipped() != leader.map.isFlipped();
        double[] sums = new double[2];
        long[] counts = {1, 1};
        for (int at = 0; at < leader.reached.length; at++) {
            if (leader.reached[at]) {
                int x = at % size.width();
                int y = at / size.width();
                int row = (int) ((y + 0.5) * map.size().height() / size.height());
                int onEdge = leader.step(x, y) >= EDGE_STEP ? 1 : 0;
                sums[onEdge] += step(
                        (int) ((x + 0.5) * map.size().width() / size.width()),
                        turned ? map.size().height() - 1 - row : row);
                counts[onEdge]++;
            }
        }
        return sums[1] / counts[1] > SHARED_STEP * (1 + sums[0] / counts[0]);
    }

    private int step(int x, int y) {
        int right = Math.min(x + 1, map.size().width() - 1);
        int below = Math.min(y + 1, map.size().height() - 1);
        int sum = 0;
        for (int channel = 0; channel < 4; channel++) {
            int own = filled.get(x, y, channel);
            sum += Math.abs(filled.get(right, y, channel) - own) + Math.abs(filled.get(x, below, channel) - own);
        }
        return sum;
    }

    /** The map in compressed blocks within so many bytes, if any fit. */
    Optional<Candidate> compressed(long bytes) {
        boolean hasAlpha = !isOpaque();
        // A texel takes a byte with alpha, and half of one without.
        Size most = Downscale.within(map, bytes * (hasAlpha ? 1 : 2) * map.channels());
        if (Math.min(most.width(), most.height()) < 4) {
            return Optional.empty();
        }
        Size size = new Size(most.width() / 4 * 4, most.height() / 4 * 4);
        Texels texels = Blocks.compressed(Downscale.box(filled, size, 4), map.channels() == 1);
        return Optional.of(new Candidate(
                new MapForm.LowerMip(0, size, size.area() / (hasAlpha ? 1 : 2)),
                probes.measure(FilteredTexels.like(map, texels))));
    }

    /** The formats that {@link #compressed} stands for. */
    String blockFormat() {
        return map.channels() == 1 ? "BC4" : isOpaque() ? "BC1" : "BC3";
    }

    /** The ordinary texture whose filtered texels lie closest to the map, where UVs reach it. */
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

    /** The best bake within so many bytes. One that leads is of a method that further maps can follow. */
    Candidate baked(long bytes, boolean leads, Job job) {
        List<Bake> bakes = bakes(bytes, job);
        if ((leads || map.followsItself()) && !FurtherMaps.canFollow(bakes.get(0))) {
            methods = Arrays.stream(Method.values())
                    .filter(method -> MethodDescription.of(method).isAutomatic()
                            && MethodDescription.of(method).takes(MethodOption.FURTHER_MAPS))
                    .map(BakeOptions.defaults()::withMethod)
                    .toList();
            bakes = bakes(bytes, job);
        }
        // Light shows a waver in a crease that it would not in paint.
        float slack = map.kind().equals(Optional.of(Kind.NORMAL)) ? EDGE_SLACK / 4 : EDGE_SLACK;
        return bakes.stream()
                .map(bake -> new Candidate(new MapForm.Baked(bake), probes.measure(Baker.decoder(bake), slack)))
                .min(Comparator.comparingDouble(candidate -> candidate.error().severity()))
                .orElseThrow();
    }

    private List<Bake> bakes(long bytes, Job job) {
        return methods.stream()
                .map(method -> method.withKind(map.kind().orElseThrow())
                        .withWrap(reference.wrap())
                        .withMaxBytes(bytes))
                .map(options -> Baker.bake(picture(), options, job.asMonitor()).bake())
                .toList();
    }

    /** The map as a further layer of another map's bake, if that is one that can be followed. */
    Optional<Candidate> following(Candidate leader, MapRole role) {
        if (!(leader.form() instanceof MapForm.Baked baked) || !FurtherMaps.canFollow(baked.bake())) {
            return Optional.empty();
        }
        Bake both = FurtherMaps.add(baked.bake(), Map.of(role, picture()));
        return Optional.of(new Candidate(
                new MapForm.Following(role, both.image(role.layer())),
                probes.measure(FurtherMaps.decoder(both, role), EDGE_SLACK)));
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
                if (reached[pixelRow * full.width() + (int) (u * full.width())]) {
                    reference.decode(u, v, 0, 0, rgba);
                    toPremultiplied.accept(rgba);
                    fit.addBilinear(u * size.width(), v * size.height(), rgba, 1);
                }
            }
        }
        return fit.solve();
    }
}
