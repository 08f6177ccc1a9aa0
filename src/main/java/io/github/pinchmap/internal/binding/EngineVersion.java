package io.github.pinchmap.internal.binding;

import com.jme3.system.JmeVersion;
import java.util.regex.Pattern;

/** Refuses an engine that lacks the shader libraries which the materials import. It would fail in mid-frame. */
public final class EngineVersion {
    private static final Pattern TOO_OLD = Pattern.compile("3\\.[0-7](\\D.*)?");

    private EngineVersion() {}

    /** Throws {@link IllegalStateException} if the running engine is too old. */
    public static void check() {
        check(JmeVersion.VERSION_FULL);
    }

    /** An engine that was built from source may not know its version, and passes. */
    static void check(String version) {
        if (TOO_OLD.matcher(version).matches()) {
            throw new IllegalStateException("Pinchmap needs jMonkeyEngine 3.8.1 or newer, and this game has " + version
                    + "; raise the version of jme3-core and of the other jme3 libraries");
        }
    }
}
