package io.github.pinchmap.internal.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.pinchmap.raster.Picture;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColorProfilesTest {
    @Test
    void aDamagedProfileGetsAWarning() {
        List<String> warnings = new ArrayList<>();
        ColorProfiles.convertToSrgb(new Picture(1, 1), new byte[200], warnings::add);
        assertEquals(List.of("its colour profile is damaged, so its pixels are taken as sRGB"), warnings);
    }
}
