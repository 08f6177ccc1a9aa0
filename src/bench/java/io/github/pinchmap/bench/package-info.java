/** The benchmark behind {@code ./run bench}. It reads its art from the project's root. */
@NullMarked
package io.github.pinchmap.bench;

import org.jspecify.annotations.NullMarked;
