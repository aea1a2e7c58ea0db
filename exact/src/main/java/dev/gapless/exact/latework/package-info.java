/** Weighted late work in shops: a bound from prices on machine time, and a search on top of it. */
@Internal
@NullMarked
package dev.gapless.exact.latework;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
