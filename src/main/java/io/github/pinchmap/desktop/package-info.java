/** What only a desktop game can use, since it needs AWT. */
@NullMarked
package io.github.pinchmap.desktop;

import org.jspecify.annotations.NullMarked;
