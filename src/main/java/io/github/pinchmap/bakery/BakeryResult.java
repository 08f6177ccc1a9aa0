package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.baker.BakeResult;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.internal.output.BakeRecord;
import io.github.pinchmap.internal.output.Leftovers;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** What {@link Bakery} made of a source, in memory. */
public final class BakeryResult {
    private final Outcome outcome;

    BakeryResult(Outcome outcome) {
        this.outcome = outcome;
    }

    /** The bake, with its stretch map if one was asked for. */
    public Bake bake() {
        return outcome.bake;
    }

    /** The size in texels, as {@link BakeryOptions#withSize} counts them. */
    public Size size() {
        return outcome.size;
    }

    /** Draws the bake as its material will: with the single fetch if made for that, and through its map at rest. */
    public Decoder decoder() {
        return outcome.decoder.get();
    }

    /** How like the source's picture the {@link #decoder} draws. Empty for paths, and for shapes unless {@link
     * BakeryOptions#withMeasuring asked for}. */
    public Optional<BakeResult> measured() {
        return outcome.measured;
    }

    /** How many segments the bake holds. Empty where the source was baked as a picture. */
    public OptionalInt segments() {
        return outcome.segments;
    }

    /** The choices that were made, and why; a sentence each. */
    public List<String> notes() {
        return List.copyOf(outcome.notes);
    }

    /** What the user may want to put right; a sentence each. */
    public List<String> warnings() {
        return List.copyOf(outcome.warnings);
    }

    /** The contents of every file that {@link #save} would write, in a new map with the descriptor last. */
    public Map<Path, byte[]> files(Path descriptor) throws BadFileException {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Outcome.FurtherFiles further : outcome.furtherFiles) {
            files.putAll(further.beside(descriptor));
        }
        files.putAll(BakeFiles.encode(bake(), descriptor));
        return files;
    }

    /** Writes the descriptor and the files beside it, in place of any earlier bake: all of them, or none. */
    public void save(Path descriptor) throws BadFileException {
        Map<Path, byte[]> files = files(descriptor);
        BakeRecord earlier = BakeRecord.of(descriptor);
        earlier.checkNoBitmapFont(files.keySet());
        Leftovers.replace(earlier, files, Set.of());
    }
}
