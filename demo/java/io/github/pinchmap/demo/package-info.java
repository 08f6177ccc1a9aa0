/** The demo application, and the tools that make its textures and the README's picture. */
@NullMarked
package io.github.pinchmap.demo;

import org.jspecify.annotations.NullMarked;
