package io.github.pinchmap.internal.vector;

import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import java.nio.ByteBuffer;

/**
 * A vector image as a row of words, one to a texel, with red in the highest byte. docs/file-format.md describes them,
 * and the shaders under Vector/ have the same constants.
 */
public final class VectorImage {
    /** The grid units across a top cell: 255 · 256, so that a coordinate is one byte plus a 256th of the next. */
    public static final int CELL = 65280;

    /** How often a top cell may be quartered. */
    public static final int DEEPEST = 8;

    /** The address of the first top cell's node, after the header. */
    public static final int FIRST_NODE = 1;

    /** A node's count of curves, where it has four children instead. */
    public static final int INNER = 127;

    /** The words of a curve: its start, its bend with its two sides, and its end. */
    public static final int CURVE_WORDS = 3;

    /** The most curves in a leaf. */
    public static final int MOST_CURVES = INNER - 1;

    /** The most paints in a sheet. A leaf with more is the sum of several sheets. */
    public static final int PAINT_SLOTS = 4;

    /** A control point's place between a curve's ends, at the far end. The bits above it hold a side's slot. */
    public static final int WHOLE_BEND = (1 << 14) - 1;

    /** In the last byte of a paint's step: no more follow. */
    public static final int LAST = 128;

    /** The most steps in a paint. */
    public static final int MOST_STEPS = 64;

    /** How deep a paint's groups may nest. */
    public static final int DEEPEST_GROUP = 4;

    /** The kind of step that lays its colour under those before it. */
    public static final int FLAT = 0;

    /** The kind of step that starts a group, with its colour's alpha as the opacity. */
    public static final int OPEN = 1;

    /** The kind of step that ends a group. */
    public static final int CLOSE = 2;

    /** The kinds of step from here on have a source, whose first word ends in its opacity. */
    public static final int LINEAR = 3;

    /** A gradient between two circles. */
    public static final int RADIAL = 4;

    /** A small picture. */
    public static final int PIXELS = 5;

    /** A small picture of one colour's alpha, four pixels to a word. */
    public static final int SHADE = 6;

    /** Added to a step's kind: the material's foreground may replace its colour. */
    public static final int THEMED = 64;

    /** Where a source has its six numbers that turn a UV into its own space. */
    public static final int MATRIX = 1;

    /** Where it has three more: a gradient's circles, or a picture's width and height. */
    public static final int SHAPE = 7;

    /** Where its stops start, or the addresses of its mip levels. One more stop holds a gradient's mean colour. */
    public static final int LIST = 10;

    /** The cells, curves and paints that one pixel may work through. The far picture stands in for the rest. */
    public static final int MOST_WORK = 256;

    private final int[] words;

    /**
     * A sheet of a leaf, or a cell's four children.
     *
     * @param hasNext whether the node of another sheet follows this one's curves and paints
     */
    public record Node(int address, int curves, int paints, boolean hasNext) {
        /** Reads a word. */
        public static Node of(int word) {
            return new Node(word >>> 10, word >> 1 & INNER, (word >> 8 & 3) + 1, (word & 1) == 1);
        }

        /** The word that holds it. */
        public int word() {
            return address << 10 | (paints - 1) << 8 | curves << 1 | (hasNext ? 1 : 0);
        }

        /** The address of its paints. */
        public int paintList() {
            return address + CURVE_WORDS * curves;
        }
    }

    /** Whether a word in a list of paints is the address of one that is not flat, in place of a colour. */
    public static boolean isAddress(int paint) {
        return paint != 0 && (paint & 0xFF) == 0;
    }

    /** Shares the words, whose count is the image's area. */
    public VectorImage(int[] words) {
        this.words = words;
    }

    /** The words of an RGBA image. */
    public static VectorImage of(Texels texels) {
        int[] words = new int[texels.bytes().length / 4];
        ByteBuffer.wrap(texels.bytes()).asIntBuffer().get(words);
        return new VectorImage(words);
    }

    /** The image, whose width the header gives. */
    public Texels texels() {
        Texels texels = new Texels(new Size(width(), words.length / width()), 4);
        ByteBuffer.wrap(texels.bytes()).asIntBuffer().put(words);
        return texels;
    }

    /** The first word of an image of so many top cells, and of a width that is a power of two. */
    public static int header(Size grid, int width) {
        return (grid.width() - 1) << 24 | (grid.height() - 1) << 16 | Integer.numberOfTrailingZeros(width) << 8;
    }

    /** Whether the header says that some steps are themed. The last word is then a step for those parts from afar. */
    public boolean isThemed() {
        return (words[0] & 1) == 1;
    }

    /** The top cells across. */
    public int columns() {
        return (words[0] >>> 24) + 1;
    }

    /** The top cells down. */
    public int rows() {
        return (words[0] >> 16 & 0xFF) + 1;
    }

    int width() {
        return 1 << Math.min(words[0] >> 8 & 0xFF, 30);
    }

    int size() {
        return words.length;
    }

    /** The word at an address. */
    public int word(int address) {
        return words[address];
    }

    /** The number at an address: 24 bits about their middle, then a power of two. */
    public float number(int address) {
        return Math.scalb((float) ((words[address] >>> 8) - (1 << 23)), (words[address] & 0xFF) - 128);
    }

    /** The word that holds a number, to 22 bits or better. */
    public static int ofNumber(double value) {
        int power = Math.max(-100, Math.min(30, Math.getExponent(value) - 22));
        long digits = Math.max(-(1 << 23), Math.min((1 << 23) - 1, Math.round(Math.scalb(value, -power))));
        return (int) (digits + (1 << 23)) << 8 | (power + 128);
    }
}
