/** Bounds and exact search for every shop. */
@Internal
@NullMarked
package dev.gapless.exact.shop;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
