package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.format.Bake;
import java.util.List;

/** A bake with its stretch map, facts about the map, and what may not look as the mask intends. */
public record StretchResult(Bake bake, List<String> notes, List<String> warnings) {
    /** Copies the lists. */
    public StretchResult {
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }
}
