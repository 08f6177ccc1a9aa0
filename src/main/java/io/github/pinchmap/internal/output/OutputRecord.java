package io.github.pinchmap.internal.output;

import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What an earlier run wrote under one name, as its descriptor or its model's record tells. */
public sealed interface OutputRecord permits BakeRecord, ModelRecord {
    /** What follows the name of an output in that of its comparison. */
    String COMPARISON = "compare.png";

    /** The record that is kept in a file, if its name is that of one. */
    static Optional<OutputRecord> in(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.endsWith("." + Descriptor.EXTENSION)) {
            return Optional.of(BakeRecord.of(file));
        }
        return name.endsWith(ModelRecord.ENDING)
                ? Optional.of(ModelRecord.of(file.resolveSibling(BakeFiles.stem(file) + ".j3o")))
                : Optional.empty();
    }

    /** The records that could have named a file: for {@code a.b.png}, those of {@code a.b} and {@code a}. */
    static List<OutputRecord> around(Path file) {
        List<OutputRecord> records = new ArrayList<>();
        String name = String.valueOf(file.getFileName());
        for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
            for (String ending : List.of("." + Descriptor.EXTENSION, ModelRecord.ENDING)) {
                in(file.resolveSibling(name.substring(0, dot) + ending))
                        .filter(OutputRecord::exists)
                        .ifPresent(records::add);
            }
        }
        return records;
    }

    /** The file that a game loads: a descriptor or a .j3o. */
    Path head();

    /** The file that holds this record. */
    Path file();

    /** Whether that file is there, and Pinchmap wrote it. */
    boolean exists();

    /** What it was made from. Bakes that were saved from code or by earlier releases do not say. */
    Optional<Path> source();

    /** The files that were written as parts of it, whether or not they are still there. */
    List<Path> files();

    /** The files that it cannot do without, the user's own included. */
    List<Path> needs();

    /** Its files that a run which was stopped may have written, before it could list them. */
    List<Path> strays();

    /** The files that were asked for beside it. A rebake may replace them, but leaves them otherwise. */
    List<Path> extras();

    /** Whether it wrote a file of a kind that people edit, and someone has. */
    boolean isEdited(Path file);

    /** A file beside the head, with this in place of its extension. */
    default Path sibling(String ending) {
        return head().resolveSibling(BakeFiles.stem(head()) + "." + ending);
    }
}
