package io.github.pinchmap.bakery;

import io.github.pinchmap.format.Kind;
import io.github.pinchmap.source.ReadOptions;
import java.nio.file.Path;
import java.util.List;

/** A source that is being read, its options, and the warnings so far. */
record SourceReading(Path source, BakeryOptions options, List<String> warnings) {
    /** How to read the source as a picture. */
    ReadOptions ofSource() {
        return sized(options.isNormal() || options.kind == Kind.DATA ? ReadOptions.data() : ReadOptions.color())
                .withWarnings(warnings::add);
    }

    /** How to read a picture that an option names. Its warnings say which file they are about. */
    ReadOptions ofHelper(Path file) {
        return sized(ReadOptions.data()).withWarnings(warning -> warnings.add(file + ": " + warning));
    }

    private ReadOptions sized(ReadOptions reading) {
        return options.svgSide == null ? reading : reading.withSvgSide(options.svgSide);
    }
}
