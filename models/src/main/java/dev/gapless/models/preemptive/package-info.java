/** Formulations of the preemptive machine. */
@Internal
@NullMarked
package dev.gapless.models.preemptive;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
