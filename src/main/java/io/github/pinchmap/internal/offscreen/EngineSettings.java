package io.github.pinchmap.internal.offscreen;

import com.jme3.system.AppSettings;

/** How every program here starts the engine. */
public final class EngineSettings {

    private EngineSettings() {}

    /** With no audio, and nothing on standard error. */
    public static AppSettings silent(int width, int height, boolean gamma) {
        AppSettings settings = new AppSettings(true);
        settings.setResolution(width, height);
        settings.setGammaCorrection(gamma);
        settings.setAudioRenderer(null);
        // GLFW would try Wayland first, whose library complains where there is none.
        settings.putBoolean(
                "X11PlatformPreferred",
                !System.getenv().getOrDefault("DISPLAY", "").isEmpty());
        return settings;
    }
}
