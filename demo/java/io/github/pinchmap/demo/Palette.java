package io.github.pinchmap.demo;

import com.jme3.math.ColorRGBA;

/** The colours of the demo's own furniture. */
final class Palette {
    static final ColorRGBA PANEL = srgb(0x12151b);
    static final ColorRGBA RAISED = srgb(0x2b323f);
    static final ColorRGBA TEXT = srgb(0xe6e9ee);
    static final ColorRGBA QUIET = srgb(0x9aa3b2);
    static final ColorRGBA ACCENT = srgb(0xf4c871);

    private Palette() {}

    /** The engine's linear colour for 0xRRGGBB. */
    static ColorRGBA srgb(int rgb) {
        return new ColorRGBA().setAsSrgb((rgb >> 16) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f, 1);
    }
}
