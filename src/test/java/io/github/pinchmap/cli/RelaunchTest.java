package io.github.pinchmap.cli;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;

class RelaunchTest {
    @Test
    void macOsNeedsTheFirstThreadOfThisVeryProcess() {
        Map<String, String> environment = Map.of("JAVA_STARTED_ON_FIRST_THREAD_7", "1");
        assertNull(Relaunch.launchFor("Mac OS X", environment, 7, false));
        assertTrue(Relaunch.launchFor("Mac OS X", environment, 8, false)
                .jvmOptions()
                .contains("-XstartOnFirstThread"));
    }

    @Test
    void aDesktopNeedsNothing() {
        assertNull(Relaunch.launchFor("Windows 11", Map.of(), 1, false));
        assertNull(Relaunch.launchFor("Linux", Map.of("DISPLAY", ":0"), 1, false));
        assertNull(Relaunch.launchFor("Linux", Map.of("WAYLAND_DISPLAY", "wayland-0"), 1, true));
    }

    @Test
    void aWindowIsNeverOpenedWhereNobodySeesIt() {
        Map<String, String> environment = Map.of("PATH", System.getenv("PATH"), "DISPLAY", "");
        assertThrows(IllegalStateException.class, () -> Relaunch.launchFor("Linux", environment, 1, false));
    }
}
