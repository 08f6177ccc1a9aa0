/** The command line. Its verbs and flags are the interface; its classes are not. */
@NullMarked
package io.github.pinchmap.cli;

import org.jspecify.annotations.NullMarked;
