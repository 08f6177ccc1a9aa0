/** Reads font files into outlines, advances and kerning. */
@NullMarked
package io.github.pinchmap.internal.font;

import org.jspecify.annotations.NullMarked;
