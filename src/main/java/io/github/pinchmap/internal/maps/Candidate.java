package io.github.pinchmap.internal.maps;

import io.github.pinchmap.internal.model.MapForm;
import io.github.pinchmap.internal.model.ModelMap;

/** A form that a map could take, measured. */
public record Candidate(MapForm form, SurfaceError error) {
    static Candidate original(ModelMap map) {
        return new Candidate(new MapForm.Original(map.bytes()), SurfaceError.NONE);
    }

    long bytes() {
        return form.bytes();
    }

    /** The one with less error; this one if they are level. */
    Candidate orCloser(Candidate other) {
        return other.error.mean() < error.mean() ? other : this;
    }
}
