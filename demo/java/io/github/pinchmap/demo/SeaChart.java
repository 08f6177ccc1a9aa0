package io.github.pinchmap.demo;

import io.github.pinchmap.internal.drawing.Typeface;
import java.util.List;
import java.util.Random;

/** A chart of made-up islands. At its centre is a harbour, in that a boat, and on the boat's deck a note. */
final class SeaChart {
    private static final int SIDE = 1024;
    private static final String INK = "#22303c";
    private static final String PAPER = "#f6f1e1";
    private static final String MAGENTA = "#b0307a";

    private static final List<Island> ISLANDS = List.of(
            new Island("GREAT SKERRY", 270, 300, 150, 1),
            new Island("LONG HOLM", 730, 760, 135, 2),
            new Island("Gull Rock", 230, 790, 58, 3),
            new Island("", 478, 512, 27, 4));

    private final SvgSheet svg;
    private final Random random = new Random(7);

    private record Island(String name, double x, double y, double radius, int seed) {
        /** A higher roughness keeps more of the small bays. */
        double reach(double angle, double roughness) {
            double sum = 1;
            for (int wave = 2; wave < 24; wave++) {
                sum += StrictMath.pow(roughness, wave)
                        * 0.24
                        / wave
                        * StrictMath.sin(wave * angle + seed * wave * wave * 1.7);
            }
            return radius * sum;
        }

        double offshore(double pointX, double pointY) {
            return StrictMath.hypot(pointX - x, pointY - y) - reach(StrictMath.atan2(pointY - y, pointX - x), 1);
        }
    }

    private SeaChart(Typeface lettering) {
        svg = new SvgSheet(lettering);
    }

    static String svg(Typeface lettering) {
        SeaChart chart = new SeaChart(lettering);
        chart.sea();
        ISLANDS.forEach(chart::land);
        chart.soundings();
        chart.svg.within(770, 270, 0, 1, chart::compass);
        chart.svg.within(SIDE / 2.0, SIDE / 2.0, 0, 1, chart::harbour);
        chart.frame();
        return chart.svg.finish(SIDE);
    }

    private void sea() {
        svg.add("<rect width='#' height='#' fill='#eef4f1'/>", SIDE, SIDE);
        List<String> shallows = List.of("#dcecee", "#c3e0e8", "#a5d0e0");
        for (int band = 0; band < shallows.size(); band++) {
            double out = 3 - band;
            for (Island island : ISLANDS) {
                svg.loop(
                        island.x,
                        island.y,
                        40,
                        angle -> island.reach(angle, 1 - 0.06 * out) + out * (8 + island.radius / 16),
                        "fill='" + shallows.get(band) + "'");
            }
        }
        for (int line = 160; line < SIDE - 100; line += 235) {
            svg.add("<path stroke='#7d93a0' stroke-width='.4' d='M# 0V1024M0 # H1024'/>", line, line);
        }
        svg.add("<path fill='none' stroke='" + MAGENTA + "' stroke-width='1.2' stroke-dasharray='9 5'"
                + " d='M990 500Q760 590 640 530T528 513'/>");
    }

    private void land(Island island) {
        svg.loop(
                island.x,
                island.y,
                96,
                angle -> island.reach(angle, 1),
                "fill='#ecd9a0' stroke='" + INK + "' stroke-width='" + (island.name.isEmpty() ? ".15" : ".9") + "'");
        List<String> heights = List.of("#e2c98a", "#d6b774", "#c8a360");
        for (int band = 0; band < heights.size(); band++) {
            double share = 0.72 - 0.22 * band;
            svg.loop(
                    island.x,
                    island.y,
                    32,
                    angle -> share * island.reach(angle + 0.4 * share, 0.9),
                    "fill='" + heights.get(band) + "'");
        }
        svg.text(island.x, island.y + 6, 8 + island.radius / 10, INK, island.name);
    }

    private void soundings() {
        for (int cell = 0; cell < 144; cell++) {
            int row = cell / 12;
            double x = 70 + cell % 12 * 78 + random.nextInt(40);
            double y = 70 + row * 76 + random.nextInt(40);
            double offshore = ISLANDS.stream()
                    .mapToDouble(island -> island.offshore(x, y))
                    .min()
                    .orElseThrow();
            if (offshore > 14 && StrictMath.hypot(x - 770, y - 270) > 165 && y < 930) {
                svg.text(x, y, 10, "#4a6272", Integer.toString(2 + (int) (offshore / 4)));
            }
        }
    }

    private void compass() {
        svg.add("<circle r='140' fill='none' stroke='" + MAGENTA + "' stroke-width='.7'/>");
        for (int degree = 0; degree < 360; degree += 3) {
            svg.add(
                    "<path stroke='" + MAGENTA + "' stroke-width='.5' transform='rotate(#)' d='M0-140v# '/>",
                    degree,
                    degree % 15 == 0 ? 12 : 6);
        }
        for (int degree = 0; degree < 360; degree += 45) {
            String label = Integer.toString(degree);
            svg.within(0, 0, degree, 1, () -> svg.text(0, -145, 11, MAGENTA, label));
        }
        for (int rank = 2; rank >= 0; rank--) {
            for (int point = 0; point < (rank == 2 ? 8 : 4); point++) {
                double degrees = rank == 2 ? 22.5 + 45 * point : 45 * rank + 90 * point;
                svg.within(0, 0, degrees, 1.22 - 0.3 * rank, () -> {
                    svg.add("<path fill='" + INK + "' d='M0-100 13-13 0 0-13-13z'/>");
                    svg.add("<path fill='" + PAPER + "' d='M0-94 0-1-12-13z'/>");
                });
            }
        }
    }

    private void harbour() {
        svg.add("<path fill='none' stroke='#6d6a60' stroke-width='.7' stroke-linejoin='round'"
                + " d='M-9-5H2L5-2M-9 5H1L4 2.5'/>");
        for (int house = 0; house < 70; house++) {
            int street = house / 10;
            double x = -11.5 - 1.5 * street + 0.3 * random.nextDouble();
            double y = -7 + 1.5 * (house % 10) + 0.3 * random.nextDouble();
            svg.within(
                    x,
                    y,
                    random.nextInt(16) - 8,
                    0.35 + 0.15 * random.nextDouble(),
                    () -> svg.add(
                            "<path fill='#c4583e' d='M-1-1H1V0H-1z'/>" + "<path fill='#96402e' d='M-1 0H1V.8H-1z'/>"));
        }
        svg.text(3, -6.5, 2.2, INK, "Port Pinch");
        svg.add("<circle cx='5' cy='-2' r='.55' fill='" + MAGENTA
                + "'/><circle cx='5' cy='-2' r='.25' fill='#ffe36b'/>");
        for (int berth = 0; berth < 6; berth++) {
            svg.within(-4.5 + berth, -3.9, 90, 0.004, this::hull);
        }
        svg.within(0, 0, -12, 0.01, this::boat);
    }

    private void hull() {
        svg.add("<path fill='#6b3f24' d='M-120-34Q40-66 140 0Q40 66-120 34z'/>");
        svg.add("<path fill='#d9b077' d='M-114-29Q38-59 128 0Q38 59-114 29z'/>");
    }

    private void boat() {
        hull();
        for (int plank = -3; plank <= 3; plank++) {
            svg.add(
                    "<path stroke='#a67f4d' stroke-width='.7' d='M-114 # H# '/>",
                    8.5 * plank,
                    118 - 14 * Math.abs(plank));
        }
        svg.add("<circle cx='66' r='6' fill='#6b3f24'/>"
                + "<circle cx='-84' r='13' fill='none' stroke='#e8552d' stroke-width='7'/>");
        svg.add("<circle cx='-84' r='13' fill='none' stroke='#fff' stroke-width='7' stroke-dasharray='10.21'/>");
        svg.within(0, 0, 12, 1, () -> {
            svg.add("<rect x='-36' y='-20' width='72' height='40' rx='2' fill='" + PAPER + "'/>");
            svg.text(0, -3, 12, INK, "Still sharp,");
            svg.text(0, 11, 8.5, MAGENTA, "1,000 times in");
        });
    }

    private void frame() {
        svg.add("<path fill='" + PAPER + "' fill-rule='evenodd' d='M0 0H1024V1024H0zM32 32H992V992H32z'/>");
        svg.add("<path fill='none' stroke='" + INK + "' stroke-width='8' d='M30 30H994V994H30z'/>");
        svg.add("<path fill='none' stroke='" + PAPER
                + "' stroke-width='5' stroke-dasharray='24.1' d='M30 30H994V994H30z'/>");
        svg.text(SIDE / 2.0, 966, 24, INK, "APPROACHES TO PORT PINCH");
    }
}
