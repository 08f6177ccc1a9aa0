package io.github.pinchmap.bake.edges;

/**
 * About one pixel's length of a sharp edge, in source pixels: pixel {@code i} spans {@code i..i+1}.
 *
 * @param normalX with {@code normalY}, a unit vector across the edge; which way it points is arbitrary
 * @param length how much of the edge this point stands for
 * @param contrast the squared distance between the two sides' premultiplied RGBA
 * @param column with {@code row}, the pixel to ask {@link EdgeMap#sides} about
 */
public record EdgePoint(
        float x, float y, float normalX, float normalY, float length, float contrast, int column, int row) {}
