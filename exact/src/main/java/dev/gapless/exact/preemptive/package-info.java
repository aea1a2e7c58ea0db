/** Bounds and exact searches for the preemptive machine. */
@Internal
@NullMarked
package dev.gapless.exact.preemptive;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
