/** The metrics of a baked font, and the .fnt file that holds them. */
@NullMarked
package io.github.pinchmap.internal.text;

import org.jspecify.annotations.NullMarked;
