/** Heuristics for the preemptive machine. */
@Internal
@NullMarked
package dev.gapless.heuristics.preemptive;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
