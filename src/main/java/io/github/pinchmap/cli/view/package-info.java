/** The viewer, and the camera, controls and lighting that the demo shares with it. Not for games. */
@NullMarked
package io.github.pinchmap.cli.view;

import org.jspecify.annotations.NullMarked;
