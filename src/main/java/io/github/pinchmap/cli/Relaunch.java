package io.github.pinchmap.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Starts the program again where OpenGL needs something that only a new process can have. */
public final class Relaunch {
    private static final String MARK = "pinchmap.relaunched";
    private static final String FIRST_THREAD = "-XstartOnFirstThread";

    private static String @Nullable [] commandLine;

    /** What to put before {@code java}, and what to put after it. */
    record Launch(List<String> wrapper, List<String> jvmOptions) {}

    private Relaunch() {}

    /**
     * Call this before the engine starts. On macOS, GLFW must own the process's first thread; on Linux with no
     * display, offscreen work can use a virtual one.
     *
     * @return the exit status of the process that did the work, or nothing where this one can do it
     * @throws IllegalStateException with a line of advice, where no display is to be had
     */
    public static OptionalInt forGraphics(Class<?> mainClass, String[] arguments, boolean offscreen) {
        Launch launch = Boolean.getBoolean(MARK) ? null : launchFor(offscreen);
        return launch == null ? OptionalInt.empty() : OptionalInt.of(run(launch, Map.of(), mainClass, arguments));
    }

    /** The same for a verb of the command line, with the arguments that it was started with. */
    public static OptionalInt forGraphics(boolean offscreen) {
        return commandLine == null ? OptionalInt.empty() : forGraphics(Main.class, commandLine, offscreen);
    }

    static void remember(String[] arguments) {
        commandLine = arguments.clone();
    }

    private static @Nullable Launch launchFor(boolean offscreen) {
        Launch launch = launchFor(
                System.getProperty("os.name", ""),
                System.getenv(),
                ProcessHandle.current().pid(),
                offscreen);
        return launch == null && warnsOfUnsafe() ? new Launch(List.of(), List.of("-D" + MARK + "=true")) : launch;
    }

    /** From Java 24, LWJGL's first call puts four lines on standard error, which only an option of the JVM stops. */
    private static boolean warnsOfUnsafe() {
        return Runtime.version().feature() >= 24 && System.getProperty("sun.misc.unsafe.memory.access") == null;
    }

    /** How a process must be started on this system, or null where the one with this id will do. */
    static @Nullable Launch launchFor(String system, Map<String, String> environment, long pid, boolean offscreen) {
        if (system.startsWith("Mac")) {
            return environment.containsKey("JAVA_STARTED_ON_FIRST_THREAD_" + pid)
                    ? null
                    : new Launch(List.of(), List.of(FIRST_THREAD, "-Djava.awt.headless=true", "-D" + MARK + "=true"));
        }
        if (system.startsWith("Windows")
                || !environment.getOrDefault("DISPLAY", "").isEmpty()
                || !environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty()) {
            return null;
        }
        if (!offscreen) {
            throw new IllegalStateException(
                    "there is no display for a window; run this on a desktop, or ask for a screenshot");
        }
        String xvfb = Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, "xvfb-run"))
                .filter(File::canExecute)
                .map(File::getPath)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("there is no display for OpenGL; install Xvfb and Mesa"
                        + " (Debian: xvfb xauth libgl1-mesa-dri), or use render --cpu"));
        return new Launch(List.of(xvfb, "-a", "-s", "-screen 0 1600x1000x24"), List.of("-D" + MARK + "=true"));
    }

    /** Runs a main class on this JVM's class path, with its options and its streams, and returns the status. */
    static int run(Launch launch, Map<String, String> environment, Class<?> mainClass, String[] arguments) {
        List<String> command = new ArrayList<>(launch.wrapper());
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-agentlib:jdwp"))
                .forEach(command::add);
        command.addAll(launch.jvmOptions());
        // The jar's manifest says this too, but is not read with -cp.
        command.add("--enable-native-access=ALL-UNNAMED");
        if (warnsOfUnsafe()) {
            command.add("--sun-misc-unsafe-memory-access=allow");
        }
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().putAll(environment);
        // These are among the input arguments already.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        try {
            Process child = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
            return child.onExit().join().exitValue();
        } catch (IOException failure) {
            throw new IllegalStateException("Java could not be started again: " + failure.getMessage(), failure);
        }
    }

    private static void stop(Process child) {
        if (child.isAlive()) {
            child.descendants().forEach(ProcessHandle::destroy);
            child.destroy();
        }
    }
}
