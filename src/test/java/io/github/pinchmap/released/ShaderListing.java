package io.github.pinchmap.released;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The functions, struct fields and defines that a shader library offers, one a line. */
final class ShaderListing {
    private ShaderListing() {}

    /** Each line's second word is the name of its function, struct or define. */
    static Set<String> of(String library) {
        String code = withImports(library).replaceAll("(?s)//[^\\n]*|/\\*.*?\\*/", "");
        Set<String> facts = new TreeSet<>();
        find("(?m)^(\\w+)\\s+(\\w+)\\s*\\(([^)]*)\\)\\s*\\{", code).forEach(function -> {
            String types = function.group(3).replaceAll("\\s+\\w+\\s*(?=[,\\[]|$)", "");
            facts.add(function.group(1) + " " + function.group(2) + " ("
                    + types.strip().replaceAll("\\s+", " ") + ")");
        });
        find("struct\\s+(\\w+)\\s*\\{([^}]*)}", code)
                .forEach(struct -> find("(\\w+)\\s+(\\w+)\\s*;", struct.group(2))
                        .forEach(field -> facts.add(
                                "struct " + struct.group(1) + " has " + field.group(1) + " " + field.group(2))));
        find("(?:#\\s*ifn?def\\s+|defined\\s*\\(?\\s*)(\\w+)", code)
                .forEach(define -> facts.add("define " + define.group(1)));
        return facts;
    }

    private static String withImports(String library) {
        StringBuilder code = new StringBuilder(library);
        find("(?m)^\\s*#import \"(Shaders/Pinchmap/[^\"]+)\"", library)
                .forEach(line -> code.append('\n').append(withImports(Listings.resource(line.group(1)))));
        return code.toString();
    }

    private static Stream<MatchResult> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results();
    }
}
