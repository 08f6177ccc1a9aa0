package io.github.pinchmap.cli.view;

import com.jme3.input.KeyInput;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A viewer's window, with a caption that lists its keys; or with a screenshot to write, one frame and no caption. */
@SuppressWarnings("NullAway.Init") // Made in setUp.
abstract class CaptionedDisplay extends Display {
    private final @Nullable Path screenshot;
    private Caption caption;
    private boolean help = true;
    private int frames;

    CaptionedDisplay(@Nullable Path screenshot) {
        this.screenshot = screenshot;
    }

    /** Puts the first thing on show. */
    abstract void open();

    /** Brings the scene up to date, once the camera has moved. */
    abstract void advance(float seconds);

    /** What is on show, in whole lines. */
    abstract String title();

    /** The keys beside the camera's, each on a line as in {@link OrbitControls#HELP}. */
    abstract String keys();

    @Override
    protected final void setUp() {
        caption = new Caption(guiFont);
        if (screenshot == null) {
            guiNode.attachChild(caption);
        }
        controls().onKey(KeyInput.KEY_H, () -> help = !help);
        open();
    }

    @Override
    public final void simpleUpdate(float seconds) {
        orbit().update();
        advance(seconds);
        String keys = "\n" + OrbitControls.HELP + "\n" + keys() + "H\tHelp";
        caption.show(title() + (help ? keys.replace("\t", ": ") : ""), cam);
        if (screenshot != null && ++frames == 2) {
            saveFrame(screenshot);
            stop();
        }
    }
}
