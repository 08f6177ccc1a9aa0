/** Chooses what each of a model's maps becomes, by its error on the model's surface. */
@NullMarked
package io.github.pinchmap.internal.maps;

import org.jspecify.annotations.NullMarked;
