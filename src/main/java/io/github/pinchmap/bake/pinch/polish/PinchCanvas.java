package io.github.pinchmap.bake.pinch.polish;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Grid;
import io.github.pinchmap.bake.Retouch;
import io.github.pinchmap.bake.ScanningDecoder;
import io.github.pinchmap.bake.pinch.lookup.PinchLookup;
import io.github.pinchmap.bake.pinch.lookup.PinchTexels;
import io.github.pinchmap.bake.pinch.sides.PinchableArea;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.raster.Packed;
import io.github.pinchmap.raster.Scalars;
import java.util.SplittableRandom;

/** A pinchmap and a signal of its size, to be retouched. */
public final class PinchCanvas implements Retouch.Canvas, ScanningDecoder {
    private final Grid grid;
    private final PinchTexels pinch;
    private final Texels signal;
    private final SourceSamples source;

    /** Changes both textures in place. */
    public PinchCanvas(PinchTexels pinch, Texels signal, SourceSamples source) {
        this.grid = pinch.grid();
        this.pinch = pinch;
        this.signal = signal;
        this.source = source;
    }

    @Override
    public Decoder scan() {
        PinchLookup lookup = new PinchLookup(pinch);
        return (u, v, du, dv, rgba) -> decode(lookup, u, v, du, dv, rgba);
    }

    private void decode(PinchLookup lookup, float u, float v, float du, float dv, float[] rgba) {
        float pixelX = grid.spanX(du);
        float pixelY = grid.spanY(dv);

        if (lookup.field(grid.texelX(u), grid.texelY(v))) {
            lookup.displace(lookup.coverage(pixelX, pixelY), 1, Math.max(pixelX, pixelY));
        }
        int x = Scalars.floor(256 * lookup.fetchX - 127.5f);
        int y = Scalars.floor(256 * lookup.fetchY - 127.5f);
        Packed.unpack(Packed.mix(alongRow(x, y >> 8), alongRow(x, (y >> 8) + 1), y & 255), rgba);
    }

    /** The x is in 256ths of a texel. */
    private long alongRow(int x, int row) {
        return Packed.mix(
                Packed.of(signal.bytes(), 4 * grid.index(x >> 8, row)),
                Packed.of(signal.bytes(), 4 * grid.index((x >> 8) + 1, row)),
                x & 255);
    }

    @Override
    public Retouch.Change change(float texelX, float texelY, SplittableRandom random) {
        boolean ofSignal = random.nextInt(6) == 0;
        int x = Scalars.floor(texelX + (ofSignal ? 0 : 0.5f));
        int y = Scalars.floor(texelY + (ofSignal ? 0 : 0.5f));
        SavedTexels saved = new SavedTexels(pinch, signal);
        saved.save(x, y);
        RandomChanges changes = new RandomChanges(pinch, signal, source, random);
        if (ofSignal && grid.has(x, y)) {
            changes.recolour(x, y);
        } else if (!ofSignal && PinchableArea.mayPinch(grid, x, y)) {
            changes.repinch(x, y);
        }
        return ofSignal
                ? new Retouch.Change(x + 0.5f, y + 0.5f, 1.5f, saved::restore)
                : new Retouch.Change(x, y, 1, saved::restore);
    }
}
