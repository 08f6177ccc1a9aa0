/** Silhouette maps, after Sen, "Silhouette Maps for Improved Texture Magnification". */
@NullMarked
package io.github.pinchmap.bake.silmap;

import org.jspecify.annotations.NullMarked;
