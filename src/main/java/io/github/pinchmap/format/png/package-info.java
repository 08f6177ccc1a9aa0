/**
 * PNG with exact sample values. It needs no AWT, and starts in a fraction of ImageIO's time. It serves the library's
 * other packages and is not part of the API.
 */
@NullMarked
package io.github.pinchmap.format.png;

import org.jspecify.annotations.NullMarked;
