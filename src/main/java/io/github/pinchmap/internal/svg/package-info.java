/** Reads SVG files: checks and mends them, then has JSVG draw them as pixels or as outlines. */
@NullMarked
package io.github.pinchmap.internal.svg;

import org.jspecify.annotations.NullMarked;
