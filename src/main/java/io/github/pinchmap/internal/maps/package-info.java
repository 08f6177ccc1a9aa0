/** Chooses what each of a model's maps becomes, by its error wherever UVs reach. */
@NullMarked
package io.github.pinchmap.internal.maps;

import org.jspecify.annotations.NullMarked;
