package io.github.pinchmap.bake;

/**
 * A patch where a drawing is visibly wrong: a smudge, a blunt tip or a lost line.
 *
 * @param u with {@code v}, the patch's middle, in fractions of the picture from its top left
 * @param pixels its area, in pixels of the picture that it was compared with
 */
public record Flaw(float u, float v, int pixels) {}
