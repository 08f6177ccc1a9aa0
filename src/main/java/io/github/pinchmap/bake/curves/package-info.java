/**
 * Grooves, seams and cracks from vector paths, after Parilov and Zorin, "Real-Time Rendering of Textures with Feature
 * Curves". Coordinates are in texels, with the origin at the top left, unless a name says otherwise.
 */
@NullMarked
package io.github.pinchmap.bake.curves;

import org.jspecify.annotations.NullMarked;
