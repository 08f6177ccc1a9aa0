package io.github.pinchmap.internal.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.pinchmap.raster.Picture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrientationTest {
    /** Where the stored top left of a 3x2 picture is seen. */
    @ParameterizedTest
    @CsvSource({"1,0,0", "2,2,0", "3,2,1", "4,0,1", "5,0,0", "6,1,0", "7,1,2", "8,0,2"})
    void turnsAsExifSays(byte code, int x, int y) {
        Picture stored = new Picture(3, 2);
        stored.set(0, 0, 0, 1);
        byte[] exif = {'M', 'M', 0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, code, 0, 0};
        Picture upright = Orientation.upright(stored, exif);
        assertEquals(code < 5 ? 3 : 2, upright.width());
        assertEquals(1, upright.get(x, y, 0));
    }
}
