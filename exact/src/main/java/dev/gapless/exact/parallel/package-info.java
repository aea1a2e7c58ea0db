/** Exact methods for the parallel machines. */
@Internal
@NullMarked
package dev.gapless.exact.parallel;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
