/** Heuristics for the parallel machines. */
@Internal
@NullMarked
package dev.gapless.heuristics.parallel;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
