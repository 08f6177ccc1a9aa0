package io.github.pinchmap.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.pinchmap.format.BakeFiles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a .j3m that is as {@code --material} wrote it from one that somebody has put work into. */
final class Materials {
    static final String ENDING = "j3m";

    private static final int LONGEST = 1 << 16;
    private static final String HEADING = "Material Baked : MatDefs/Pinchmap/";

    /** Every line that 0.1.0 and 0.2.0 wrote, but for textures. They kept no checksum. */
    private static final Pattern RELEASED_LINE = Pattern.compile(String.join(
            "|",
            HEADING + "\\w+\\.j3md \\{",
            "|\\}|MaterialParameters \\{|Transparent On|AdditionalRenderState \\{|Blend Alpha",
            "((Color|Normal|Stretch)(Transform|Repeats|Fold)|Stretch(Range|Owners)|Baked\\w+|\\w+Follows) : .*",
            "(CurveWidth|CurvesOverNormalMap|VectorPaints) : .*",
            "(LightMapAsAOMap|AoPackedInMRMap|UseSpecGloss|UseMaterialColors) : true",
            "(Ambient|Diffuse|Specular) : 1 1 1 1|Shininess : 32|AlphaDiscardThreshold : 0\\.02"));

    private Materials() {}

    static boolean hasOurName(Path file) {
        return Notes.start(file, LONGEST).contains(HEADING);
    }

    /** A checkout or an editor may change its white space. */
    static String checksum(String text) {
        return Notes.checksum(text.replaceAll("[\\s\\h]+", "").getBytes(UTF_8));
    }

    static boolean isAsWritten(Path file, Optional<String> checksum) {
        String text = Notes.start(file, LONGEST);
        if (checksum.isPresent()) {
            return checksum(text).equals(checksum.get());
        }
        Pattern texture = Pattern.compile(
                "\\w+ : Min\\w+ Wrap\\w+ [\"'](.*/)?" + Pattern.quote(BakeFiles.stem(file)) + "\\.[a-z.]+\\.png[\"']");
        return text.startsWith(HEADING)
                && text.lines()
                        .map(String::strip)
                        .allMatch(line -> RELEASED_LINE.matcher(line).matches()
                                || texture.matcher(line).matches());
    }
}
