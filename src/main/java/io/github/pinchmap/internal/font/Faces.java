package io.github.pinchmap.internal.font;

import io.github.pinchmap.format.BadFileException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A font and its fallbacks, each opened at the face and the axes that were chosen. */
final class Faces implements AutoCloseable {
    private static final float REGULAR = 400;

    /** Apple's first variable fonts count weight in other units, up to about 3. */
    private static final float LEAST_USUAL_WEIGHT = 100;

    private static final int[] NAMES = {Face.FULL_NAME, Face.POSTSCRIPT_NAME, Face.FAMILY, Face.TYPOGRAPHIC_FAMILY};

    private final List<Face> faces = new ArrayList<>();
    private final Consumer<String> warnings;
    private final Map<String, Float> values = new TreeMap<>();

    Faces(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** The chosen face is looked for in the first file that is a collection. */
    void open(Path file, FontChoice choice) throws BadFileException {
        List<Path> files = new ArrayList<>(List.of(file));
        files.addAll(choice.fallbacks());
        String wanted = choice.face();
        for (Path next : files) {
            Consumer<String> told = faces.isEmpty() ? warnings : text -> warnings.accept(next + ": " + text);
            try (Face.File bytes = new Face.File(FontContainer.open(next, told))) {
                boolean isAsked = bytes.faces() > 1 || files.size() == 1;
                faces.add(bytes.open(index(bytes, isAsked ? wanted : null, told)));
                if (faces.get(faces.size() - 1).hasColors()) {
                    told.accept("its glyphs' colours are left out");
                }
                wanted = isAsked ? null : wanted;
            } catch (IOException failure) {
                throw BadFileException.reading(next, failure, "get it again");
            }
        }
        if (wanted != null) {
            throw new BadFileException(file, "neither it nor a fallback is a collection; leave out --face");
        }
        try {
            vary(choice.axes());
        } catch (IOException failure) {
            throw BadFileException.reading(file, failure, "choose another value");
        }
    }

    List<Face> all() {
        return faces;
    }

    Face first() {
        return faces.get(0);
    }

    /** The first that has a character. */
    @Nullable
    Face with(int character) {
        return faces.stream().filter(face -> face.has(character)).findFirst().orElse(null);
    }

    /** A variable font's own name is that of its default style, so it goes by its family and its axes. */
    String name() {
        if (values.isEmpty()) {
            return first().name(Face.FULL_NAME);
        }
        String family = first().name(Face.TYPOGRAPHIC_FAMILY);
        StringBuilder name = new StringBuilder(family.isEmpty() ? first().name(Face.FAMILY) : family);
        values.forEach((axis, value) -> name.append(" " + axis + "=" + plain(value)));
        return name.toString();
    }

    @Override
    public void close() {
        faces.forEach(Face::close);
    }

    private static int index(Face.File file, @Nullable String wanted, Consumer<String> warnings) throws IOException {
        List<List<String>> names = new ArrayList<>();
        for (int index = 0; index < file.faces(); index++) {
            try (Face face = file.open(index)) {
                names.add(IntStream.of(NAMES).mapToObj(face::name).toList());
            }
        }
        String listed = IntStream.range(0, names.size())
                .mapToObj(index -> index + " (" + names.get(index).get(0) + ")")
                .collect(Collectors.joining(", "));
        if (wanted == null) {
            if (names.size() > 1) {
                warnings.accept("it is a collection of " + names.size() + " fonts, and the first is baked;"
                        + " --face takes " + listed);
            }
            return 0;
        }
        for (int kind = 0; kind < NAMES.length; kind++) {
            for (int index = 0; index < names.size(); index++) {
                if (wanted.equals(String.valueOf(index))
                        || loose(wanted).equals(loose(names.get(index).get(kind)))) {
                    return index;
                }
            }
        }
        throw new IOException("it has no face '" + wanted + "'; --face takes " + listed);
    }

    private void vary(Map<String, Float> asked) throws IOException {
        Map<String, Face.Axis> own = first().axes();
        Face.Axis weight = own.get(FontChoice.WEIGHT);
        if (weight != null && weight.most() >= LEAST_USUAL_WEIGHT) {
            values.put(FontChoice.WEIGHT, Math.max(weight.least(), Math.min(weight.most(), REGULAR)));
        }
        for (Map.Entry<String, Float> entry : asked.entrySet()) {
            Face.Axis axis = own.get(entry.getKey());
            float value = entry.getValue();
            if (axis == null) {
                checkFixed(entry.getKey(), value);
            } else if (value < axis.least() || value > axis.most()) {
                throw new IOException("its axis " + entry.getKey() + " does not reach " + plain(value)
                        + "; choose from " + plain(axis.least()) + " to " + plain(axis.most()));
            } else {
                values.put(entry.getKey(), value);
            }
        }
        first().vary(values);
        Map<String, Float> matching = new TreeMap<>(Map.of(FontChoice.WEIGHT, first().weight()));
        matching.putAll(asked);
        faces.stream().skip(1).forEach(fallback -> fallback.vary(matching));
    }

    /** An axis that the first font lacks may be meant for a fallback, or be what the font is already. */
    private void checkFixed(String tag, float value) throws IOException {
        if (tag.equals(FontChoice.WEIGHT) && value == first().weight()) {
            return;
        }
        if (faces.stream().anyMatch(face -> face.axes().containsKey(tag))) {
            warnings.accept("it has no axis " + tag + ", so that changes only its fallbacks");
            return;
        }
        throw new IOException(
                first().axes().isEmpty()
                        ? "it is not a variable font, so it has no axis " + tag + "; bake the file of that style"
                        : "it has no axis " + tag + "; choose from "
                                + String.join(", ", first().axes().keySet()));
    }

    private static String loose(String name) {
        return name.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
    }

    private static String plain(float value) {
        return new BigDecimal(Float.toString(value)).stripTrailingZeros().toPlainString();
    }
}
