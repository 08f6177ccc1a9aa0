package io.github.pinchmap.source;

/** Rewrites what JSVG draws wrongly into an equivalent that it draws rightly. */
final class SvgRepairs {
    private SvgRepairs() {}

    static void apply(SvgElement root) {}
}
