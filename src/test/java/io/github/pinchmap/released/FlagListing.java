package io.github.pinchmap.released;

import io.github.pinchmap.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The flags in a verb's help, one a line, and whether each takes a value. */
final class FlagListing {
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2}(?:(-\\w), | {4})(--[\\w-]+)(=)?");

    private FlagListing() {}

    static String help(String verb) {
        StringWriter out = new StringWriter();
        Main.run(new PrintWriter(out, true), new PrintWriter(new StringWriter()), verb, "--help");
        return out.toString().replaceAll("\\e\\[[\\d;]*m", "");
    }

    static Set<String> of(String help) {
        Set<String> facts = new TreeSet<>();
        OPTION.matcher(help).results().forEach(option -> {
            String value = option.group(3) == null ? "" : " VALUE";
            facts.add(option.group(2) + value);
            if (option.group(1) != null) {
                facts.add(option.group(1) + value + " is " + option.group(2));
            }
        });
        return facts;
    }
}
