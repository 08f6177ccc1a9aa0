package io.github.pinchmap.demo;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** One of a scene's settings, for the side bar to show. */
sealed interface Knob {
    /** Takes a slider's value. */
    interface Setter {
        void set(float value);
    }

    /** A slider. */
    record Range(String label, float least, float most, float first, Setter setter) implements Knob {}

    /** A check box. */
    record Toggle(String label, boolean first, Consumer<Boolean> setter) implements Knob {}

    /** A button that steps through named choices, starting with the first. */
    record Choice(String label, List<String> names, IntConsumer setter) implements Knob {}
}
