/** Models read by the engine's loaders, their maps and UVs, and models saved with other maps. */
@NullMarked
package io.github.pinchmap.internal.model;

import org.jspecify.annotations.NullMarked;
