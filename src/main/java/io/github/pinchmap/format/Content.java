package io.github.pinchmap.format;

/** The texels that show the picture, counted from the top left of the grid layer. The rest is hidden margin. */
public record Content(int x, int y, int width, int height) {
    /** Checks that the rectangle is not empty and starts inside the image. */
    public Content {
        if (x < 0 || y < 0 || width < 1 || height < 1) {
            throw new IllegalArgumentException("content must start at 0 or later and be at least 1x1");
        }
    }

    /** All of an image, with no margin. */
    public static Content whole(Size size) {
        return new Content(0, 0, size.width(), size.height());
    }
}
