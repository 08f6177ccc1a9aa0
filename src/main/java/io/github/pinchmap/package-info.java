/** What a game calls: loading bakes and putting them on materials. Start at {@link io.github.pinchmap.Pinchmaps}. */
@NullMarked
package io.github.pinchmap;

import org.jspecify.annotations.NullMarked;
