package io.github.pinchmap.bench;

import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.format.Wrap;
import io.github.pinchmap.internal.pixels.Conversions;
import io.github.pinchmap.internal.sharpen.Sharpener;
import io.github.pinchmap.internal.sharpen.Source;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The demo's livery as a game's own texture, and what sharpening it costs. */
public final class Sharpening {
    /** The side of the texture that frames are timed with. It fills the screen at four pixels a texel. */
    private static final int MAGNIFIED_SIDE = 256;

    private static final String MARK = "seconds ";

    private Sharpening() {}

    /** The sharpened livery that frames are timed and instructions counted with. */
    static Bake bake() {
        Texels texels = livery(MAGNIFIED_SIDE).texels();
        return new Bake(
                new Layout(Method.SHARPENED, Kind.COLOR, Wrap.CLAMP, Content.whole(texels.size())),
                Map.of(Layer.SIGNAL, texels, Layer.PINCH, sharpened(livery(MAGNIFIED_SIDE))));
    }

    /** The seconds that a 1024 livery takes warm, and that sixteen of it in one texture take, in a heap of 1 GiB. */
    static double[] seconds() throws IOException, InterruptedException {
        return Child.run(List.of("-Xmx1g"), Sharpening.class)
                .lines()
                .filter(line -> line.startsWith(MARK))
                .mapToDouble(line -> Double.parseDouble(line.substring(MARK.length())))
                .toArray();
    }

    /** The child's side of {@link #seconds}. */
    public static void main(String[] arguments) {
        Source small = livery(Subject.SOURCE_SIDE);
        System.out.println(MARK + BakeTimes.median(() -> sharpened(small), 3, 5));
        int side = Subject.SOURCE_SIDE;
        Texels large = new Texels(new Size(4 * side, 4 * side), 4);
        for (int row = 0; row < 16 * side; row++) {
            System.arraycopy(
                    small.texels().bytes(), 4 * side * (row / 4 % side), large.bytes(), 4 * side * row, 4 * side);
        }
        System.out.println(MARK
                + BakeTimes.median(() -> sharpened(new Source(large, Wrap.CLAMP, Wrap.CLAMP, true)), 0, 1));
    }

    private static Source livery(int side) {
        return new Source(Conversions.texels(Subject.picture("kart/livery", side)), Wrap.CLAMP, Wrap.CLAMP, true);
    }

    private static Texels sharpened(Source source) {
        return Sharpener.sharpen(source, Long.MAX_VALUE, fraction -> {}).pinch().orElseThrow();
    }
}
