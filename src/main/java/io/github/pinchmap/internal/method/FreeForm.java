package io.github.pinchmap.internal.method;

import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Setting;
import java.util.List;
import java.util.Optional;

/** What the signal under a bake's free pinchmap is, in the order of {@link Setting#FREE_PINCH}. */
public enum FreeForm {
    /** The source's own pixels, which are sharp by themselves from one texel a pixel on. */
    SHARPENED,
    /** Fitted texels, which need their pinch until mipmaps take over. */
    SHRUNK,
    /** So few of those that a filtered fetch of the pinchmap would show steps. */
    COARSE;

    /** That of a bake of the pinchmap method, unless it has the paper's texels. */
    public static Optional<FreeForm> of(Layout layout) {
        return Optional.ofNullable(layout.settings().get(Setting.FREE_PINCH))
                .map(setting -> values()[Math.round(setting.get(0)) - 1]);
    }

    /** With {@link #fading}, how the pinch fades with distance; see {@code freepinch_fades}. */
    public float lasting() {
        return this == SHARPENED ? 4 : 2;
    }

    /** What it loses for each texel that a pixel covers. */
    public float fading() {
        return this == SHARPENED ? 6 : 1.2f;
    }

    /** What the texels count for that it covers across the shift. */
    public float sideways() {
        return this == SHARPENED ? 1 : 0.23f;
    }

    /** The layout with this form. */
    public Layout addTo(Layout layout) {
        return layout.with(Setting.FREE_PINCH, List.of(values()).indexOf(this) + 1f);
    }
}
