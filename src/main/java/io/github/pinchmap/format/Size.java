package io.github.pinchmap.format;

/** A width and a height, both at least 1. */
public record Size(int width, int height) {
    /** Checks both sides. */
    public Size {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("a size must be at least 1x1, not " + width + "x" + height);
        }
    }

    /** Reads {@code N} or {@code WxH}, or throws {@link IllegalArgumentException}. */
    public static Size parse(String text) {
        String bare = text.replaceAll("^\\p{javaWhitespace}+|\\p{javaWhitespace}+$", "");
        if (!bare.matches("\\d{1,9}(\\s*[xX×]\\s*\\d{1,9})?")) {
            throw new IllegalArgumentException("'" + text + "' is not a size such as 64 or 128x32");
        }
        String[] sides = bare.split("\\s*[xX×]\\s*", -1);
        return new Size(Integer.parseInt(sides[0]), Integer.parseInt(sides[sides.length - 1]));
    }

    /** Width times height. */
    public long area() {
        return (long) width * height;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
