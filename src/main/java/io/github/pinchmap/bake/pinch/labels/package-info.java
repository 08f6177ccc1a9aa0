/** Labels the signal texels by side, and makes a first pinchmap from the labels. */
@NullMarked
package io.github.pinchmap.bake.pinch.labels;

import org.jspecify.annotations.NullMarked;
