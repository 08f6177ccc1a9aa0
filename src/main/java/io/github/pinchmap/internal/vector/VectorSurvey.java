package io.github.pinchmap.internal.vector;

import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import java.util.BitSet;

/**
 * A walk over all that a shader can reach in a vector image. It refuses a damaged one, and counts the curves that a
 * pixel meets close up.
 */
public final class VectorSurvey {
    /** The levels of {@link Setting#VECTOR_PAINTS}: one whose far image is grey, and holds the coverage of white. */
    public static final int WHITE = 1;

    private static final int FLAT_COLORS = 2;
    private static final int GRADIENTS = 3;
    private static final int PICTURES = 4;

    /** The level with shades and themed colours, which came with format version 3. */
    public static final int SHADES = 5;

    private final VectorImage image;
    private final BitSet checkedPaints = new BitSet();
    private long budget;
    private double meanCurves;
    private int mostCurves;
    private int paints = FLAT_COLORS;

    /** Throws {@link IllegalArgumentException} for a damaged image. */
    public VectorSurvey(Texels texels) {
        image = VectorImage.of(texels);
        require(image.width() == texels.size().width(), "its width is not the one in its header");
        int cells = image.columns() * image.rows();
        // Leaves are shared but nodes are not, so a sound image has no more nodes than words.
        budget = image.size();
        for (int cell = 0; cell < cells; cell++) {
            visit(VectorImage.FIRST_NODE + cell, 0, 1.0 / cells);
        }
        if (image.isThemed()) {
            int step = word(image.size() - 1);
            require(
                    (step & 0xFF) == VectorImage.PIXELS || (step & 0xFF) == VectorImage.SHADE,
                    "its theme is no picture");
            checkSource(step & 0xFF, step >>> 8);
            paints = SHADES;
        }
    }

    /** The top cells across and down. */
    public Size grid() {
        return new Size(image.columns(), image.rows());
    }

    /** The mean, by area, of the curves in a leaf. */
    public double meanCurves() {
        return meanCurves;
    }

    /** The most curves in a leaf. */
    public int mostCurves() {
        return mostCurves;
    }

    /** The least level of {@link Setting#VECTOR_PAINTS} that can draw it, with a far image in colour. */
    public int paints() {
        return paints;
    }

    private void visit(int nodeAddress, int depth, double area) {
        VectorImage.Node node = VectorImage.Node.of(word(nodeAddress));
        require(budget-- > 0, "its cells share their children");
        if (node.curves() == VectorImage.INNER) {
            require(depth < VectorImage.DEEPEST, "its cells nest too deep");
            for (int child = 0; child < 4; child++) {
                visit(node.address() + child, depth + 1, area / 4);
            }
            return;
        }
        int curves = checkSheet(node);
        for (int sheets = 1; node.hasNext(); sheets++) {
            node = VectorImage.Node.of(word(node.paintList() + node.paints()));
            curves += checkSheet(node);
            require(Math.max(sheets, curves) <= VectorImage.MOST_CURVES, "a cell holds too much");
        }
        meanCurves += area * curves;
        mostCurves = Math.max(mostCurves, curves);
    }

    private int checkSheet(VectorImage.Node node) {
        for (int slot = 0; slot < node.paints(); slot++) {
            int paint = word(node.paintList() + slot);
            if (VectorImage.isAddress(paint)) {
                paints = Math.max(paints, GRADIENTS);
                checkPaint(paint >>> 8);
            }
        }
        return node.curves();
    }

    private void checkPaint(int address) {
        if (checkedPaints.get(address)) {
            return;
        }
        checkedPaints.set(address);
        for (int step = 0; step == 0 || (word(address + step - 1) & VectorImage.LAST) == 0; step++) {
            require(step < VectorImage.MOST_STEPS, "a paint has too many steps");
            word(word(address + step) >>> 8);
            int kind = word(address + step) & (VectorImage.THEMED - 1);
            require(image.isThemed() || (word(address + step) & VectorImage.THEMED) == 0, "its theme is missing");
            require(kind <= VectorImage.SHADE, "a paint is of no known kind");
            if (kind >= VectorImage.LINEAR) {
                checkSource(kind, word(address + step) >>> 8);
            }
        }
    }

    private void checkSource(int kind, int source) {
        int count = word(source) >> 8 & 0xFFFF;
        require(count > 0, "a paint has no colours");
        word(source
                + VectorImage.LIST
                + (kind == VectorImage.PIXELS ? count - 1 : kind == VectorImage.SHADE ? count : 2 * count + 1));
        if (kind >= VectorImage.PIXELS) {
            paints = Math.max(paints, kind == VectorImage.SHADE ? SHADES : PICTURES);
            int width = (int) image.number(source + VectorImage.SHAPE);
            int height = (int) image.number(source + VectorImage.SHAPE + 1);
            require(
                    count <= 16 && Math.min(width, height) > 0 && Math.max(width, height) <= 8192,
                    "a picture has no size");
            for (int level = 0; level < count; level++) {
                int area = Math.max(1, width >> level) * Math.max(1, height >> level);
                word((word(source + VectorImage.LIST + level) >>> 8)
                        + (area - 1) / (kind == VectorImage.SHADE ? 4 : 1));
            }
        }
    }

    private int word(int address) {
        require(address < image.size(), "an address lies outside it");
        return image.word(address);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException("its vector image is damaged: " + otherwise);
        }
    }
}
