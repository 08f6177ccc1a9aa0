package io.github.pinchmap.testing;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import io.github.pinchmap.Pinchmaps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;

/** What a game has of the library: its own asset manager, and the log. */
public final class Games {
    private Games() {}

    /** A fresh asset manager that reads a folder, with no loader of ours. */
    public static AssetManager assets(Path root) {
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(root.toString(), FileLocator.class);
        return assets;
    }

    /** What the library logs during an action. */
    public static List<String> warnings(Runnable action) {
        List<String> warnings = new ArrayList<>();
        Logger log = Logger.getLogger(Pinchmaps.class.getName());
        log.setFilter(record -> !warnings.add(record.getMessage()));
        try {
            action.run();
        } finally {
            log.setFilter(null);
        }
        return warnings;
    }
}
