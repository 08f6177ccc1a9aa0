package io.github.pinchmap.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** A shader as AMD's compiler lists it. */
final class Assembly {
    private final List<String> instructions = new ArrayList<>();
    private final Map<String, Integer> labels = new HashMap<>();

    record Count(int instructions, int fetches) {
        Count plus(String instruction) {
            return new Count(instructions + 1, fetches + (instruction.startsWith("image_") ? 1 : 0));
        }

        @Override
        public String toString() {
            return instructions + " (" + fetches + ")";
        }
    }

    /** A place on a way through the shader; {@code skipped} if it was reached by jumping over a block. */
    private record Place(int at, boolean skipped) {}

    private record Way(Place place, Count count) {}

    Assembly(String listing) {
        for (String line : listing.lines().toList()) {
            if (line.matches("BB\\d+:")) {
                labels.put(line.replace(":", ""), instructions.size());
            } else if (line.matches("\\s+(?!s_code_end)\\w.*;.*")) {
                instructions.add(line.substring(0, line.indexOf(';')).strip());
            }
        }
    }

    /** Every instruction once, and so each loop for one round. */
    Count whole() {
        Count count = new Count(0, 0);
        for (String instruction : instructions) {
            count = count.plus(instruction);
        }
        return count;
    }

    /** What a group of pixels runs that skips all it can. It cannot skip both an if and its else. */
    Count shortestWay() {
        Queue<Way> ways = new PriorityQueue<>(Comparator.comparingInt(way -> way.count.instructions));
        Set<Place> seen = new HashSet<>();
        ways.add(new Way(new Place(0, false), new Count(0, 0)));
        while (true) {
            Way way = ways.remove();
            if (!seen.add(way.place)) {
                continue;
            }
            String instruction = instructions.get(way.place.at);
            Count count = way.count.plus(instruction);
            if (instruction.equals("s_endpgm")) {
                return count;
            }
            boolean skips = instruction.startsWith("s_cbranch_execz");
            if (instruction.matches("s_c?branch.*") && !(skips && way.place.skipped)) {
                int target = Objects.requireNonNull(labels.get(instruction.replaceAll(".* ", "")));
                ways.add(new Way(new Place(target, skips), count));
            }
            if (!instruction.startsWith("s_branch")) {
                boolean turnsToElse = way.place.skipped && instruction.startsWith("s_andn2_b64 exec");
                ways.add(new Way(new Place(way.place.at + 1, turnsToElse), count));
            }
        }
    }
}
