package io.github.pinchmap.internal.sharpen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.binding.UvMesh;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** An atlas is sharpened island by island. */
class IslandsTest {
    private static final Size SIZE = new Size(Art.SIDE, Art.SIDE);

    /** Each island is the part of the texture between two columns. */
    private static Islands strips(int... columns) {
        IslandPainter painter = new IslandPainter(SIZE, Wrap.CLAMP, Wrap.CLAMP);
        for (int at = 0; at < columns.length; at += 2) {
            float left = columns[at] / (float) Art.SIDE;
            float right = columns[at + 1] / (float) Art.SIDE;
            painter.add(new float[] {left, 0, right, 0, left, 1}, at);
            painter.add(new float[] {right, 1, right, 0, left, 1}, at);
        }
        return painter.islands();
    }

    private static Optional<Texels> pinch(Texels texels, Islands islands) {
        return Sharpener.sharpen(new Source(texels, Wrap.CLAMP, Wrap.CLAMP, true), islands, Long.MAX_VALUE, done -> {})
                .pinch();
    }

    @Test
    void aTextureThatIsShownWholeHasNoBorders() {
        assertSame(Islands.NONE, strips(0, 64));
        assertSame(Islands.NONE, strips(0, 40, 30, 64));
    }

    @Test
    void aBorderIsNoEdge() {
        Texels halves = Art.grey(Art.SIDE, (x, y) -> x < 30 ? 0.9 : 0.1);
        assertTrue(pinch(halves, Islands.NONE).isPresent());
        assertEquals(Optional.empty(), pinch(halves, strips(0, 30)));
        assertEquals(Optional.empty(), pinch(halves, strips(0, 30, 30, 64)));
    }

    @Test
    void anEdgeThatMeetsABorderIsSharpAndBringsNothingAcross() {
        Texels atlas = Art.drawn((x, y) -> (40 - x - 0.4 * y) / Math.hypot(1, 0.4));
        for (int at = 0; at < Art.SIDE * Art.SIDE; at++) {
            // Blue is in the gutter alone.
            atlas.set(at % Art.SIDE, at / Art.SIDE, 2, at % Art.SIDE < 30 ? 0 : 255);
        }
        Decoder plain = Baker.decoder(Art.bake(atlas, Optional.empty(), Wrap.CLAMP));
        Bake bake = Art.bake(atlas, pinch(atlas, strips(0, 30)), Wrap.CLAMP);
        Decoder sharp = Baker.decoder(bake);
        float[] before = new float[4];
        float[] after = new float[4];
        for (int at = 0; at < 40 * 512; at++) {
            float u = (25 + (at % 40 + 0.5f) / 8) / Art.SIDE;
            int row = at / 40;
            plain.decode(u, row / 512f, 1e-6f, 1e-6f, before);
            sharp.decode(u, row / 512f, 1e-6f, 1e-6f, after);
            assertTrue(after[2] <= before[2] + 0.05, after[2] + " at " + u * Art.SIDE + ", " + row / 8f);
        }
        assertTrue(Art.seen(bake, 19.7, 50) - Art.seen(bake, 20.3, 50)
                > 0.9 * (Art.seen(bake, 5, 50) - Art.seen(bake, 26, 50)));
    }

    @Test
    void facesJoinOnlyWhereTheyMeetBothInSpaceAndInTheTexture() {
        int[] islands = UvMesh.of(new Box(1, 1, 1), VertexBuffer.Type.TexCoord)
                .orElseThrow()
                .islands();
        assertEquals(6, Arrays.stream(islands).distinct().count());
    }
}
