package io.github.pinchmap.demo;

import io.github.pinchmap.cli.Relaunch;
import io.github.pinchmap.format.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The demo's entry point. */
@Command(name = "demo", description = "Shows sharpening and every baking method beside ordinary textures.")
public final class Demo implements Callable<Integer> {
    private static final Logger ENGINE_LOG = Logger.getLogger("com.jme3");

    @Option(names = "--screenshots", paramLabel = "DIR", description = "Write a PNG of each scene and exit.")
    private @Nullable Path screenshots;

    /** For comparing drivers, since not all can blend into an sRGB target. */
    @Option(names = "--no-gamma", hidden = true)
    boolean noGamma;

    @Option(names = "--scene", paramLabel = "NAME", description = "The scene to start with, named as its screenshot.")
    private String scene = "kart";

    @Option(names = "--size", paramLabel = "WxH", description = "Of the window or screenshots; 1280x760 by default.")
    private String size = "1280x760";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private final String[] arguments;

    private Demo(String[] arguments) {
        this.arguments = arguments;
    }

    /** Runs the demo and ends the JVM with its status. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        ENGINE_LOG.setLevel(Level.SEVERE);
        System.exit(new CommandLine(new Demo(arguments))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println("error: " + failure.getMessage());
                    if (System.getenv("PINCHMAP_DEBUG") != null) {
                        failure.printStackTrace(command.getErr());
                    }
                    return failure instanceof IllegalArgumentException ? 2 : 1;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws InterruptedException {
        List<String> ids = Scene.ALL.stream().map(Scene::id).toList();
        if (!ids.contains(scene)) {
            throw new IllegalArgumentException("--scene: '" + scene + "' is not one of " + String.join(", ", ids));
        }
        Size pixels = Size.parse(size);
        OptionalInt relaunched = Relaunch.forGraphics(Demo.class, arguments, screenshots != null);
        if (relaunched.isPresent()) {
            return relaunched.getAsInt();
        }
        DemoApplication application = new DemoApplication(ids.indexOf(scene), screenshots, !noGamma);
        application.run("Pinchmap", pixels, screenshots == null);
        application.awaitEnd();
        if (screenshots != null) {
            System.out.println("Wrote a picture of each scene to " + screenshots.toAbsolutePath());
        }
        return 0;
    }
}
