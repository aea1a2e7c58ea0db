/** Shops whose cost adds up over jobs: a bound from prices on time, and a search on top of it. */
@Internal
@NullMarked
package dev.gapless.exact.prices;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
