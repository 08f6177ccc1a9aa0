package io.github.pinchmap.bakery;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.vector.FontBaker;
import io.github.pinchmap.bake.vector.VectorBaker;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.BakeFiles;
import io.github.pinchmap.format.Descriptor;
import io.github.pinchmap.internal.drawing.Typeface;
import io.github.pinchmap.internal.font.FontFiles;
import io.github.pinchmap.internal.font.Translations;
import io.github.pinchmap.internal.text.FontSheet;
import io.github.pinchmap.internal.text.FontText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Bakes a font: its first page is the bake, and its .fnt and further pages go beside that. */
record FontStep(Typeface typeface, FontBaker.Effects effects, long budget) implements BakeStep {
    static FontStep read(SourceReading reading) throws BadFileException {
        BakeryOptions options = reading.options();
        if (!OptionRules.suitsFont(options)) {
            throw new BadFileException(
                    reading.source(),
                    "a font is baked from its own outlines;"
                            + " give it only --max-bytes and the options for fonts, such as --charset");
        }
        FontOptions font = Objects.requireNonNullElse(options.font, FontOptions.defaults());
        StringBuilder asked = new StringBuilder(font.charset.text());
        for (Path file : font.charset.files()) {
            asked.append('\n').append(Translations.read(file));
        }
        return new FontStep(
                FontFiles.read(
                        reading.source(), font.choice, asked.toString(), font.charset.all(), reading.warnings()::add),
                new FontBaker.Effects(font.outline, font.shadowX, font.shadowY),
                options.budgetBeforeStretch());
    }

    @Override
    public void run(Outcome outcome, BakeMonitor monitor) {
        FontBaker.Result font = FontBaker.bake(typeface, effects, new Job(monitor));
        long bytes = font.pages().stream().mapToLong(Bake::bytes).sum();
        if (budget > 0 && bytes > budget) {
            throw new IllegalArgumentException("its " + typeface.glyphs().size() + " glyphs take " + bytes
                    + " bytes; allow that, or name fewer with --charset");
        }
        Bake first = font.pages().get(0);
        outcome.take(first, VectorBaker.cells(first));
        int pages = font.pages().size();
        outcome.notes.add(typeface.name() + ", " + typeface.glyphs().size() + " glyphs"
                + (pages > 1 ? " on " + pages + " pages, " + bytes + " bytes in all" : "")
                + "; load the .fnt with Pinchmaps.loadFont");
        outcome.furtherFiles.add(descriptor -> files(font, descriptor));
    }

    private static Map<Path, byte[]> files(FontBaker.Result font, Path descriptor) throws BadFileException {
        String stem = BakeFiles.stem(descriptor);
        Map<Path, byte[]> files = new LinkedHashMap<>();
        List<String> names = new ArrayList<>(List.of(stem + "." + Descriptor.EXTENSION));
        for (int page = 1; page < font.pages().size(); page++) {
            names.add(stem + ".page" + (page + 1) + "." + Descriptor.EXTENSION);
            files.putAll(BakeFiles.encode(font.pages().get(page), descriptor.resolveSibling(names.get(page))));
        }
        Path sheet = descriptor.resolveSibling(stem + "." + FontSheet.EXTENSION);
        files.put(sheet, FontText.write(font.sheet().withPages(names)).getBytes(UTF_8));
        return files;
    }
}
