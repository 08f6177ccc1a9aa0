package io.github.pinchmap.internal.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a template into a .j3md. A line {@code @name} stands for a block from {@link MaterialBlocks}, or else for the
 * file {@code name.part} beside the template. A define of a parameter that the material lacks is left out, so that the
 * materials can share their passes.
 */
final class MaterialTemplate {
    private static final Pattern DECLARATION = Pattern.compile(" {8}[A-Z]\\w+ (\\w+)(?: :.*| -LINEAR)?");
    private static final Pattern DEFINE = Pattern.compile(" {12}[A-Z_0-9]+ : (\\w+)");

    private final Path template;
    private final Set<String> declared = new HashSet<>();
    private final StringBuilder text = new StringBuilder();

    private MaterialTemplate(Path template) {
        this.template = template;
    }

    static String expand(Path template) throws IOException {
        MaterialTemplate material = new MaterialTemplate(template);
        material.append("", Files.readAllLines(template));
        return material.text.toString();
    }

    private void append(String indent, List<String> lines) throws IOException {
        for (String line : lines) {
            if (line.strip().startsWith("@")) {
                append(
                        indent + line.substring(0, line.indexOf('@')),
                        block(line.strip().substring(1)));
            } else {
                appendLine(line.isEmpty() ? "" : indent + line);
            }
        }
    }

    private void appendLine(String line) {
        Matcher declaration = DECLARATION.matcher(line);
        Matcher define = DEFINE.matcher(line);
        if (declaration.matches() && !line.contains("LightMode")) {
            declared.add(declaration.group(1));
        }
        if (!define.matches() || declared.contains(define.group(1))) {
            text.append(line).append('\n');
        }
    }

    private List<String> block(String name) throws IOException {
        return switch (name) {
            case "styleParameters" -> MaterialBlocks.styleParameters();
            case "slotParameters" -> MaterialBlocks.slotParameters(declared);
            case "furtherParameters" -> MaterialBlocks.furtherParameters(declared);
            case "furtherDefines" -> MaterialBlocks.furtherDefines();
            case "outlineDefines" -> MaterialBlocks.defines(true);
            case "surfaceDefines" -> MaterialBlocks.defines(false);
            case "tangentDefines" -> MaterialBlocks.tangentDefines();
            default -> Files.readAllLines(template.resolveSibling(name + ".part"));
        };
    }
}
