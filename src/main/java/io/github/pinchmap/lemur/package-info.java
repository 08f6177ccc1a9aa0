/** Bakes in Lemur's interfaces. A game that uses this package adds Lemur itself. */
@NullMarked
package io.github.pinchmap.lemur;

import org.jspecify.annotations.NullMarked;
