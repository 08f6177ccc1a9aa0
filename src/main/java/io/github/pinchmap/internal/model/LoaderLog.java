package io.github.pinchmap.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.regex.Pattern;

/** Hears what the engine's loaders log on this thread, which is their only word of what they leave out. */
final class LoaderLog extends Handler implements AutoCloseable {
    /** Nothing is lost with these: a file that the Ogre loader tries unasked, and an OBJ's names and groups. */
    private static final Pattern HARMLESS = Pattern.compile("Cannot locate .*\\.material for (model|scene) .*"
            + "|Unknown statement in OBJ! o|smoothing groups are not supported.*");

    private final Logger engine = Logger.getLogger("com.jme3");
    private final Thread thread = Thread.currentThread();
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private final List<String> losses = new ArrayList<>();

    LoaderLog() {
        engine.addHandler(this);
    }

    List<String> warnings() {
        return List.copyOf(warnings.values());
    }

    /** Throws if the model came out without a part that it needs. */
    void checkWhole() {
        if (!losses.isEmpty()) {
            throw new ModelRefusal(losses.get(0));
        }
    }

    @Override
    public void publish(LogRecord entry) {
        if (!Thread.currentThread().equals(thread) || entry.getLevel().intValue() < Level.WARNING.intValue()) {
            return;
        }
        String source = String.valueOf(entry.getLoggerName());
        String text = String.valueOf(new SimpleFormatter().formatMessage(entry)).replaceAll("\\s+", " ");
        Throwable failure = entry.getThrown();
        if (failure != null && ModelRefusal.root(failure) instanceof ModelRefusal refusal) {
            losses.add(refusal.getMessage());
        } else if (failure != null && ModelRefusal.root(failure) instanceof ClassNotFoundException absent) {
            losses.add("it holds a " + absent.getMessage() + ", which would be lost; put that class on the class path");
        } else if (source.contains(".export.") && entry.getLevel().equals(Level.SEVERE)) {
            losses.add("a part of it cannot be read (" + (failure == null ? text : ModelRefusal.reason(failure))
                    + "); save it again, or give the --asset-root that holds its materials");
        } else if (source.contains(".gltf.") && entry.getLevel().equals(Level.SEVERE)) {
            losses.add("the engine cannot read it (" + text + "); export it as plain glTF 2.0");
        } else if ((source.contains(".scene.") || source.contains(".material.plugins."))
                && !HARMLESS.matcher(text).matches()) {
            // Some come once for each vertex.
            warnings.putIfAbsent(text.replaceAll("[\\d,.]+", ""), "the engine's loader says: " + text);
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        engine.removeHandler(this);
    }
}
