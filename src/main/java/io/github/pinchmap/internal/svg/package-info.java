/** Reads SVG files: checks them, and turns their elements into a drawing, a picture or bare outlines. */
@NullMarked
package io.github.pinchmap.internal.svg;

import org.jspecify.annotations.NullMarked;
