/** Refusals, and text from users that must stay text. */
@NullMarked
package io.github.pinchmap.internal.words;

import org.jspecify.annotations.NullMarked;
